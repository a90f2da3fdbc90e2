# Quotients of a known group, and its actions on cosets. The quotient by the
# normal subgroup <x^s, y^t> has the parameters s, t and r.

# GAP makes the quotient of a small group. It only has to become known.
InstallMethod(NaturalHomomorphismByNormalSubgroupOp,
"for a C-group and a normal subgroup", IsIdenticalObj,
[CGROUPS_IsKnown, IsGroup], function(G, N)
  local map;
  if CGROUPS.Kinds.WantsGeneral() then
    TryNextMethod();
  fi;
  map := NaturalHomomorphismByNormalSubgroupOp(G, N : CGROUPS_general);
  if IsPcgsToPcgsHomomorphism(map) and not HasImagesSource(map) then
    # This is onto, and the image will inherit the property.
    SetIsCGroup(Range(map), true);
  else
    SetIsCGroup(ImagesSource(map), true);
  fi;
  return map;
end);

# As in GAP, the quotient of a pc group keeps the order of its primes, that of a
# pcp group is a pcp group, and a small one of an fp group is of permutations.
InstallMethod(NaturalHomomorphismByNormalSubgroupOp,
"for a large C-group and a normal subgroup", IsIdenticalObj,
[CGROUPS_IsKnownLarge, IsGroup], function(G, N)
  local frame, triple, shape, H, map;
  frame := CGROUPS.Known.Frame(G);
  triple := CGROUPS.Places.Inside(G, N);
  if triple = fail then
    TryNextMethod();   # N is no subgroup
  elif triple.moved > 1 then
    TryNextMethod();   # N is not normal
  fi;
  shape := CGROUPS.Shapes.Section(frame, triple.s, triple.t, frame.r);
  if CGROUPS.Kinds.IsPcpElement(One(G)) then
    H := CGROUPS.NewGroups.PcpGroup(CGROUPS.PcGroups.Shape(shape, []), fail);
    map := CGROUPS.Maps.New(G, H, CGROUPS_Frame(H));
  elif CGROUPS.Kinds.IsRefinedPc(G) then
    H := CGROUPS.PcGroups.Like(shape, RelativeOrders(Pcgs(G)));
    map := CGROUPS.Maps.New(G, H, CGROUPS.Frames.OfPcGroup(H));
  elif IsSubgroupFpGroup(G) and not CGROUPS.Kinds.IsLarge(shape.a * shape.b,
      Sum(CGROUPS.Perms.OrbitLengths(shape))) then
    map := CGROUPS.Isomorphisms.Onto(G, fail, CGROUPS.Perms.Frame(shape));
  else
    map := CGROUPS.Isomorphisms.OntoPc(G, shape);
  fi;
  CGROUPS.Kinds.Settle(Range(map), shape.a * shape.b, shape.b = 1);
  # From a presentation, the image is a second group, on the images.
  if HasImagesSource(map) and not CGROUPS_IsSettled(ImagesSource(map)) then
    CGROUPS.Kinds.Settle(ImagesSource(map), shape.a * shape.b, shape.b = 1);
  fi;
  SetKernelOfMultiplicativeGeneralMapping(map, N);
  return map;
end);

# As in GAP, this is the action on a right transversal, except for an fp group.
# Its frame fits, since our transversal numbers the cosets as Cosets.Perm does.
InstallMethod(FactorCosetAction, "for a large C-group and a subgroup",
IsIdenticalObj, [CGROUPS_IsKnownLarge, IsGroup], function(G, U)
  local S, frame, core, to, byImages, action;
  S := CGROUPS.Places.Inside(G, U);
  if S = fail then
    TryNextMethod();
  fi;
  frame := CGROUPS.Known.Frame(G);
  CGROUPS.Memory.CheckFits(CGROUPS.Memory.PermBytes(S.s * S.t),
                           ["an action on ", S.s * S.t, " cosets"], "");
  core := CGROUPS.Triples.Core(frame, CGROUPS.Triples.whole, S);
  to := CGROUPS.Framing.On(
    CGROUPS.Shapes.Section(frame, core.s, core.t, frame.r),
    CGROUPS.Cosets.Perm(frame, S, CGROUPS.Pairs.X(frame)),
    CGROUPS.Cosets.Perm(frame, S, CGROUPS.Pairs.Y(frame)));
  byImages := CGROUPS.Isomorphisms.Onto(G, fail, to);
  if IsSubgroupFpGroup(G) then
    return byImages;
  fi;
  action := ActionHomomorphism(G, RightTransversalOp(G, U), OnRight,
                               "surjective");
  SetRange(action, Range(byImages));
  SetImagesSource(action, Range(byImages));
  SetMappingGeneratorsImages(action, MappingGeneratorsImages(byImages));
  SetIsInjective(action, IsInjective(byImages));
  action!.from := frame;
  action!.to := to;
  SetFilterObj(action, CGROUPS_HasFrames);
  return action;
end);
