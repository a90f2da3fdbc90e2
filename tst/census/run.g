# Runs the census, and exits with its status. These variables of the environment
# choose a part of it; the first three take names separated by commas.
#
#   CENSUS_GROUPS=perm,fp  CENSUS_SUBJECTS=coset  CENSUS_OPERATIONS=Size
#   CENSUS_PART=1/2        the first of two parts of about the same length
#   CENSUS_TIMES=1         also print the time of each group and subject

ReadPackage("cgroups", "tst/support/helpers.g");
if LoadPackage("io", false) <> true then
  ErrorNoReturn("the census needs the package IO");
fi;
SetPrintFormattingStatus("*stdout*", false);
ReadPackage("cgroups", "tst/census/census.g");

# The names that a variable of the environment chooses among <all>.
Census.Selected := function(variable, all)
  local names;
  if not IsBound(GAPInfo.SystemEnvironment.(variable)) then
    return Set(all);
  fi;
  names := Set(SplitString(GAPInfo.SystemEnvironment.(variable), ","));
  if not IsSubset(all, names) then
    ErrorNoReturn(variable, " has the unknown ", Difference(names, all));
  fi;
  return names;
end;

# The tasks that the environment chooses.
Census.SelectedTasks := function()
  local groups, subjects, tasks, part;
  groups := Census.Selected("CENSUS_GROUPS", RecNames(Census.groups));
  subjects := Census.Selected("CENSUS_SUBJECTS", RecNames(Census.subjects));
  tasks := Filtered(Census.Tasks(),
                    task -> task.group in groups and task.subject in subjects);
  if not IsBound(GAPInfo.SystemEnvironment.CENSUS_PART) then
    return tasks;
  fi;
  part := List(SplitString(GAPInfo.SystemEnvironment.CENSUS_PART, "/"), Int);
  if Length(part) <> 2 or fail in part or not part[1] in [1 .. part[2]] then
    ErrorNoReturn("CENSUS_PART must be k/n with k in [1 .. n]");
  fi;
  return tasks{Filtered([1 .. Length(tasks)],
                        k -> (k - part[1]) mod part[2] = 0)};
end;

CallFuncList(function()
  local names, task, start;
  names := Census.Selected("CENSUS_OPERATIONS", Union(Census.operations,
    Union(List(RecNames(Census.functionsOf), s -> Census.functionsOf.(s)))));
  for task in Census.SelectedTasks() do
    start := NanosecondsSinceEpoch();
    Census.Run([task], name -> name in names);
    if IsBound(GAPInfo.SystemEnvironment.CENSUS_TIMES) then
      Print("# ", task.group, " ", task.subject, " ",
            QuoInt(NanosecondsSinceEpoch() - start, 10 ^ 6), " ms\n");
    fi;
  od;
end, []);
Print(Census.findings, " findings in ", Census.calls, " calls\n");
QuitGap(Census.findings = 0 and Census.calls > 0);
