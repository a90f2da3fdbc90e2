# The boundary under stress: a seeded mix of valid and invalid calls, with big
# integers and frequent garbage collections.
gap> START_TEST("cgroups: stress");
gap> SetAssertionLevel(0);
gap> ReadPackage("cgroups", "tst/stress.g");
true
gap> CGroupsTest.Stress(100000);
100000 calls, and no growth in memory

#
gap> STOP_TEST("cgroups: stress");
