# The census: calls each operation that the running GAP declares, once on a
# plain group or something made from it, and once on a known copy.
#
# Each call runs in a process of its own, so it finds nothing stored by an
# earlier one, and a stall can be ended. That needs the package IO.

Census := rec(calls := 0, findings := 0);

# The seconds in which the plain side must answer for a call to count, and those
# after which the known side has stalled.
Census.patience := rec(plain := 1 / 2, known := 30);

# The results that are no answer.
Census.failures := ["an error", "no answer"];

# Setters, output and changes in place are no questions about a group.
Census.IsQuestion := name -> name[1] in CHARS_UALPHA
  and name <> UppercaseString(name)
  and not ForAny(["Set", "Has", "CGROUPS", "Print", "View", "Display", "Use",
                  "Install", "Add", "Remove", "Make", "Reset", "Clear", "Write",
                  "Read", "Info", "Close", "Process", "Browse", "IO_",
                  "Assign"],
                 start -> StartsWith(name, start));

Census.IsOperation := function(name)
  local value;
  if not IsBoundGlobal(name) or IsAutoGlobal(name) then
    return false;
  fi;
  value := ValueGlobal(name);
  return IsOperation(value) and GET_OPER_FLAGS(value) <> fail
    and not (IsCategory(value) or IsRepresentation(value)
             or IS_CONSTRUCTOR(value));
end;

Census.Operations := {} -> Filtered(NamesGVars(),
  name -> Census.IsQuestion(name) and Census.IsOperation(name));

# Whether an operation is declared for these arguments, and not for any object.
Census.IsDeclared := {name, arguments} ->
  ForAny(GET_OPER_FLAGS(ValueGlobal(name)), flags ->
    Length(flags) = Length(arguments) and not IsEmpty(TRUES_FLAGS(flags[1]))
    and ForAll([1 .. Length(flags)], k ->
      IS_SUBSET_FLAGS(FlagsType(TypeObj(arguments[k])), flags[k])));

# The part of a value that every right answer shares, as a string.
Census.Invariant := function(value)
  if IsInt(value) or IsBool(value) then
    return String(value);
  elif IsGroup(value) and HasIsFinite(value) and IsFinite(value) then
    return STRINGIFY("a group of order ", Size(value));
  elif IsPlistRep(value) and not IsEmpty(value)
      and ForAll(value, item -> IsDomain(item) or IsClassFunction(item)) then
    return STRINGIFY("a list of ", Length(value));
  fi;
  return "a value";
end;

Census.Differ := {plain, known} -> known in Census.failures
  or (known <> plain and (known = "fail" or not "a value" in [plain, known]));

# The string that Work() returns in a new process, or one of the failures.
Census.Isolated := function(seconds, Work)
  local pipe, child, outcome, ready, text;
  pipe := IO_pipe();
  child := IO_fork();
  if child = 0 then
    IO_dup2(IO_open("/dev/null", IO.O_WRONLY, 0), 1);
    IO_dup2(1, 2);
    BreakOnError := false;
    outcome := CALL_WITH_CATCH(Work, []);
    if outcome[1] and IsString(outcome[2]) then
      IO_write(pipe.towrite, outcome[2], 0, Length(outcome[2]));
    fi;
    IO_kill(IO_getpid(), IO.SIGKILL);
  fi;
  IO_close(pipe.towrite);
  repeat
    ready := IO_select([pipe.toread], [], [], Int(seconds),
                       Int(10 ^ 6 * (seconds - Int(seconds))));
  until ready <> fail;
  text := "";
  if ready = 0 then
    text := "no answer";
  elif IO_read(pipe.toread, text, 0, 2 ^ 16) = 0 then
    text := "an error";
  fi;
  IO_kill(child, IO.SIGKILL);
  IO_WaitPid(child, true);
  IO_close(pipe.toread);
  return text;
end;

Census.Call := {seconds, name, arguments} -> Census.Isolated(seconds, {} ->
  Concatenation("", GetWithDefault(List(
    CallFuncListWrap(ValueGlobal(name), arguments), Census.Invariant), 1,
    "a value")));

# Whether exceptions.g allows the known side this other <result>.
Census.IsExcused := {label, side, subject, name, result} ->
  ForAny(Census.exceptions, exception ->
    (not IsBound(exception.groups) or label in exception.groups)
    and (not IsBound(exception.sides) or side in exception.sides)
    and (not IsBound(exception.operations) or name in exception.operations)
    and (not IsBound(exception.subjects) or subject in exception.subjects)
    and (IsBound(exception.mayFail) or not result in Census.failures));

Census.Report := function(words...)
  Census.findings := Census.findings + 1;
  Print(JoinStringsWithSeparator(words, ", "), "\n");
end;

# The value of Work() for a side. On a large one, every known group is large.
Census.OnSide := function(side, Work)
  if side in ["large", "builtLarge"] then
    return CGroupsTest.AsLarge(Work);
  fi;
  return Work();
end;

# The arguments that Make() gives, or fail if that fails.
Census.Made := function(seconds, Make)
  if Census.Isolated(seconds, {} -> String(Length(Make())))
      in Census.failures then
    return fail;
  fi;
  return Make();
end;

# Compares the operations on one subject. The record <sides> has functions that
# make a fresh group with its x and y: plain, and any others for known copies.
# Chosen(name) says which operations to try.
Census.Compare := function(label, sides, subject, Chosen)
  local Make, plain, known, side, name, before, after;
  Make := side -> ({} -> Census.OnSide(side,
    {} -> CallFuncList(Census.subjects.(subject), sides.(side)())));
  plain := Census.Made(5, Make("plain"));
  if plain = fail then
    return;
  fi;
  known := rec();
  for side in Difference(RecNames(sides), ["plain"]) do
    known.(side) := Census.Made(Census.patience.known, Make(side));
    if known.(side) = fail then
      Census.Report(label, side, subject, "cannot be made");
      Unbind(known.(side));
    fi;
  od;
  # The processes of the calls would each collect the same garbage.
  GASMAN("partial");
  for name in Filtered(Census.operations, name ->
      Census.IsDeclared(name, plain) and Chosen(name)) do
    before := Census.Call(Census.patience.plain, name, plain);
    for side in Filtered(Set(RecNames(known)),
                         _ -> not before in Census.failures) do
      Census.calls := Census.calls + 1;
      after := Census.OnSide(side,
        {} -> Census.Call(Census.patience.known, name, known.(side)));
      if Census.Differ(before, after)
          and not Census.IsExcused(label, side, subject, name, after) then
        Census.Report(label, side, subject, name,
                      Concatenation(after, " in place of ", before));
      fi;
    od;
  od;
end;

# Runs one in <step> of the subjects, and as many of their calls, by a seeded
# choice. It prints what differs.
Census.Run := function(step)
  local source, level, label, subject;
  level := InfoLevel(InfoWarning);
  SetInfoLevel(InfoWarning, 0);
  source := RandomSource(IsMersenneTwister, 18);
  Census.operations := Census.Operations();
  for label in Set(RecNames(Census.groups)) do
    for subject in Filtered(Set(RecNames(Census.subjects)),
                            _ -> Random(source, 1, step) = 1) do
      Census.Compare(label, Census.groups.(label), subject,
                     _ -> Random(source, 1, step) = 1);
    od;
  od;
  SetInfoLevel(InfoWarning, level);
end;

ReadPackage("cgroups", "tst/census/groups.g");
ReadPackage("cgroups", "tst/census/subjects.g");
ReadPackage("cgroups", "tst/census/exceptions.g");
