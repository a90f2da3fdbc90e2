# Finitely presented groups.
gap> START_TEST("cgroups: fp");
gap> ReadPackage("cgroups", "tst/support/helpers.g");; SizeScreen([4096]);;
gap> Same := CGroupsTest.Same;;
gap> F := FreeGroup("x", "y");;
gap> x := F.1;;
gap> y := F.2;;

# One group, however it is spelled, and too large to enumerate
gap> r := PowerModInt(11, 1008 / 9, 1009);;
gap> id := IdCGroupByParameters(9 * 1013, 1009, r);;
gap> a := 9 * 1013;;
gap> for relator in [y ^ x / y ^ r, y ^ r / y ^ x, x * y / x / y ^ r,
>     Comm(y, x) / y ^ (r - 1), y * x / (x * y ^ (r - 1009)),
>     x ^ (a - 1) * y * x / y ^ r, ((y ^ 2) ^ x / y ^ (2 * r)) ^ (x * y)] do
>   Same(relator, IdCGroup(F / [relator, y ^ -1009, (x ^ a) ^ y]), id);
>   swapped := MappedWord(relator, [x, y], [y, x]);
>   Same(swapped, IdCGroup(F / [y ^ a, swapped, x ^ 1009, One(F)]), id);
> od;
gap> IdCGroup(F / [x ^ 2, y ^ 100003, (x * y) ^ 2]);
[ 200006, 2 ]

# Every small presentation of that form, many of which collapse
gap> for p in CGroupsTest.Every(CGroupsTest.Tier(7, 1), Cartesian([1 .. 6], [1 .. 15], [0 .. 14])) do
>   if p[3] < p[2] then
>     G := CallFuncList(CGroupsTest.Fp, p);
>     P := Group(List(CosetTableFromGensAndRels(FreeGeneratorsOfFpGroup(G),
>                     RelatorsOfFpGroup(G), []), PermList));
>     Same(p, IsCGroup(G), Exponent(P) = Size(P));
>     if IsCGroup(G) then
>       Same(p, IdCGroup(G), IdCGroup(P));
>     fi;
>   fi;
> od;

# Other presentations. GAP 4.12 gives the first the size 3.
gap> G := F / [x ^ 2, (x * y) ^ 3, x * y ^ 2 * x / y];;
gap> Size(G);;
gap> IdCGroup(G);
[ 1, 1 ]
gap> for id in IdsOfAllCGroups([60, 273]) do
>   G := Image(IsomorphismFpGroup(CGroupsTest.Plain(CGroupById(id))));
>   Same(id, IdCGroup(G), id);
>   xy := CGroupGenerators(G);
>   Same(id, xy[2] ^ xy[1], xy[2] ^ CGroupParameters(id)[3]);
>   Same(id, Index(G, Subgroup(G, xy)), 1);
> od;
gap> S := FreeGroup(IsSyllableWordsFamily, 2);;
gap> IdCGroup(S / [(S.1 ^ 2) ^ S.2, (S.1 * S.2) ^ 5, S.2 ^ 2]);
[ 10, 2 ]
gap> C := FreeGroup(1);;
gap> [IdCGroup(C / [C.1 ^ 12, C.1 ^ 18]), IdCGroup(FreeGroup(0) / [])];
[ [ 6, 1 ], [ 1, 1 ] ]

# Subgroups
gap> G := F / [x ^ 2, y ^ 3, (x * y) ^ 5];;
gap> [IsCGroup(G), IdCGroup(Group(G.1 * G.2))];
[ false, [ 5, 1 ] ]
gap> G := F / [x ^ 12, y ^ 13, y ^ x / y ^ 2];;
gap> IdCGroup(Subgroup(G, [G.1 ^ 6, G.2]));
[ 26, 2 ]

# Infinite groups
gap> List([[], [x ^ 2], [x ^ 2, y ^ 2], [x ^ 2, y ^ 3], [x ^ 2, y ^ x * y],
>       [x ^ 2, y ^ 3, (x * y) ^ 7]], relators -> IsCGroup(F / relators));
[ false, false, false, false, false, false ]
gap> G := F / [x ^ 2];;
gap> [IsCGroup(Group(G.2)), IdCGroup(TrivialSubgroup(G))];
[ false, [ 1, 1 ] ]

# Pc presentations on many generators, from any composition series. The elements
# are compared with no enumeration, though no frame was needed for the ID.
gap> for n in CGroupsTest.Tier([2 ^ 3 * 3 ^ 2 * 5 * 7 * 13], [2 ^ 3 * 3 ^ 2 * 5 * 7 * 13, 2 ^ 2 * 3 ^ 3 * 5 ^ 2 * 19]) do
>   for i in CGroupsTest.Every(CGroupsTest.Tier(40, 3), [1 .. NumberOfCGroups(n)]) do
>     P := CGroupsTest.RandomPc(CGroupById(n, i));
>     G := Image(IsomorphismFpGroupByPcgs(Pcgs(P), "f"));
>     G := FreeGroupOfFpGroup(G) / RelatorsOfFpGroup(G);
>     CGroupsTest.Same([n, i], CGroupsTest.WithoutEnumeration({} ->
>       [IdCGroup(G), G.1 ^ G.8 = G.1, Order(G.2 * G.7), Size(Centralizer(G, G.3))]),
>       [[n, i], P.1 ^ P.8 = P.1, Order(P.2 * P.7), Size(Centralizer(P, P.3))]);
>   od;
> od;
gap> G := Image(IsomorphismFpGroup(DirectProduct(DihedralGroup(30), CyclicGroup(7 * 11 * 13 * 17 * 3))));;
gap> IdCGroup(FreeGroupOfFpGroup(G) / RelatorsOfFpGroup(G));
Error, IdCGroup: <G> must be a C-group, but its Sylow 3-subgroups are not cyclic

#
gap> STOP_TEST("cgroups: fp");
