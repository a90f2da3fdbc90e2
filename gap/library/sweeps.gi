# The numbers of groups of many orders, which the core counts on all cores.

CGROUPS.Sweeps := rec();

DeclareUserPreference(rec(package := "cgroups", name := "Threads", default := 0,
  description := ["The threads that count orders, or 0 for one on each core."],
  check := k -> IsInt(k) and k >= 0));

# How many orders the core gets at a time.
CGROUPS.Sweeps.stretch := 10 ^ 6;

# The counts for the positions <first> to <last> of a list of orders. The core
# sieves a range, takes a list of small integers at once, and others one by one.
CGROUPS.Sweeps.Counts := function(orders, first, last)
  local threads, step, some, small, counts, k;
  threads := UserPreference("cgroups", "Threads");
  if not IsPosInt(threads) then
    threads := CGROUPS.Core.Ask("cores");
  fi;
  threads := Minimum(threads, 1024);
  if IsRangeRep(orders) and first < last then
    step := orders[2] - orders[1];
    if step > 0 then
      return CGROUPS.Core.Ask("counts", orders[first], step, orders[last],
                              threads);
    fi;
    return Reversed(CGROUPS.Core.Ask("counts", orders[last], -step,
                                     orders[first], threads));
  fi;
  some := List([first .. last], k -> orders[k]);
  if Length(some) > 2 and IsRange(some) then
    return CGROUPS.Sweeps.Counts(some, 1, Length(some));
  fi;
  small := PositionsProperty(some, IsSmallIntRep);
  counts := [];
  counts{small} := CGROUPS.Core.Ask("counts", some{small}, threads);
  for k in Difference([1 .. Length(some)], small) do
    counts[k] := CGROUPS.Core.Ask("count", some[k]);
  od;
  return counts;
end;

InstallGlobalFunction(NumbersOfCGroups, function(orders)
  local length, positions, k, counts, last;
  if not IsDenseList(orders) or (IsStringRep(orders) and orders <> "") then
    CGROUPS.Arguments.Reject("orders", "a list of positive integers", orders);
  fi;
  length := Length(orders);
  CGROUPS.Memory.CheckFits(8 * length, ["a list of ", length, " counts"],
                           "; take the orders in parts");
  positions := [1 .. length];
  if IsRangeRep(orders) and length > 0 then
    positions := [1, length];
  fi;
  for k in positions do
    if not IsPosInt(orders[k]) then
      CGROUPS.Errors.Raise("<orders>[", k, "] must be a positive integer, not ",
                           CGROUPS.Arguments.Describe(orders[k]));
    fi;
  od;
  counts := EmptyPlist(length);
  while Length(counts) < length do
    last := Minimum(Length(counts) + CGROUPS.Sweeps.stretch, length);
    Append(counts, CGROUPS.Sweeps.Counts(orders, Length(counts) + 1, last));
    Info(InfoCGroups, 1, "counted ", last, " of ", length, " orders");
  od;
  return counts;
end);
