# Runs the GAP tests and the manual's examples, and exits with their status.

LoadPackage("cgroups");
ReadPackage("cgroups", "tst/helpers.g");

CallFuncList(function(folder)
  local passed, reason;
  passed := TestDirectory(folder,
                          rec(testOptions := rec(compareFunction :=
                                                 "uptowhitespace")));
  passed := CGroupsTest.ManualExamples() and passed;
  for reason in CGroupsTest.skipped do
    Print("SKIPPED: ", reason, "\n");
  od;
  QuitGap(passed);
end, DirectoriesPackageLibrary("cgroups", "tst"));
