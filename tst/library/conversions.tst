# The IDs of SmallGroups, against SmallGrp's own groups.
gap> START_TEST("cgroups: conversions");
gap> ReadPackage("cgroups", "tst/support/helpers.g");; SizeScreen([4096]);;
gap> Same := CGroupsTest.Same;;
gap> SetAssertionLevel(1);
gap> Check := function(n, Sample)
>   local k, G, id;
>   if not SmallGroupsAvailable(n) then
>     CGroupsTest.Skip("SmallGrp lacks some orders above 2000");
>     return;
>   fi;
>   for k in Sample([1 .. NumberSmallGroups(n)]) do
>     G := SmallGroup(n, k);
>     if IsCGroup(G) then
>       id := IdCGroup(G);
>       Same([n, k], [IdCGroupBySmallGroupId(n, k), IdSmallGroupByCGroupId(id)], [id, [n, k]]);
>       if IdGroupsAvailable(n) then
>         Same([n, k], IdGroup(G), [n, k]);
>       fi;
>     fi;
>   od;
> end;;
gap> Some := list -> CGroupsTest.Every(1 + QuoInt(Length(list), 8), list);;
gap> if CGroupsTest.Has("smallgrp") then
>   for n in CGroupsTest.Tier(Concatenation([1 .. 60], [2002 .. 2030]), [1 .. 20000]) do
>     if MoebiusMu(n) <> 0 or (n < 2100 and Length(Factors(n)) <= 4) then
>       Check(n, IdFunc);
>     fi;
>   od;
>   for n in [5 * 11 * 31, 7 * 29 * 43, 13 * 53 * 1171, 2310, 30030, 8 * 2017, 27 * 2053, 16 * 2069,
>             25 * 101, 3 * 31 ^ 2, 11 ^ 5] do
>     Check(n, CGroupsTest.Tier(Some, IdFunc));
>   od;
>   for n in CGroupsTest.Tier([], [CGroupsTest.Primorial(9), 24898143467617960290, 30 * 10111,
>                                  3 * 5 * 31 * 61 * 151 * 181]) do
>     Check(n, Some);
>   od;
> fi;

# Values from the complete SmallGrp, and large primes
gap> n := 24898143467617960290;;
gap> [IdSmallGroupByCGroupId(n, 300), IdCGroupBySmallGroupId([n, 300])] = [[n, 167], [n, 217]];
true
gap> for n in [30 * (10 ^ 12 + 39), 6 * (10 ^ 20 + 129), 4 * (10 ^ 20 + 129), 3 * 7 * (10 ^ 20 + 129),
>              CGroupsTest.Primorial(40)] do
>   id := [n, Random(1, NumberOfCGroups(n))];
>   Same(n, IdCGroupBySmallGroupId(IdSmallGroupByCGroupId(id)), id);
> od;
gap> if CGroupsTest.Has("smallgrp") then
>   if SmallGroupsAvailable(8 * 1033) then
>     Same(8, List(AllCGroups(8 * (10 ^ 20 + 129)), G -> IdGroup(G)[2]),
>          List(AllCGroups(8 * 1033), G -> IdGroup(CGroupsTest.Plain(G))[2]));
>   fi;
>   Same(n, IdGroup(CGroupById(24898143467617960290, 300))[2], 167);
> fi;

# Errors
gap> IdCGroupBySmallGroupId(12, 3);
Error, IdCGroupBySmallGroupId: the small group [<n>, <k>] is no C-group
gap> IdCGroupBySmallGroupId(2310, 37);
Error, IdCGroupBySmallGroupId: <k> must be at most 36, the number of groups of order <n>
gap> IdSmallGroupByCGroupId(2310, 37);
Error, IdSmallGroupByCGroupId: <i> must be at most 36, the number of C-groups of order <n>
gap> IdSmallGroupByCGroupId(72 * 1009, 1);
Error, IdSmallGroupByCGroupId: the groups of order 72648 have no SmallGroups IDs in the installed SmallGrp
gap> IdCGroupBySmallGroupId(6, 0);
Error, IdCGroupBySmallGroupId: <k> must be a positive integer, not 0

# The numbers of all groups with at most three prime factors
gap> if CGroupsTest.Has("smallgrp") then
>   for n in Filtered([2 .. CGroupsTest.Tier(200, 5000)], n -> Length(Factors(n)) <= 3) do
>     Same(n, CGROUPS_Request("from small group", [n, 10 ^ 6]).refusal,
>          STRINGIFY("<k> must be at most ", NumberSmallGroups(n), ", the number of groups of order <n>"));
>   od;
> fi;

#
gap> STOP_TEST("cgroups: conversions");
