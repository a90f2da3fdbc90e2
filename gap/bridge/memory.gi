# Refuses results that cannot fit in memory.

# The bytes that GAP may use: the least of its options -o and -K, and of what
# the system can give. Only GAP's own garbage collector has those options.
CGROUPS.MemoryLimit := function()
  local limits;
  limits := [];
  if IsBoundGlobal("GasmanLimits") then
    limits := ValueGlobal("GasmanLimits")();
    limits := Filtered(1024 * [limits.max, limits.kill], IsPosInt);
  fi;
  Add(limits, CGROUPS_SystemMemory());
  return Minimum(limits);
end;

CGROUPS.Fits := bytes -> bytes < 2 ^ 20 or bytes <= CGROUPS.MemoryLimit();

# <what> is a list of things to print.
CGROUPS.CheckFits := function(bytes, what, advice)
  if not CGROUPS.Fits(bytes) then
    CGROUPS.Error(Concatenation(List(what, String)),
                  " does not fit in GAP's memory limit of ",
                  QuoInt(CGROUPS.MemoryLimit(), 2 ^ 20), " MB", advice);
  fi;
end;

CGROUPS.CheckSubgroupCount := function(count)
  CGROUPS.CheckFits(1000 * count, ["a list of at least ", count, " subgroups"],
                    "");
end;
