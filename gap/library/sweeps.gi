# The numbers of groups of many orders.

CGROUPS.Sweeps := rec();

DeclareUserPreference(rec(package := "cgroups", name := "Threads", default := 0,
  description := ["The threads that count orders, or 0 for one on each core."],
  check := k -> IsInt(k) and k >= 0));

CGROUPS.Sweeps.Threads := function()
  local threads;
  threads := UserPreference("cgroups", "Threads");
  if IsPosInt(threads) then
    return Minimum(threads, 1024);
  fi;
  return CGROUPS.Core.Ask("cores");
end;

# The orders that the core gets at a time.
CGROUPS.Sweeps.stretch := 10 ^ 6;

# The counts for the places <first> to <last> of a list of orders.
CGROUPS.Sweeps.Counts := function(orders, first, last)
  local step, small, counts, k;
  if IsRangeRep(orders) and first < last then
    step := orders[2] - orders[1];
    if step > 0 then
      return CGROUPS.Core.Ask("counts", orders[first], step, orders[last],
                         CGROUPS.Sweeps.Threads());
    fi;
    return Reversed(CGROUPS.Core.Ask("counts", orders[last], -step, orders[first],
                                CGROUPS.Sweeps.Threads()));
  fi;
  counts := List([first .. last], k -> orders[k]);
  if Length(counts) > 2 and IsRange(counts) then
    return CGROUPS.Sweeps.Counts(counts, 1, Length(counts));
  fi;
  small := PositionsProperty(counts, IsSmallIntRep);
  for k in Difference([1 .. Length(counts)], small) do
    counts[k] := CGROUPS.Core.Ask("count", counts[k]);
  od;
  counts{small} := CGROUPS.Core.Ask("counts", counts{small}, CGROUPS.Sweeps.Threads());
  return counts;
end;

InstallGlobalFunction(NumbersOfCGroups, function(orders)
  local length, places, k, counts, last;
  if not IsDenseList(orders) or (IsStringRep(orders) and orders <> "") then
    CGROUPS.Arguments.Reject("orders", "a list of positive integers", orders);
  fi;
  length := Length(orders);
  CGROUPS.Memory.CheckFits(8 * length, ["a list of ", length, " counts"],
                    "; take the orders in parts");
  places := [1 .. length];
  if IsRangeRep(orders) and length > 0 then
    places := [1, length];
  fi;
  for k in places do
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
