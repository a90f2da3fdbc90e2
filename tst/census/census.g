# The census: calls each operation that the running GAP declares on a plain
# group or something made from it, and on known copies. These are findings:
#
# - an error, a stall or another value on a known side;
# - an answer that changes with a list that was passed, if the plain one stays;
# - a property that the plain group stores after the call, and a known one not;
# - on the side called late, an answer that does not hold once the group is
#   identified.
#
# Each call gets arguments that no other call has seen.

Census := rec(calls := 0, findings := 0);

# The seconds in which the plain side must answer for a call to count, those
# in which it must make a subject, and those after which a known side stalls.
Census.patience := rec(plain := 1 / 2, making := 5, known := 10);

# The microseconds that a new process costs, with its cold caches. Arguments
# that take longer to make are made once, and copied by a process for each call.
Census.processCost := 6000;

# Whether a rule of choices.g or exceptions.g speaks of a <case>, which is a
# record with a group's label, a side, a subject and an operation.
Census.Applies := {rule, case} ->
  (not IsBound(rule.operations) or case.operation in rule.operations)
  and (not IsBound(rule.subjects) or case.subject in rule.subjects)
  and (not IsBound(rule.groups) or case.group in rule.groups)
  and (not IsBound(rule.sides) or case.side in rule.sides);

# The words of choices.g for a case.
Census.Free := case -> Union(List(
  Filtered(Census.choices, rule -> Census.Applies(rule, case)),
  rule -> rule.free));

# Whether exceptions.g allows a known side this other <result>.
Census.IsExcused := {case, result} -> ForAny(Census.exceptions, rule ->
  Census.Applies(rule, case) and (IsBound(rule.mayFail) or
  not (result in Census.failures or StartsWith(result, Census.unsteady))));

Census.Case := {task, side, name} -> rec(group := task.group, side := side,
  subject := task.subject, operation := name);

Census.Report := function(case, what)
  Census.findings := Census.findings + 1;
  Print(JoinStringsWithSeparator(
    [case.group, case.side, case.subject, case.operation, what], ", "), "\n");
end;

# The value of Work() for a side. On some, every known group is large.
Census.OnSide := function(side, Work)
  if side in ["large", "builtLarge", "late"] then
    return CGroupsTest.AsLarge(Work);
  fi;
  return Work();
end;

# A call as in calls.g on a fresh group, as yet without an operation. A <task>
# has the label of a group and the name of a subject, to which Census.Compare
# adds the group's chart and the trials of its sides.
Census.Prepared := function(task, side)
  local made, Again;
  made := Census.groups.(task.group).sides.(side)();
  Again := {} -> CallFuncList(Census.subjects.(task.subject), made);
  return rec(G := made[1], arguments := Again(), Again := Again,
             view := rec(chart := task.chart, x := made[2], y := made[3]));
end;

# A record with the microseconds that a side needs to make the subject and the
# properties that it then stores, or fail if it cannot make it.
Census.Trial := function(task, side, seconds)
  local Work, results;
  Work := function(_)
    local start, call;
    start := NanosecondsSinceEpoch();
    call := Census.OnSide(side, {} -> Census.Prepared(task, side));
    return Census.Words(QuoInt(NanosecondsSinceEpoch() - start, 1000), "\t",
                        Census.Stored(call.arguments));
  end;
  results := Census.InOneProcess(seconds, [1, 2], Work);
  if ForAny(results, result -> result in Census.failures) then
    return fail;
  fi;
  results := Census.Parsed(results[2]);
  return rec(cost := Int(results.value), stored := results.stored);
end;

# A record with the value and the stored properties in a line from a process.
Census.Parsed := function(line)
  local tab;
  tab := Position(line, '\t');
  if tab = fail then
    return rec(value := line, stored := []);
  fi;
  return rec(value := line{[1 .. tab - 1]},
    stored := Set(SplitString(line{[tab + 1 .. Length(line)]}, "", " ")));
end;

# What Observe(call) gives on a side for each of the operations <names>, parsed.
Census.Observed := function(task, side, names, Observe)
  local seconds, Ask, Fresh, trial, lines;
  seconds := Census.patience.known;
  if side = "plain" then
    seconds := Census.patience.plain;
  fi;
  Ask := function(call, name)
    call.name := name;
    call.view.free := Census.Free(Census.Case(task, side, name));
    return Census.OnSide(side, {} -> Observe(call));
  end;
  Fresh := {} -> Census.OnSide(side, {} -> Census.Prepared(task, side));
  if IsBound(Census.narrowSubjects.(task.subject)) then
    lines := Census.Apart(seconds + Census.patience.making, names,
                          name -> Ask(Fresh(), name));
  elif task.trials.(side).cost < Census.processCost then
    lines := Census.Together(seconds, names, name -> Ask(Fresh(), name));
  else
    trial := task.trials.(side);
    if not IsBound(trial.call) then
      trial.call := Fresh();
    fi;
    lines := Census.Apart(seconds, names, name -> Ask(trial.call, name));
  fi;
  return List(lines, Census.Parsed);
end;

# The properties in <plain> that a known side must store too, and does not. Each
# is written with the position of its argument, which must be a known group.
Census.Missing := {plain, known} -> Filtered(Difference(plain, known),
  name -> not SplitString(name, "(")[1] in Census.unpromised
          and Concatenation("IsCGroup(", SplitString(name, "(")[2]) in known);

