# Keeps GAP from enumerating the cosets of an identified fp group again. Several
# of these methods apply to any group or element of the family, known or not, so
# no filter of ours gives them their rank.

CGROUPS.Presented := rec();

# The table of the cosets of <U> in the whole group, which has this <frame>.
CGROUPS.Presented.CosetTable := function(frame, U)
  local S, generators, table, g, perm;
  S := CGROUPS.Known.Locate(frame, U);
  generators := GeneratorsOfGroup(CGROUPS.FpViews.WholeGroup(One(U)));
  CGROUPS.Memory.CheckFits(
    Sum(generators, _ -> CGROUPS.Memory.PermBytes(S.s * S.t)),
    ["a table of ", S.s * S.t, " cosets"], "");
  table := [];
  for g in generators do
    perm := CGROUPS.Cosets.Perm(frame, S, frame.Coordinates(g));
    Add(table, OnTuples([1 .. S.s * S.t], perm));
    Add(table, OnTuples([1 .. S.s * S.t], perm ^ -1));
  od;
  if not IsEmpty(table) then
    StandardizeTable(table);
  fi;
  return table;
end;

# Whatever GAP does with a subgroup starts from one of these.
Perform([CosetTableInWholeGroup, TryCosetTableInWholeGroup], function(operation)
  InstallMethod(operation, "for a subgroup of a C-group",
  [IsSubgroupFpGroup and HasGeneratorsOfGroup], CGROUPS.rank, function(U)
    local frame;
    frame := CGROUPS.Known.FpFrame(ElementsFamily(FamilyObj(U)));
    if frame = fail then
      TryNextMethod();
    fi;
    return CGROUPS.Presented.CosetTable(frame, U);
  end);
end);

InstallMethod(Order, "for an element of an fp group with a view",
[IsElementOfFpGroup], CGROUPS.rank, function(g)
  local view;
  view := CGROUPS.FpViews.Stored(FamilyObj(g));
  if view = fail or CGROUPS.Kinds.IsWrapped(g) then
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

# Below this order, GAP's normal form is a shortest word.
CGROUPS.Presented.shortestLimit := 50000;

# SetReducedMultiplication asks for this. GAP would complete a rewriting system,
# unless it has one already.
InstallMethod(FpElementNFFunction, "for the family of a C-group",
[IsElementOfFpGroupFamily], CGROUPS.rank, function(family)
  local G, frame;
  G := CollectionsFamily(family)!.wholeGroup;
  frame := CGROUPS.Known.FpFrame(family);
  if frame = fail or frame.a * frame.b < CGROUPS.Presented.shortestLimit then
    TryNextMethod();
  elif HasIsomorphismFpMonoid(G) and
      HasReducedConfluentRewritingSystem(Range(IsomorphismFpMonoid(G))) then
    TryNextMethod();
  fi;
  return word -> UnderlyingElement(
    frame.Element(frame.Coordinates(ElementOfFpGroup(family, word))));
end);

# What an element with a short word takes.
CGROUPS.Presented.bytesPerWord := 200;

InstallMethod(AsSSortedList, "for a C-group of fp group elements",
[CGROUPS_IsKnown and IsSubgroupFpGroup], function(G)
  CGROUPS.Memory.CheckFits(CGROUPS.Presented.bytesPerWord * Size(G),
                           ["a list of ", Size(G), " elements"], "");
  return CGROUPS.Frames.Elements(CGROUPS.Known.Frame(G));
end);

Perform([AsList, Enumerator, EnumeratorSorted], function(operation)
  InstallMethod(operation, "for a C-group of fp group elements",
  [CGROUPS_IsKnown and IsSubgroupFpGroup], G -> AsSSortedList(G));
end);

# GAP's product replacement would make ever longer words.
InstallMethod(PseudoRandom, "for a C-group of fp group elements",
[CGROUPS_IsKnown and IsSubgroupFpGroup], function(G)
  if ValueOption("radius") <> fail then
    TryNextMethod();
  fi;
  return Random(G);
end);
