# Homomorphisms that are given by images.

# The frame of the image if the pairs generate the source and go to the images
# under a homomorphism into H. It is false if they generate but do not, and fail
# if GAP is to decide.
CGROUPS.Maps.ImageFrame := function(from, pairs, H, images)
  local root, numbers, to, view;
  if CGROUPS.Triples.Generated(from, pairs) <> CGROUPS.Triples.whole then
    return fail;
  fi;
  root := CGROUPS.Known.Ambient(H);
  if CGROUPS.Known.Is(H) then
    root := CGROUPS.Places.Of(H).root;
  fi;
  if root <> fail and not root.searches then
    numbers := List(images, h -> CGROUPS.Places.Pair(root, H, h));
    if fail in numbers then
      return fail;
    fi;
    to := CGROUPS.Pairs.CheckedLift(from, pairs, numbers, CGROUPS.Pairs.Target(root));
    if to = fail then
      return false;
    fi;
    return CGROUPS.Maps.ImageWithin(root, from, to.x, to.y);
  elif IsSubgroupFpGroup(H) or ForAny(images, h ->
      not IsCollsElms(FamilyObj(H), FamilyObj(h))
      or CGROUPS.Places.IsUnit(h, One(H)) = false) then
    return fail;
  elif IsCyclotomicMatrixGroup(H) then
    # The powers of a matrix of infinite order would outgrow all memory.
    view := CGROUPS_View(One(H), images);
    if IsString(CGROUPS.Search.Candidate(view, view.Image(One(H)),
                                  List(images, view.Image), fail)) then
      return false;
    fi;
  fi;
  to := CGROUPS.Pairs.CheckedLift(from, pairs, images, rec(one := One(H), Product := \*, Power := \^));
  if to = fail then
    return false;
  fi;
  return CGROUPS.Maps.ImageOn(from, to.x, to.y);
end;

CGROUPS.Maps.MapByImages := (function(G, H, generators, images)
  local from, pairs, to, map;
  from := CGROUPS.Known.Frame(G);
  pairs := List(generators, g -> CGROUPS.Places.Pair(from, G, g));
  to := fail;
  if Length(pairs) = Length(images) and not fail in pairs then
    to := CGROUPS.Maps.ImageFrame(from, pairs, H, images);
  fi;
  if to = fail then
    TryNextMethod();
  elif to <> false then
    map := CGROUPS.Maps.New(G, H, to, false);
  elif CGROUPS.Subgroups.SuitsGap(G) then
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

CGROUPS.Errors.Method(GroupGeneralMappingByImages,
[CGROUPS.Known.filter, IsGroup, IsList, IsList], function(G, H, generators, images)
  if not ForAll(images, h -> h in H) then
    TryNextMethod();
  fi;
  return CGROUPS.Maps.MapByImages(G, H, generators, images);
end);

# With no check to make, GAP's own map is the quicker where it suits.
CGROUPS.Errors.Method(GroupGeneralMappingByImagesNC,
[CGROUPS.Known.filter, IsGroup, IsList, IsList], function(G, H, generators, images)
  if CGROUPS.Subgroups.SuitsGap(G) then
    TryNextMethod();
  fi;
  return CGROUPS.Maps.MapByImages(G, H, generators, images);
end);
