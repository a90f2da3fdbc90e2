# GAP's operations on known groups of every kind, against a group that is not.
gap> START_TEST("cgroups: compare invariants");
gap> ReadPackage("cgroups", "tst/support/helpers.g");;
gap> CGroupsTest.Compare("invariants", CGroupsTest.Parameters());

#
gap> STOP_TEST("cgroups: compare invariants");
