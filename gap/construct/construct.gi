# A group from its ID or its parameters, in each representation.

# For each representation: a function that builds a group, given as the core
# takes it, with an ID or fail; and roughly the bytes that such a group takes,
# from the factors of its order. A single group that is too large is left to its
# own error.
CGROUPS.Construct.representations := rec(
  IsPcGroup := rec(
    Build := {group, id} -> CGROUPS.PcGroups.New(CGROUPS.PcGroups.Shape(group, []), id),
    Bytes := factors -> 2000 + 300 * Sum(factors, f -> f.e)),
  IsPermGroup := rec(
    Build := {group, id} ->
      CGROUPS.Construct.GroupOfFrame(CGROUPS.Construct.PermFrame(CGROUPS.Core.Ask("shape", group)), id),
    Bytes := function(factors)
      local degree;
      degree := Sum(factors, f -> f.power);
      if not CGROUPS.Memory.Fits(CGROUPS.Construct.PermBytes(degree)) then
        return 0;
      fi;
      return 2000 + 16 * degree;
    end),
  IsMatrixGroup := rec(
    Build := {group, id} -> CGROUPS.Construct.GroupOfFrame(
      CGROUPS.Construct.MatrixFrame(CGROUPS.Core.Ask("shape", group)), id),
    Bytes := _ -> 6000),
  IsFpGroup := rec(
    Build := function(group, id)
      group := CGROUPS.Core.Ask("shape", group);
      return CGROUPS.Construct.FpGroup(group, group, id);
    end,
    Bytes := _ -> 12000),
  IsPcpGroup := rec(
    Build := {group, id} -> CGROUPS.Construct.PcpGroup(CGROUPS.PcGroups.Shape(group, []), id),
    Bytes := factors -> 4000 + 1000 * Sum(factors, f -> f.e)));

# Removes a leading filter from the arguments, and returns its representation.
CGROUPS.Construct.TakeRepresentation := function(arguments)
  local filter;
  if Length(arguments) = 0 or not IsFilter(arguments[1]) then
    return CGROUPS.Construct.representations.IsPcGroup;
  fi;
  for filter in RecNames(CGROUPS.Construct.representations) do
    if IsBoundGlobal(filter)
        and IsIdenticalObj(ValueGlobal(filter), arguments[1]) then
      Remove(arguments, 1);
      return CGROUPS.Construct.representations.(filter);
    fi;
  od;
  CGROUPS.Errors.Raise("<filter> must be IsPcGroup, IsPermGroup, IsMatrixGroup, ",
                "IsFpGroup or IsPcpGroup");
end;

InstallGlobalFunction(CGroupById, function(arguments...)
  local representation, id;
  representation := CGROUPS.Construct.TakeRepresentation(arguments);
  id := CGROUPS.Arguments.ReadId(arguments, "[<filter>, ]<n>, <i>", "i");
  return representation.Build(id, id);
end);

InstallGlobalFunction(CGroupByParameters, function(arguments...)
  local representation, given, whole, frame, G;
  representation := CGROUPS.Construct.TakeRepresentation(arguments);
  given := CGROUPS.Arguments.ReadParameters(arguments, "[<filter>, ]<a>, <b>, <r>");
  if IsIdenticalObj(representation, CGROUPS.Construct.representations.IsFpGroup) then
    return CGROUPS.Construct.FpGroup(CGROUPS.Core.Ask("shape", given), given,
                           fail);
  fi;
  whole := representation.Build(given, fail);
  if IsPcGroup(whole) then
    frame := CGROUPS.Frames.OfPcGroup(whole);
  else
    frame := CGROUPS_Frame(whole);
  fi;
  G := GroupWithGenerators(List(CGROUPS.Construct.GivenPairs(frame, given),
                                frame.Element));
  return CGROUPS.Construct.Framed(G, frame, fail);
end);
