# The size and the elements of a known group.

InstallMethod(Size, "for a C-group", [CGROUPS_IsKnown], function(G)
  local place;
  place := CGROUPS.Places.OfGroup(G);
  return CGROUPS.Triples.Size(place.frame, place.triple);
end);

InstallMethod(IsFinite, "for a C-group", [CGROUPS_IsKnown], _ -> true);

# Polycyclic's method fails here.
InstallMethod(AsList, "for a trivial C-group", [CGROUPS_IsKnown and IsTrivial],
G -> [One(G)]);

InstallMethod(\in, "for one of our pc elements and a C-group", IsElmsColls,
[CGROUPS_IsFastElement, CGROUPS_IsKnown], function(g, G)
  local place;
  place := CGROUPS.Places.OfGroup(G);
  if not IsIdenticalObj(place.frame, CGROUPS.Frames.OfFamily(g)) then
    TryNextMethod();
  fi;
  return CGROUPS.Triples.Contains(place.frame, place.triple,
                                  CGROUPS.PcElements.Pair(g));
end);

# A stored list of elements or stabiliser chain answers more quickly.
InstallMethod(\in, "for an element and a large C-group", IsElmsColls,
[IsMultiplicativeElementWithInverse, CGROUPS_IsKnownLarge], function(g, G)
  local isUnit, frame;
  if HasAsSSortedList(G) or HasStabChainMutable(G) then
    TryNextMethod();
  elif IsObjWithMemory(g) or IsStraightLineProgElm(g) then
    return CGROUPS.Kinds.Unwrapped(g) in G;
  fi;
  isUnit := CGROUPS.Places.IsUnit(g, One(G));
  if isUnit = fail then
    TryNextMethod();
  fi;
  frame := CGROUPS.Known.Frame(G);
  if IsBound(frame.Contains) then
    return isUnit and frame.Contains(g);
  fi;
  return isUnit and frame.Coordinates(g) <> fail;
end);

InstallMethodWithRandomSource(Random, "for a random source and a large C-group",
[IsRandomSource, CGROUPS_IsKnownLarge], function(source, G)
  local frame;
  frame := CGROUPS.Known.Frame(G);
  return frame.Element(CGROUPS.Pairs.New(Random(source, 0, frame.a - 1),
                                         Random(source, 0, frame.b - 1)));
end);

InstallMethod(MinimalGeneratingSet, "for a C-group", [CGROUPS_IsKnown],
function(G)
  local frame;
  frame := CGROUPS.Known.Frame(G);
  return List(CGROUPS.Triples.Generators(frame, CGROUPS.Triples.whole),
              frame.Element);
end);

InstallMethod(SmallGeneratingSet, "for a C-group", [CGROUPS_IsKnown],
G -> MinimalGeneratingSet(G));
