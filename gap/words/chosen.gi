# GAP's operations for words in chosen generators of a known group.

CGROUPS.Chosen := rec();

# The speller for some <elements> of <G>, or fail unless they generate it.
CGROUPS.Chosen.Speller := function(G, elements, countsLetters)
  local frame, pairs;
  frame := CGROUPS.Known.Frame(G);
  pairs := List(elements, g -> CGROUPS.Places.Pair(frame, G, g));
  if fail in pairs
      or CGROUPS.Triples.Generated(frame, pairs) <> CGROUPS.Triples.whole then
    return fail;
  fi;
  return CGROUPS.Spellers.New(frame, pairs, countsLetters);
end;

# GAP's free group would store words letter by letter, and an exponent can be as
# large as the group. Its method for a free group shows the names to use.
InstallMethod(EpimorphismFromFreeGroup, "for a large C-group",
[CGROUPS_IsKnownLarge], function(G)
  local generators, named, F;
  generators := GeneratorsOfGroup(G);
  if Size(G) <= CGROUPS.Kinds.listLimit or IsFpGroup(G) then
    TryNextMethod();
  fi;
  named := Source(EpimorphismFromFreeGroup(FreeGroup(Length(generators))));
  F := FreeGroup(IsSyllableWordsFamily, List(GeneratorsOfGroup(named), String));
  return GroupHomomorphismByImagesNC(F, G, GeneratorsOfGroup(F), generators);
end);

# Whether a <map> goes from a free group, on its own generators, to a large
# known group. Onto a presentation on those same generators, GAP has the word at
# hand.
CGROUPS.Chosen.IsOurs := function(map)
  local given;
  if not CGROUPS_IsKnownLarge(Range(map)) or not IsFreeGroup(Source(map)) then
    return false;
  fi;
  given := MappingGeneratorsImages(map);
  return IsWholeFamily(Source(map))
    and given[1] = FreeGeneratorsOfFpGroup(Source(map))
    and not (IsFpGroup(Range(map)) and List(given[2], UnderlyingElement)
                                       = FreeGeneratorsOfFpGroup(Range(map)));
end;

Perform(CGROUPS.Evaluation.WithNC("PreImagesRepresentative"),
function(operation)
  InstallMethod(operation, "for a map from a free group to a large C-group",
  FamRangeEqFamElm, [IsFromFpGroupGeneralMappingByImages, IsObject],
  CGROUPS.rank, function(map, g)
    local image, pair;
    if not IsBound(map!.cgroupsSpeller) then
      if not CGROUPS.Chosen.IsOurs(map) then
        TryNextMethod();
      fi;
      map!.cgroupsSpeller := CGROUPS.Chosen.Speller(ImagesSource(map),
                               MappingGeneratorsImages(map)[2], true);
    fi;
    image := ImagesSource(map);
    pair := CGROUPS.Places.Pair(CGROUPS.Known.Frame(image), image, g);
    if pair = fail and not g in image then
      return fail;
    elif pair = fail or map!.cgroupsSpeller = fail then
      TryNextMethod();   # an element is of a kind that we cannot read
    fi;
    return CGROUPS.Spellers.Word(map!.cgroupsSpeller, Source(map), pair);
  end);
end);

# Makes the new fp group <H> known, given a <speller> for its generators.
CGROUPS.Chosen.Framed := {H, speller} -> CGROUPS.NewGroups.Framed(H,
  CGROUPS.FpViews.StoreFrame(H, speller.shape, speller.pairs,
    pair -> ElementOfFpGroup(FamilyObj(One(H)),
      CGROUPS.Spellers.Word(speller, FreeGroupOfFpGroup(H), pair))), fail);

# The known fp group that a <speller> presents. The names of its generators
# start with <name>.
CGROUPS.Chosen.FpGroup := function(speller, name)
  local F, relators;
  F := CGROUPS.NewGroups.FreeGroup(
    List([1 .. Length(speller.pairs)], k -> Concatenation(name, String(k))),
    speller.shape.a * speller.shape.b);
  relators := CGROUPS.Recipes.Words(F, CGROUPS.Spellers.Relators(speller),
                                    "the relators");
  relators := DuplicateFreeList(Filtered(relators, word -> not IsOne(word)));
  StableSortBy(relators, Length);
  return CGROUPS.Chosen.Framed(F / relators, speller);
end;

# For permutations and matrices GAP's own relators are far shorter, and suit a
# coset enumeration. Up to this order it finds them within seconds.
CGROUPS.Chosen.shortRelatorLimit := 20000;

# This serves small pc groups too, on which GAP's method does not end.
InstallMethod(IsomorphismFpGroupByGeneratorsNC, "for a C-group and generators",
IsFamFamX, [CGROUPS_IsKnown, IsList, IsString], function(G, generators, name)
  local speller, H;
  if not (CGROUPS_IsKnownLarge(G) or IsPcGroup(G)) or Size(G) = 1 then
    TryNextMethod();
  elif (IsPermGroup(G) or IsFFEMatrixGroup(G))
      and Size(G) <= CGROUPS.Chosen.shortRelatorLimit then
    TryNextMethod();
  elif IsPcgs(generators)
      and Sum(RelativeOrders(generators)) < CGROUPS.NewGroups.letterLimit then
    TryNextMethod();   # that gives the pc presentation
  fi;
  speller := CGROUPS.Chosen.Speller(G, generators, false);
  if speller = fail then
    TryNextMethod();
  fi;
  H := CGROUPS.Chosen.FpGroup(speller, name);
  return CGROUPS.Maps.OnGenerators(G, H, CGROUPS_Frame(H), generators,
                                   GeneratorsOfGroup(H));
end);
