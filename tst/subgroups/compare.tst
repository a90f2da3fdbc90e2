# GAP's operations on known groups of every kind, against a group that is not.
gap> START_TEST("cgroups: compare subgroups");
gap> ReadPackage("cgroups", "tst/support/helpers.g");;
gap> CGroupsTest.Compare("subgroups", CGroupsTest.Parameters());

#
gap> STOP_TEST("cgroups: compare subgroups");
