# Presentations that are enumerated, against the regular representation.
gap> START_TEST("cgroups: enumeration");
gap> ReadPackage("cgroups", "tst/support/helpers.g");;
gap> Same := CGroupsTest.Same;;
gap> SetAssertionLevel(1);
gap> source := RandomSource(IsMersenneTwister, 6);;
gap> F := FreeGroup("x", "y");; x := F.1;; y := F.2;;
gap> Answer := function(G)
>   if IsCGroup(G) then
>     return IdCGroup(G);
>   fi;
>   return false;
> end;;
gap> Enumerated := G -> CGroupsTest.With("Tietze.WithTower", ReturnFail, {} -> Answer(G));;
gap> generators := [];; G := fail;;

# Known groups on scrambled generators, with the direct reading switched off
gap> for id in IdsOfAllCGroups(CGroupsTest.Tier([36], [1, 2, 36, 60, 63, 156, 273, 300])) do
>   P := CGroupsTest.Fresh(CGroupById(IsPermGroup, id));
>   generators := GeneratorsOfGroup(CGroupsTest.Scrambled(P)){[1, 2]};
>   P := Group(generators);
>   G := Image(IsomorphismFpGroupByGenerators(P, generators));
>   G := FreeGroupOfFpGroup(G) / RelatorsOfFpGroup(G);
>   Same(id, Enumerated(G), Answer(P));
>   Same(id, List(CGroupGenerators(G), g -> Order(MappedWord(UnderlyingElement(g),
>     FreeGeneratorsOfFpGroup(G), generators))), CGroupParameters(P){[1, 2]});
> od;

# Random short relators, which mostly give small groups
gap> Word := {} -> Product([1 .. Random(source, 1, 6)],
>                          k -> [x, y][k mod 2 + 1] ^ Random(source, -4, 4));;
gap> finite := 0;;
gap> for k in [1 .. CGroupsTest.Tier(60, 2000)] do
>   relators := Filtered([Word(), Word(), Word()], w -> not IsOne(w));
>   table := CosetTableFromGensAndRels([x, y], relators, [] : max := 3000, silent);
>   if table <> fail then
>     finite := finite + 1;
>     P := Group(List(table, PermList));
>     Same(relators, [Answer(F / relators), Enumerated(F / relators)], [Answer(P), Answer(P)]);
>     G := F / relators;
>     # The columns alternate with their inverses, so P.3 is the second generator.
>     Same(relators, Enumerated(Group(G.1 ^ 2, G.2)), Answer(Group(P.1 ^ 2, P.3)));
>   fi;
> od;
gap> finite > 30;
true

# The cosets of the trivial subgroup would overflow the table here.
gap> Enumerated(F / [x ^ 2, y ^ 2003, y ^ x * y]);
[ 4006, 2 ]

# Fibonacci groups, and a group that stays undecided
gap> Fibonacci2 := function(n)
>   local free, g;
>   free := FreeGroup(n);
>   g := k -> GeneratorsOfGroup(free)[k mod n + 1];
>   return free / List([1 .. n], k -> g(k) * g(k + 1) / g(k + 2));
> end;;
gap> List([3, 4, 5, 6], n -> Answer(Fibonacci2(n)));
[ false, [ 5, 1 ], [ 11, 1 ], false ]
gap> limit := CosetTableDefaultMaxLimit;; CosetTableDefaultMaxLimit := 1000;;
gap> IsCGroup(F / [x ^ 53, y ^ 59, (x * y) ^ 61]);
Error, IsCGroup: cannot decide whether the finitely presented group is a C-gro\
up: the enumeration needs more than 1000 cosets
gap> CosetTableDefaultMaxLimit := limit;;

#
gap> STOP_TEST("cgroups: enumeration");
