# The user's functions that build a group from its ID or its parameters.

CGROUPS.Construct := rec();

# A record for each filter that the user may name, with two functions:
#   Build  the group for an ID or for parameters. It stores its second argument
#          as the ID, unless that is fail.
#   Bytes  roughly the memory of one group, from the prime powers of its order.
#          It is 0 if even one group is too large, since that has its own error.
CGROUPS.Construct.representations := rec(
  IsPcGroup := rec(
    Build := {given, id} ->
      CGROUPS.PcGroups.New(CGROUPS.PcGroups.Shape(given, []), id),
    Bytes := factors -> 2000 + 300 * Sum(factors, factor -> factor.e)),
  IsPermGroup := rec(
    Build := {given, id} -> CGROUPS.NewGroups.GroupOfFrame(
      CGROUPS.Perms.Frame(CGROUPS.Core.Ask("shape", given)), id),
    Bytes := function(factors)
      local degree;
      degree := Sum(factors, factor -> factor.power);
      if not CGROUPS.Memory.Fits(CGROUPS.Memory.PermBytes(degree)) then
        return 0;
      fi;
      return 2000 + 16 * degree;
    end),
  IsMatrixGroup := rec(
    Build := {given, id} -> CGROUPS.NewGroups.GroupOfFrame(
      CGROUPS.Monomial.Frame(CGROUPS.Core.Ask("shape", given)), id),
    Bytes := _ -> 6000),
  IsFpGroup := rec(
    Build := function(given, id)
      local shape;
      shape := CGROUPS.Core.Ask("shape", given);
      return CGROUPS.NewGroups.FpGroup(shape, shape, id);
    end,
    Bytes := _ -> 12000),
  IsPcpGroup := rec(
    Build := {given, id} ->
      CGROUPS.NewGroups.PcpGroup(CGROUPS.PcGroups.Shape(given, []), id),
    Bytes := factors -> 4000 + 1000 * Sum(factors, factor -> factor.e)));

# Removes a leading filter from the arguments, and returns its record among such
# <representations>.
CGROUPS.Construct.TakeRepresentation := function(arguments, representations)
  local name;
  if Length(arguments) = 0 or not IsFilter(arguments[1]) then
    return representations.IsPcGroup;
  fi;
  for name in RecNames(representations) do
    if IsBoundGlobal(name)
        and IsIdenticalObj(ValueGlobal(name), arguments[1]) then
      Remove(arguments, 1);
      return representations.(name);
    fi;
  od;
  CGROUPS.Errors.Raise("<filter> must be IsPcGroup, IsPermGroup, ",
                       "IsMatrixGroup, IsFpGroup or IsPcpGroup");
end;

InstallGlobalFunction(CGroupById, function(arguments...)
  local representation, id;
  representation := CGROUPS.Construct.TakeRepresentation(arguments,
                      CGROUPS.Construct.representations);
  id := CGROUPS.Arguments.ReadId(arguments, "[<filter>, ]<n>, <i>", "i");
  return representation.Build(id, id);
end);

# The group of the user's <parameters>, in a <representation> other than a
# presentation. It has a generator x^i y^j for each [i, j] among the <words>.
CGROUPS.Construct.OnParameters := function(representation, parameters, words)
  local whole, frame, given, pairs, G;
  whole := representation.Build(parameters, fail);
  if IsPcGroup(whole) then
    frame := CGROUPS.Frames.OfPcGroup(whole);
  else
    frame := CGROUPS_Frame(whole);
  fi;
  given := CGROUPS.NewGroups.GivenPairs(frame, parameters);
  pairs := List(words, word -> CGROUPS.Pairs.Product(frame,
    CGROUPS.Pairs.Power(frame, given[1], word[1]),
    CGROUPS.Pairs.Power(frame, given[2], word[2])));
  G := CGROUPS.NewGroups.OnPairs(frame, pairs, fail);
  if IsPcGroup(G) then
    SetIsWholeFamily(G, true);
  fi;
  return G;
end;

InstallGlobalFunction(CGroupByParameters, function(arguments...)
  local all, representation, parameters;
  all := CGROUPS.Construct.representations;
  representation := CGROUPS.Construct.TakeRepresentation(arguments, all);
  parameters := CGROUPS.Arguments.ReadParameters(arguments,
                                                 "[<filter>, ]<a>, <b>, <r>");
  if IsIdenticalObj(representation, all.IsFpGroup) then
    return CGROUPS.NewGroups.FpGroup(CGROUPS.Core.Ask("shape", parameters),
                                     parameters, fail);
  fi;
  return CGROUPS.Construct.OnParameters(representation, parameters,
                                        [[1, 0], [0, 1]]);
end);
