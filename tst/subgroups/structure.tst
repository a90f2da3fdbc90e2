# Structure from the parameters, against GAP's general methods.
gap> START_TEST("cgroups: structure");
gap> ReadPackage("cgroups", "tst/support/helpers.g");; SizeScreen([4096]);;
gap> Same := CGroupsTest.Same;;

# GAP's own assertions would compute whole character tables.
gap> SetAssertionLevel(1);

# G is known to be a C-group, and H is the same group and is not.
gap> Compare := function(id, G, H)
>   local Operation, primes, p, classes, class, N, map;
>   for Operation in [DerivedSubgroup, Centre, FittingSubgroup, FrattiniSubgroup] do
>     N := CGroupsTest.Fresh(Operation(G));
>     Same([id, Operation], [Size(N), IsNormal(H, N), Size(Operation(G))],
>          [Size(Operation(H)), true, Size(Operation(H))]);
>   od;
>   for Operation in [AbelianInvariants, Exponent, NrConjugacyClasses, IsCyclic,
>                     CharacterDegrees, IsAbelian, IsNilpotentGroup] do
>     Same([id, Operation], Operation(G), Operation(H));
>   od;
>   for primes in Combinations([2, 3, 5, 13]) do
>     Same([id, primes], Size(CGroupsTest.Fresh(HallSubgroup(G, primes))),
>          Size(HallSubgroup(H, primes)));
>   od;
>   for p in [2, 3, 5, 13] do
>     Same([id, p], Size(CGroupsTest.Fresh(SylowSubgroup(G, p))),
>          Size(SylowSubgroup(H, p)));
>   od;
>   Same(id, Set(NormalSubgroups(G), Elements), Set(NormalSubgroups(H), Elements));
>   classes := ConjugacyClassesSubgroups(G);
>   Same(id, List(classes, c -> [Size(Representative(c)), Size(c)]), SortedList(
>     List(ConjugacyClassesSubgroups(H), c -> [Size(Representative(c)), Size(c)])));
>   for class in classes do
>     N := CGroupsTest.Fresh(Representative(class));
>     Same(id, [Size(N), StabilizerOfExternalSet(class), Length(AsList(class))],
>          [Size(Representative(class)), Normalizer(H, N), Size(class)]);
>   od;
>   for N in NormalSubgroups(G) do
>     map := NaturalHomomorphismByNormalSubgroup(G, N);
>     map := GroupHomomorphismByImages(H, Range(map), GeneratorsOfGroup(H),
>                                      List(GeneratorsOfGroup(H), g -> g ^ map));
>     Same(id, [Kernel(map), Size(Image(map))], [N, Size(Range(map))]);
>   od;
> end;;
gap> for id in IdsOfAllCGroups(CGroupsTest.Tier([36], [8, 36, 100, 156, 180, 189])) do
>   for G in [CGroupById(IsPermGroup, id), CGroupsTest.Plain(CGroupById(id))] do
>     H := CGroupsTest.Scrambled(G);
>     G := CGroupsTest.Scrambled(G);
>     Same(id, IsCGroup(G), true);
>     Compare(id, G, H);
>     Same(id, HasIsCGroup(H), false);
>   od;
> od;
gap> Compare([1, 1], CGroupById(IsPermGroup, 1, 1), Group(()));

# The other kinds of group, the fast pc groups among them
gap> Ids := G -> List(Concatenation(
>   [DerivedSubgroup(G), Centre(G), FittingSubgroup(G), FrattiniSubgroup(G),
>    SylowSubgroup(G, 2), HallSubgroup(G, [3, 5])], NormalSubgroups(G)),
>   H -> IdCGroup(CGroupsTest.Fresh(H)));;
gap> for id in IdsOfAllCGroups(CGroupsTest.Tier([12], [12, 300])) do
>   expected := SortedList(Ids(CGroupsTest.Plain(CGroupById(id))));
>   for G in CGroupsTest.Forms(id) do
>     Same(id, IsCGroup(G), true);
>     Same(id, SortedList(Ids(G)), expected);
>   od;
> od;

# Class numbers and degrees for richer clusters
gap> for G in AllCGroups(CGroupsTest.Tier([156], [780, 1360, 1806, 2 * 9 * 7 * 19])) do
>   H := CGroupsTest.Plain(G);
>   Same(G, [NrConjugacyClasses(G), CharacterDegrees(G)],
>        [NrConjugacyClasses(H), CharacterDegrees(H)]);
> od;

# Large primes
gap> NrConjugacyClasses(CGroupById(1060502, 2));
265127
gap> Length(ConjugacyClassesSubgroups(CGroupById(134217757, 1)));
2
gap> for q in [1000003, 1000000000039, 100000000000000000039] do
>   G := CGroupById(IdCGroupByParameters(4 * 1009, q ^ 2, -1));
>   Same(q, List([DerivedSubgroup(G), Centre(G), FittingSubgroup(G),
>                 FrattiniSubgroup(G), SylowSubgroup(G, q), HallSubgroup(G, [2, q])],
>                H -> Size(CGroupsTest.Fresh(H))),
>        [q ^ 2, 2018, 2018 * q ^ 2, 2 * q, q ^ 2, 4 * q ^ 2]);
>   Same(q, List([NormalSubgroups, ConjugacyClassesSubgroups], f -> Length(f(G))),
>        [14, 18]);
>   Same(q, CharacterDegrees(G), [[1, 4036], [2, 1009 * (q ^ 2 - 1)]]);
>   g := Random(G);
>   H := Group(G.1 * g ^ 4, G.3 ^ g, Comm(g, G.1) ^ 12345);
>   Same(q, [g in G, H.1 ^ 777 * H.2 in H, IsSubgroup(G, H)], [true, true, true]);
>   Same(q, PcElementByExponents(Pcgs(H), ExponentsOfPcElement(Pcgs(H), H.1 ^ 99)),
>        H.1 ^ 99);
>   Same(q, IdCGroup(Group(G.1 * G.3 ^ 54321, G.4)), IdCGroupByParameters(4, q, -1));
>   map := NaturalHomomorphismByNormalSubgroup(G, FrattiniSubgroup(G));
>   Same(q, IdCGroup(Image(map)), IdCGroupByParameters(2018, q, -1));
>   Same(q, CGROUPS_IsFastElement(g ^ map), true);
>   Same(q, PreImagesRepresentative(map, g ^ map) / g in Kernel(map), true);
> od;
gap> CGroupById(2 * (10 ^ 20 + 39), 2).2 ^ -1;
f2^100000000000000000038
gap> Display(CGroupById(4 * (10 ^ 20 + 39), 2));
pc-group with 3 pc-generators and relations:
g1^2 = g2
g2^2 = id
g3^100000000000000000039 = id
g3^g1 = g3^100000000000000000038
all other pairs of generators commute

#
gap> STOP_TEST("cgroups: structure");
