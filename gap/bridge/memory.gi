# Refuses results that cannot fit in memory.

CGROUPS.Memory := rec();

# The bytes that GAP may use: the least of its options -o and -K, and of what
# the system can give. Only GAP's own garbage collector has those options.
CGROUPS.Memory.Limit := function()
  local limits;
  limits := [];
  if IsBoundGlobal("GasmanLimits") then
    limits := ValueGlobal("GasmanLimits")();
    limits := Filtered(1024 * [limits.max, limits.kill], IsPosInt);
  fi;
  Add(limits, CGROUPS_SystemMemory());
  return Minimum(limits);
end;

CGROUPS.Memory.Fits := bytes -> bytes < 2 ^ 20 or bytes <= CGROUPS.Memory.Limit();

# <what> is a list of things to print.
CGROUPS.Memory.CheckFits := function(bytes, what, advice)
  if not CGROUPS.Memory.Fits(bytes) then
    CGROUPS.Errors.Raise(Concatenation(List(what, String)),
                  " does not fit in GAP's memory limit of ",
                  QuoInt(CGROUPS.Memory.Limit(), 2 ^ 20), " MB", advice);
  fi;
end;

CGROUPS.Memory.CheckSubgroupCount := function(count)
  CGROUPS.Memory.CheckFits(1000 * count, ["a list of at least ", count, " subgroups"],
                    "");
end;
