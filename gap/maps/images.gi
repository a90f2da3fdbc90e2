# Homomorphisms from a known group that the user gives by images.

# The frame of the image if the <pairs> of the frame <from> go to the <images>
# under a homomorphism into <H>, and false if there is no such homomorphism. It
# is fail if GAP is to decide, as when the pairs do not generate the source.
CGROUPS.Maps.FrameOfImages := function(from, pairs, H, images)
  local frame, numbers, to, view, Order;
  if CGROUPS.Triples.Generated(from, pairs) <> CGROUPS.Triples.whole then
    return fail;
  elif CGROUPS_IsKnown(H) then
    frame := CGROUPS.Places.OfGroup(H).frame;
  else
    frame := CGROUPS.Known.AmbientFrame(H);
  fi;
  if frame <> fail and not frame.searches then
    numbers := List(images, h -> CGROUPS.Places.Pair(frame, H, h));
    if fail in numbers then
      return fail;
    fi;
    to := CGROUPS.Pairs.CheckedLift(from, pairs, numbers,
                                    CGROUPS.Pairs.Target(frame));
    if to = fail then
      return false;
    fi;
    return CGROUPS.Maps.FrameIn(frame, from, to.x, to.y);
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
  to := CGROUPS.Pairs.CheckedLift(from, pairs, images,
          rec(one := One(H), Product := \*, Power := \^));
  if to = fail then
    return false;
  fi;
  Order := {h, multiple} -> CGROUPS.Arith.OrderDividing(h, multiple,
    CGROUPS.Shapes.AllPrimePowers(from));
  return CGROUPS.Frames.On(CGROUPS.Shapes.Section(from, Order(to.x, from.a),
    Order(to.y, from.b), from.r), to.x, to.y);
end;

# A mapping that we know not to be single-valued. The property is not stored at
# once, since GroupHomomorphismByImagesNC stores the opposite without a look.
BindGlobal("CGROUPS_IsManyValued",
           NewFilter("CGROUPS_IsManyValued", IsGeneralMapping, CGROUPS.rank));

InstallMethod(IsSingleValued, "for a relation on a C-group",
[CGROUPS_IsManyValued], ReturnFalse);

# GAP's general mapping for generators and images that define no homomorphism.
# Where that would cost too much, it is of GAP's plainest kind. From a large pc
# group GAP raises the images to huge powers, which words and matrices of
# characteristic 0 do not bear.
CGROUPS.Maps.Relation := function(G, H, elements, images)
  local map;
  if CGROUPS.Maps.IsLazy(G) or not CGROUPS_IsKnownLarge(G)
      or (CGROUPS.Kinds.IsRefinedPc(G) and (IsPcGroup(H) or IsPermGroup(H)))
      then
    map := CGROUPS.Maps.General(G, H, elements, images);
  else
    map := CGROUPS.Maps.Bare(rec(), IsGroupGeneralMappingByImages, G, H,
                             elements, images);
  fi;
  SetIsTotal(map, true);
  SetFilterObj(map, CGROUPS_IsManyValued);
  return map;
end;

# The result of a method for the general mapping with these images.
CGROUPS.Maps.GivenImages := function(G, H, elements, images)
  local from, pairs, to, map;
  from := CGROUPS.Known.Frame(G);
  pairs := List(elements, g -> CGROUPS.Places.Pair(from, G, g));
  to := fail;
  if Length(pairs) = Length(images) and not fail in pairs then
    to := CGROUPS.Maps.FrameOfImages(from, pairs, H, images);
  fi;
  if to = fail then
    TryNextMethod();
  elif to = false then
    return CGROUPS.Maps.Relation(G, H, elements, images);
  fi;
  map := CGROUPS.Maps.OnGenerators(G, H, to, elements, images);
  if not CGROUPS_HasFrames(map) and not IsInjective(map) then
    SetKernelOfMultiplicativeGeneralMapping(map,
      CGROUPS.Places.Normal(G, to.a * to.b));
  fi;
  return map;
end;

InstallMethod(GroupGeneralMappingByImages, "from a C-group",
[CGROUPS_IsKnown, IsGroup, IsList, IsList], function(G, H, elements, images)
  if not ForAll(images, h -> h in H) then
    TryNextMethod();
  fi;
  return CGROUPS.Maps.GivenImages(G, H, elements, images);
end);

# With nothing to check, there is nothing to gain on a small group.
InstallMethod(GroupGeneralMappingByImagesNC, "from a large C-group",
[CGROUPS_IsKnownLarge, IsGroup, IsList, IsList],
function(G, H, elements, images)
  if CGROUPS.Kinds.WantsGeneral() then
    TryNextMethod();
  fi;
  return CGROUPS.Maps.GivenImages(G, H, elements, images);
end);
