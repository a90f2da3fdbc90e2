# The user's functions that say whether a group is a C-group, and which.

CGROUPS.Identify := rec();

InstallOtherMethod(IsCGroup, "for any object", [IsObject],
function(G)
  CGROUPS.Arguments.CheckGroup("G", G);
  return IsRecord(CGROUPS.Known.ShapeOrReason(G));
end);

InstallSubsetMaintenance(IsCGroup, IsGroup and IsCGroup, IsGroup);

CGROUPS.Identify.Id := shape ->
  [shape.a * shape.b, CGROUPS.Core.Ask("rank", shape)];

InstallOtherMethod(IdCGroup, "for any object", [IsObject],
function(G)
  local id;
  id := CGROUPS.PcRelations.Id(G);
  if IsBool(id) then
    return CGROUPS.Identify.Id(CGROUPS.Known.Shape("G", G));
  fi;
  return id;
end);

InstallGlobalFunction(IdCGroupByParameters, {arguments...} ->
  CGROUPS.Identify.Id(CGROUPS.Arguments.ReadParameters(arguments, "<a>, <b>, <r>")));

CGROUPS.Identify.CanonicalShape := function(G)
  local shape;
  shape := CGROUPS.Known.Shape("G", G);
  # A stored ID spares the logarithms.
  if HasIdCGroup(G) then
    return CGROUPS.Core.Ask("shape", [shape.parts, IdCGroup(G)[2]]);
  fi;
  return CGROUPS.Core.Ask("canonical shape", shape);
end;

# Answers for a group with one function, and for an ID with the other.
CGROUPS.Identify.OfGroupOrId := function(arguments, OfGroup, OfId)
  if Length(arguments) = 1 and not IsList(arguments[1]) then
    return OfGroup(arguments[1]);
  fi;
  return OfId(CGROUPS.Arguments.ReadId(arguments, "<G> or <n>, <i>", "i"));
end;

InstallGlobalFunction(CGroupParameters, function(arguments...)
  local shape;
  shape := CGROUPS.Identify.OfGroupOrId(arguments, CGROUPS.Identify.CanonicalShape,
                               id -> CGROUPS.Core.Ask("shape", id));
  return [shape.a, shape.b, shape.r];
end);

InstallGlobalFunction(CGroupCluster, {arguments...} ->
  CGROUPS.Identify.OfGroupOrId(arguments,
    G -> CGROUPS.Core.Ask("cluster", CGROUPS.Known.Shape("G", G)),
    id -> CGROUPS.Core.Ask("cluster", id[1], id[2])));

# The power of x in one shape that acts as x does in the other, or fail.
CGROUPS.Identify.MatchingPower := {from, to} -> First(
  CGROUPS.Core.Ask("matching power", from, to), IsInt);

InstallGlobalFunction(CGroupGenerators, function(G)
  local goal, frame;
  goal := CGROUPS.Identify.CanonicalShape(G);
  frame := CGROUPS.Known.Frame(G);
  return [frame.Element(
            CGROUPS.Pairs.New(CGROUPS.Identify.MatchingPower(frame, goal) mod frame.a, 0)),
          CGROUPS.Frames.Generators(frame)[2]];
end);
