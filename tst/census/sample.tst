# A seeded sample of the census, in the long tier. For all of it: make census.
gap> START_TEST("cgroups: census");
gap> Census := rec();;
gap> if CGroupsTest.long and CGroupsTest.Has("io") then
>   ReadPackage("cgroups", "tst/census/census.g");
>   SetAssertionLevel(1);
>   Census.Run(5);
>   CGroupsTest.Same("enough calls", Census.calls > 1000, true);
> fi;

#
gap> STOP_TEST("cgroups: census");
