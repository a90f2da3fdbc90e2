# Seeded random groups of automorphisms, against GAP's general methods.
gap> START_TEST("cgroups: compare automorphisms");
gap> source := RandomSource(IsMersenneTwister, 20);;
gap> Check := function(filter, p)
>   local s, k;
>   s := CGroupsTest.AutSetting(CGroupByParameters(filter, p), source);
>   CGroupsTest.CompareWholeAut(s, source, p);
>   for k in [1 .. CGroupsTest.Tier(2, 3)] do
>     CGroupsTest.CompareAutSubgroups(s, source, [p, k]);
>   od;
>   return true;
> end;;
gap> SetAssertionLevel(1);
gap> for p in CGroupsTest.AutParameters() do
>   Check(IsPermGroup, p);
>   CGroupsTest.AsLarge({} -> Check(IsPcGroup, p));
>   CGroupsTest.AsLarge({} -> CGroupsTest.With("Outer.pcLimit", 0, function()
>     CGroupsTest.CompareWholeAut(CGroupsTest.AutSetting(CGroupByParameters(p), source), source, p);
>     return true;
>   end));
> od;
gap> for filter in [IsMatrixGroup, IsFpGroup] do
>   Check(filter, [4, 9, -1]);
> od;

#
gap> STOP_TEST("cgroups: compare automorphisms");
