# Seeded random groups of automorphisms, against GAP's general methods.
gap> START_TEST("cgroups: compare automorphisms");
gap> ReadPackage("cgroups", "tst/support/helpers.g");;
gap> source := RandomSource(IsMersenneTwister, 20);; p := fail;;
gap> Check := function(filter, p)
>   local s, k;
>   s := CGroupsTest.AutSetting(CGroupByParameters(ValueGlobal(filter), p), source);
>   CGroupsTest.CompareWholeAut(s, source, p);
>   for k in [1 .. CGroupsTest.Tier(2, 5)] do
>     CGroupsTest.CompareAutSubgroups(s, source, STRINGIFY("CGroupByParameters(", filter, ", ", p, ")"));
>   od;
>   return true;
> end;;
gap> SetAssertionLevel(1);
gap> for p in CGroupsTest.AutParameters() do
>   Check("IsPermGroup", p);
>   CGroupsTest.AsLarge({} -> Check("IsPcGroup", p));
>   CGroupsTest.AsLarge({} -> CGroupsTest.With("Outer.pcLimit", 0, function()
>     CGroupsTest.CompareWholeAut(CGroupsTest.AutSetting(CGroupByParameters(p), source), source, p);
>     return true;
>   end));
> od;
gap> [CGroupsTest.AsLarge({} -> Check("IsMatrixGroup", [4, 9, -1])), Check("IsFpGroup", [4, 9, -1]),
>     Check("IsMatrixGroup", [2, 3, -1])];
[ true, true, true ]

#
gap> STOP_TEST("cgroups: compare automorphisms");
