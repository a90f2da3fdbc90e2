# Groups of automorphisms, one prime at a time.
#
# For a prime p, take the automorphisms whose u and w have an order that is a
# power of p, and read their v modulo the power of p in b. They form a p-group:
# the Sylow subgroup of Aut(G). Its units are a product of cyclic groups, the
# columns. A subgroup of it is brought to echelon form by Gauss's elimination.
#
# A row is a list of automorphisms that are multiplied side by side: one for a
# single group, and two for an intersection.

CGROUPS.Echelons := rec();

# A record for each prime p of the order of Aut(G), which the shape keeps:
#   power      the power of p in b.
#   projector  the exponent that takes an automorphism to its p-part.
#   columns    records with the component, "u" or "w", that is read modulo the
#              modulus, a power of the prime q; and a generator with its order.
CGROUPS.Echelons.Sylows := function(shape)
  local units, exponent, Column;
  if not IsBound(shape.sylows) then
    units := CGROUPS.Affine.Units(shape);
    exponent := Lcm(Concatenation([shape.b], List(units, unit -> unit.order)));
    Column := function(p, unit)
      local column;
      column := rec(p := p, q := unit.p, component := unit.component,
        modulus := unit.modulus, order := CGROUPS.Arith.Part(unit.order, p));
      column.generator := CGROUPS.Affine.AtPrime(shape, unit.modulus,
        PowerModInt(unit.root, unit.order / column.order, unit.modulus));
      # Modulo a power of 2, the exponent of -1 shows modulo 4.
      if unit.p = 2 and unit.root mod 4 = 3 then
        column.modulus := 4;
      fi;
      return column;
    end;
    shape.sylows := List(Union(CGROUPS.Shapes.Primes(shape, shape.b),
        Concatenation(List(units, unit -> List(unit.factors, f -> f.p)))),
      p -> rec(p := p, power := CGROUPS.Arith.Part(shape.b, p),
        projector := CGROUPS.Arith.Idempotent(exponent,
                                              CGROUPS.Arith.Part(exponent, p)),
        columns := List(Filtered(units, unit -> unit.order mod p = 0),
                        unit -> Column(p, unit))));
  fi;
  return shape.sylows;
end;

# The entry of a <row> in a <column>: the product of the units of its
# automorphisms, each to the power 1, 0 or -1 that <signs> gives.
CGROUPS.Echelons.Entry := function(column, signs, row)
  local entry, k;
  entry := 1;
  for k in [1 .. Length(row)] do
    entry := entry * PowerModInt(row[k].(column.component), signs[k],
                                 column.modulus);
  od;
  return entry mod column.modulus;
end;

CGROUPS.Echelons.Order := function(column, entry)
  local order;
  order := 1;
  while entry <> 1 do
    entry := PowerModInt(entry, column.p, column.modulus);
    order := order * column.p;
  od;
  return order;
end;

# A k with <base> ^ k = <entry> in a <column>. There must be one. Where the
# entries are 1 modulo p, their leading digits give those of k.
CGROUPS.Echelons.Logarithm := function(column, base, entry)
  local k, rest, level, step;
  if entry = base then
    return 1;
  elif entry = 1 then
    return 0;
  elif column.q <> column.p then
    return CGROUPS.Core.Ask("logarithm", base mod column.q, entry mod column.q,
      column.q, column.p,
      PValuation(CGROUPS.Echelons.Order(column, base), column.p));
  fi;
  k := 0;
  rest := entry;
  while rest <> 1 do
    level := GcdInt(rest - 1, column.modulus);
    step := level / GcdInt(base - 1, column.modulus);
    k := k + step * CGROUPS.Arith.Divide(
      PowerModInt(base, step, column.modulus) - 1, rest - 1, level * column.p);
    rest := entry * PowerModInt(base, -k, column.modulus) mod column.modulus;
  od;
  return k;
end;

# The <row> times the <k>-th power of an <other>.
CGROUPS.Echelons.Plus := {shape, row, other, k} -> ListN(row, other, {f, g} ->
  CGROUPS.Affine.Product(shape, f, CGROUPS.Affine.Power(shape, g, k)));

# A record for clearing a column with this <row>, where v is read modulo <t>.
# The pivot is pure if only one of its automorphisms is not trivial, and that
# only in this column. Then its component pure is the position of that one.
CGROUPS.Echelons.Pivot := function(shape, t, column, signs, row)
  local pivot, IsConfined, active;
  pivot := rec(row := row, column := column, signs := signs,
               entry := CGROUPS.Echelons.Entry(column, signs, row));
  pivot.order := CGROUPS.Echelons.Order(column, pivot.entry);
  IsConfined := {f, power} -> f.v mod t = 0
    and (f.u - 1) * power mod shape.a = 0 and (f.w - 1) * power mod shape.b = 0;
  if pivot.order > 1 and column.q <> column.p then
    active := Filtered([1 .. Length(row)], k -> not IsConfined(row[k], 1));
    if Length(active) = 1 and IsConfined(row[active[1]], column.modulus) then
      pivot.pure := active[1];
    fi;
  fi;
  return pivot;
