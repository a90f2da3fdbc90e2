# The user's functions that say whether a group is a C-group, and which.

InstallOtherMethod(IsCGroup, "for any object", [IsObject],
CGROUPS.Entry("IsCGroup", function(G)
  CGROUPS.CheckGroup("G", G);
  return IsRecord(CGROUPS.ShapeOrReason(G));
end));

InstallSubsetMaintenance(IsCGroup, IsGroup and IsCGroup, IsGroup);

CGROUPS.Id := shape ->
  [shape.a * shape.b, CGROUPS.Ask("rank", CGROUPS.Wire(shape))];

InstallOtherMethod(IdCGroup, "for any object", [IsObject],
CGROUPS.Entry("IdCGroup", function(G)
  local id;
  id := CGROUPS.IdOfRelations(G);
  if IsBool(id) then
    return CGROUPS.Id(CGROUPS.Shape("G", G));
  fi;
  return id;
end));

CGROUPS.Function("IdCGroupByParameters", {arguments...} ->
  CGROUPS.Id(CGROUPS.ReadParameters(arguments, "<a>, <b>, <r>")));

CGROUPS.CanonicalShape := function(G)
  local shape;
  shape := CGROUPS.Shape("G", G);
  # A stored ID spares the logarithms.
  if HasIdCGroup(G) then
    return CGROUPS.Ask("shape", [shape.parts, IdCGroup(G)[2]]);
  fi;
  return CGROUPS.Ask("canonical shape", CGROUPS.Wire(shape));
end;

# Answers for a group with one function, and for an ID with the other.
CGROUPS.OfGroupOrId := function(arguments, OfGroup, OfId)
  if Length(arguments) = 1 and not IsList(arguments[1]) then
    return OfGroup(arguments[1]);
  fi;
  return OfId(CGROUPS.ReadId(arguments, "<G> or <n>, <i>", "i"));
end;

CGROUPS.Function("CGroupParameters", function(arguments...)
  local shape;
  shape := CGROUPS.OfGroupOrId(arguments, CGROUPS.CanonicalShape,
                               id -> CGROUPS.Ask("shape", id));
  return [shape.a, shape.b, shape.r];
end);

CGROUPS.Function("CGroupCluster", {arguments...} ->
  CGROUPS.OfGroupOrId(arguments,
    G -> CGROUPS.Ask("cluster", CGROUPS.Wire(CGROUPS.Shape("G", G))),
    id -> CGROUPS.Ask("cluster", id[1], id[2])));

# The power of x in one shape that acts as x does in the other, or fail.
CGROUPS.MatchingPower := {from, to} -> First(
  CGROUPS.Ask("matching power", CGROUPS.Wire(from), CGROUPS.Wire(to)), IsInt);

CGROUPS.Function("CGroupGenerators", function(G)
  local goal, frame;
  goal := CGROUPS.CanonicalShape(G);
  frame := CGROUPS.Frame(G);
  return [frame.Element(
            CGROUPS.Pair(CGROUPS.MatchingPower(frame, goal) mod frame.a, 0)),
          CGROUPS.Y(frame)];
end);
