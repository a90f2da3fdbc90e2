# Single automorphisms of a known group: from maps to numbers and back.

CGROUPS.Aut := rec();

# The frame whose x and y are the images under <f> of those of a <frame>.
CGROUPS.Aut.Frame := {frame, f} -> CGROUPS.Frames.Within(
  CGROUPS.Frames.Parent(frame), frame,
  frame.ToParent(CGROUPS.Pairs.New(f.u, f.v)),
  frame.ToParent(CGROUPS.Pairs.New(0, f.w)));

# The automorphism of <G> with the numbers <f> in its frame.
CGROUPS.Aut.Map := function(G, f)
  local frame, map;
  frame := CGROUPS.Known.Frame(G);
  map := CGROUPS.Maps.New(G, G, CGROUPS.Aut.Frame(frame, f));
  map!.cgroups := rec(frame := frame, numbers := f);
  return map;
end;

# The numbers of any automorphism <map> of <G>, which the map keeps.
CGROUPS.Aut.Numbers := function(G, map)
  local frame, pairs, f;
  frame := CGROUPS.Known.Frame(G);
  if IsComponentObjectRep(map) and IsBound(map!.cgroups)
      and IsIdenticalObj(map!.cgroups.frame, frame) then
    return map!.cgroups.numbers;
  elif CGROUPS_HasFrames(map) and IsIdenticalObj(map!.from, frame) then
    pairs := CGROUPS.Maps.GeneratorsIn(frame, map!.to);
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
CGROUPS.Aut.Is := {G, map} -> IsGeneralMapping(map) and Source(map) = G
  and Range(map) = G and IsGroupHomomorphism(map) and IsInjective(map);

# The result of a method: Value(frame, numbers) for an automorphism of a known
# group. For any other map, the method passes the call on.
CGROUPS.Aut.OfNumbers := function(map, Value)
  local G;
  G := Source(map);
  if not CGROUPS_IsKnown(G) or not CGROUPS.Aut.Is(G, map) then
    TryNextMethod();
  fi;
  return Value(CGROUPS.Known.Frame(G), CGROUPS.Aut.Numbers(G, map));
end;

# No filter shows that the source of one of GAP's own maps is known.
InstallOtherMethod(Order, "for an automorphism of a C-group",
[IsGroupHomomorphism], CGROUPS.rank,
map -> CGROUPS.Aut.OfNumbers(map, CGROUPS.Affine.Order));

InstallOtherMethod(\^, "for an automorphism with frames and an integer",
[CGROUPS_HasFrames, IsInt], {map, k} -> CGROUPS.Aut.OfNumbers(map,
  {frame, f} -> CGROUPS.Aut.Map(Source(map),
                                CGROUPS.Affine.Power(frame, f, k))));

InstallMethod(IsInnerAutomorphism, "for an automorphism with frames",
[CGROUPS_HasFrames], map -> CGROUPS.Aut.OfNumbers(map,
  {frame, f} -> CGROUPS.Affine.Conjugator(frame, f, false) <> fail));

InstallOtherMethod(ConjugatorOfConjugatorIsomorphism,
"for an inner automorphism with frames", [CGROUPS_HasFrames],
map -> CGROUPS.Aut.OfNumbers(map, function(frame, f)
  local pair;
  pair := CGROUPS.Affine.Conjugator(frame, f, true);
  if pair = fail then
    TryNextMethod();
  fi;
  return frame.Element(pair);
end));
