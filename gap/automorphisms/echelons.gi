# Groups of automorphisms, one prime at a time.
#
# For a prime p, take the automorphisms whose u and w have an order that is a
# power of p, and read their v modulo the power of p in b. They form a p-group
# that is isomorphic to a Sylow subgroup of Aut(G); CGROUPS.Spans.Lifted gives
# the rest of v. Its units are a product of cyclic groups, the columns. A
# subgroup of it is brought to echelon form by Gauss's elimination.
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
  local cyclics, exponent, Column, primes;
  if not IsBound(shape.sylows) then
    cyclics := CGROUPS.Affine.Units(shape);
    exponent := Lcm(Concatenation([shape.b],
                                  List(cyclics, cyclic -> cyclic.order)));
    Column := function(p, cyclic)
      local column;
      column := rec(p := p, q := cyclic.p, component := cyclic.component,
        modulus := cyclic.modulus,
        order := CGROUPS.Arith.Part(cyclic.order, p));
      column.generator := CGROUPS.Affine.AtPrime(shape, cyclic.modulus,
        PowerModInt(cyclic.root, cyclic.order / column.order, cyclic.modulus));
      # The exponent of -1 shows modulo 4. Its column comes before that of 5, so
      # the entries that are left for that are 1 modulo 4, and powers of 5.
      if cyclic.isSign then
        column.modulus := 4;
      fi;
      return column;
    end;
    primes := Union(CGROUPS.Shapes.Primes(shape, shape.b),
      ListX(cyclics, cyclic -> cyclic.primePowers, {_, factor} -> factor.p));
    shape.sylows := List(primes,
      p -> rec(p := p, power := CGROUPS.Arith.Part(shape.b, p),
        projector := CGROUPS.Arith.Idempotent(exponent,
                                              CGROUPS.Arith.Part(exponent, p)),
        columns := List(Filtered(cyclics, cyclic -> cyclic.order mod p = 0),
                        cyclic -> Column(p, cyclic))));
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

# The exponents of <f> for the cyclic factors of the units, one prime at a time.
# Modulo a power of 2, the roots are -1 and 5.
CGROUPS.Echelons.Exponents := {shape, f} -> List(CGROUPS.Affine.Units(shape),
function(cyclic)
  local unit;
  unit := f.(cyclic.component) mod cyclic.modulus;
  if cyclic.isSign then
    return QuoInt(unit mod 4, 2);
  elif cyclic.p = 2 and unit mod 4 = 3 then
    unit := cyclic.modulus - unit;
  fi;
  return Sum(cyclic.primePowers, function(factor)
    local Part;
    Part := w -> PowerModInt(w, cyclic.order / factor.power, cyclic.modulus);
    return CGROUPS.Arith.Idempotent(cyclic.order, factor.power) *
      CGROUPS.Echelons.Logarithm(
        rec(p := factor.p, q := cyclic.p, modulus := cyclic.modulus),
        Part(cyclic.root), Part(unit));
  end) mod cyclic.order;
end);

# The <row> times the <k>-th power of an <other>.
CGROUPS.Echelons.Plus := {shape, row, other, k} -> ListN(row, other, {f, g} ->
  CGROUPS.Affine.Product(shape, f, CGROUPS.Affine.Power(shape, g, k)));

# A record for clearing a column with this <row>, where v is read modulo <t>.
# The pivot is pure if only one of its automorphisms is not trivial, and that
# only in this column. Then its component pure is the position of that one.
# Its powers are then just the AtPrime of their entries, which spares the
# logarithms. Where q = p those are cheap, and no pivot counts as pure.
CGROUPS.Echelons.Pivot := function(shape, t, column, signs, row)
  local pivot, IsConfined, active;
  pivot := rec(row := row, column := column, signs := signs,
               entry := CGROUPS.Echelons.Entry(column, signs, row));
  pivot.order := CGROUPS.Echelons.Order(column, pivot.entry);
  # Whether <f> is trivial away from this prime <power>, which may be 1.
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
  # The largest order, and among those a pure pivot: in GAP true < false.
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
# modulo the translations of both. Where q divides <clash>, the unit must be 1:
# at those primes the two groups fix different residues.
#
# The rows generate the direct product. Eliminating the quotient of the units in
# each column leaves the pairs with equal units. There the gap f.v - g.v of a
# product is the first gap times w, plus the second. As w is 1 modulo p, the
# lowest digit that any gap has is a homomorphism modulo p. Each round passes to
# its kernel, in which that digit is 0.
#
# For p = 3 and b = 9, let f = (1, 0, 4) and g = (1, 3, 4) generate the groups.
# The rows [f, 1] and [1, g] have the entries 4 and 1/4, so elimination leaves
# [f, g]. Its gap is -3, whose lowest digit is not 0. The round for that digit
# leaves [f^3, g^3], which is trivial, and so is the intersection.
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
