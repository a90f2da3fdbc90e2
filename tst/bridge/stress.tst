# The boundary under stress: a seeded mix of valid and invalid calls, with big
# integers and frequent garbage collections.
gap> START_TEST("cgroups: stress");
gap> ReadPackage("cgroups", "tst/support/helpers.g");;
gap> SetAssertionLevel(0);
gap> ReadPackage("cgroups", "tst/support/stress.g");
true
gap> CGroupsTest.Stress(CGroupsTest.Tier(5000, 100000));
no growth in memory

#
gap> STOP_TEST("cgroups: stress");
