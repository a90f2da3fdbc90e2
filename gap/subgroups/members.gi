# The size and the elements of a C-group.

CGROUPS.Subgroups := rec();

# GAP is as quick on few points, with a stabiliser chain, or in its own
# collector. But its methods are not made for composite relative orders.
CGROUPS.Subgroups.PrefersFrame := function(G)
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
CGROUPS.Subgroups.smallPrimes := Product(Filtered(Primes, p -> p < 500));

CGROUPS.Subgroups.SuitsGap := G -> not IsSubgroupFpGroup(G)
  and CGROUPS.Arith.Part(Size(G), CGROUPS.Subgroups.smallPrimes) = Size(G);

CGROUPS.Errors.Method(Size, [CGROUPS.Known.filter], function(G)
  local frame;
  if IsPcGroup(G) and not CGROUPS.Subgroups.PrefersFrame(G) then
    TryNextMethod();
  fi;
  frame := CGROUPS.Known.Frame(G);
  return frame.a * frame.b;
end);

CGROUPS.Errors.Method(IsFinite, [CGROUPS.Known.filter], _ -> true);

# Polycyclic's method fails here.
CGROUPS.Errors.Method(AsList, [CGROUPS.Known.filter and IsTrivial], G -> [One(G)]);

# This is called very often, so it spares itself a name for errors where none
# can arise.
InstallMethod(\in, "for a C-group", IsElmsColls,
[CGROUPS_IsFastElement, CGROUPS.Known.filter], SUM_FLAGS + 1,
function(g, G)
  local place;
  place := CGROUPS.Places.Of(G);
  return place.triple.s * place.triple.t = 1
    or CGROUPS.Triples.Contains(place.root, place.triple, CGROUPS.PcElements.Pair(g));
end);

CGROUPS.Subgroups.Member := (function(g, G)
  local unit;
  unit := CGROUPS.Places.IsUnit(g, One(G));
  if unit = fail then
    TryNextMethod();
  elif IsBound(CGROUPS.Known.Frame(G).Contains) then
    return unit and CGROUPS.Known.Frame(G).Contains(g);
  fi;
  return unit and CGROUPS.Known.Frame(G).Coordinates(g) <> fail;
end);

InstallMethod(\in, "for a C-group", IsElmsColls,
[IsMultiplicativeElementWithInverse, CGROUPS.Known.filter], SUM_FLAGS,
function(g, G)
  if not CGROUPS.Subgroups.PrefersFrame(G) or (HasIsWholeFamily(G) and IsWholeFamily(G))
      or HasAsSSortedList(G) then
    TryNextMethod();
  fi;
  return CGROUPS.Subgroups.Member(g, G);
end);

InstallMethodWithRandomSource(Random, "for a random source and a C-group",
[IsRandomSource, CGROUPS.Known.filter], SUM_FLAGS,
(function(source, G)
  local frame;
  if not CGROUPS.Subgroups.PrefersFrame(G) then
    TryNextMethod();
  fi;
  frame := CGROUPS.Known.Frame(G);
  return frame.Element(CGROUPS.Pairs.New(Random(source, 0, frame.a - 1),
                                    Random(source, 0, frame.b - 1)));
end));

CGROUPS.Places.WithFrame(MinimalGeneratingSet, [], {G, frame} ->
  List(CGROUPS.Triples.Generators(frame, CGROUPS.Triples.whole), frame.Element));

CGROUPS.Errors.Method(SmallGeneratingSet, [CGROUPS.Known.filter], MinimalGeneratingSet);
