# Composition, restriction, inversion and comparison of homomorphisms.

# The pairs of the images of x and y in a frame, or fail if they lie outside it.
CGROUPS.ImagePairs := function(map, frame)
  local to, pairs;
  to := map!.to;
  pairs := [CGROUPS.Pair(1 mod to.a, 0), CGROUPS.Pair(0, 1 mod to.b)];
  if IsIdenticalObj(CGROUPS.Root(to), CGROUPS.Root(frame)) then
    pairs := List(pairs, g -> frame.Down(to.Up(g)));
  else
    pairs := List(pairs, g -> frame.Coordinates(to.Element(g)));
  fi;
  if fail in pairs then
    return fail;
  fi;
  return rec(x := pairs[1], y := pairs[2]);
end;

CGROUPS.Method(CompositionMapping2, [CGROUPS.map, CGROUPS.map],
function(second, first)
  local middle, to;
  middle := fail;
  if IsIdenticalObj(FamilyObj(Range(first)), FamilyObj(Source(second))) then
    middle := CGROUPS.ImagePairs(first, second!.from);
  fi;
  if middle = fail then
    TryNextMethod();
  fi;
  to := second!.to;
  to := CGROUPS.ImageIn(to, first!.from, CGROUPS.Onto(to, middle.x),
                        CGROUPS.Onto(to, middle.y));
  return CGROUPS.FrameMap(Source(first), Range(second), to, false);
end);

CGROUPS.Method(InverseGeneralMapping, [CGROUPS.map], function(map)
  local H, from, back;
  if not IsBijective(map) then
    TryNextMethod();
  fi;
  H := Range(map);
  CGROUPS.Adopt(H, map!.to);
  from := CGROUPS.Frame(H);
  back := CGROUPS.ImagePairs(CGROUPS.FrameMap(H, H, from, false), map!.to);
  back := CGROUPS.FrameMap(H, Source(map),
    CGROUPS.ImageIn(map!.from, from, back.x, back.y), true);
  SetInverseGeneralMapping(back, map);
  return back;
end);

# Gives the range of an isomorphism a frame, unless it has one or is sure to.
CGROUPS.Adopt := function(H, frame)
  if not HasCGROUPS_Frame(H) and not IsBound(frame.root)
      and not CGROUPS.IsKnown(H) then
    SetCGROUPS_Frame(H, frame);
  fi;
end;

CGROUPS.Method(\=, [CGROUPS.map, CGROUPS.map], function(f, g)
  local root;
  root := CGROUPS.Root(f!.to);
  if not IsIdenticalObj(Source(f), Source(g))
      or not IsIdenticalObj(Range(f), Range(g)) then
    TryNextMethod();
  elif IsIdenticalObj(root, CGROUPS.Root(g!.to)) then
    return CGROUPS.ImagePairs(f, root) = CGROUPS.ImagePairs(g, root);
  fi;
  return CGROUPS.X(f!.to) = CGROUPS.X(g!.to)
         and CGROUPS.Y(f!.to) = CGROUPS.Y(g!.to);
end);

CGROUPS.Method(String, [CGROUPS.map], map -> STRINGIFY(
  "GroupHomomorphismByImages( ", String(Source(map)), ", ", String(Range(map)),
  ", ", String(MappingGeneratorsImages(map)[1]), ", ",
  String(MappingGeneratorsImages(map)[2]), " )"));

CGROUPS.Method(RestrictedMapping, [CGROUPS.map, CGROUPS.known], function(map, U)
  local from, pairs;
  if IsIdenticalObj(U, Source(map))
      or CGROUPS.Inside(map!.from, Source(map), U) = fail then
    TryNextMethod();
  fi;
  from := CGROUPS.Frame(U);
  pairs := List([CGROUPS.X(from), CGROUPS.Y(from)],
                g -> CGROUPS.Onto(map!.to, map!.from.Coordinates(g)));
  return CGROUPS.FrameMap(U, Range(map),
                          CGROUPS.ImageIn(map!.to, from, pairs[1], pairs[2]),
                          false);
end);

# With a map of another kind, GAP might first look for a nice monomorphism.
CGROUPS.Method(CompositionMapping2, [IsGroupHomomorphism, CGROUPS.map],
function(second, first)
  local G;
  G := Source(first);
  if CGROUPS_IsFrameMap(second) or CGROUPS.SuitsGap(G)
      or not IsIdenticalObj(Range(first), Source(second)) then
    TryNextMethod();
  fi;
  return GroupHomomorphismByImagesNC(G, Range(second),
    [CGROUPS.X(first!.from), CGROUPS.Y(first!.from)],
    List([CGROUPS.X(first!.to), CGROUPS.Y(first!.to)],
         h -> ImagesRepresentative(second, h)));
end);
