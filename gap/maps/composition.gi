# Composition, restriction, inversion and comparison of homomorphisms.

# The pairs of the images of x and y in a frame, or fail if they lie outside it.
CGROUPS.Maps.ImagePairs := function(map, frame)
  local to, pairs;
  to := map!.to;
  pairs := [CGROUPS.Pairs.New(1 mod to.a, 0), CGROUPS.Pairs.New(0, 1 mod to.b)];
  if IsIdenticalObj(CGROUPS.Frames.Parent(to), CGROUPS.Frames.Parent(frame)) then
    pairs := List(pairs, g -> frame.FromParent(to.ToParent(g)));
  else
    pairs := List(pairs, g -> frame.Coordinates(to.Element(g)));
  fi;
  if fail in pairs then
    return fail;
  fi;
  return rec(x := pairs[1], y := pairs[2]);
end;

CGROUPS.Errors.Method(CompositionMapping2, [CGROUPS.Maps.map, CGROUPS.Maps.map],
function(second, first)
  local middle, to;
  middle := fail;
  if IsIdenticalObj(FamilyObj(Range(first)), FamilyObj(Source(second))) then
    middle := CGROUPS.Maps.ImagePairs(first, second!.from);
  fi;
  if middle = fail then
    TryNextMethod();
  fi;
  to := second!.to;
  to := CGROUPS.Maps.ImageIn(to, first!.from, CGROUPS.Maps.Onto(to, middle.x),
                        CGROUPS.Maps.Onto(to, middle.y));
  return CGROUPS.Maps.New(Source(first), Range(second), to, false);
end);

CGROUPS.Errors.Method(InverseGeneralMapping, [CGROUPS.Maps.map], function(map)
  local H, from, back;
  if not IsBijective(map) then
    TryNextMethod();
  fi;
  H := Range(map);
  CGROUPS.Maps.Adopt(H, map!.to);
  from := CGROUPS.Known.Frame(H);
  back := CGROUPS.Maps.ImagePairs(CGROUPS.Maps.New(H, H, from, false), map!.to);
  back := CGROUPS.Maps.New(H, Source(map),
    CGROUPS.Maps.ImageIn(map!.from, from, back.x, back.y), true);
  SetInverseGeneralMapping(back, map);
  return back;
end);

# Gives the range of an isomorphism a frame, unless it has one or is sure to.
CGROUPS.Maps.Adopt := function(H, frame)
  if not HasCGROUPS_Frame(H) and not IsBound(frame.parent)
      and not CGROUPS.Known.Is(H) then
    SetCGROUPS_Frame(H, frame);
  fi;
end;

CGROUPS.Errors.Method(\=, [CGROUPS.Maps.map, CGROUPS.Maps.map], function(f, g)
  local root;
  root := CGROUPS.Frames.Parent(f!.to);
  if not IsIdenticalObj(Source(f), Source(g))
      or not IsIdenticalObj(Range(f), Range(g)) then
    TryNextMethod();
  elif IsIdenticalObj(root, CGROUPS.Frames.Parent(g!.to)) then
    return CGROUPS.Maps.ImagePairs(f, root) = CGROUPS.Maps.ImagePairs(g, root);
  fi;
  return CGROUPS.Frames.Generators(f!.to)[1] = CGROUPS.Frames.Generators(g!.to)[1]
         and CGROUPS.Frames.Generators(f!.to)[2] = CGROUPS.Frames.Generators(g!.to)[2];
end);

CGROUPS.Errors.Method(String, [CGROUPS.Maps.map], map -> STRINGIFY(
  "GroupHomomorphismByImages( ", String(Source(map)), ", ", String(Range(map)),
  ", ", String(MappingGeneratorsImages(map)[1]), ", ",
  String(MappingGeneratorsImages(map)[2]), " )"));

CGROUPS.Errors.Method(RestrictedMapping, [CGROUPS.Maps.map, CGROUPS.Known.filter], function(map, U)
  local from, pairs;
  if IsIdenticalObj(U, Source(map))
      or CGROUPS.Places.Inside(map!.from, Source(map), U) = fail then
    TryNextMethod();
  fi;
  from := CGROUPS.Known.Frame(U);
  pairs := List([CGROUPS.Frames.Generators(from)[1], CGROUPS.Frames.Generators(from)[2]],
                g -> CGROUPS.Maps.Onto(map!.to, map!.from.Coordinates(g)));
  return CGROUPS.Maps.New(U, Range(map),
                          CGROUPS.Maps.ImageIn(map!.to, from, pairs[1], pairs[2]),
                          false);
end);

# With a map of another kind, GAP might first look for a nice monomorphism.
CGROUPS.Errors.Method(CompositionMapping2, [IsGroupHomomorphism, CGROUPS.Maps.map],
function(second, first)
  local G;
  G := Source(first);
  if CGROUPS_IsFrameMap(second) or CGROUPS.Subgroups.SuitsGap(G)
      or not IsIdenticalObj(Range(first), Source(second)) then
    TryNextMethod();
  fi;
  return GroupHomomorphismByImagesNC(G, Range(second),
    [CGROUPS.Frames.Generators(first!.from)[1], CGROUPS.Frames.Generators(first!.from)[2]],
    List([CGROUPS.Frames.Generators(first!.to)[1], CGROUPS.Frames.Generators(first!.to)[2]],
         h -> ImagesRepresentative(second, h)));
end);
