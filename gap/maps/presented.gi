# Keeps GAP from enumerating the cosets of an identified fp group again.

# The frame of the whole group of an fp family, or fail if it is not identified.
CGROUPS.Maps.WholeFrame := function(family)
  if HasCGROUPS_FpView(family) and IsBound(CGROUPS_FpView(family).frame) then
    return CGROUPS_FpView(family).frame;
  fi;
  return fail;
end;

# Whatever GAP does with a subgroup starts from its coset table.
CGROUPS.Maps.CosetTable := function(U)
  local frame, H, table, g;
  frame := CGROUPS.Maps.WholeFrame(ElementsFamily(FamilyObj(U)));
  if frame = fail then
    TryNextMethod();
  fi;
  H := CGROUPS.Known.Locate(frame, U);
  CGROUPS.Memory.CheckFits(4 * CGROUPS.Memory.PermBytes(H.s * H.t),
                    ["a table of ", H.s * H.t, " cosets"], "");
  table := [];
  for g in GeneratorsOfGroup(CGROUPS.FpViews.WholeGroup(One(U))) do
    g := CGROUPS.Cosets.Perm(frame, H, frame.Coordinates(g));
    Append(table, [ListPerm(g, H.s * H.t), ListPerm(g ^ -1, H.s * H.t)]);
  od;
  if not IsEmpty(table) then
    StandardizeTable(table);
  fi;
  return table;
end;

Perform([CosetTableInWholeGroup, TryCosetTableInWholeGroup], function(operation)
  CGROUPS.Errors.Method(operation, [IsSubgroupFpGroup and HasGeneratorsOfGroup],
                 CGROUPS.Maps.CosetTable);
end);

CGROUPS.Errors.Method(Order, [IsElementOfFpGroup], function(g)
  local model;
  if not HasCGROUPS_FpView(FamilyObj(g)) then
    TryNextMethod();
  fi;
  model := CGROUPS_FpView(FamilyObj(g));
  return model.Order(model.Image(g));
end);

CGROUPS.Errors.Method(FPFaithHom, [IsElementOfFpGroupFamily and HasCGROUPS_FpView],
function(family)
  local G;
  G := CollectionsFamily(family)!.wholeGroup;
  if CGROUPS.Maps.WholeFrame(family) = fail or not IsCGroup(G) then
    TryNextMethod();
  fi;
  return IsomorphismPcGroup(G);
end);

CGROUPS.Errors.Method(AsSSortedList, [IsSubgroupFpGroup and CGROUPS.Known.filter], function(G)
  local map;
  CGROUPS.Memory.CheckFits(200 * Size(G), ["a list of ", Size(G), " elements"], "");
  map := IsomorphismPcGroup(G);
  return Set(AsList(Range(map)), g -> PreImagesRepresentative(map, g));
end);

Perform([AsList, Enumerator, EnumeratorSorted], function(operation)
  CGROUPS.Errors.Method(operation, [IsSubgroupFpGroup and CGROUPS.Known.filter],
                 AsSSortedList);
end);

# GAP's product replacement would make ever longer words.
CGROUPS.Errors.Method(PseudoRandom, [IsSubgroupFpGroup and CGROUPS.Known.filter], function(G)
  if ValueOption("radius") <> fail then
    TryNextMethod();
  fi;
  return Random(G);
end);

CGROUPS.Errors.Method(GQuotients, [IsSubgroupFpGroup and CGROUPS.Known.filter, IsGroup],
{G, H} -> List(GQuotients(Image(IsomorphismPcGroup(G)), H), map ->
  GroupHomomorphismByImagesNC(G, H, GeneratorsOfGroup(G),
    List(GeneratorsOfGroup(G), g -> (g ^ IsomorphismPcGroup(G)) ^ map))));
