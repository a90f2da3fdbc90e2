# Homomorphisms that are given by images.

# The frame of the image if the pairs generate the source and go to the images
# under a homomorphism into H. It is false if they generate but do not, and fail
# if GAP is to decide.
CGROUPS.ImageFrame := function(from, pairs, H, images)
  local root, numbers, to, view;
  if CGROUPS.Span(from, pairs) <> CGROUPS.whole then
    return fail;
  fi;
  root := CGROUPS.Ambient(H);
  if CGROUPS.IsKnown(H) then
    root := CGROUPS.Place(H).root;
  fi;
  if root <> fail and not root.hard then
    numbers := List(images, h -> CGROUPS.PairOf(root, H, h));
    if fail in numbers then
      return fail;
    fi;
    to := CGROUPS.CheckedLift(from, pairs, numbers, CGROUPS.Pair(0, 0),
      {g, h} -> CGROUPS.Times(root, g, h), {g, k} -> CGROUPS.Power(root, g, k));
    if to = fail then
      return false;
    fi;
    return CGROUPS.ImageWithin(root, from, to.x, to.y);
  elif IsSubgroupFpGroup(H) or ForAny(images, h ->
      not IsCollsElms(FamilyObj(H), FamilyObj(h))
      or CGROUPS.IsUnit(h, One(H)) = false) then
    return fail;
  elif IsCyclotomicMatrixGroup(H) then
    # The powers of a matrix of infinite order would outgrow all memory.
    view := CGROUPS_View(One(H), images);
    if IsString(CGROUPS.Candidate(view, view.Image(One(H)),
                                  List(images, view.Image), fail)) then
      return false;
    fi;
  fi;
  to := CGROUPS.CheckedLift(from, pairs, images, One(H), \*, \^);
  if to = fail then
    return false;
  fi;
  return CGROUPS.ImageOn(from, to.x, to.y);
end;

CGROUPS.MapByImages := CGROUPS.Entry("GroupHomomorphismByImages",
function(G, H, generators, images)
  local from, pairs, to, map;
  from := CGROUPS.Frame(G);
  pairs := List(generators, g -> CGROUPS.PairOf(from, G, g));
  to := fail;
  if Length(pairs) = Length(images) and not fail in pairs then
    to := CGROUPS.ImageFrame(from, pairs, H, images);
  fi;
  if to = fail then
    TryNextMethod();
  elif to <> false then
    map := CGROUPS.FrameMap(G, H, to, false);
  elif CGROUPS.SuitsGap(G) then
    map := GroupGeneralMappingByImagesNC(G, H, generators, images);
  else
    map := Objectify(TypeOfDefaultGeneralMapping(G, H,
      IsGroupGeneralMappingByImages and IsAttributeStoringRep and IsTotal),
      rec());
  fi;
  SetIsSingleValued(map, to <> false);
  SetMappingGeneratorsImages(map, [generators, images]);
  # GAP's algorithms look here in the maps that they make from a pcgs.
  if IsPcgs(generators) and to <> false then
    map!.sourcePcgs := generators;
    map!.sourcePcgsImages := Immutable(images);
  fi;
  return map;
end);

CGROUPS.Method(GroupGeneralMappingByImages,
[CGROUPS.known, IsGroup, IsList, IsList], function(G, H, generators, images)
  if not ForAll(images, h -> h in H) then
    TryNextMethod();
  fi;
  return CGROUPS.MapByImages(G, H, generators, images);
end);

# With no check to make, GAP's own map is the quicker where it suits.
CGROUPS.Method(GroupGeneralMappingByImagesNC,
[CGROUPS.known, IsGroup, IsList, IsList], function(G, H, generators, images)
  if CGROUPS.SuitsGap(G) then
    TryNextMethod();
  fi;
  return CGROUPS.MapByImages(G, H, generators, images);
end);
