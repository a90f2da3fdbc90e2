# GAP's operations on known groups of every kind, against a group that is not.
gap> START_TEST("cgroups: compare characters");
gap> CGroupsTest.Compare(CGroupsTest.characters, CGroupsTest.Parameters());

#
gap> STOP_TEST("cgroups: compare characters");
