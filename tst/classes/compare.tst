# GAP's operations on known groups of every kind, against a group that is not.
gap> START_TEST("cgroups: compare classes");
gap> ReadPackage("cgroups", "tst/support/helpers.g");;
gap> CGroupsTest.Compare("classes", CGroupsTest.Parameters());

#
gap> STOP_TEST("cgroups: compare classes");
