# Metacyclic groups of every kind: building, identifying a fresh copy, and isomorphisms.
gap> START_TEST("cgroups: metacyclic kinds");
gap> ReadPackage("cgroups", "tst/support/helpers.g");; SizeScreen([4096]);;
gap> Reset(GlobalMersenneTwister, 28);; source := RandomSource(IsMersenneTwister, 28);;
gap> filters := [IsPcGroup, IsPermGroup, IsMatrixGroup, IsFpGroup];;
gap> if CGroupsTest.Has("polycyclic") then Add(filters, ValueGlobal("IsPcpGroup")); fi;
gap> Fresh := function(G)
>   if IsFpGroup(G) then
>     return FreeGroupOfFpGroup(G) / RelatorsOfFpGroup(G);
>   fi;
>   return CGroupsTest.Scrambled(G);
> end;;

# On any parameters the generators have their relations, and GAP finds the size.
gap> OnParameters := function(p)
>   local filter, G;
>   for filter in filters do
>     G := MetacyclicGroupByParameters(filter, p);
>     CGroupsTest.Same([p, NameFunction(filter)], [G.1 ^ p[1] = G.2 ^ p[4], Order(G.2), G.2 ^ G.1 = G.2 ^ p[3], Size(G),
>       Size(Fresh(G)), IdMetacyclicGroup(G), IdMetacyclicGroup(Fresh(G)), HasIsCGroup(G) and IsCGroup(G)],
>       [true, p[2], true, p[1] * p[2], p[1] * p[2], IdMetacyclicGroupByParameters(p), IdMetacyclicGroupByParameters(p),
>        IsCGroup(Fresh(G))]);
>   od;
> end;;
gap> All := n -> ListX(DivisorsInt(n), b -> Filtered([0 .. b - 1], r -> (r ^ (n / b) - 1) mod b = 0),
>                      {b, r} -> Filtered([0 .. b - 1], s -> s * (r - 1) mod b = 0), {b, r, s} -> [n / b, b, r, s]);;
gap> Perform(Concatenation(List(CGroupsTest.Tier([1, 6, 8], [1 .. 36]), All)), OnParameters);
gap> Perform([[4, 8, 5, 2], [6, 18, 11, 9], [3, 63, 4, 21], [4, 20, 3, 10], [6, 84, 13, 7]], OnParameters);

# GAP checks each isomorphism, on permutation groups that were never asked about.
gap> AsPerms := function(G, id)
>   if not IsFpGroup(G) then
>     return IsomorphismPermGroup(G);
>   fi;
>   return GroupHomomorphismByImages(G, MetacyclicGroupByParameters(IsPermGroup, MetacyclicGroupParameters(id)));
> end;;
gap> Isomorphic := function(id)
>   local G, H, map, P, Q;
>   G := Fresh(MetacyclicGroupById(Random(source, filters), id)); H := Fresh(MetacyclicGroupById(Random(source, filters), id));
>   map := IsomorphismMetacyclicGroups(G, H);
>   P := AsPerms(G, id); Q := AsPerms(H, id);
>   CGroupsTest.Same(id, List(GeneratorsOfGroup(H), h -> (PreImagesRepresentative(map, h) ^ map) ^ Q), List(GeneratorsOfGroup(H), h -> h ^ Q));
>   map := GroupHomomorphismByImages(CGroupsTest.Fresh(Image(P)), CGroupsTest.Fresh(Image(Q)),
>     List(GeneratorsOfGroup(G), g -> g ^ P), List(GeneratorsOfGroup(G), g -> (g ^ map) ^ Q));
>   CGroupsTest.Same(id, [IdMetacyclicGroup(G), IsBijective(map)], [id, true]);
>   H := Fresh(MetacyclicGroupById(id[1], id[2] mod NumberOfMetacyclicGroups(id[1]) + 1));
>   CGroupsTest.Same(id, IsomorphismMetacyclicGroups(G, H), fail);
> end;;
gap> Ids := orders -> ListX(orders, n -> [1 .. NumberOfMetacyclicGroups(n)], {n, i} -> [n, i]);;
gap> Perform(Ids(CGroupsTest.Tier([48, 63], [48, 63, 64, 80, 96, 144, 189, 243, 272])), Isomorphic);

# The orders at which u matters, on random generators.
gap> Scrambled := function(id)
>   CGroupsTest.Same(id, Set(filters{[1, 2]}, filter -> IdMetacyclicGroup(Fresh(MetacyclicGroupById(filter, id)))), [id]);
> end;;
gap> Perform(Ids(CGroupsTest.Tier([1539], [1280, 1539, 4352, 10080, 3 ^ 6 * 109])), Scrambled);

