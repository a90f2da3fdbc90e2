# The user's functions that count, list and search the metacyclic groups. The
# only criteria are the values that IsCGroup must have.

CGROUPS.Lists := rec();

# The groups of order <n> that meet the <criteria>, as a run.
CGROUPS.Lists.Run := function(n, criteria)
  local run;
  run := rec(before := 0);
  if true in criteria then
    run.last := CGROUPS.Core.Ask("count", n);
  else
    run.last := CGROUPS.Core.Ask("metacyclic count", n);
  fi;
  if false in criteria then
    run.before := CGROUPS.Core.Ask("count", n);
  fi;
  return run;
end;

CGROUPS.Lists.library := rec(groups := "metacyclic groups",
  iterator := "MetacyclicGroupsIterator", IsMember := IsFiniteMetacyclicGroup,
  representations := CGROUPS.Builders.representations,
  orderFunctions := [Size, Order],
  AddCriteria := function(query, Func, wanted)
    if not IsIdenticalObj(Func, IsCGroup) then
      return false;
    fi;
    Append(query.criteria, Filtered([true, false],
      value -> not CGROUPS.Queries.Matches(not value, wanted)));
    return true;
  end,
  Count := function(n, criteria)
    local run;
    run := CGROUPS.Lists.Run(n, criteria);
    return run.last - run.before;
  end,
  NextRun := function(n, criteria, i)
    local run;
    run := CGROUPS.Lists.Run(n, criteria);
    run.before := Maximum(run.before, i - 1);
    if run.before >= run.last then
      return rec(before := 0, last := 0);
    fi;
    return run;
  end);

InstallGlobalFunction(NumberOfMetacyclicGroups, function(arguments...)
  if Length(arguments) = 1 and IsPosInt(arguments[1]) then
    return CGROUPS.Core.Ask("metacyclic count", arguments[1]);
  fi;
  return CGROUPS.Library.Number(CGROUPS.Lists.library, arguments);
end);

InstallGlobalFunction(AllMetacyclicGroups,
{arguments...} -> CGROUPS.Library.All(CGROUPS.Lists.library, arguments));

InstallGlobalFunction(MetacyclicGroupsIterator,
{arguments...} -> CGROUPS.Library.Iterator(CGROUPS.Lists.library, arguments));

InstallGlobalFunction(RandomMetacyclicGroup,
{arguments...} -> CGROUPS.Library.Random(CGROUPS.Lists.library, arguments));