Census.ReportMissing := function(case, missing)
  if not IsEmpty(missing) and not ForAny(Census.byProducts,
      rule -> Census.Applies(rule, case)) then
    Census.Report(case, Concatenation("does not store ",
                                      JoinStringsWithSeparator(missing, " ")));
  fi;
end;

# Reports a known side's result if it is not the plain one.
Census.CompareValues := function(case, plain, known)
  if Census.IsExcused(case, known) then
    return;
  elif StartsWith(known, Census.unsteady) then
    Census.Report(case, known);
  elif Census.Differ(plain, known) then
    Census.Report(case, Census.Contrast(known, plain));
  fi;
end;

# Reports where a side's answers differ from the plain ones, and returns them.
# A property that is missing from the start is reported only once.
Census.CompareAnswers := function(task, side, names, plain)
  local Observe, known, lacked, k, case;
  Observe := Census.Answer;
  if side = "late" then
    Observe := Census.AnswerAcrossIdentification;
  fi;
  known := Census.Observed(task, side, names, Observe);
  Census.calls := Census.calls + Length(names);
  lacked := Census.Missing(task.trials.plain.stored, task.trials.(side).stored);
  Census.ReportMissing(Census.Case(task, side, "as made"), lacked);
  for k in [1 .. Length(names)] do
    case := Census.Case(task, side, names[k]);
    Census.CompareValues(case, plain[k].value, known[k].value);
    if side <> "late" and not known[k].value in Census.failures then
      Census.ReportMissing(case, Difference(
        Census.Missing(plain[k].stored, known[k].stored), lacked));
    fi;
  od;
  return known;
end;

# The operations among <names> whose <answers> on a side change with the lists
# that were passed.
Census.Changing := function(task, side, names, answers)
  local changed;
  changed := Census.Observed(task, side, names, Census.AnswerAfterChange);
  return names{Filtered([1 .. Length(names)], k ->
    changed[k].value <> answers[k].value
    and not answers[k].value in Census.failures)};
end;

# The known sides that can make the subject. It reports the others.
Census.AbleSides := function(task)
  local sides, side, case;
  sides := Difference(RecNames(Census.groups.(task.group).sides), ["plain"]);
  for side in sides do
    task.trials.(side) := Census.Trial(task, side, Census.patience.known);
    case := Census.Case(task, side, "as made");
    if task.trials.(side) = fail and not Census.IsExcused(case, "an error") then
      Census.Report(case, "cannot be made");
    fi;
  od;
  return Filtered(sides, side -> task.trials.(side) <> fail);
end;

# Compares the sides of a group on one subject. Chosen(name) says which
# operations to try.
Census.Compare := function(task, Chosen)
  local arguments, names, plain, answered, hasList, changing, side, known, name;
  task := ShallowCopy(task);
  task.chart := CallFuncList(Census.Chart,
                             Census.groups.(task.group).sides.plain());
  task.trials := rec(
    plain := Census.Trial(task, "plain", Census.patience.making));
  if task.trials.plain = fail then
    return;
  fi;
  arguments := Census.Prepared(task, "plain").arguments;
  names := Filtered(Census.Questions(task.subject, arguments), Chosen);
  plain := Census.Observed(task, "plain", names, Census.Answer);
  answered := PositionsProperty(plain,
                                answer -> not answer.value in Census.failures);
  names := names{answered};
  plain := plain{answered};
  hasList := ForAny(arguments, Census.IsCallersList);
  if hasList then
    changing := Census.Changing(task, "plain", names, plain);
  fi;
  for side in Census.AbleSides(task) do
    known := Census.CompareAnswers(task, side, names, plain);
    if hasList and side <> "late" then
      for name in Difference(Census.Changing(task, side, names, known),
                             changing) do
        Census.Report(Census.Case(task, side, name),
                      "changes with a list that was passed");
      od;
    fi;
  od;
end;

# All tasks: each group with each of its subjects.
Census.Tasks := {} -> Concatenation(List(Set(RecNames(Census.groups)), label ->
  List(Set(Census.groups.(label).subjects),
       subject -> rec(group := label, subject := subject))));

# Runs the tasks on the operations for which Chosen(name) holds, and prints what
# differs.
Census.Run := function(tasks, Chosen)
  local level, task;
  level := InfoLevel(InfoWarning);
  SetInfoLevel(InfoWarning, 0);
  for task in tasks do
    Census.Compare(task, Chosen);
  od;
  SetInfoLevel(InfoWarning, level);
end;

# Runs one in <step> of the tasks, and half their calls, by a seeded choice.
Census.Sample := function(step)
  local source;
  source := RandomSource(IsMersenneTwister, 18);
  Census.Run(Filtered(Census.Tasks(), _ -> Random(source, 1, step) = 1),
             _ -> Random(source, 1, 2) = 1);
end;

ReadPackage("cgroups", "tst/census/processes.g");
ReadPackage("cgroups", "tst/census/coordinates.g");
ReadPackage("cgroups", "tst/census/values.g");
ReadPackage("cgroups", "tst/census/operations.g");
ReadPackage("cgroups", "tst/census/calls.g");
ReadPackage("cgroups", "tst/census/subjects.g");
ReadPackage("cgroups", "tst/census/functions.g");
ReadPackage("cgroups", "tst/census/groups.g");
Census.operations := Census.Operations();
ReadPackage("cgroups", "tst/census/choices.g");
ReadPackage("cgroups", "tst/census/exceptions.g");
