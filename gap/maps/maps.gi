# Homomorphisms from a known group.
#
# Each is described by a frame <to> of its image: it takes x^i y^j of the
# source's frame to x^i y^j of that. From this we make one of GAP's own maps by
# images, with all that GAP stores in it. It keeps both frames as its
# components from and to. Unless both groups are small, it also has a filter for
# the methods of this folder, which use those in place of GAP's data structures.

CGROUPS.Maps := rec();

BindGlobal("CGROUPS_HasFrames",
           NewFilter("CGROUPS_HasFrames", IsGroupHomomorphism, CGROUPS.rank));

# The representation for a large source whose own maps GAP cannot make. It
# claims to be a homomorphism, and no more.
BindGlobal("CGROUPS_IsBareRep", NewRepresentation("CGROUPS_IsBareRep",
  IsComponentObjectRep and IsSPGeneralMapping and IsGroupGeneralMapping, []));

# Unlike GAP's own string, this can be read back. No filter shows that the
# source of one of GAP's maps is known.
InstallMethod(String, "for a homomorphism from a C-group",
[IsGroupHomomorphism and HasMappingGeneratorsImages], CGROUPS.rank,
function(map)
  if not CGROUPS_IsKnown(Source(map))
      or not (IsGroupGeneralMappingByImages(map) or CGROUPS_IsBareRep(map)) then
    TryNextMethod();
  fi;
  return STRINGIFY("GroupHomomorphismByImages( ", JoinStringsWithSeparator(
    Concatenation([Source(map), Range(map)], MappingGeneratorsImages(map)),
    ", "), " )");
end);

InstallMethod(ViewObj, "for a bare map", [CGROUPS_IsBareRep], CGROUPS.rank,
function(map)
  View(MappingGeneratorsImages(map)[1]);
  Print(" -> ");
  View(MappingGeneratorsImages(map)[2]);
end);

# The images of some <pairs> of the source, for a map with the frame <to>.
CGROUPS.Maps.Images := {to, pairs} ->
  List(pairs, pair -> to.Element(CGROUPS.Pairs.Reduced(to, pair)));

# The generators on which maps from <G> are given, as a record with the elements
# and their pairs. GAP's maps work best with a pcgs, or with the generators of a
# presentation. For other groups, x and y need no logarithm.
CGROUPS.Maps.Generators := function(G)
  local frame, elements, pairs;
  if not IsBound(G!.cgroupsGenerators) then
    frame := CGROUPS.Known.Frame(G);
    if CGROUPS.Kinds.IsRefinedPc(G) then
      elements := Pcgs(G);
      pairs := List(elements, frame.Coordinates);
    elif IsFpGroup(G) then
      elements := GeneratorsOfGroup(G);
      pairs := List(elements, frame.Coordinates);
    else
      pairs := CGROUPS.Triples.Generators(frame, CGROUPS.Triples.whole);
      elements := List(pairs, frame.Element);
    fi;
    G!.cgroupsGenerators := rec(elements := elements, pairs := pairs);
  fi;
  return G!.cgroupsGenerators;
end;

# GAP's general mapping with these images, as it would be without this package.
CGROUPS.Maps.General := {G, H, elements, images} ->
  GroupGeneralMappingByImagesNC(G, H, elements, images : CGROUPS_general);

# Whether GAP makes such a mapping with no work that grows with the group. From
# a pc group it multiplies the images up to those of a pcgs, and from most other
# kinds it goes through a nice monomorphism.
CGROUPS.Maps.AreCheap := G -> IsPermGroup(G) or IsSubgroupFpGroup(G)
  or CGROUPS.Kinds.IsPcpElement(One(G));

# A mapping with this <filter> and these <components>, and with nothing else.
CGROUPS.Maps.Make := function(components, filter, G, H, elements, images)
  if IsIdenticalObj(G, H) then
    filter := filter and IsEndoGeneralMapping;
  fi;
  return ObjectifyWithAttributes(components,
    NewType(GeneralMappingsFamily(ElementsFamily(FamilyObj(G)),
                                  ElementsFamily(FamilyObj(H))),
            filter and IsAttributeStoringRep and HasSource and HasRange
            and HasMappingGeneratorsImages),
    Source, G, Range, H,
    MappingGeneratorsImages, [Immutable(elements), Immutable(images)]);
end;

# GAP's homomorphism from a pc group. The images of the pcgs are filled in from
# the frame <to>.
CGROUPS.Maps.FromPc := function(G, H, to, elements, images)
  local filter, own, components;
  own := CGROUPS.Maps.Generators(G);
  components := rec(sourcePcgs := own.elements);
  if IsIdenticalObj(elements, own.elements) then
    components.sourcePcgsImages := Immutable(images);
  else
    components.sourcePcgsImages := CGROUPS.Maps.Images(to, own.pairs);
  fi;
  filter := IsPcGroupGeneralMappingByImages and IsMapping;
  if IsPcGroup(H) then
    filter := filter and IsToPcGroupGeneralMappingByImages;
  elif IsPermGroup(H) then
    filter := filter and IsToPermGroupGeneralMappingByImages;
  elif IsSubgroupFpGroup(H) then
    filter := filter and IsToFpGroupGeneralMappingByImages;
  fi;
  return CGROUPS.Maps.Make(components, filter, G, H, elements, images);
end;

# The homomorphism from <G> to <H> with the frame <to>, which takes the
# generators <elements> to the <images>.
CGROUPS.Maps.OnGenerators := function(G, H, to, elements, images)
  local from, facts, map;
  from := CGROUPS.Known.Frame(G);
  Assert(1, from.a mod to.a = 0 and from.b mod to.b = 0
            and (from.r - to.r) mod to.b = 0);
  # The tester alone stores that the property is false.
  facts := IsMapping and HasIsInjective;
  if to.a = from.a and to.b = from.b then
    facts := facts and IsInjective;
  fi;
  if CGROUPS_IsKnown(H) and Size(H) = to.a * to.b then
    facts := facts and IsSurjective;
  fi;
  if not CGROUPS_IsKnownLarge(G) then
    map := GroupHomomorphismByImagesNC(G, H, elements, images);
  elif CGROUPS.Kinds.IsRefinedPc(G) and not CGROUPS.Kinds.IsPcpElement(One(H))
      then
    map := CGROUPS.Maps.FromPc(G, H, to, elements, images);
  elif CGROUPS.Maps.AreCheap(G) then
    map := CGROUPS.Maps.General(G, H, elements, images);
  else
    map := CGROUPS.Maps.Make(rec(), CGROUPS_IsBareRep, G, H, elements, images);
  fi;
  if CGROUPS_IsKnownLarge(G) or CGROUPS_IsKnownLarge(H) then
    facts := facts and CGROUPS_HasFrames;
  fi;
  map!.from := from;
  map!.to := to;
  SetFilterObj(map, facts);
  return map;
end;

# The same, on generators of our choice.
CGROUPS.Maps.New := function(G, H, to)
  local own;
  own := CGROUPS.Maps.Generators(G);
  return CGROUPS.Maps.OnGenerators(G, H, to, own.elements,
                                   CGROUPS.Maps.Images(to, own.pairs));
end;

# The frame for the homomorphism from the group of the shape <from> that takes x
# and y to these pairs of <frame>.
CGROUPS.Maps.FrameIn := {frame, from, x, y} -> CGROUPS.Frames.Within(
  CGROUPS.Frames.Parent(frame),
  CGROUPS.Shapes.Section(from, CGROUPS.Pairs.Order(frame, x),
                         CGROUPS.Pairs.Order(frame, y), from.r),
  frame.ToParent(x), frame.ToParent(y));
