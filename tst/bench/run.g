# The benchmark. The global variable long chooses between its two forms.

ReadPackage("cgroups", "tst/support/helpers.g");
ReadPackage("cgroups", "tst/bench/measure.g");

if LoadPackage("smallgrp") <> true or not SmallGroupsAvailable(2002) then
  ErrorNoReturn("the benchmark needs the complete SmallGrp");
elif LoadPackage("io") <> true then
  ErrorNoReturn("the benchmark needs the package IO");
fi;
Print("GAP ", GAPInfo.Version, ", SmallGrp ",
      InstalledPackageVersion("smallgrp"), "\n");

ReadPackage("cgroups", "tst/bench/peers.g");
ReadPackage("cgroups", "tst/bench/elements.g");
ReadPackage("cgroups", "tst/bench/small.g");
ReadPackage("cgroups", "tst/bench/crossover.g");
ReadPackage("cgroups", "tst/bench/repetition.g");
ReadPackage("cgroups", "tst/bench/degree.g");
ReadPackage("cgroups", "tst/bench/characters.g");
ReadPackage("cgroups", "tst/bench/presentations.g");
ReadPackage("cgroups", "tst/bench/floors.g");
ReadPackage("cgroups", "tst/bench/metacyclic.g");
# These come late, since their forks slow down what follows.
ReadPackage("cgroups", "tst/bench/toolbox.g");
ReadPackage("cgroups", "tst/bench/automorphisms.g");
ReadPackage("cgroups", "tst/bench/generators.g");
# These come last, since each collection of garbage costs more after them.
ReadPackage("cgroups", "tst/bench/scale.g");
ReadPackage("cgroups", "tst/bench/inputs.g");
if long then
  ReadPackage("cgroups", "tst/bench/paper.g");
fi;
Print("\npeak memory of the process in kB: ",
      CGroupsTest.Kilobytes("/proc/self/status", "", "VmHWM:"), "\n");
QuitGap(true);
