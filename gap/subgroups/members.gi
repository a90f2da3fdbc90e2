# The size and the elements of a known group.

InstallMethod(Size, "for a large C-group", [CGROUPS_IsKnownLarge], function(G)
  local place;
  place := CGROUPS.Places.OfGroup(G);
  return CGROUPS.Triples.Size(place.frame, place.triple);
end);

InstallMethod(IsFinite, "for a large C-group", [CGROUPS_IsKnownLarge],
G -> IsInt(Size(G)));

# Polycyclic's method fails here.
InstallMethod(AsList, "for a trivial C-group",
[CGROUPS_IsKnownLarge and IsTrivial], G -> [One(G)]);

InstallMethod(\in, "for one of our pc elements and a large C-group",
IsElmsColls, [CGROUPS_IsFastElement, CGROUPS_IsKnownLarge], function(g, G)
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
  if HasAsSSortedList(G) or HasStabChainMutable(G)
      or (CGROUPS.Kinds.IsCollected(g) and IsNBitsPcWordRep(One(G))) then
    TryNextMethod();
  elif IsObjWithMemory(g) or IsStraightLineProgElm(g) then
    return CGROUPS.Kinds.Unwrapped(g) in G;
  fi;
  isUnit := CGROUPS.Places.Inverts(g, One(G));
  if isUnit = fail then
    TryNextMethod();
  fi;
  frame := CGROUPS.Known.Frame(G);
  if IsBound(frame.Contains) then
    return isUnit and frame.Contains(g);
  fi;
  return isUnit and frame.Coordinates(g) <> fail;
end);

# In plain GAP such a group would share the action on vectors that its parent
# has made. An action of its own costs more than a list does.
InstallMethod(\in, "for a small group of matrices inside a large C-group",
IsElmsColls, [IsMatrix, CGROUPS_IsKnownInLarge and IsFFEMatrixGroup],
function(g, G)
  if CGROUPS_IsKnownLarge(G) or CGROUPS.Kinds.IsWrapped(g) then
    TryNextMethod();
  elif not HasAsSSortedList(G) then
    SetAsSSortedList(G, CGROUPS.Frames.Elements(CGROUPS.Known.Frame(G)));
  fi;
  return g in AsSSortedList(G);
end);

InstallMethodWithRandomSource(Random, "for a random source and a large C-group",
[IsRandomSource, CGROUPS_IsKnownLarge], function(source, G)
  local frame;
  if CGROUPS.Kinds.IsCollected(One(G)) then
    TryNextMethod();
  fi;
  frame := CGROUPS.Known.Frame(G);
  return frame.Element(CGROUPS.Pairs.New(Random(source, 0, frame.a - 1),
                                         Random(source, 0, frame.b - 1)));
end);

InstallMethod(MinimalGeneratingSet, "for a large C-group",
[CGROUPS_IsKnownLarge], function(G)
  local frame;
  frame := CGROUPS.Known.Frame(G);
  return List(CGROUPS.Triples.Generators(frame, CGROUPS.Triples.whole),
              frame.Element);
end);

InstallMethod(SmallGeneratingSet, "for a large C-group", [CGROUPS_IsKnownLarge],
G -> MinimalGeneratingSet(G));