end;

# The <row> divided by the power of the <pivot> with the same entry, or fail if
# there is none. A pure pivot needs no logarithm, as its entry gives that power.
CGROUPS.Echelons.Cleared := function(shape, pivot, row)
  local column, entry, k, cleared;
  column := pivot.column;
  entry := CGROUPS.Echelons.Entry(column, pivot.signs, row);
  if entry = 1 then
    return row;
  elif PowerModInt(entry, pivot.order, column.modulus) <> 1 then
    return fail;
  elif not IsBound(pivot.pure) then
    k := CGROUPS.Echelons.Logarithm(column, pivot.entry, entry);
    return CGROUPS.Echelons.Plus(shape, row, pivot.row, -k);
  fi;
  cleared := ShallowCopy(row);
  cleared[pivot.pure] := CGROUPS.Affine.Product(shape, row[pivot.pure],
    CGROUPS.Affine.AtPrime(shape, column.modulus,
      PowerModInt(entry, -pivot.signs[pivot.pure], column.modulus)));
  return cleared;
end;

# Returns the pivot of a column, and changes the nonempty list of <rows> so that
# they generate the elements whose entry is 1, up to commutators.
CGROUPS.Echelons.Eliminate := function(shape, t, column, signs, rows)
  local pivots, best, k;
  pivots := List(rows,
                 row -> CGROUPS.Echelons.Pivot(shape, t, column, signs, row));
  best := PositionMaximum(pivots,
                          pivot -> [pivot.order, not IsBound(pivot.pure)]);
  for k in [1 .. Length(rows)] do
    if k <> best then
      rows[k] := CGROUPS.Echelons.Cleared(shape, pivots[best], rows[k]);
    fi;
  od;
  rows[best] := List(rows[best],
                     f -> CGROUPS.Affine.Power(shape, f, pivots[best].order));
  return pivots[best];
end;

# The echelon form of the group that the p-<elements> generate together with the
# translation by <t>, which must generate their commutators. It is a record with
# a pivot for each column, the index t of its translations, and its size.
CGROUPS.Echelons.New := function(shape, sylow, elements, t)
  local rows, pivots, row;
  t := GcdInt(t, sylow.power);
  rows := List(elements, f -> [f]);
  if IsEmpty(rows) then
    rows := [[CGROUPS.Affine.Translation(shape, 0)]];
  fi;
  pivots := List(sylow.columns,
    column -> CGROUPS.Echelons.Eliminate(shape, t, column, [1], rows));
  for row in rows do
    t := GcdInt(t, row[1].v);
  od;
  return rec(sylow := sylow, pivots := pivots, t := t,
             size := sylow.power / t * Product(pivots, pivot -> pivot.order));
end;

# Generators modulo the translations.
CGROUPS.Echelons.Generators := echelon ->
  List(Filtered(echelon.pivots, pivot -> pivot.order > 1), pivot -> rec(
    u := pivot.row[1].u, v := pivot.row[1].v mod echelon.t,
    w := pivot.row[1].w));

# Whether the group of an <echelon> form holds the p-part of <f>.
CGROUPS.Echelons.Contains := function(shape, echelon, f)
  local row, pivot;
  row := [CGROUPS.Affine.Power(shape, f, echelon.sylow.projector)];
  for pivot in echelon.pivots do
    row := CGROUPS.Echelons.Cleared(shape, pivot, row);
    if row = fail then
      return false;
    fi;
  od;
  return row[1].v mod echelon.t = 0;
end;

# Rows [f, g] that generate, modulo translations, those of the product of two
# groups in echelon form for which f and g have the same units, and the same v
# modulo the translations of both. Where q divides <clash>, the unit must be 1.
CGROUPS.Echelons.CommonRows := function(shape, left, right, clash)
  local one, rows, column, all, signs, d, level, gaps, best;
  one := CGROUPS.Affine.Translation(shape, 0);
  rows := Concatenation(
    List(CGROUPS.Echelons.Generators(left), f -> [f, one]),
    List(CGROUPS.Echelons.Generators(right), g -> [one, g]));
  if IsEmpty(rows) then
    return rows;
  fi;
  for column in left.sylow.columns do
    all := [[1, -1]];
    if column.q <> column.p and clash mod column.q = 0 then
      all := [[1, 0], [0, 1]];
    fi;
    for signs in all do
      CGROUPS.Echelons.Eliminate(shape, left.sylow.power, column, signs, rows);
    od;
  od;
  # As each w is 1 modulo p, the lowest digit of the gap in v is additive.
  d := GcdInt(left.t, right.t);
  level := 1;
  while level < d do
    gaps := List(rows, row -> (row[1].v - row[2].v) / level mod left.sylow.p);
    best := PositionNonZero(gaps);
    if best <= Length(rows) then
      # For the pivot itself this gives the power to 1 + (p - 1).
      rows := ListN(rows, gaps, {row, gap} -> CGROUPS.Echelons.Plus(shape, row,
        rows[best], -gap / gaps[best] mod left.sylow.p));
    fi;
    level := level * left.sylow.p;
  od;
  return rows;
end;
