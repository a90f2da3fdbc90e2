# The irreducible characters.
#
# Take an orbit of the powers of r on the residues j modulo b, of length k, and
# a u below a/k. Their character is induced from that of <x^k, y> which takes
# x^k to E(a/k)^u and y to E(b)^j. It vanishes at x^i y^l unless k divides i.

CGROUPS.Characters := rec();

CGROUPS.Characters.degreesAdvice := "; CharacterDegrees needs no table";

# Refuses values in a field past GAP's limit.
CGROUPS.Characters.CheckConductor := function(conductor)
  if conductor > GetCyclotomicsLimit() then
    CGROUPS.Errors.Raise("the values need roots of unity of order ", conductor,
      ", past GAP's limit of ", GetCyclotomicsLimit(), CGROUPS.Characters.degreesAdvice);
  fi;
end;

# The largest order of an element.
CGROUPS.Characters.Conductor := frame -> Maximum(List(CGROUPS.Shapes.Divisors(frame, frame.b),
  d -> frame.a / CGROUPS.Shapes.OrderMod(frame, d) * d));

CGROUPS.Characters.SortedOrbits := function(frame)
  local orbits;
  orbits := CGROUPS.Orbits.All(frame, frame.b);
  StableSortBy(orbits, orbit -> orbit.length);
  return orbits;
end;

# The pairs of the representatives of the classes of a group.
CGROUPS.Classes.Pairs := {frame, classes} -> List(classes, function(class)
  if CGROUPS_IsClass(class)
      and IsIdenticalObj(CGROUPS.Known.Frame(ActingDomain(class)), frame) then
    return class!.pair;
  fi;
  return frame.Coordinates(Representative(class));
end);

# The sum of E(b)^j over an orbit, in the least field.
CGROUPS.Characters.Period := function(frame, orbit)
  local d, j, coefficients, k;
  d := frame.b / GcdInt(frame.b, orbit.j);
  j := orbit.j * d / frame.b;
  coefficients := ListWithIdenticalEntries(d, 0);
  for k in [1 .. orbit.length] do
    coefficients[j + 1] := 1;
    j := j * frame.r mod d;
  od;
  return CycList(coefficients);
end;

# The values at the <pairs> of the characters over the <orbits>, all of length
# k. A value depends on an exponent of E(a/k) and on the orbit of j l, which
# index a list of all the values. Share replaces each by an equal one that is
# stored.
CGROUPS.Characters.CharacterRows := function(frame, k, orbits, pairs, data)
  local size, numbers, values, orbit, period, e, columns, is, ls, rows, places,
  u, row;
  size := frame.a / k;
  numbers := [];
  values := [];
  for e in PositionsProperty(data.orbits, orbit -> k mod orbit.length = 0) do
    numbers[e] := Length(values) + 1;
    period := k / data.orbits[e].length * data.Period(e);
    Append(values,
           List([0 .. size - 1], u -> data.Share(E(size) ^ u * period)));
  od;
  columns := PositionsProperty(pairs, g -> g.i mod k = 0);
  is := List(pairs{columns}, g -> g.i / k);
  ls := List(pairs{columns}, g -> g.j);
  rows := [];
  for orbit in orbits do
    places := numbers{data.numbers{orbit.j * ls mod frame.b + 1}};
    for u in [0 .. size - 1] do
      row := ListWithIdenticalEntries(Length(pairs), 0);
      row{columns} := values{places + u * is mod size};
      Add(rows, row);
    od;
  od;
  return rows;
end;

# The characters over the <orbits>, which are all those modulo b, or modulo 1.
CGROUPS.Characters.OverOrbits := function(G, frame, orbits, modulus)
  local table, pairs, stored, periods, data, rows;
  table := OrdinaryCharacterTable(G);
  pairs := CGROUPS.Classes.Pairs(frame, ConjugacyClasses(table));
  stored := [];
  periods := [];
  data := rec(orbits := orbits,
    numbers := CGROUPS.Orbits.Positions(frame, modulus, orbits),
    Period := function(e)
      if not IsBound(periods[e]) then
        periods[e] := CGROUPS.Characters.Period(frame, orbits[e]);
      fi;
      return periods[e];
    end,
    Share := function(value)
      AddSet(stored, value);
      return stored[PositionSorted(stored, value)];
    end);
  rows := Concatenation(List(Set(orbits, orbit -> orbit.length),
    k -> CGROUPS.Characters.CharacterRows(frame, k,
           Filtered(orbits, orbit -> orbit.length = k), pairs, data)));
  return List(rows, function(row)
    row := Character(table, MakeImmutable(row));
    SetIsIrreducibleCharacter(row, true);
    return row;
  end);
end;

CGROUPS.Places.WithFrame(Irr, [IsZeroCyc], function(G, frame, _)
  local count, table;
  count := NrConjugacyClasses(G);
  CGROUPS.Memory.CheckFits(8 * count ^ 2, ["a table of ", count, " classes"],
                    CGROUPS.Characters.degreesAdvice);
  CGROUPS.Characters.CheckConductor(CGROUPS.Characters.Conductor(frame));
  table := OrdinaryCharacterTable(G);
  if not HasIrr(table) then
    SetIrr(table, CGROUPS.Characters.OverOrbits(G, frame, CGROUPS.Characters.SortedOrbits(frame),
                                     frame.b));
  fi;
  return Irr(table);
end);

CGROUPS.Places.WithFrame(LinearCharacters, [IsZeroCyc], function(G, frame, _)
  local count;
  count := NrConjugacyClasses(G);
  CGROUPS.Memory.CheckFits(8 * frame.a * count, [frame.a, " characters on ", count,
                    " classes, a list that"], CGROUPS.Characters.degreesAdvice);
  CGROUPS.Characters.CheckConductor(frame.a);
  return CGROUPS.Characters.OverOrbits(G, frame, [rec(j := 0, length := 1)], 1);
end);

Perform([Irr, LinearCharacters], function(attribute)
  CGROUPS.Errors.Method(attribute, [CGROUPS.Known.filter], G -> attribute(G, 0));
end);
