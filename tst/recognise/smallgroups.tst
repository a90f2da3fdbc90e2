# Against the SmallGroups library: a finite group is a C-group exactly if its
# exponent is its order.
gap> START_TEST("cgroups: smallgroups");
gap> ReadPackage("cgroups", "tst/support/helpers.g");;
gap> Same := CGroupsTest.Same;;

# Orders with over 2500 groups are sampled.
gap> SetAssertionLevel(1);
gap> orders := [];;
gap> if CGroupsTest.Has("smallgrp") then
>   orders := CGroupsTest.Tier(Concatenation([1 .. 127], [156, 180, 210, 273, 300, 420]),
>     Concatenation([1 .. 511], [780, 1092, 1365, 1596, 1806, 2730]));
> fi;
gap> for n in orders do
>   if not SmallGroupsAvailable(n) then
>     CGroupsTest.Skip(Concatenation("SmallGrp lacks the order ", String(n)));
>     continue;
>   fi;
>   count := NumberSmallGroups(n);
>   found := [];
>   for i in CGroupsTest.Every(1 + 8 * QuoInt(count, 2500), [1 .. count]) do
>     G := SmallGroup(n, i);
>     cyclic := Exponent(G) = n;
>     H := CGroupsTest.Scrambled(G);
>     Same([n, i], [IsCGroup(G), IsCGroup(H)], [cyclic, cyclic]);
>     if cyclic then
>       Add(found, IdCGroup(G)[2]);
>       Same([n, i], IdCGroup(H), IdCGroup(G));
>       if IdGroupsAvailable(n) then
>         Same([n, i], IdGroup(CGroupById(IdCGroup(G))), [n, i]);
>       fi;
>     fi;
>     if n <= 100 then
>       H := CGroupsTest.Scrambled(Action(G, AsList(G), OnRight));
>       Same([n, i], IsCGroup(H), cyclic);
>     fi;
>   od;
>   if count < 2500 then
>     Same(n, SortedList(found), [1 .. NumberOfCGroups(n)]);
>   fi;
> od;

#
gap> STOP_TEST("cgroups: smallgroups");
