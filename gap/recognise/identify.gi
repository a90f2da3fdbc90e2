# The user's functions that say whether a group is a C-group, and which. The
# general methods take any object, so that they can name a wrong argument.

CGROUPS.Identify := rec();

InstallOtherMethod(IsCGroup, "for any object", [IsObject], function(G)
  CGROUPS.Arguments.CheckGroup("G", G);
  return CGROUPS.Known.Decide(G);
end);

CGROUPS.Identify.Id := shape ->
  [shape.a * shape.b, CGROUPS.Core.Ask("rank", shape)];

InstallOtherMethod(IdCGroup, "for any object", [IsObject],
G -> CGROUPS.Identify.Id(CGROUPS.Known.Shape(G, "G")));

# This is the commonest question, so it takes one request, stores no shape, and
# makes the group known by the shortest way. That saves a third of the time.
InstallMethod(IdCGroup, "for a whole pc group, from its relations",
[IsPcGroup and HasSize], function(G)
  local relations, id;
  if HasIsCGroup(G) then
    TryNextMethod();   # its shape may be stored
  elif not CGROUPS.PcRelations.IsWhole(G) then
    TryNextMethod();
  elif not IsPrimeOrdersPcgs(CGROUPS.Kinds.FamilyPcgs(G)) then
    TryNextMethod();   # an element then has another cost than that below
  fi;
  relations := CGROUPS.PcRelations.OfCollector(G);
  if IsBool(relations)
      or CGROUPS.PcRelations.NonCyclicPrime(relations) <> fail then
    TryNextMethod();
  fi;
  id := CGROUPS.Core.Ask("id of relations", relations.orders, relations.units);
  CGROUPS.Sizes.Check(G, id[1]);
  CGROUPS.Kinds.Classify(G, id[1], Sum(relations.orders));
  return id;
end);

InstallGlobalFunction(IdCGroupByParameters, {arguments...} ->
  CGROUPS.Identify.Id(
    CGROUPS.Arguments.ReadParameters(arguments, "<a>, <b>, <r>")));

CGROUPS.Identify.CanonicalShape := function(G)
  local shape;
  shape := CGROUPS.Known.Shape(G, "G");
  # A stored ID spares the logarithms.
  if HasIdCGroup(G) then
    return CGROUPS.Core.Ask("shape", [shape.parts, IdCGroup(G)[2]]);
  fi;
  return CGROUPS.Core.Ask("canonical shape", shape);
end;

# The value of one function if the arguments are a group, and of the other if
# they are an ID.
CGROUPS.Identify.OfGroupOrId := function(arguments, OfGroup, OfId)
  if Length(arguments) = 1 and not IsList(arguments[1]) then
    return OfGroup(arguments[1]);
  fi;
  return OfId(CGROUPS.Arguments.ReadId(arguments, "<G> or <n>, <i>", "i"));
end;

InstallGlobalFunction(CGroupParameters, function(arguments...)
  local shape;
  shape := CGROUPS.Identify.OfGroupOrId(arguments,
    CGROUPS.Identify.CanonicalShape, id -> CGROUPS.Core.Ask("shape", id));
  return [shape.a, shape.b, shape.r];
end);

InstallGlobalFunction(CGroupCluster, {arguments...} ->
  CGROUPS.Identify.OfGroupOrId(arguments,
    G -> CGROUPS.Core.Ask("cluster", CGROUPS.Known.Shape(G, "G")),
    id -> CGROUPS.Core.Ask("cluster", id[1], id[2])));

# The frame of the group of <frame> that has just this <shape>, or fail if the
# two are not isomorphic. It has the same y, and a power of x.
CGROUPS.Identify.Matching := function(frame, shape)
  local powers;
  if frame.a <> shape.a or frame.b <> shape.b then
    return fail;
  elif frame.r = shape.r then
    return frame;
  fi;
  powers := CGROUPS.Core.Ask("matching power", frame, shape);
  if IsEmpty(powers) then
    return fail;
  fi;
  return CGROUPS.Frames.Within(CGROUPS.Frames.Parent(frame), shape,
    frame.ToParent(CGROUPS.Pairs.New(powers[1] mod frame.a, 0)),
    frame.ToParent(CGROUPS.Pairs.Y(frame)));
end;

InstallGlobalFunction(CGroupGenerators, function(G)
  local shape;
  shape := CGROUPS.Identify.CanonicalShape(G);
  return CGROUPS.Frames.Generators(
    CGROUPS.Identify.Matching(CGROUPS.Known.Frame(G), shape));
end);
