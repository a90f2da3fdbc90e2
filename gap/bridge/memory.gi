# Refuses results that cannot fit in memory, before any of them is made.

CGROUPS.Memory := rec();

# The bytes that GAP may use: the least of its options -o and -K, and of what
# the system can give. Only GAP's own garbage collector has those options.
CGROUPS.Memory.Limit := function()
  local limits, options;
  limits := [CGROUPS_SystemMemory()];
  if IsBoundGlobal("GasmanLimits") then
    options := ValueGlobal("GasmanLimits")();
    Append(limits, Filtered(1024 * [options.max, options.kill], IsPosInt));
  fi;
  return Minimum(limits);
end;

CGROUPS.Memory.megabyte := 2 ^ 20;

# Less than a megabyte is not worth asking the system about.
CGROUPS.Memory.Fits := bytes ->
  bytes < CGROUPS.Memory.megabyte or bytes <= CGROUPS.Memory.Limit();

# Raises an error unless <bytes> fit. Its message starts with the entries of the
# list <what>, and ends with the string <advice>.
CGROUPS.Memory.CheckFits := function(bytes, what, advice)
  if not CGROUPS.Memory.Fits(bytes) then
    CGROUPS.Errors.Raise(Concatenation(List(what, String)),
      " does not fit in GAP's memory limit of ",
      QuoInt(CGROUPS.Memory.Limit(), CGROUPS.Memory.megabyte), " MB", advice);
  fi;
end;

CGROUPS.Memory.CheckSubgroupCount := function(count)
  CGROUPS.Memory.CheckFits(1000 * count,
                           ["a list of at least ", count, " subgroups"], "");
end;

# The bytes that it takes to make a permutation. GAP has none of degree 2^31.
CGROUPS.Memory.PermBytes := function(degree)
  if degree >= 2 ^ 31 then
    return infinity;
  fi;
  return 32 * degree;
end;
