# The irreducible characters.
#
# Take an orbit of multiplication by r on the residues j modulo b, of length k,
# and a u below a/k. Their character is induced from that of <x^k, y> which
# takes x^k to E(a/k)^u and y to E(b)^j. It vanishes at x^i y^l unless k divides
# i. There it is E(a/k)^(u i/k) times the sum of E(b)^(j l) over the orbit.

CGROUPS.Characters := rec();

CGROUPS.Characters.advice := "; CharacterDegrees needs no table";

# Refuses values in a field past GAP's limit.
CGROUPS.Characters.CheckConductor := function(conductor)
  if conductor > GetCyclotomicsLimit() then
    CGROUPS.Errors.Raise("the values need roots of unity of order ", conductor,
      ", past GAP's limit of ", GetCyclotomicsLimit(),
      CGROUPS.Characters.advice);
  fi;
end;

# Refuses a table that cannot be made.
CGROUPS.Characters.CheckTable := function(frame)
  local count;
  count := CGROUPS.Core.Ask("class number", frame);
  CGROUPS.Memory.CheckFits(8 * count ^ 2, ["a table of ", count, " classes"],
                           CGROUPS.Characters.advice);
  # That is the largest order of an element.
  CGROUPS.Characters.CheckConductor(Maximum(List(
    CGROUPS.Shapes.Divisors(frame, frame.b),
    d -> frame.a / CGROUPS.Shapes.OrderMod(frame, d) * d)));
end;

# The orbits modulo b, the shortest first, so that the degrees ascend.
CGROUPS.Characters.Orbits := function(frame)
  local orbits;
  CGROUPS.Characters.CheckTable(frame);
  orbits := CGROUPS.Orbits.All(frame, frame.b);
  StableSortBy(orbits, orbit -> orbit.length);
  return orbits;
end;

# The sum of E(b)^j over an orbit, made in the least field.
CGROUPS.Characters.Period := function(shape, orbit)
  local d, j, coefficients, k;
  d := shape.b / GcdInt(shape.b, orbit.j);
  j := orbit.j * d / shape.b;
  coefficients := ListWithIdenticalEntries(d, 0);
  for k in [1 .. orbit.length] do
    coefficients[j + 1] := 1;
    j := j * shape.r mod d;
  od;
  return CycList(coefficients);
end;

# The values of characters at some <pairs>: a row for each of the <orbits> and
# each u. The orbits are all those modulo <modulus>, which is b or 1.
#
# A table has far fewer different values than entries. So for each degree k the
# possible values are listed once, by the orbit of j l and the exponent of
# E(a/k), and each row is a sublist of that. Equal values are one object.
CGROUPS.Characters.Rows := function(shape, orbits, modulus, pairs)
  local positions, periods, stored, Shared, rows, k, size, values, starts, e,
  columns, is, ls, orbit, offsets, u;
  positions := CGROUPS.Orbits.Positions(shape, modulus, orbits);
  periods := List(orbits, orbit -> CGROUPS.Characters.Period(shape, orbit));
  stored := [];
  Shared := function(value)
    AddSet(stored, value);
    return stored[PositionSorted(stored, value)];
  end;
  rows := [];
  for k in Set(orbits, orbit -> orbit.length) do
    size := shape.a / k;
    values := [];
    starts := [];
    for e in PositionsProperty(orbits, orbit -> k mod orbit.length = 0) do
      starts[e] := Length(values) + 1;
      Append(values, List([0 .. size - 1],
        u -> Shared(E(size) ^ u * (k / orbits[e].length * periods[e]))));
    od;
    columns := PositionsProperty(pairs, pair -> pair.i mod k = 0);
    is := List(pairs{columns}, pair -> pair.i / k);
    ls := List(pairs{columns}, pair -> pair.j);
    for orbit in Filtered(orbits, orbit -> orbit.length = k) do
      offsets := starts{positions{orbit.j * ls mod shape.b + 1}};
      for u in [0 .. size - 1] do
        Add(rows, ListWithIdenticalEntries(Length(pairs), 0));
        rows[Length(rows)]{columns} := values{offsets + u * is mod size};
      od;
    od;
  od;
  return rows;
end;

# The same on the classes of the table of <G>.
CGROUPS.Characters.OnClasses := function(G, orbits, modulus)
  local frame;
  frame := CGROUPS.Known.Frame(G);
  return CGROUPS.Characters.Rows(frame, orbits, modulus,
    CGROUPS.Classes.Pairs(frame, ConjugacyClasses(OrdinaryCharacterTable(G))));
end;

