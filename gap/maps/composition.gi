# Composition, inversion, restriction and comparison of homomorphisms that keep
# their frames.

CGROUPS.Composition := rec();

# The pairs in <frame> of the x and y of another frame for the same kind of
# elements, or fail if they lie outside it.
CGROUPS.Composition.GeneratorsIn := function(frame, other)
  local pairs;
  if IsIdenticalObj(CGROUPS.Frames.Parent(frame), CGROUPS.Frames.Parent(other))
      then
    pairs := List([CGROUPS.Pairs.X(other), CGROUPS.Pairs.Y(other)],
                  pair -> frame.FromParent(other.ToParent(pair)));
  else
    pairs := List(CGROUPS.Frames.Generators(other), frame.Coordinates);
  fi;
  if fail in pairs then
    return fail;
  fi;
  return pairs;
end;

# The map from <G> to <H> that takes x and y to the images of two <pairs> under
# a map with the frame <to>.
CGROUPS.Composition.Through := {G, H, to, pairs} -> CGROUPS.Maps.New(G, H,
  CGROUPS.Maps.FrameIn(to, CGROUPS.Known.Frame(G),
    CGROUPS.Pairs.Reduced(to, pairs[1]), CGROUPS.Pairs.Reduced(to, pairs[2])));

InstallMethod(CompositionMapping2, "for two maps with frames",
FamSource1EqFamRange2, [CGROUPS_HasFrames, CGROUPS_HasFrames],
function(second, first)
  local pairs;
  pairs := CGROUPS.Composition.GeneratorsIn(second!.from, first!.to);
  if pairs = fail then
    TryNextMethod();
  fi;
  return CGROUPS.Composition.Through(Source(first), Range(second), second!.to,
                                     pairs);
end);

# GAP would make a map that tabulates powers, or look for a nice monomorphism.
InstallMethod(CompositionMapping2, "for a homomorphism and a map with frames",
FamSource1EqFamRange2, [IsGroupHomomorphism, CGROUPS_HasFrames],
function(second, first)
  if not IsSubset(Source(second), ImagesSource(first)) then
    TryNextMethod();
  fi;
  return GroupHomomorphismByImagesNC(Source(first), Range(second),
    CGROUPS.Frames.Generators(first!.from),
    List(CGROUPS.Frames.Generators(first!.to),
         h -> ImagesRepresentative(second, h)));
end);

InstallMethod(InverseGeneralMapping, "for a map with frames",
[CGROUPS_HasFrames], function(map)
  local H, inverse;
  if not IsBijective(map) then
    TryNextMethod();
  fi;
  H := Range(map);
  if not CGROUPS_IsKnown(H) then
    CGROUPS.Places.Store(H, map!.to, CGROUPS.Triples.whole);
  fi;
  # The map is onto, so its image holds the x and y of the range.
  inverse := CGROUPS.Composition.Through(H, Source(map), map!.from,
    CGROUPS.Composition.GeneratorsIn(map!.to, CGROUPS.Known.Frame(H)));
  SetInverseGeneralMapping(inverse, map);
  return inverse;
end);

# A map by images is left to GAP, whose choice of range depends on its version.
InstallMethod(RestrictedMapping, "for a bare map and a C-group",
CollFamSourceEqFamElms, [CGROUPS_HasFrames and CGROUPS_IsBareRep,
                         CGROUPS_IsKnown],
function(map, U)
  local pairs;
  pairs := CGROUPS.Composition.GeneratorsIn(map!.from, CGROUPS.Known.Frame(U));
  if pairs = fail then
    TryNextMethod();
  fi;
  return CGROUPS.Composition.Through(U, Range(map), map!.to, pairs);
end);

# GAP's method would evaluate one map on the generators of the other.
InstallMethod(\=, "for two maps with frames", IsIdenticalObj,
[CGROUPS_HasFrames, CGROUPS_HasFrames], function(left, right)
  if not IsIdenticalObj(Source(left), Source(right))
      or not IsIdenticalObj(Range(left), Range(right)) then
    TryNextMethod();
  fi;
  return CGROUPS.Frames.Generators(left!.to)
         = CGROUPS.Frames.Generators(right!.to);
end);
