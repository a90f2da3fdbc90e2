# Keeps GAP from enumerating the cosets of an identified fp group again.

# The frame of the whole group of an fp family, or fail if it is not identified.
CGROUPS.WholeFrame := function(family)
  if HasCGROUPS_Model(family) and IsBound(CGROUPS_Model(family).frame) then
    return CGROUPS_Model(family).frame;
  fi;
  return fail;
end;

# Whatever GAP does with a subgroup starts from its coset table.
CGROUPS.CosetTable := function(U)
  local frame, H, table, g;
  frame := CGROUPS.WholeFrame(ElementsFamily(FamilyObj(U)));
  if frame = fail then
    TryNextMethod();
  fi;
  H := CGROUPS.Locate(frame, U);
  CGROUPS.CheckFits(4 * CGROUPS.PermBytes(H.s * H.t),
                    ["a table of ", H.s * H.t, " cosets"], "");
  table := [];
  for g in GeneratorsOfGroup(CGROUPS.WholeGroup(U)) do
    g := CGROUPS.CosetPerm(frame, H, frame.Coordinates(g));
    Append(table, [ListPerm(g, H.s * H.t), ListPerm(g ^ -1, H.s * H.t)]);
  od;
  if not IsEmpty(table) then
    StandardizeTable(table);
  fi;
  return table;
end;

Perform([CosetTableInWholeGroup, TryCosetTableInWholeGroup], function(operation)
  CGROUPS.Method(operation, [IsSubgroupFpGroup and HasGeneratorsOfGroup],
                 CGROUPS.CosetTable);
end);

CGROUPS.Method(Order, [IsElementOfFpGroup], function(g)
  local model;
  if not HasCGROUPS_Model(FamilyObj(g)) then
    TryNextMethod();
  fi;
  model := CGROUPS_Model(FamilyObj(g));
  return model.Order(model.Image(g));
end);

CGROUPS.Method(FPFaithHom, [IsElementOfFpGroupFamily and HasCGROUPS_Model],
function(family)
  local G;
  G := CollectionsFamily(family)!.wholeGroup;
  if CGROUPS.WholeFrame(family) = fail or not IsCGroup(G) then
    TryNextMethod();
  fi;
  return IsomorphismPcGroup(G);
end);

CGROUPS.Method(AsSSortedList, [IsSubgroupFpGroup and CGROUPS.known], function(G)
  local map;
  CGROUPS.CheckFits(200 * Size(G), ["a list of ", Size(G), " elements"], "");
  map := IsomorphismPcGroup(G);
  return Set(AsList(Range(map)), g -> PreImagesRepresentative(map, g));
end);

Perform([AsList, Enumerator, EnumeratorSorted], function(operation)
  CGROUPS.Method(operation, [IsSubgroupFpGroup and CGROUPS.known],
                 AsSSortedList);
end);

# GAP's product replacement would make ever longer words.
CGROUPS.Method(PseudoRandom, [IsSubgroupFpGroup and CGROUPS.known], function(G)
  if ValueOption("radius") <> fail then
    TryNextMethod();
  fi;
  return Random(G);
end);

CGROUPS.Method(GQuotients, [IsSubgroupFpGroup and CGROUPS.known, IsGroup],
{G, H} -> List(GQuotients(Image(IsomorphismPcGroup(G)), H), map ->
  GroupHomomorphismByImagesNC(G, H, GeneratorsOfGroup(G),
    List(GeneratorsOfGroup(G), g -> (g ^ IsomorphismPcGroup(G)) ^ map))));
