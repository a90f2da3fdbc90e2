# A group from its ID or its parameters, in each representation.

# For each representation: a function that builds a group, given as the core
# takes it, with an ID or fail; and roughly the bytes that such a group takes,
# from the factors of its order. A single group that is too large is left to its
# own error.
CGROUPS.representations := rec(
  IsPcGroup := rec(
    Build := {group, id} -> CGROUPS.PcGroup(CGROUPS.PcShape(group, []), id),
    Bytes := factors -> 2000 + 300 * Sum(factors, f -> f.e)),
  IsPermGroup := rec(
    Build := {group, id} ->
      CGROUPS.GroupOfFrame(CGROUPS.PermFrame(CGROUPS.Ask("shape", group)), id),
    Bytes := function(factors)
      local degree;
      degree := Sum(factors, f -> f.power);
      if not CGROUPS.Fits(CGROUPS.PermBytes(degree)) then
        return 0;
      fi;
      return 2000 + 16 * degree;
    end),
  IsMatrixGroup := rec(
    Build := {group, id} -> CGROUPS.GroupOfFrame(
      CGROUPS.MatrixFrame(CGROUPS.Ask("shape", group)), id),
    Bytes := _ -> 6000),
  IsFpGroup := rec(
    Build := function(group, id)
      group := CGROUPS.Ask("shape", group);
      return CGROUPS.FpGroup(group, group, id);
    end,
    Bytes := _ -> 12000),
  IsPcpGroup := rec(
    Build := {group, id} -> CGROUPS.PcpGroup(CGROUPS.PcShape(group, []), id),
    Bytes := factors -> 4000 + 1000 * Sum(factors, f -> f.e)));

# Removes a leading filter from the arguments, and returns its representation.
CGROUPS.TakeRepresentation := function(arguments)
  local filter;
  if Length(arguments) = 0 or not IsFilter(arguments[1]) then
    return CGROUPS.representations.IsPcGroup;
  fi;
  for filter in RecNames(CGROUPS.representations) do
    if IsBoundGlobal(filter)
        and IsIdenticalObj(ValueGlobal(filter), arguments[1]) then
      Remove(arguments, 1);
      return CGROUPS.representations.(filter);
    fi;
  od;
  CGROUPS.Error("<filter> must be IsPcGroup, IsPermGroup, IsMatrixGroup, ",
                "IsFpGroup or IsPcpGroup");
end;

CGROUPS.Function("CGroupById", function(arguments...)
  local representation, id;
  representation := CGROUPS.TakeRepresentation(arguments);
  id := CGROUPS.ReadId(arguments, "[<filter>, ]<n>, <i>", "i");
  return representation.Build(id, id);
end);

CGROUPS.Function("CGroupByParameters", function(arguments...)
  local representation, given, whole, frame, G;
  representation := CGROUPS.TakeRepresentation(arguments);
  given := CGROUPS.ReadParameters(arguments, "[<filter>, ]<a>, <b>, <r>");
  if IsIdenticalObj(representation, CGROUPS.representations.IsFpGroup) then
    return CGROUPS.FpGroup(CGROUPS.Ask("shape", CGROUPS.Wire(given)), given,
                           fail);
  fi;
  whole := representation.Build(CGROUPS.Wire(given), fail);
  if IsPcGroup(whole) then
    frame := CGROUPS.PcFrame(whole);
  else
    frame := CGROUPS_Frame(whole);
  fi;
  G := GroupWithGenerators(List(CGROUPS.GivenPairs(frame, given),
                                frame.Element));
  return CGROUPS.Framed(G, frame, fail);
end);
