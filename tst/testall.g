# The quick tier of the tests, with the manual's examples.

LoadPackage("cgroups");
ReadPackage("cgroups", "tst/support/helpers.g");
CGroupsTest.Run();
