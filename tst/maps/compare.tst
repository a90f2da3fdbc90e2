# GAP's operations on known groups of every kind, against a group that is not.
gap> START_TEST("cgroups: compare maps");
gap> CGroupsTest.Compare(CGroupsTest.maps, CGroupsTest.Parameters());

#
gap> STOP_TEST("cgroups: compare maps");
