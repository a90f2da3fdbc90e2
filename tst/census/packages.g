# Everyday work in other packages, on plain and on known groups. This runs in a
# GAP of its own, since those packages change GAP's methods for all groups.

ReadPackage("cgroups", "tst/support/helpers.g");
for name in ["crisp", "cryst", "sonata", "twistedconjugacy", "wedderga", "xmod"]
    do
  if LoadPackage(name, false) <> true then
    ErrorNoReturn("this test needs the package ", name);
  fi;
od;

# Each takes a group G = <x> : <y> and a function Know, which it calls on any
# other group that it makes. Its value is the same for every right answer.
CGroupsTest.packages := rec(
  CrispSubgroups := {G, x, y, Know} -> List([Socle(G), AbelianSocle(G),
    Residual(G, NilpotentGroups), Radical(G, NilpotentGroups),
    NilpotentProjector(G), SupersolvableProjector(G),
    Injector(G, NilpotentGroups), CoveringSubgroup(G, PGroups(2))], Size),
  CrispLists := {G, x, y, Know} -> List([NormalSubgroups(G),
    CharacteristicSubgroups(G), AbelianMinimalNormalSubgroups(G),
    AllInvariantSubgroupsWithNProperty(G, G, {U, arguments...} -> IsAbelian(U),
                                       ReturnFail, fail)],
    CGroupsTest.Sizes),
  SonataMaps := {G, x, y, Know} -> [Length(Endomorphisms(G)),
    Length(Automorphisms(G)), Length(InnerAutomorphisms(G)),
    CGroupsTest.Sizes(Subgroups(G)),
    IsFullinvariant(G, Subgroup(G, [y])), IsIsomorphicGroup(G, G)],
  SonataNearRing := {G, x, y, Know} -> Size(InnerAutomorphismNearRing(G)),
  Twisted := function(G, x, y, Know)
    local map, zero;
    map := GroupHomomorphismByImages(G, G, [x, y], [x ^ y, y ^ -1]);
    zero := GroupHomomorphismByImages(G, G, [x, y], [x, One(G)]);
    return [ReidemeisterNumber(map), ReidemeisterNumber(map, zero),
      Size(FixedPointGroup(map)), Size(CoincidenceGroup(map, zero)),
      IsTwistedConjugate(map, x, x * y), ReidemeisterSpectrum(G),
      Length(RepresentativesEndomorphismClasses(G)),
      Length(RepresentativesAutomorphismClasses(G))];
  end,
  Wedderga := {G, x, y, Know} -> [Length(StrongShodaPairs(G)),
    SortedList(List(WedderburnDecompositionInfo(GroupRing(Rationals, G)),
                    info -> [info[1], Length(info)])),
    SortedList(WedderburnDecompositionInfo(GroupRing(GF(11), G))),
    Length(PrimitiveCentralIdempotentsByCharacterTable(
      GroupRing(Rationals, G)))],
  XMod := function(G, x, y, Know)
    local normal, values;
    normal := XModByNormalSubgroup(G, Subgroup(G, [y]));
    values := [Size2d(normal), IdGroup(normal), AllCat1GroupsNumber(G),
      Size2d(Cat1GroupOfXMod(normal)),
      Size2d(XModByAutomorphismGroup(Know(Subgroup(G, [y]))))];
    if IsPermGroup(G) then
      Add(values, Size(WhiteheadPermGroup(normal)));
    fi;
    return values;
  end);

# For a space group whose point group is the cyclic or dihedral one of order 6.
CGroupsTest.SpaceGroupWork := function(generators, Know)
  local S;
  S := AffineCrystGroupOnRight(Concatenation(generators,
    [[[1, 0, 0], [0, 1, 0], [1, 0, 1]], [[1, 0, 0], [0, 1, 0], [0, 1, 1]]]));
  Know(PointGroup(S));
  return [AbelianInvariants(Image(IsomorphismFpGroup(S))),
    Length(WyckoffPositions(S)), IsSymmorphicSpaceGroup(S),
    HirschLength(Image(IsomorphismPcpGroup(S))),
    Length(MaximalSubgroupClassReps(S, rec(primes := [2, 3]))),
    Length(SpaceGroupsByPointGroupOnRight(PointGroup(S)))];
end;

CallFuncList(function()
  local count, failures, Compare, Make, name, generators;
  count := 0;
  failures := 0;
  # Work(Know) must not depend on whether Know identifies a group.
  Compare := function(label, Work)
    local Identified, values;
    Identified := function(G)
      Assert(0, IsCGroup(G));
      return G;
    end;
    values := [Work(IdFunc), Work(Identified),
               CGroupsTest.AsLarge({} -> Work(Identified))];
    count := count + 1;
    if values <> values{[1, 1, 1]} then
      failures := failures + 1;
      Print(label, ": plain, known and large give ", values, "\n");
    fi;
  end;
  for Make in [{} -> CGroupsTest.Perm(4, 3, 2), {} -> DihedralGroup(10),
               {} -> CGroupsTest.Plain(CGroupById(20, 3))] do
    for name in Set(RecNames(CGroupsTest.packages)) do
      Compare([name, Size(Make())], function(Know)
        local G;
        G := Know(Make());
        return CGroupsTest.packages.(name)(G, G.1, Last(GeneratorsOfGroup(G)),
                                           Know);
      end);
    od;
  od;
  for generators in [[[[1, 1, 0], [-1, 0, 0], [0, 0, 1]]],
      [[[0, 1, 0], [-1, -1, 0], [0, 0, 1]], [[0, 1, 0], [1, 0, 0], [0, 0, 1]]]]
      do
    Compare("Cryst", Know -> CGroupsTest.SpaceGroupWork(generators, Know));
  od;
  Print(failures, " differences in ", count, " kinds of work\n");
  QuitGap(failures = 0);
end, []);
