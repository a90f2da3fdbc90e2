# GAP's operations on known groups of every kind, against a group that is not.
gap> START_TEST("cgroups: compare subgroups");
gap> CGroupsTest.Compare(CGroupsTest.subgroups, CGroupsTest.Parameters());

#
gap> STOP_TEST("cgroups: compare subgroups");
