# Single automorphisms of a known group: from maps to numbers and back.

CGROUPS.Single := rec();

# The frame whose x and y are the images under <f> of those of a <frame>.
CGROUPS.Single.ImageFrame := {frame, f} -> CGROUPS.Frames.Within(
  CGROUPS.Frames.Parent(frame), frame,
  frame.ToParent(CGROUPS.Pairs.New(f.u, f.v)),
  frame.ToParent(CGROUPS.Pairs.New(0, f.w)));

# The automorphism of <G> with the numbers <f> in its frame.
CGROUPS.Single.Map := function(G, f)
  local frame, map;
  frame := CGROUPS.Known.Frame(G);
  map := CGROUPS.Maps.New(G, G, CGROUPS.Single.ImageFrame(frame, f));
  map!.cgroups := rec(frame := frame, numbers := f);
  return map;
end;

# The numbers of any automorphism <map> of <G>, which the map keeps.
CGROUPS.Single.Numbers := function(G, map)
  local frame, pairs, f;
  frame := CGROUPS.Known.Frame(G);
  if IsComponentObjectRep(map) and IsBound(map!.cgroups)
      and IsIdenticalObj(map!.cgroups.frame, frame) then
    return map!.cgroups.numbers;
  elif CGROUPS_HasFrames(map) and IsIdenticalObj(map!.from, frame) then
    pairs := CGROUPS.Composition.GeneratorsIn(frame, map!.to);
  else
    pairs := List(CGROUPS.Frames.Generators(frame),
                  g -> frame.Coordinates(ImagesRepresentative(map, g)));
  fi;
  f := rec(u := pairs[1].i, v := pairs[1].j, w := pairs[2].j);
  if IsComponentObjectRep(map) then
    map!.cgroups := rec(frame := frame, numbers := f);
  fi;
  return f;
end;

# Whether any object <map> is an automorphism of <G>.
CGROUPS.Single.IsOf := {G, map} -> IsGeneralMapping(map) and Source(map) = G
  and Range(map) = G and IsGroupHomomorphism(map) and IsInjective(map);

# Whether a homomorphism is an automorphism of a large group. No filter shows
# that of one of GAP's own maps.
CGROUPS.Single.IsOfLarge := map ->
  CGROUPS_IsKnownLarge(Source(map)) and CGROUPS.Single.IsOf(Source(map), map);

# The value of a function of the source's frame and the numbers of such a <map>.
CGROUPS.Single.Apply := {Func, map} ->
  Func(CGROUPS.Known.Frame(Source(map)),
       CGROUPS.Single.Numbers(Source(map), map));

InstallOtherMethod(Order, "for an automorphism of a large C-group",
[IsGroupHomomorphism], CGROUPS.rank, function(map)
  if not CGROUPS.Single.IsOfLarge(map) then
    TryNextMethod();
  fi;
  return CGROUPS.Single.Apply(CGROUPS.Affine.Order, map);
end);

InstallOtherMethod(\^, "for an automorphism with frames and an integer",
[CGROUPS_HasFrames, IsInt], function(map, k)
  if not CGROUPS.Single.IsOfLarge(map) then
    TryNextMethod();
  fi;
  return CGROUPS.Single.Map(Source(map),
    CGROUPS.Single.Apply({frame, f} -> CGROUPS.Affine.Power(frame, f, k), map));
end);

InstallMethod(IsInnerAutomorphism, "for an automorphism with frames",
[CGROUPS_HasFrames], function(map)
  if not CGROUPS.Single.IsOfLarge(map) then
    TryNextMethod();
  fi;
  return CGROUPS.Single.Apply(CGROUPS.Affine.IsInner, map);
end);

InstallOtherMethod(ConjugatorOfConjugatorIsomorphism,
"for an inner automorphism with frames", [CGROUPS_HasFrames], function(map)
  if not CGROUPS.Single.IsOfLarge(map) or not IsInnerAutomorphism(map) then
    TryNextMethod();
  fi;
  return CGROUPS.Single.Apply({frame, f} ->
    frame.Element(CGROUPS.Affine.Conjugator(frame, f)), map);
end);
