# Keeps GAP from enumerating the cosets of an identified fp group again. Several
# of these methods apply to any group or element of the family, known or not, so
# no filter of ours gives them their rank.

# The result of a method for the coset table of <U> in the whole group. Whatever
# GAP does with a subgroup starts from that.
CGROUPS.Maps.CosetTable := function(U)
  local frame, S, table, g, perm;
  frame := CGROUPS.Known.FpFrame(ElementsFamily(FamilyObj(U)));
  if frame = fail then
    TryNextMethod();
  fi;
  S := CGROUPS.Known.Locate(frame, U);
  CGROUPS.Memory.CheckFits(4 * CGROUPS.Memory.PermBytes(S.s * S.t),
                           ["a table of ", S.s * S.t, " cosets"], "");
  table := [];
  for g in GeneratorsOfGroup(CGROUPS.FpViews.WholeGroup(One(U))) do
    perm := CGROUPS.Cosets.Perm(frame, S, frame.Coordinates(g));
    Add(table, OnTuples([1 .. S.s * S.t], perm));
    Add(table, OnTuples([1 .. S.s * S.t], perm ^ -1));
  od;
  if not IsEmpty(table) then
    StandardizeTable(table);
  fi;
  return table;
end;

InstallMethod(CosetTableInWholeGroup, "for a subgroup of a C-group",
[IsSubgroupFpGroup and HasGeneratorsOfGroup], CGROUPS.rank,
U -> CGROUPS.Maps.CosetTable(U));

InstallMethod(TryCosetTableInWholeGroup, "for a subgroup of a C-group",
[IsSubgroupFpGroup and HasGeneratorsOfGroup], CGROUPS.rank,
U -> CGROUPS.Maps.CosetTable(U));

InstallMethod(Order, "for an element of an fp group with a view",
[IsElementOfFpGroup], CGROUPS.rank, function(g)
  local view;
  view := CGROUPS.FpViews.Stored(FamilyObj(g));
  if view = fail then
    TryNextMethod();
  fi;
  return view.Order(view.Image(g));
end);

# GAP's normal forms factorise in the image, through the map from the free group
# that its own method stores there.
InstallMethod(FPFaithHom, "for the family of a C-group",
[IsElementOfFpGroupFamily], CGROUPS.rank, function(family)
  local G, map;
  G := CollectionsFamily(family)!.wholeGroup;
  if CGROUPS.Known.FpFrame(family) = fail or not IsCGroup(G) then
    TryNextMethod();
  fi;
  map := IsomorphismPcGroup(G);
  SetEpimorphismFromFreeGroup(Image(map), GroupHomomorphismByImagesNC(
    FreeGroupOfFpGroup(G), Image(map), FreeGeneratorsOfFpGroup(G),
    List(GeneratorsOfGroup(G), g -> ImagesRepresentative(map, g))));
  return map;
end);

InstallMethod(AsSSortedList, "for a C-group of fp group elements",
[CGROUPS_IsKnown and IsSubgroupFpGroup], function(G)
  local frame;
  frame := CGROUPS.Known.Frame(G);
  CGROUPS.Memory.CheckFits(200 * Size(G), ["a list of ", Size(G), " elements"],
                           "");
  return Set(ListX([0 .. frame.a - 1], [0 .. frame.b - 1], CGROUPS.Pairs.New),
             frame.Element);
end);

InstallMethod(AsList, "for a C-group of fp group elements",
[CGROUPS_IsKnown and IsSubgroupFpGroup], G -> AsSSortedList(G));

InstallMethod(Enumerator, "for a C-group of fp group elements",
[CGROUPS_IsKnown and IsSubgroupFpGroup], G -> AsSSortedList(G));

InstallMethod(EnumeratorSorted, "for a C-group of fp group elements",
[CGROUPS_IsKnown and IsSubgroupFpGroup], G -> AsSSortedList(G));

# GAP's product replacement would make ever longer words.
InstallMethod(PseudoRandom, "for a C-group of fp group elements",
[CGROUPS_IsKnown and IsSubgroupFpGroup], function(G)
  if ValueOption("radius") <> fail then
    TryNextMethod();
  fi;
  return Random(G);
end);
