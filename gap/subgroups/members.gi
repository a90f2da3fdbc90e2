# The size and the elements of a C-group.

# GAP is as quick on few points, with a stabiliser chain, or in its own
# collector. But its methods are not made for composite relative orders.
CGROUPS.PrefersFrame := function(G)
  if IsPcGroup(G) then
    return CGROUPS_IsFastElementCollection(G)
           or not IsPrimeOrdersPcgs(FamilyPcgs(G));
  elif IsPermGroup(G) then
    return not HasStabChainMutable(G) and LargestMovedPoint(G) > 128;
  fi;
  return true;
end;

# Some of GAP's algorithms rely on the insides of the objects that GAP itself
# makes, which tabulate all powers of a generator. We leave those to GAP where
# the primes are small, and no cosets would be enumerated.
CGROUPS.smallPrimes := Product(Filtered(Primes, p -> p < 500));

CGROUPS.SuitsGap := G -> not IsSubgroupFpGroup(G)
  and CGROUPS.Part(Size(G), CGROUPS.smallPrimes) = Size(G);

CGROUPS.Method(Size, [CGROUPS.known], function(G)
  local frame;
  if IsPcGroup(G) and not CGROUPS.PrefersFrame(G) then
    TryNextMethod();
  fi;
  frame := CGROUPS.Frame(G);
  return frame.a * frame.b;
end);

CGROUPS.Method(IsFinite, [CGROUPS.known], ReturnTrue);

# Polycyclic's method fails here.
CGROUPS.Method(AsList, [CGROUPS.known and IsTrivial], G -> [One(G)]);

# This is called very often, so it spares itself a name for errors where none
# can arise.
InstallMethod(\in, "for a C-group", IsElmsColls,
[CGROUPS_IsFastElement, CGROUPS.known], SUM_FLAGS + 1,
function(g, G)
  local place;
  place := CGROUPS.Place(G);
  return place.triple.s * place.triple.t = 1
    or CGROUPS.HasPair(place.root, place.triple, CGROUPS.PairOfElement(g));
end);

CGROUPS.Member := CGROUPS.Entry("in", function(g, G)
  local unit;
  unit := CGROUPS.IsUnit(g, One(G));
  if unit = fail then
    TryNextMethod();
  elif IsBound(CGROUPS.Frame(G).Has) then
    return unit and CGROUPS.Frame(G).Has(g);
  fi;
  return unit and CGROUPS.Frame(G).Coordinates(g) <> fail;
end);

InstallMethod(\in, "for a C-group", IsElmsColls,
[IsMultiplicativeElementWithInverse, CGROUPS.known], SUM_FLAGS,
function(g, G)
  if not CGROUPS.PrefersFrame(G) or (HasIsWholeFamily(G) and IsWholeFamily(G))
      or HasAsSSortedList(G) then
    TryNextMethod();
  fi;
  return CGROUPS.Member(g, G);
end);

InstallMethodWithRandomSource(Random, "for a random source and a C-group",
[IsRandomSource, CGROUPS.known], SUM_FLAGS,
CGROUPS.Entry("Random", function(source, G)
  local frame;
  if not CGROUPS.PrefersFrame(G) then
    TryNextMethod();
  fi;
  frame := CGROUPS.Frame(G);
  return frame.Element(CGROUPS.Pair(Random(source, 0, frame.a - 1),
                                    Random(source, 0, frame.b - 1)));
end));

CGROUPS.WithFrame(MinimalGeneratingSet, [], {G, frame} ->
  List(CGROUPS.TriplePairs(frame, CGROUPS.whole), frame.Element));

CGROUPS.Method(SmallGeneratingSet, [CGROUPS.known], MinimalGeneratingSet);
