# Runs the whole census, and exits with its status.

ReadPackage("cgroups", "tst/support/helpers.g");
if LoadPackage("io", false) <> true then
  ErrorNoReturn("the census needs the package IO");
fi;
SetPrintFormattingStatus("*stdout*", false);
ReadPackage("cgroups", "tst/census/census.g");
Census.Run(1);
Print(Census.findings, " findings in ", Census.calls, " calls\n");
QuitGap(Census.findings = 0);