# Large primes, on the generators x y and y x^2 of a presentation and of matrices.
gap> p := 1000003;; q := 36 * p + 1;; r := ChineseRem([p ^ 2, q], [1 + 5 * p, PowerModInt(2, 36, q)]);;
gap> Changed := G -> SubgroupNC(G, [G.1 * G.2, G.2 * G.1 ^ 2]);;
gap> ForAll([[p, p ^ 2 * q, r], [2, 2 ^ 59, -1, 2 ^ 58], [4, 4 * (10 ^ 20 + 39), -1, 2 * (10 ^ 20 + 39)]], function(p)
>   local G, H, map;
>   G := Fresh(MetacyclicGroupByParameters(IsFpGroup, p));
>   H := MetacyclicGroupById(IsFpGroup, IdMetacyclicGroupByParameters(p));
>   map := IsomorphismMetacyclicGroups(G, H);
>   return Set([G, Changed(Fresh(G)), Subgroup(H, MappingGeneratorsImages(map)[2])], IdMetacyclicGroup) = [IdMetacyclicGroup(H)];
> end);
true
gap> G := MetacyclicGroupByParameters(IsMatrixGroup, 4, 4 * p, -1, 2 * p);;
gap> IdMetacyclicGroup(CGroupsTest.Fresh(Changed(G))) = IdMetacyclicGroup(G);
true

# Other kinds of element.
gap> i := [[E(4), 0], [0, -E(4)]];; j := [[0, 1], [-1, 0]];;
gap> List([Group(i, j), Group(GeneratorsWithMemory([(1, 2, 3, 4), (1, 3)])), Units(Integers mod 15),
>   AutomorphismGroup(CyclicGroup(8)), DirectProduct(SymmetricGroup(3), CyclicGroup(2)), Group([[[1, 1], [0, 1]], [[4, 0], [0, 1]]] * One(Integers mod 9))],
>   MetacyclicGroupParameters);
[ [ 2, 4, 3, 2 ], [ 2, 4, 3, 0 ], [ 4, 2, 1, 0 ], [ 2, 2, 1, 0 ], [ 2, 6, 5, 0 ], [ 3, 9, 4, 3 ] ]
gap> Image(IsomorphismMetacyclicGroups(QuaternionGroup(8), Group(i, j))) = Group(i, j);
true

# Preimages where GAP's own maps fail: from a huge presentation, and from composite relative orders.
gap> G := MetacyclicGroupByParameters(IsFpGroup, 2, 2 ^ 30, -1);; H := DihedralGroup(2 ^ 31);;
gap> map := IsomorphismMetacyclicGroups(H, G);;
gap> [Order(PreImagesRepresentative(map, G.2)) = 2 ^ 30, Order((G.1 * G.2) ^ InverseGeneralMapping(map))];
[ true, 2 ]
gap> F := FreeGroup(IsSyllableWordsFamily, 2);; collector := SingleCollector(F, [4, 8]);;
gap> SetConjugate(collector, 2, 1, F.2 ^ 3); G := GroupByRwsNC(collector);;
#I  You are creating a Pc group with non-prime relative orders.
#I  Many algorithms require prime relative orders.
#I  Use `RefinedPcGroup' to convert.
gap> map := IsomorphismMetacyclicGroups(MetacyclicGroupByParameters(4, 8, 3), G);;
gap> PreImagesRepresentative(map, G.1 * G.2) ^ map = G.1 * G.2;
true

# A C-group has no limit on its primes, also where a and b have one in common.
gap> p := 10 ^ 20 + 39;; G := MetacyclicGroupByParameters(2, 2 * p, -1, p);;
gap> [G.1 ^ 2 = G.2 ^ p, Order(G.2) = 2 * p, CGroupParameters(G) = [4, p, p - 1]];
[ true, true, true ]

# Infinite groups, and presentations that give no tower.
gap> F := FreeGroup(2);; a := F.1;; b := F.2;;
gap> List([F, F / [Comm(a, b)], F / [a ^ 2, b ^ 2], F / [a ^ 2, b ^ 3], F / [a ^ 2, b ^ 3, (a * b) ^ 7], F / [a ^ 4, b ^ 4, (a * b) ^ 2],
>   Group([[0, 1], [1, 0]], [[-1, 0], [1, 1]] ^ [[1, 2], [0, 1]]), Group([[-1, 0], [0, 1]], [[-1, 1], [0, 1]]), Group([[1, 503], [0, 1]], -IdentityMat(2))],
>   IsFiniteMetacyclicGroup);
[ false, false, false, false, false, false, false, false, false ]
gap> List([F / [a * b * a / b, b * a * b / a], F / [a ^ 2, b ^ 2, (a * b) ^ 12], F / [(a * b) ^ 9, (a * b * a) ^ 3, (a * b) ^ (a * b * a) / (a * b) ^ 4]],
>         MetacyclicGroupParameters);
[ [ 2, 4, 3, 2 ], [ 2, 12, 11, 0 ], [ 3, 9, 4, 3 ] ]

# A group that is no C-group stays GAP's own.
gap> G := F / [a ^ 4, b ^ 2, a ^ b * a];; IdMetacyclicGroup(G);;
gap> [HasFpElmEqualityMethod(FamilyObj(One(G))), IsNBitsPcWordRep(MetacyclicGroupById(8, 3).1)];
[ false, true ]

#
gap> STOP_TEST("cgroups: metacyclic kinds");