CGROUPS.Characters.OfRows := {table, rows} -> List(rows, function(row)
  local chi;
  chi := Character(table, MakeImmutable(row));
  SetIsIrreducibleCharacter(chi, true);
  # See scalarproducts.gi.
  chi!.cgroupsIsRational := true;
  return chi;
end);

# GAP's methods for symmetric and alternating groups label the classes and the
# characters by partitions. This copies those labels from a fresh group <H> that
# equals the group of the <table>.
CGROUPS.Characters.CopyLabels := function(table, H)
  local rows, labelled, columns;
  rows := List(Irr(H), ValuesOfClassFunction);
  labelled := CharacterTable(H);
  if HasCharacterParameters(labelled) then
    columns := List(ConjugacyClasses(table), class -> PositionProperty(
      ConjugacyClasses(labelled), other -> Representative(class) in other));
    rows := List(rows, row -> row{columns});
    SetClassParameters(table, ClassParameters(labelled){columns});
    SetCharacterParameters(table, CharacterParameters(labelled){
      List(Irr(table), chi -> Position(rows, ValuesOfClassFunction(chi)))});
  fi;
end;

# SUM_FLAGS, since GAP's first method has it, and lists the classes.
InstallMethod(Irr, "for a large C-group, and zero, to refuse at once",
[CGROUPS_IsKnownLarge, IsZeroCyc], SUM_FLAGS, function(G, _)
  CGROUPS.Characters.CheckTable(CGROUPS.Known.Frame(G));
  TryNextMethod();
end);

InstallMethod(Irr, "for a C-group, and zero", [CGROUPS_IsKnown, IsZeroCyc],
function(G, _)
  local frame, table, rows;
  frame := CGROUPS.Known.Frame(G);
  rows := CGROUPS.Characters.OnClasses(G, CGROUPS.Characters.Orbits(frame),
                                       frame.b);
  table := OrdinaryCharacterTable(G);
  # Representations that were there first decide the order.
  if HasIrreducibleRepresentations(G) then
    rows := List(IrreducibleRepresentations(G), map -> List(
      ConjugacyClasses(table), class -> Trace(Representative(class) ^ map)));
  fi;
  SetIrr(table, CGROUPS.Characters.OfRows(table, rows));
  SetInfoText(table, "origin: the parameters of a C-group");
  if HasIsNaturalSymmetricGroup(G) and IsNaturalSymmetricGroup(G) then
    CGROUPS.Characters.CopyLabels(table, SymmetricGroup(MovedPoints(G)));
  elif HasIsNaturalAlternatingGroup(G) and IsNaturalAlternatingGroup(G) then
    CGROUPS.Characters.CopyLabels(table, AlternatingGroup(MovedPoints(G)));
  fi;
  return Irr(table);
end);

InstallMethod(LinearCharacters, "for a C-group, and zero",
[CGROUPS_IsKnown, IsZeroCyc], function(G, _)
  local a, count;
  a := CGROUPS.Known.Frame(G).a;
  count := NrConjugacyClasses(G);
  CGROUPS.Memory.CheckFits(8 * a * count,
    [a, " characters on ", count, " classes, a list that"],
    CGROUPS.Characters.advice);
  CGROUPS.Characters.CheckConductor(a);
  return CGROUPS.Characters.OfRows(OrdinaryCharacterTable(G),
    CGROUPS.Characters.OnClasses(G, [rec(j := 0, length := 1)], 1));
end);

# For some kinds of group, GAP's methods without the 0 go another way.

InstallMethod(Irr, "for a C-group", [CGROUPS_IsKnown], G -> Irr(G, 0));

InstallMethod(LinearCharacters, "for a C-group", [CGROUPS_IsKnown],
G -> LinearCharacters(G, 0));

# A conjugate of <x^s', y^t'> fixes a coset of <x^s, y^t> only if s divides s'
# and t divides t'. It then fixes those of the x^i y^l for which x^s' fixes y^l.
InstallMethod(PermutationCharacter, "for a large C-group and a subgroup",
IsIdenticalObj, [CGROUPS_IsKnownLarge, IsGroup], function(G, U)
  local frame, S, table;
  frame := CGROUPS.Known.Frame(G);
  S := CGROUPS.Places.Inside(G, U);
  if S = fail then
    TryNextMethod();
  fi;
  table := OrdinaryCharacterTable(G);
  return Character(table,
    List(CGROUPS.Classes.Pairs(frame, ConjugacyClasses(table)), function(pair)
      local T;
      T := CGROUPS.Triples.Cyclic(frame, pair);
      if T.s mod S.s <> 0 or T.t mod S.t <> 0 then
        return 0;
      fi;
      return S.s * CGROUPS.Shapes.FixedPart(frame, T.s, S.t);
    end));
end);
