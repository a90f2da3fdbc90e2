# Choices that must be the same for equal groups: canonical elements of cosets,
# and the generators by whose images homomorphisms are sorted. For groups that
# are neither pc nor permutation groups GAP makes them from a list of elements.

CGROUPS.Choices := rec();

# The place of the first group equal to <G> for which a choice was made. The
# family keeps those groups, since their frames are what the choices follow.
CGROUPS.Choices.Place := function(G)
  local family, first;
  if not IsBound(G!.cgroupsFirst) then
    family := FamilyObj(G);
    if not IsBound(family!.cgroupsChosen) then
      family!.cgroupsChosen := [];
    fi;
    first := First(family!.cgroupsChosen, H -> Size(H) = Size(G) and H = G);
    if first = fail then
      first := G;
      Add(family!.cgroupsChosen, G);
    fi;
    G!.cgroupsFirst := first;
  fi;
  return CGROUPS.Places.OfGroup(G!.cgroupsFirst);
end;

# Whether the choices for <G> are ours: it is known, and has over <size>
# elements of such a kind.
CGROUPS.Choices.AreOurs := {G, size} -> CGROUPS_IsKnownLarge(G)
  and not IsPermGroup(G) and not IsPcGroup(G) and Size(G) > size
  and not CGROUPS.Kinds.HasWrapped(G);

InstallMethod(CanonicalRightCosetElement, "for a large C-group and an element",
IsCollsElms, [CGROUPS_IsKnownLarge, IsObject], function(U, g)
  local place, pair;
  if not CGROUPS.Choices.AreOurs(U, CGROUPS.Kinds.limit) then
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

# GAP's order of homomorphisms is kept wherever GAP can find it.
InstallMethod(ImagesSmallestGenerators, "for a map from a large C-group",
[IsGroupHomomorphism], CGROUPS.rank, function(map)
  local place;
  if not CGROUPS.Choices.AreOurs(Source(map), 2 ^ 16) then
    TryNextMethod();
  fi;
  place := CGROUPS.Choices.Place(Source(map));
  return List(CGROUPS.Triples.Generators(place.frame, place.triple),
              pair -> ImagesRepresentative(map, place.frame.Element(pair)));
end);
