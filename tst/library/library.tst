# Counting, selecting and iterating.
gap> START_TEST("cgroups: library");
gap> ReadPackage("cgroups", "tst/support/helpers.g");;
gap> Same := CGroupsTest.Same;;

# GAP's own assertions would compute whole character tables.
gap> SetAssertionLevel(1);

# What the core decides, against what GAP finds for each group
gap> orders := CGroupsTest.Tier([1, 12, 60, 156], [1, 12, 60, 780, 1092]);;
gap> ids := IdsOfAllCGroups(orders);;
gap> groups := List(ids, id -> CGroupsTest.Fresh(CGroupById(IsPermGroup, id)));;
gap> for Invariant in [IsAbelian, IsCyclic, IsNilpotentGroup, AbelianInvariants,
>     NrConjugacyClasses, CharacterDegrees, G -> Size(Centre(G)), CGroupCluster] do
>   values := List(groups, Invariant);
>   for value in Set(values) do
>     expected := ids{Positions(values, value)};
>     Same(value, IdsOfAllCGroups(orders, Invariant, value), expected);
>     Same(value, NumberOfCGroups(orders, Invariant, [value]), Length(expected));
>     Same(value, IdCGroup(OneCGroup(orders, Invariant, value)), expected[1]);
>   od;
>   Same(Invariant, IdsOfAllCGroups(orders, Invariant, values), ids);
> od;
gap> IdsOfAllCGroups(Size, orders, NrConjugacyClasses, [60, 57 .. -3], IsAbelian, false)
>   = ids{PositionsProperty(groups, G -> not IsAbelian(G)
>                                   and NrConjugacyClasses(G) in [3, 6 .. 60])};
true
gap> IdsOfAllCGroups([6, 4, 6], IsAbelian, IsPGroup);
[ [ 4, 1 ] ]
gap> [OneCGroup(15, IsAbelian, false), AllCGroups([]), NumberOfCGroups([]),
>  NumberOfCGroups(30, CGroupCluster, [[2, 7, 1]]),
>  NumberOfCGroups(42, CGroupCluster, [[2, 3, 1], [3, 7, 1]])];
[ fail, [  ], 0, 0, 0 ]

# Whole blocks
gap> n := CGroupsTest.Primorial(60);;
gap> NumberOfCGroups(n, IsAbelian, false) = NumberOfCGroups(n) - 1;
true
gap> NumberOfCGroups(n, CGroupCluster, [[5, 11, 1], [5, 31, 1], [5, 41, 1]]);
16

# The sieve
gap> for range in [[1 .. 40000], [10 ^ 9 .. 10 ^ 9 + 20000], [2 ^ 50 .. 2 ^ 50 + 50],
>               [100, 97 .. 1]] do
>   Same(range[1], NumberOfCGroups(range), Sum(range, NumberOfCGroups));
> od;

# Iterators
gap> iterator := CGroupsIterator(8574796230);;
gap> List([1 .. 10], _ -> IdCGroup(NextIterator(iterator))[2]) = [1 .. 10];
true
gap> copy := ShallowCopy(iterator);;
gap> List([iterator, iterator, copy], k -> IdCGroup(NextIterator(k))[2]);
[ 11, 12, 11 ]
gap> found := [];;
gap> for G in CGroupsIterator(IsPermGroup, orders, IsAbelian, false) do
>   Add(found, IdCGroup(CGroupsTest.Fresh(G)));
> od;
gap> found = Filtered(ids, id -> id[2] > 1);
true
gap> IdCGroup(NextIterator(CGroupsIterator([1 .. 10 ^ 15], IsCyclic, false)));
[ 6, 2 ]

# Random groups
gap> source := RandomSource(IsMersenneTwister, 1);;
gap> counts := Collected(List([1 .. 1200], _ -> IdCGroup(RandomCGroup(source, 60))));;
gap> Length(counts) = 6 and ForAll(counts, c -> AbsInt(c[2] - 200) < 60);
true

# Level 2 reports each order, on every path.
gap> SetInfoLevel(InfoCGroups, 2);
gap> AllCGroups(6);; IdsOfAllCGroups(10, IsAbelian);;
#I  order 6 is done
#I  order 10 is done
gap> SetInfoLevel(InfoCGroups, 0);

# Slips in a selection
gap> NumberOfCGroups(30, IsAbelian, "false");
Error, NumberOfCGroups: <value> for IsCommutative must be true or false, not a string
gap> AllCGroups(30, IsFrattiniFree, [true, 0]);
Error, AllCGroups: <value> for IsFrattiniFree must be true or false, not 0
gap> OneCGroup(30, NrConjugacyClasses);
Error, OneCGroup: <value> for NrConjugacyClasses must be an integer, not true
gap> IdsOfAllCGroups(30, AbelianInvariants, 2);
Error, IdsOfAllCGroups: <value> for AbelianInvariants must be a list of integers, not 2
gap> NumberOfCGroups(IsAbelian, false);
Error, NumberOfCGroups: the order <n> is missing
gap> AllCGroups(IsPermGroup, DerivedLength, 2);
Error, AllCGroups: the order <n> is missing

#
gap> STOP_TEST("cgroups: library");
