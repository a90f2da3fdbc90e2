# The groups of the census. Each has its subjects, and a plain side and known
# sides: functions that return a fresh group <x> : <y> with its x and y.
#
# The sides called large use the methods that are meant for large groups. So
# does the side called late, which is identified between two calls.

Census.WithGenerators := G -> [G, G.1, G.2];

# A known side, from a function that makes a group with its x and y.
Census.Identified := Make -> function()
  local made;
  made := Make();
  Assert(0, IsCGroup(made[1]));
  return made;
end;

Census.Group := {subjects, Make} -> rec(subjects := subjects,
  sides := rec(plain := Make, late := Make, known := Census.Identified(Make),
               large := Census.Identified(Make)));

# A pc group with the further sides on which the package itself has built it.
Census.PcGroup := function(subjects, a, b, r)
  local Build, made, relations, words, group;
  Build := {} -> Census.WithGenerators(CGroupByParameters(a, b, r));
  made := Build();
  relations := CGroupsTest.Relations(made[1]);
  words := List(made{[2, 3]}, ExtRepOfObj);
  group := Census.Group(subjects, function()
    local G;
    G := CGroupsTest.Build(relations);
    return Concatenation([G],
      List(words, word -> ObjByExtRep(FamilyObj(One(G)), word)));
  end);
  group.sides.built := Build;
  group.sides.builtLarge := Build;
  return group;
end;

# The group of these generators. Permutations move past the first 20 points, so
# that those of an action are not taken for elements of the group.
Census.Generated := function(subjects, generators)
  local degree, shift;
  if IsPermCollection(generators) then
    degree := LargestMovedPoint(generators);
    shift := MappingPermListList([1 .. degree], 20 + [1 .. degree]);
    generators := OnTuples(generators, shift);
  fi;
  return Census.Group(subjects, {} -> Census.WithGenerators(Group(generators)));
end;

Census.Presented := {subjects, a, b, r} -> Census.Group(subjects,
  {} -> Census.WithGenerators(CGroupsTest.Fp(a, b, r)));

CallFuncList(function()
  local narrow, costly, most, few;
  narrow := Difference(RecNames(Census.narrowSubjects), ["fromManyGenerators"]);
  costly := ["sylowAutomorphisms", "stabiliser", "inner", "timesPc",
             "timesPerm", "fromManyGenerators"];
  most := Difference(RecNames(Census.subjects), costly);
  few := Union(narrow, ["withSubgroup", "withElement", "automorphism", "outer",
    "automorphismsAndInner", "automorphismsAndOne", "twoAutomorphismGroups",
    "aroundElement", "pcgsAndImages", "toFp"]);

  Census.groups := rec(
    # One small group of each kind.
    pc := Census.PcGroup(Union(most, ["timesPc"]), 4, 5, 2),
    perm := Census.Generated(Union(most, ["inner", "timesPerm"]),
                             GeneratorsOfGroup(CGroupsTest.Perm(4, 3, 2))),
    cyclic := Census.Generated(most, [(1, 2), (3, 4, 5, 6, 7, 8, 9, 10, 11)]),
    matrix := Census.Generated(most,
      [[[2, 0], [0, 1]], [[1, 1], [0, 1]]] * Z(5) ^ 0),
    fp := Census.Presented(Union(most, ["timesPerm"]), 4, 5, 2),
    field := Census.Generated(Union(few, ["group", "coset", "doubleCoset"]),
                              [Z(37) ^ 9, Z(37) ^ 4]),

    # Matrices whose entries are not in the order of their exponents.
    skew := Census.Generated(
      Union(narrow, ["coset", "doubleCoset", "fromManyGenerators"]),
      OnTuples([[[3, 0], [0, 1]], [[1, 1], [0, 1]]] * Z(7) ^ 0,
               [[1, 2], [3, 5]] * Z(7) ^ 0)),

    # So many elements that one would rather not list them to make a choice.
    long := Census.Generated(["someMaps"], [Z(72073) ^ 9009, Z(72073) ^ 8]),

    # Automorphism groups that are direct products.
    twoPrimes := Census.PcGroup(["sylowAutomorphisms"], 2, 15, -1),
    centred := Census.Generated(["stabiliser"],
                                GeneratorsOfGroup(CGroupsTest.Perm(6, 7, 6))),

    # The shapes on which numbers are hard: a high power of a small prime, many
    # small primes, and a prime q for which q - 1 is smooth.
    power := Census.PcGroup(Union(few, ["group"]), 2, 3 ^ 4, -1),
    primes := Census.Generated(Union(few, ["transversal"]), GeneratorsOfGroup(
      CGroupByParameters(IsPermGroup, 2, 3 * 5 * 7 * 11, -1))),
    smooth := Census.PcGroup(["outer", "automorphism", "withSubgroup"],
                             2, 97, -1),
    smoothFp := Census.Presented(["cover", "toFp", "twoFactors", "withElement"],
                                 2, 97, -1));

  # A pc presentation that is not the one that the package would write.
  Census.groups.foreign := Census.Group(Union(narrow, ["pcgs", "embedding"]),
    function()
      local G;
      G := CGroupsTest.Build([[2, 2, 3, 3], [[1, 0, [2, 1]], [3, 0, [4, 2]],
                              [3, 1, [3, 2, 4, 1]], [4, 1, [4, 2]]]]);
      return [G, G.1, G.3];
    end);

  if CGroupsTest.Has("polycyclic") then
    Census.groups.pcp := Census.Group(most, function()
      local G;
      G := ValueGlobal("PcGroupToPcpGroup")(Census.groups.pc.sides.plain()[1]);
      return [G, G.1, Last(GeneratorsOfGroup(G))];
    end);
  fi;
end, []);
