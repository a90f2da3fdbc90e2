# The long tier: the same tests, on many more groups.

LoadPackage("cgroups");
ReadPackage("cgroups", "tst/support/helpers.g");
CGroupsTest.long := true;
CGroupsTest.Run();
