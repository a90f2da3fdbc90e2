# Choices that must be the same for equal groups: canonical elements of cosets,
# and the generators by whose images homomorphisms are sorted.
#
# They are GAP's own wherever GAP can make them, however slowly, since a group
# that is not known, or not yet, gets those. For groups that are neither pc nor
# permutation groups GAP needs a list of elements or of vectors. Only where that
# is out of reach are the choices made here.

CGROUPS.Choices := rec();

# The length of the orbit of a <vector> under the matrix group of a <frame>, or
# infinity if it is past the limit for lists. The orbit under <y> is a block,
# and x permutes such blocks in a cycle.
CGROUPS.Choices.OrbitLength := function(frame, vector)
  local generators, factors, width, block, k, height;
  generators := CGROUPS.Frames.Generators(frame);
  factors := CGROUPS.Shapes.AllPrimePowers(frame);
  width := CGROUPS.Arith.LeastDivisor(frame.b, factors,
                                      k -> vector * generators[2] ^ k = vector);
  if width > CGROUPS.Kinds.listLimit then
    return infinity;
  fi;
  block := [vector];
  for k in [2 .. width] do
    Add(block, Last(block) * generators[2]);
  od;
  height := CGROUPS.Arith.LeastDivisor(frame.a, factors,
    k -> vector * generators[1] ^ k in block);
  return width * height;
end;

# Whether the list that GAP would make for the known group <G> is past the
# limit. Equal groups agree on this.
CGROUPS.Choices.IsUnlistable := function(G)
  local frame;
  if not IsBound(G!.cgroupsIsUnlistable) then
    frame := CGROUPS.Known.Frame(G);
    G!.cgroupsIsUnlistable := Size(G) > CGROUPS.Kinds.listLimit
      and (not IsMatrixGroup(G) or ForAny([1 .. Length(One(G))], k ->
        CGROUPS.Choices.OrbitLength(frame, One(G)[k]) >
        CGROUPS.Kinds.listLimit));
  fi;
  return G!.cgroupsIsUnlistable;
end;

CGROUPS.Choices.AreOurs := G -> CGROUPS_IsKnownLarge(G) and not IsPermGroup(G)
  and not IsPcGroup(G) and not CGROUPS.Kinds.HasWrapped(G)
  and CGROUPS.Choices.IsUnlistable(G);

# The place of the first group equal to <G> for which a choice was made. The
# choices follow its frame. The family keeps those places, but not their groups.
CGROUPS.Choices.Place := function(G)
  local family, first;
  if not IsBound(G!.cgroupsChosen) then
    family := FamilyObj(G);
    if not IsBound(family!.cgroupsChosen) then
      family!.cgroupsChosen := [];
    fi;
    first := First(family!.cgroupsChosen, chosen -> chosen.size = Size(G)
      and chosen.one = One(G)
      and chosen.triple = CGROUPS.Places.Triple(chosen.frame, G, G));
    if first = fail then
      first := ShallowCopy(CGROUPS.Places.OfGroup(G));
      first.size := Size(G);
      first.one := One(G);
      Add(family!.cgroupsChosen, first);
    fi;
    G!.cgroupsChosen := first;
  fi;
  return G!.cgroupsChosen;
end;

InstallMethod(CanonicalRightCosetElement, "for a large C-group and an element",
IsCollsElms, [CGROUPS_IsKnownLarge, IsObject], function(U, g)
  local place, pair;
  if not CGROUPS.Choices.AreOurs(U) then
    TryNextMethod();
  fi;
  place := CGROUPS.Choices.Place(U);
  pair := CGROUPS.Places.Pair(place.frame, U, g);
  if pair = fail then
    TryNextMethod();
  fi;
  return place.frame.Element(CGROUPS.Cosets.Pair(place.frame, place.triple,
    CGROUPS.Cosets.Position(place.frame, place.triple, pair)));
end);

InstallMethod(ImagesSmallestGenerators, "for a map from a large C-group",
[IsGroupHomomorphism], CGROUPS.rank, function(map)
  local place;
  if not CGROUPS.Choices.AreOurs(Source(map)) then
    TryNextMethod();
  fi;
  place := CGROUPS.Choices.Place(Source(map));
  return List(CGROUPS.Triples.Generators(place.frame, place.triple),
              pair -> ImagesRepresentative(map, place.frame.Element(pair)));
end);
