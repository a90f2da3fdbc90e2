# Homomorphisms from a known group that the user gives by images.

CGROUPS.ByImages := rec();

# The next three are for a map that takes the <pairs> of the frame <from>, or
# the <elements> of <G>, to the <images> in <H>. They give the frame of its
# image if it is a homomorphism, false if it is none, and fail if GAP must tell.

# For images that may have coordinates in a <frame>.
CGROUPS.ByImages.InFrame := function(from, pairs, H, images, frame)
  local imagePairs, lift;
  imagePairs := List(images, h -> CGROUPS.Places.Pair(frame, H, h));
  if fail in imagePairs then
    return fail;
  fi;
  lift := CGROUPS.Pairs.CheckedLift(from, pairs, imagePairs,
                                    CGROUPS.Pairs.Target(frame));
  if lift = fail then
    return false;
  fi;
  return CGROUPS.Maps.FrameIn(frame, from, lift.x, lift.y);
end;

# For images that we can only multiply.
CGROUPS.ByImages.InAnyGroup := function(from, pairs, H, images)
  local view, lift, Order;
  if IsSubgroupFpGroup(H) then
    return fail;   # comparing words may not end
  elif ForAny(images, h -> not IsCollsElms(FamilyObj(H), FamilyObj(h))
                           or CGROUPS.Places.Inverts(h, One(H)) = false) then
    return fail;   # these are no elements of H
  elif IsCyclotomicMatrixGroup(H) then
    # The powers of a matrix of infinite order would outgrow all memory. So
    # look first for a reason why the images generate no finite C-group.
    view := CGROUPS_View(One(H), images);
    if IsString(CGROUPS.Search.Candidate(view, view.Image(One(H)),
                                         List(images, view.Image), fail)) then
      return false;
    fi;
  fi;
  lift := CGROUPS.Pairs.CheckedLift(from, pairs, images,
            rec(one := One(H), Product := \*, Power := \^));
  if lift = fail then
    return false;
  fi;
  Order := {h, multiple} -> CGROUPS.Arith.OrderDividing(h, multiple,
    CGROUPS.Shapes.AllPrimePowers(from));
  return CGROUPS.Framing.On(CGROUPS.Shapes.Section(from, Order(lift.x, from.a),
    Order(lift.y, from.b), from.r), lift.x, lift.y);
end;

CGROUPS.ByImages.FrameOfElements := function(G, H, elements, images)
  local from, pairs, frame;
  from := CGROUPS.Known.Frame(G);
  pairs := List(elements, g -> CGROUPS.Places.Pair(from, G, g));
  if Length(pairs) <> Length(images) or fail in pairs then
    return fail;   # GAP names the mistake
  elif CGROUPS.Triples.Generated(from, pairs) <> CGROUPS.Triples.whole then
    return fail;   # the map is not total
  elif CGROUPS_IsKnown(H) then
    frame := CGROUPS.Places.OfGroup(H).frame;
  else
    frame := CGROUPS.Known.AmbientFrame(H);
  fi;
  if frame = fail or frame.searches then
    return CGROUPS.ByImages.InAnyGroup(from, pairs, H, images);
  fi;
  return CGROUPS.ByImages.InFrame(from, pairs, H, images, frame);
end;

# A mapping that we know not to be single-valued. The property is not stored at
# once, since GroupHomomorphismByImagesNC stores the opposite without a look.
BindGlobal("CGROUPS_IsManyValued",
           NewFilter("CGROUPS_IsManyValued", IsGeneralMapping, CGROUPS.rank));

InstallMethod(IsSingleValued, "for a relation on a C-group",
[CGROUPS_IsManyValued], ReturnFalse);

# GAP's general mapping for generators and images that define no homomorphism.
# From a large pc group GAP raises the images to huge powers, which only pc
# elements and permutations bear. Where GAP cannot make its mapping, the result
# only stores the generators and the images.
CGROUPS.ByImages.Relation := function(G, H, elements, images)
  local bearsPowers, map;
  bearsPowers := IsPcGroup(H) or IsPermGroup(H);
  if CGROUPS.Maps.AreCheap(G) or (CGROUPS.Kinds.IsRefinedPc(G) and bearsPowers)
      then
    map := CGROUPS.Maps.General(G, H, elements, images);
  else
    map := CGROUPS.Maps.Make(rec(), IsGroupGeneralMappingByImages, G, H,
                             elements, images);
  fi;
  SetIsTotal(map, true);
  SetFilterObj(map, CGROUPS_IsManyValued);
  return map;
end;

# GAP's check on a pc group passes some images that define no homomorphism. For
# a small group only those are caught here, and the mapping is still GAP's.
InstallMethod(GroupGeneralMappingByImages, "from a C-group of pc elements",
[CGROUPS_IsKnown and IsPcGroup, IsGroup, IsList, IsList],
function(G, H, elements, images)
  local relation;
  if CGROUPS_IsKnownLarge(G) then
    TryNextMethod();   # that ends in the next method of this file
  elif not ForAll(images, h -> h in H) then
    TryNextMethod();   # GAP names the mistake
  elif CGROUPS.ByImages.FrameOfElements(G, H, elements, images) <> false then
    TryNextMethod();   # nothing speaks against a homomorphism
  fi;
  relation := GroupGeneralMappingByImagesNC(G, H, elements, images);
  SetIsSingleValued(relation, false);
  return relation;
end);

InstallMethod(GroupGeneralMappingByImagesNC, "from a large C-group",
[CGROUPS_IsKnownLarge, IsGroup, IsList, IsList],
function(G, H, elements, images)
  local to;
  if CGROUPS.Kinds.WantsGeneral() then
    TryNextMethod();
  fi;
  to := CGROUPS.ByImages.FrameOfElements(G, H, elements, images);
  if to = fail then
    TryNextMethod();
  elif not CGROUPS_IsKnownLarge(G) then
    TryNextMethod();   # it had counted as large only until its frame was found
  elif to = false then
    return CGROUPS.ByImages.Relation(G, H, elements, images);
  fi;
  return CGROUPS.Maps.OnGenerators(G, H, to, elements, images);
end);
