# A seeded sample of the census, in the long tier. For all of it: make census.
gap> START_TEST("cgroups: census");
gap> ReadPackage("cgroups", "tst/support/helpers.g");;
gap> Census := rec();;
gap> if not CGroupsTest.long then
>   CGroupsTest.Skip("the sample of the census is in the long tier");
> elif CGroupsTest.Has("io") then
>   ReadPackage("cgroups", "tst/census/census.g");
>   SetAssertionLevel(1);
>   Census.Sample(6);
>   CGroupsTest.Same("enough calls", Census.calls > 1000, true);
> fi;

#
gap> STOP_TEST("cgroups: census");
