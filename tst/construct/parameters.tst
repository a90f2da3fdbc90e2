# Groups from parameters, and as matrices.
gap> START_TEST("cgroups: parameters");
gap> ReadPackage("cgroups", "tst/support/helpers.g");; SizeScreen([4096]);;
gap> Same := CGroupsTest.Same;;
gap> SetAssertionLevel(1);
gap> filters := [IsPcGroup, IsPermGroup, IsMatrixGroup, IsFpGroup];;
gap> if CGroupsTest.Has("polycyclic") then
>   Add(filters, ValueGlobal("IsPcpGroup"));
> fi;

# The generators are x and y, also where some of y is central or one is trivial.
gap> for p in [[3, 7, 4], [4, 45, 19], [2, 15, -1], [1, 1, 0], [1, 9, 1], [8, 1, 5], [6, 35, 36]] do
>   for filter in filters do
>     G := CGroupByParameters(filter, p);
>     Same([p, filter], [filter(G), HasIsCGroup(G), HasIdCGroup(G), List(GeneratorsOfGroup(G), Order),
>                        G.2 ^ G.1 = G.2 ^ p[3], IdCGroup(CGroupsTest.Fresh(G))],
>          [true, true, false, p{[1, 2]}, true, IdCGroupByParameters(p)]);
>   od;
> od;

# Past the limits of the numbering
gap> n := CGroupsTest.Primorial(200);; G := CGroupByParameters(2, n / 2, -1);;
gap> [Size(G) = n, G.2 ^ G.1 = G.2 ^ -1, Size(Centre(G))];
[ true, true, 1 ]
gap> CGroupByParameters(7, 3, 2);
Error, CGroupByParameters: <r>^<a> must be 1 modulo <b>, but is 2; the arguments would be valid with <a> and <b> swapped
gap> IdCGroupByParameters(7, 3, 2);
Error, IdCGroupByParameters: <r>^<a> must be 1 modulo <b>, but is 2; the arguments would be valid with <a> and <b> swapped
gap> CGroupByParameters(3, 7);
Error, CGroupByParameters: the arguments must be [<filter>, ]<a>, <b>, <r>

# Faithful, irreducible and monomial, over the least field
gap> for G in AllCGroups(IsMatrixGroup, [2 .. CGroupsTest.Tier(24, 120)]) do
>   H := CGroupsTest.Fresh(G);
>   m := Size(H) / Size(FittingSubgroup(H));
>   q := First([1 .. 50] * Size(H) / m + 1, IsPrimeInt);
>   Same(IdCGroup(G), [IdCGroup(H), DimensionOfMatrixGroup(G), Characteristic(G),
>     ForAll(GeneratorsOfGroup(G), IsMonomialMatrix),
>     MTX.IsAbsolutelyIrreducible(GModuleByMats(GeneratorsOfGroup(G), GF(q)))],
>     [IdCGroup(G), m, q, true, true]);
> od;
gap> q := 10 ^ 20 + 129;; id := [6 * q, 6];; G := CGroupById(IsMatrixGroup, id);;
gap> [DimensionOfMatrixGroup(G), Size(G) = 6 * q, IsOne(G.2 ^ q), G.2 ^ G.1 = G.2 ^ CGroupParameters(id)[3]];
[ 6, true, true, true ]
gap> [G.1 * G.2 ^ 12345 in G, Random(G) in G, -G.2 in G, TransposedMat(G.1) * G.2 + G.2 in G];
[ true, true, false, false ]
gap> level := InfoLevel(InfoPrimeInt);; SetInfoLevel(InfoPrimeInt, 0);
gap> IdCGroup(CGroupsTest.Fresh(G)) = id;
true
gap> SetInfoLevel(InfoPrimeInt, level);

#
gap> STOP_TEST("cgroups: parameters");
