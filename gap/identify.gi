# Whether a group is a C-group, and which.

# The frame of a group, or the reason why it is no C-group.
CGROUPS.FrameOrReason := function(name, G)
  local frame;
  if HasCGROUPS_Frame(G) then
    return CGROUPS_Frame(G);
  elif IsSubgroupFpGroup(G) and IsElementOfFpGroup(One(G)) then
    frame := CGROUPS.FindFpFrame(name, G);
  elif HasIsFinite(G) and not IsFinite(G) then
    return CGROUPS.infinite;
  else
    frame := CGROUPS.FindFrame(name, G);
  fi;
  if IsRecord(frame) then
    SetCGROUPS_Frame(G, frame);
  fi;
  return frame;
end;

# The value of CGROUPS_Shape, which this stores along with what follows from it.
CGROUPS.ShapeOrReason := function(name, G)
  local shape;
  if HasCGROUPS_Shape(G) then
    return CGROUPS_Shape(G);
  fi;
  shape := CGROUPS.ShapeOfRelations(name, G);
  if shape = fail then
    shape := CGROUPS.FrameOrReason(name, G);
    if IsRecord(shape) then
      shape := shape.shape;
    fi;
  fi;
  if not IsStringRep(shape) and not HasSize(G) then
    SetSize(G, shape[2] * shape[3]);
  fi;
  SetCGROUPS_Shape(G, shape);
  SetIsCGroup(G, not IsStringRep(shape));
  return shape;
end;

CGROUPS.NoCGroup := function(name, argument, G, reason)
  if reason = CGROUPS.notCyclic and not (HasIsFinite(G) and IsFinite(G)
                                         and not IsSubgroupFpGroup(G)) then
    if not IsMatrixGroup(G) and not CGROUPS.IsPcpElement(One(G)) then
      reason := "it is infinite or has a Sylow subgroup that is not cyclic";
    elif not IsFinite(G) then
      reason := CGROUPS.infinite;
    fi;
  fi;
  CGROUPS.Error(name, "<", argument, "> must be a C-group, but ", reason);
end;

# The shape of an argument that must be a C-group.
CGROUPS.Shape := function(name, argument, G)
  local shape;
  CGROUPS.CheckGroup(name, argument, G);
  shape := CGROUPS.ShapeOrReason(name, G);
  if IsStringRep(shape) then
    CGROUPS.NoCGroup(name, argument, G, shape);
  fi;
  return shape;
end;

# The frame of an argument that must be a C-group.
CGROUPS.Frame := function(name, argument, G)
  local frame;
  CGROUPS.Shape(name, argument, G);
  frame := CGROUPS.FrameOrReason(name, G);
  if not IsRecord(frame) then
    CGROUPS.NoCGroup(name, argument, G, frame);
  fi;
  return frame;
end;

InstallOtherMethod(IsCGroup, "for any object", [IsObject],
function(G)
  CGROUPS.CheckGroup("IsCGroup", "G", G);
  return not IsStringRep(CGROUPS.ShapeOrReason("IsCGroup", G));
end);

InstallSubsetMaintenance(IsCGroup, IsGroup and IsCGroup, IsGroup);

CGROUPS.Id := {name, shape} ->
  [shape[2] * shape[3], CGROUPS.Ask(name, "rank", shape)];

InstallOtherMethod(IdCGroup, "for any object", [IsObject],
G -> CGROUPS.Id("IdCGroup", CGROUPS.Shape("IdCGroup", "G", G)));

InstallGlobalFunction(IdCGroupByParameters, function(arguments...)
  local name, a, b, r;
  name := "IdCGroupByParameters";
  if Length(arguments) = 1 and IsDenseList(arguments[1]) then
    arguments := arguments[1];
  fi;
  if Length(arguments) <> 3 then
    CGROUPS.Error(name, "the arguments must be <a>, <b>, <r>");
  fi;
  a := arguments[1];
  b := arguments[2];
  r := arguments[3];
  CGROUPS.CheckPositive(name, "a", a);
  CGROUPS.CheckPositive(name, "b", b);
  if not IsInt(r) then
    CGROUPS.Reject(name, "r", "an integer", r);
  fi;
  return CGROUPS.Id(name, [[a, b], a, b, r mod b]);
end);

CGROUPS.CanonicalParameters := function(name, G)
  local shape;
  shape := CGROUPS.Shape(name, "G", G);
  # A stored ID spares the logarithms.
  if HasIdCGroup(G) then
    return CGROUPS.Ask(name, "parameters", [shape[1], IdCGroup(G)[2]]);
  fi;
  return CGROUPS.Ask(name, "canonical parameters", shape);
end;

# Answers for a group with the function, and for an ID with the request.
CGROUPS.OfGroupOrId := function(name, arguments, OfGroup, request)
  if Length(arguments) = 1 and not IsList(arguments[1]) then
    return OfGroup(name, arguments[1]);
  fi;
  return CGROUPS.Ask(name, request,
                     CGROUPS.ReadId(name, arguments, "<G> or <n>, <i>"));
end;

InstallGlobalFunction(CGroupParameters, function(arguments...)
  return CGROUPS.OfGroupOrId("CGroupParameters", arguments,
                             CGROUPS.CanonicalParameters, "parameters");
end);

InstallGlobalFunction(CGroupCluster, function(arguments...)
  return CGROUPS.OfGroupOrId("CGroupCluster", arguments,
    {name, G} -> CGROUPS.Ask(name, "cluster", CGROUPS.Shape(name, "G", G)),
    "cluster");
end);

InstallGlobalFunction(CGroupGenerators, function(G)
  local name, frame, goal, s;
  name := "CGroupGenerators";
  frame := CGROUPS.Frame(name, "G", G);
  goal := Concatenation([frame.shape[1]], CGROUPS.CanonicalParameters(name, G));
  s := CGROUPS.Ask(name, "matching power", [frame.shape, goal])[1];
  return [CGROUPS.Element(frame, s, 0), CGROUPS.Element(frame, 0, 1)];
end);
