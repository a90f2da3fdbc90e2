# Knowing never harms: compares operations on a known C-group of any kind with
# the same on a permutation group that was never identified.
#
# A context holds a group G and arguments in it, all spelled in an x and a y.
# Its function Name writes an element as such a word, a subgroup as its stored
# size and the words of its elements, and a list entry by entry.

CGroupsTest.Context := function(G, x, y, p, numbers)
  local elements, words, Regular, Word, Name;
  Word := k -> x ^ k * y ^ QuoInt(k, 7);
  elements := ListX([0 .. p[1] - 1], [0 .. p[2] - 1], {i, j} -> x ^ i * y ^ j);
  words := ListX([0 .. p[1] - 1], [0 .. p[2] - 1],
                 {i, j} -> STRINGIFY("x^", i, "*y^", j));
  # How the element at position k multiplies the positions.
  Regular := k -> PermList(ListX([0 .. p[1] - 1], [0 .. p[2] - 1], {i, j} ->
    1 + (i + QuoInt(k - 1, p[2])) mod p[1] * p[2] +
    (j * p[3] ^ QuoInt(k - 1, p[2]) + k - 1) mod p[2]));
  Name := function(value)
    if IsGroup(value) then
      return [Size(value), words{Set(Orbit(Group(List(GeneratorsOfGroup(value),
        g -> Regular(Position(elements, g))), ()), 1))}];
    elif IsCollsElms(FamilyObj(G), FamilyObj(value)) then
      return words[Position(elements, value)];
    fi;
    return List(value, Name);
  end;
  return rec(G := G, x := x, y := y, Name := Name, elements := elements,
    g := Word(numbers[1]), h := Word(numbers[2]),
    U := Subgroup(G, [Word(numbers[3])]),
    V := Subgroup(G, [Word(numbers[4]) ^ 2, Word(numbers[5]) ^ 3]),
    N := Subgroup(G, [y ^ Gcd(numbers[6], p[2])]),
    # The orders that subgroups store, and those that their generators give.
    Orders := groups ->
      SortedList(List(Name(groups), name -> [name[1], Length(name[2])])));
end;

# The kinds of known group with some parameters, each on generators x and y.
CGroupsTest.Kinds := function(p)
  local Known, kinds, G, q;
  Known := function(generators)
    G := GroupWithGenerators(generators);
    CGroupsTest.Same(p, IsCGroup(G), true);
    return G;
  end;
  kinds := rec(
    pc := {} -> CGroupByParameters(p),
    collector := {} -> Known(List(GeneratorsOfGroup(CGroupByParameters(p)),
      CGroupsTest.Copier(CGroupByParameters(p)))),
    perm := {} -> Known(GeneratorsOfGroup(CallFuncList(CGroupsTest.Perm, p))),
    matrix := {} -> CGroupByParameters(IsMatrixGroup, p),
    fp := function()
      G := CallFuncList(CGroupsTest.Fp, p);
      CGroupsTest.Same(p, IsCGroup(G), true);
      return G;
    end,
    # Inside a group with a larger centre.
    subgroup := function()
      q := First(Primes, q -> q > p[1] * p[2]);
      G := CGroupByParameters(IsPermGroup, p[1], p[2] * q,
                              ChineseRem([p[2], q], [p[3], 1]));
      return Subgroup(G, [G.1 ^ G.2, G.2 ^ q]);
    end,
    quotient := function()
      local map;
      q := First(Primes, q -> q > p[1] * p[2]);
      G := CGroupByParameters(p[1] * q, p[2], p[3]);
      map := NaturalHomomorphismByNormalSubgroup(G, SylowSubgroup(G, q));
      return Subgroup(Image(map), [G.1 ^ map, G.2 ^ map]);
    end);
  if CGroupsTest.Has("polycyclic") then
    kinds.pcp := {} -> CGroupByParameters(ValueGlobal("IsPcpGroup"), p);
  fi;
  return kinds;
end;

# A function from elements like those of one of our pc groups to a copy of it in
# GAP's collector.
CGroupsTest.Copier := function(G)
  local family;
  family := FamilyObj(One(CGroupsTest.Plain(G)));
  return g -> ObjByExtRep(family, ExtRepOfObj(g));
end;

# The context in a group of this <kind>, which may be "plain".
CGroupsTest.Setting := function(kind, p, numbers)
  local G;
  if kind = "plain" then
    G := CallFuncList(CGroupsTest.Perm, p);
  else
    G := CGroupsTest.Kinds(p).(kind)();
  fi;
  return CGroupsTest.Context(G, G.1, G.2, p, numbers);
end;

# Runs the operations of a <subject> of operations.g, each on groups of its own.
# No known fp group may enumerate cosets meanwhile. A difference is printed with
# the call that gave it.
CGroupsTest.Compare := function(subject, parameters)
  local source, level, p, name, numbers, Value, Call, plain, expected, kind;
  source := RandomSource(IsMersenneTwister, 11);
  level := AssertionLevel();
  SetAssertionLevel(1);
  for p in parameters do
    for name in Set(RecNames(CGroupsTest.(subject))) do
      numbers := List([1 .. 6], _ -> Random(source, 0, 1000));
      Value := kind ->
        CGroupsTest.(subject).(name)(CGroupsTest.Setting(kind, p, numbers));
      Call := kind -> STRINGIFY("CGroupsTest.", subject, ".", name,
        "(CGroupsTest.Setting(\"", kind, "\", ", p, ", ", numbers, "))");
      plain := CGroupsTest.Setting("plain", p, numbers);
      expected := CGroupsTest.(subject).(name)(plain);
      CGroupsTest.Same(Call("plain"), HasIsCGroup(plain.G), false);
      for kind in Set(RecNames(CGroupsTest.Kinds(p))) do
        if kind = "fp" then
          CGroupsTest.Same(Call(kind),
            CGroupsTest.WithoutEnumeration({} -> Value(kind)), expected);
        else
          CGroupsTest.Same(Call(kind), Value(kind), expected);
        fi;
        if kind in ["collector", "matrix", "pc", "perm"] then
          CGroupsTest.Same(
            STRINGIFY("CGroupsTest.AsLarge({} -> ", Call(kind), ")"),
            CGroupsTest.AsLarge({} -> Value(kind)), expected);
        fi;
      od;
    od;
  od;
  SetAssertionLevel(level);
end;

# The value of Make(), or a string if it enumerates cosets.
CGroupsTest.WithoutEnumeration := function(Make)
  local saved, enumerated, value;
  saved := TCENUM;
  enumerated := false;
  TCENUM := ShallowCopy(saved);
  TCENUM.CosetTableFromGensAndRels := function(arguments...)
    enumerated := true;
    return CallFuncList(saved.CosetTableFromGensAndRels, arguments);
  end;
  value := Make();
  TCENUM := saved;
  if enumerated then
    return "a coset enumeration";
  fi;
  return value;
end;

# Parameters with repeated primes, with a centre, and with a prime acting on
# two.
CGroupsTest.Parameters := {} -> CGroupsTest.Tier([[12, 5, 2], [2, 9, 8]],
  [[12, 5, 2], [4, 45, 17], [6, 7, 3], [9, 7, 2], [8, 1, 0], [1, 1, 0],
   [2, 3, 2], [3, 91, 16]]);
