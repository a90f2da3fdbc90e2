# What the tests and benchmarks share. Each test file reads this, so that it can
# run alone. It reads in turn groups.g, which makes groups in every form, and
# compare.g, which compares known groups with plain ones.

if not IsBound(CGroupsTest) then
  CGroupsTest := rec(skipped := [], long := false);
fi;

# One of two values, for the quick tier and for the long one.
CGroupsTest.Tier := function(quick, long)
  if CGroupsTest.long then
    return long;
  fi;
  return quick;
end;

CGroupsTest.Skip := function(reason)
  AddSet(CGroupsTest.skipped, reason);
end;

# Whether a package loads. If not, its tests are reported as skipped.
CGroupsTest.Has := function(package)
  if TestPackageAvailability(package) = fail then
    CGroupsTest.Skip(Concatenation("the tests that need ", package));
    return false;
  fi;
  return LoadPackage(package, false);
end;

# Prints a difference, which makes the test fail.
CGroupsTest.Same := function(what, found, expected)
  if found <> expected then
    Print(what, ": found ", found, ", expected ", expected, "\n");
  fi;
end;

# The kilobytes in a line of a Linux status file: the first with this label that
# comes after a line that ends with <after>. It is fail on other systems.
CGroupsTest.Kilobytes := function(file, after, label)
  local stream, line;
  stream := InputTextFile(file);
  if stream = fail then
    return fail;
  fi;
  repeat
    line := Chomp(ReadLine(stream));
  until EndsWith(line, after);
  repeat
    line := ReadLine(stream);
  until StartsWith(line, label);
  CloseStream(stream);
  return Int(Filtered(line, IsDigitChar));
end;

# The rows of numbers in a file of tst/data.
CGroupsTest.Rows := function(name)
  local lines;
  lines := SplitString(StringFile(
    Filename(DirectoriesPackageLibrary("cgroups", "tst/data"), name)), "\n");
  return List(Filtered(lines, line -> line[1] <> '#'),
              line -> List(SplitString(line, " "), Int));
end;

CGroupsTest.Primorial := k ->
  Product(Filtered([1 .. 20000], IsPrimeInt){[1 .. k]});

# Every k-th entry of a list.
CGroupsTest.Every := {k, list} ->
  list{1 + k * [0 .. QuoInt(Length(list) - 1, k)]};

CGroupsTest.ManualExamples := function()
  local folder, examples;
  if not ForAll(["gapdoc", "smallgrp"], CGroupsTest.Has) then
    return true;
  fi;
  folder := DirectoriesPackageLibrary("cgroups", "doc")[1];
  examples := ValueGlobal("ExtractExamples")(folder, "main.xml",
    ReadAsFunction(Filename(folder, "sources.g"))(), "Chapter");
  return Sum(examples, Length) > 0 and ValueGlobal("RunExamples")(examples,
    rec(compareFunction := "uptowhitespace"));
end;

# Runs the tests and the manual's examples, and exits with their status.
CGroupsTest.Run := function()
  local passed, reason;
  passed := TestDirectory(DirectoriesPackageLibrary("cgroups", "tst"),
    rec(testOptions := rec(compareFunction := "uptowhitespace")));
  passed := CGroupsTest.ManualExamples() and passed;
  for reason in CGroupsTest.skipped do
    Print("SKIPPED: ", reason, "\n");
  od;
  QuitGap(passed);
end;

ReadPackage("cgroups", "tst/support/groups.g");
ReadPackage("cgroups", "tst/support/compare.g");
ReadPackage("cgroups", "tst/support/operations.g");
ReadPackage("cgroups", "tst/support/automorphisms.g");
