# Checks of the user's arguments, and of the size of a result.

CGROUPS.Describe := function(value)
  if IsCyc(value) or IsFloat(value) or IsBool(value) or value = infinity then
    return String(value);
  elif IsStringRep(value) then
    return "a string";
  elif IsFunction(value) then
    return "a function";
  elif IsList(value) then
    return "a list";
  elif IsGroup(value) then
    return "a group";
  elif IsPerm(value) then
    return "a permutation";
  fi;
  return "an object of another kind";
end;

CGROUPS.Reject := function(name, argument, expected, value)
  CGROUPS.Error(name, "<", argument, "> must be ", expected, ", not ",
                CGROUPS.Describe(value));
end;

CGROUPS.CheckPositive := function(name, argument, value)
  if not IsPosInt(value) then
    CGROUPS.Reject(name, argument, "a positive integer", value);
  fi;
end;

CGROUPS.CheckGroup := function(name, argument, value)
  if not IsGroup(value) then
    CGROUPS.Reject(name, argument, "a group", value);
  fi;
end;

# The ID in an argument list that is n, i or [n, i].
CGROUPS.ReadId := function(name, arguments, usage)
  if Length(arguments) = 1 and IsDenseList(arguments[1]) then
    arguments := arguments[1];
  fi;
  if Length(arguments) <> 2 then
    CGROUPS.Error(name, "the arguments must be ", usage);
  fi;
  CGROUPS.CheckPositive(name, "n", arguments[1]);
  CGROUPS.CheckPositive(name, "i", arguments[2]);
  return [arguments[1], arguments[2]];
end;

# The bytes that GAP may use: the least of its options -o and -K, and of what
# its workspace can get of a limited address space.
CGROUPS.MemoryLimit := function()
  local limits, bytes;
  bytes := QuoInt(CGROUPS.Ask("cgroups", "address space", []), 2);
  limits := GasmanLimits();
  if limits.max > 0 then
    bytes := Minimum(bytes, 1024 * limits.max);
  fi;
  if limits.kill > 0 then
    bytes := Minimum(bytes, 1024 * limits.kill);
  fi;
  return bytes;
end;

CGROUPS.Fits := bytes -> bytes < 2 ^ 20 or bytes <= CGROUPS.MemoryLimit();

CGROUPS.TooLarge := function(name, what, advice)
  CGROUPS.Error(name, what, " does not fit in GAP's memory limit of ",
                QuoInt(CGROUPS.MemoryLimit(), 2 ^ 20), " MB", advice);
end;
