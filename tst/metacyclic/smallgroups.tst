# The groups of SmallGrp, against a search for a cyclic normal subgroup with a cyclic quotient.
gap> START_TEST("cgroups: metacyclic small groups");
gap> ReadPackage("cgroups", "tst/support/helpers.g");;
gap> BySearch := function(G)
>   local D;
>   D := DerivedSubgroup(G);
>   return IsCyclic(D) and ForAny(List(ConjugacyClasses(G), Representative),
>     y -> IsSubset(Group(y), D) and HasAbelianFactorGroup(G, Subgroup(G, [y])) and IsCyclic(G / Subgroup(G, [y])));
> end;;
gap> Check := function(n)
>   local ids, k, G, found, P;
>   ids := [];
>   for k in [1 .. NumberSmallGroups(n)] do
>     G := SmallGroup(n, k);
>     found := [IsFiniteMetacyclicGroup(G), IsFiniteMetacyclicGroup(CGroupsTest.Scrambled(G))];
>     CGroupsTest.Same([n, k], Set(found), [BySearch(SmallGroup(n, k))]);
>     if IsCyclic(DerivedSubgroup(G)) or k mod 20 = 0 then
>       P := CGroupsTest.Scrambled(Image(IsomorphismPermGroup(G)));
>       CGroupsTest.Same([n, k], IsFiniteMetacyclicGroup(P), found[1]);
>     fi;
>     if found[1] then
>       Add(ids, IdMetacyclicGroup(G));
>       CGroupsTest.Same([n, k], [IdMetacyclicGroup(P), IdGroup(MetacyclicGroupById(Last(ids)))], [Last(ids), [n, k]]);
>     fi;
>   od;
>   CGroupsTest.Same(n, SortedList(ids), List([1 .. NumberOfMetacyclicGroups(n)], i -> [n, i]));
> end;;
gap> orders := CGroupsTest.Tier([1, 8, 16, 24, 32, 48, 54, 63, 80, 81], Concatenation([1 .. 130], [144, 189, 243, 272, 400, 567]));;
gap> if CGroupsTest.Has("smallgrp") then Perform(orders, Check); fi;

#
gap> STOP_TEST("cgroups: metacyclic small groups");
