# Checks of the user's arguments. Each <name> is that of an argument in the
# manual.

CGROUPS.Arguments := rec();

# A few words for a value in an error message.
CGROUPS.Arguments.Describe := function(value)
  if IsCyc(value) or IsFloat(value) or IsBool(value) or value = infinity then
    return String(value);
  elif IsStringRep(value) then
    return "a string";
  elif IsFunction(value) then
    return "a function";
  elif IsDenseList(value) then
    return "a list";
  elif IsList(value) then
    return "a list with holes";
  elif IsGroup(value) then
    return "a group";
  elif IsPerm(value) then
    return "a permutation";
  fi;
  return "an object of another kind";
end;

CGROUPS.Arguments.Reject := function(name, expected, value)
  CGROUPS.Errors.Raise("<", name, "> must be ", expected, ", not ",
                       CGROUPS.Arguments.Describe(value));
end;

CGROUPS.Arguments.CheckPositive := function(name, value)
  if not IsPosInt(value) then
    CGROUPS.Arguments.Reject(name, "a positive integer", value);
  fi;
end;

CGROUPS.Arguments.CheckGroup := function(name, value)
  if not IsGroup(value) then
    CGROUPS.Arguments.Reject(name, "a group", value);
  fi;
end;

# The <count> arguments, which may also have been given as one list.
CGROUPS.Arguments.Spread := function(arguments, count, usage)
  if Length(arguments) = 1 and IsDenseList(arguments[1]) then
    arguments := arguments[1];
  fi;
  if Length(arguments) <> count then
    CGROUPS.Errors.Raise("the arguments must be ", usage);
  fi;
  return arguments;
end;

# The ID for the arguments n, i. The <name> is that of the second.
CGROUPS.Arguments.ReadId := function(arguments, usage, name)
  local id;
  id := CGROUPS.Arguments.Spread(arguments, 2, usage);
  CGROUPS.Arguments.CheckPositive("n", id[1]);
  CGROUPS.Arguments.CheckPositive(name, id[2]);
  return [id[1], id[2]];
end;

# The core's Reply to parameters with this <a> and <b>. If it would accept them
# only with the two swapped, an error says so.
CGROUPS.Arguments.CheckNotSwapped := function(Reply, a, b)
  local reply;
  reply := Reply(a, b);
  if IsBound(reply.refusal) and IsBound(Reply(b, a).answer) then
    CGROUPS.Errors.Raise(reply.refusal,
      "; the arguments would be valid with <a> and <b> swapped");
  fi;
  return reply;
end;

# The arguments a, b, r as a record like a shape, except that part of <y> may be
# central. The core refuses them later if they define no C-group, but the hint
# that a and b are swapped is given here.
CGROUPS.Arguments.ReadParameters := function(arguments, usage)
  local list, a, b, r;
  list := CGROUPS.Arguments.Spread(arguments, 3, usage);
  a := list[1];
  b := list[2];
  r := list[3];
  CGROUPS.Arguments.CheckPositive("a", a);
  CGROUPS.Arguments.CheckPositive("b", b);
  if not IsInt(r) then
    CGROUPS.Arguments.Reject("r", "an integer", r);
  fi;
  CGROUPS.Arguments.CheckNotSwapped(
    {a, b} -> CGROUPS_Request("check parameters", [a, b, r mod b]), a, b);
  return rec(parts := [a, b], a := a, b := b, r := r mod b);
end;
