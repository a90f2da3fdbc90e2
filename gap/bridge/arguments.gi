# Checks of the user's arguments.

CGROUPS.Arguments := rec();

CGROUPS.Arguments.Describe := function(value)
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

CGROUPS.Arguments.Reject := function(argument, expected, value)
  CGROUPS.Errors.Raise("<", argument, "> must be ", expected, ", not ",
                CGROUPS.Arguments.Describe(value));
end;

CGROUPS.Arguments.CheckPositive := function(argument, value)
  if not IsPosInt(value) then
    CGROUPS.Arguments.Reject(argument, "a positive integer", value);
  fi;
end;

CGROUPS.Arguments.CheckGroup := function(argument, value)
  if not IsGroup(value) then
    CGROUPS.Arguments.Reject(argument, "a group", value);
  fi;
end;

# The ID in an argument list that is n, i or [n, i], where <index> names the i.
CGROUPS.Arguments.ReadId := function(arguments, usage, index)
  if Length(arguments) = 1 and IsDenseList(arguments[1]) then
    arguments := arguments[1];
  fi;
  if Length(arguments) <> 2 then
    CGROUPS.Errors.Raise("the arguments must be ", usage);
  fi;
  CGROUPS.Arguments.CheckPositive("n", arguments[1]);
  CGROUPS.Arguments.CheckPositive(index, arguments[2]);
  return [arguments[1], arguments[2]];
end;

# The record of an argument list that is a, b, r or [a, b, r], and that defines
# a C-group. Its b need not be the order of the derived subgroup.
CGROUPS.Arguments.ReadParameters := function(arguments, usage)
  local a, b, r, reply;
  if Length(arguments) = 1 and IsDenseList(arguments[1]) then
    arguments := arguments[1];
  fi;
  if Length(arguments) <> 3 then
    CGROUPS.Errors.Raise("the arguments must be ", usage);
  fi;
  a := arguments[1];
  b := arguments[2];
  r := arguments[3];
  CGROUPS.Arguments.CheckPositive("a", a);
  CGROUPS.Arguments.CheckPositive("b", b);
  if not IsInt(r) then
    CGROUPS.Arguments.Reject("r", "an integer", r);
  fi;
  reply := CGROUPS_Request("check parameters", [a, b, r mod b]);
  if IsBound(reply.refusal) and IsBound(CGROUPS_Request("check parameters",
                                                 [b, a, r mod a]).answer) then
    CGROUPS.Errors.Raise(reply.refusal,
                  "; the arguments would be valid with <a> and <b> swapped");
  fi;
  return rec(parts := [a, b], a := a, b := b, r := r mod b);
end;
