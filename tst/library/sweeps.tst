# Counts for many orders, and selections that build no group.
gap> START_TEST("cgroups: sweeps");
gap> ReadPackage("cgroups", "tst/support/helpers.g");; SizeScreen([4096]);;
gap> Same := CGroupsTest.Same;;
gap> SetAssertionLevel(1);
gap> for threads in [1, 3, 0] do
>   SetUserPreference("cgroups", "Threads", threads);
>   for orders in [[], [7], [1 .. 40000], [8 * 10 ^ 9 .. 8 * 10 ^ 9 + 7000], [6000, 5994 .. 6],
>       [30, 2 ^ 70 * 15, 30, 2 ^ 60 + 2, 1], 210 * [1 .. 3000] + 0, [2 ^ 60 - 9 .. 2 ^ 60 - 1],
>       2 ^ 64 + [1 .. 5]] do
>     Same([threads, Length(orders)], NumbersOfCGroups(orders), List(orders, NumberOfCGroups));
>   od;
> od;
gap> CGroupsTest.With("Sweeps.stretch", 7, {} -> [NumbersOfCGroups([50, 49 .. 1]), NumberOfCGroups([1 .. 50])])
>    = [List([50, 49 .. 1], NumberOfCGroups), Sum([1 .. 50], NumberOfCGroups)];
true
gap> NumbersOfCGroups(6);
Error, NumbersOfCGroups: <orders> must be a list of positive integers, not 6
gap> NumbersOfCGroups([3, 2 .. 0]);
Error, NumbersOfCGroups: <orders>[4] must be a positive integer, not 0
gap> saved := CGROUPS.Memory.Limit;; CGROUPS.Memory.Limit := {} -> 2 ^ 30;;
gap> NumbersOfCGroups([1 .. 10 ^ 12]);
Error, NumbersOfCGroups: a list of 1000000000000 counts does not fit in GAP's memory limit of 1024 MB; take the orders in parts
gap> CGROUPS.Memory.Limit := saved;;

# Against the groups themselves
gap> orders := [1, 2, 4, 6, 7, 12, 20, 60, 63];; ids := IdsOfAllCGroups(orders);;
gap> groups := List(ids, id -> CGroupsTest.Fresh(CGroupById(IsPermGroup, id)));; values := [];;
gap> for Invariant in [IsSolvableGroup, IsSolvable, IsSupersolvableGroup, IsMonomialGroup, IsFinite, Size,
>     Exponent, IsPerfectGroup, IsSimpleGroup, IsPGroup, DerivedLength,
>     MinimalFaithfulPermutationDegree, IsZGroup] do
>   values := List(groups, Invariant);
>   for value in Union(values, Filtered([false, 3], other -> IsBool(other) = IsBool(values[1]))) do
>     Same([Invariant, value], CGroupsTest.With("PcGroups.New", fail, function()
>       return IdsOfAllCGroups(orders, Invariant, value);
>     end), ids{Positions(values, value)});
>   od;
> od;
gap> IdsOfAllCGroups([1 .. 10 ^ 15], Size, [6 .. 8], Exponent, [7, 6, -1]);
[ [ 6, 1 ], [ 6, 2 ], [ 7, 1 ] ]
gap> [AllCGroups(8574796230, IsSolvableGroup, false), NrCGroups(8574796230, IsSupersolvable),
>  NrCGroups(8574796230, DerivedLength, 2)];
[ [  ], 1243776, 1243775 ]

#
gap> STOP_TEST("cgroups: sweeps");
