# A special pcgs, whose exponents come from the frame.

BindGlobal("CGROUPS_IsFramePcgs", NewFilter("CGROUPS_IsFramePcgs"));

CGROUPS.Method(ExponentsOfPcElement, [CGROUPS_IsFramePcgs, IsObject],
function(pcgs, g)
  g := pcgs!.frame.Coordinates(g);
  if g = fail then
    CGROUPS.Error("<elm> must lie in the group that <pcgs> generates");
  fi;
  return CGROUPS.Digits(pcgs!.basis, g);
end);

CGROUPS.Method(PcElementByExponentsNC,
[CGROUPS_IsFramePcgs, IsRowVector and IsCyclotomicCollection], {pcgs, digits} ->
  pcgs!.frame.Element(CGROUPS.PairOfDigits(pcgs!.frame, pcgs!.basis, digits)));

# The weight of a generator is its layer in the lower nilpotent series, its
# layer in the lower p-central series of that, and p.
CGROUPS.Method(SpecialPcgs, [CGROUPS.known], function(G)
  local frame, weights, orders, basis, pcgs, first;
  if CGROUPS.SuitsGap(G) then
    TryNextMethod();
  fi;
  frame := CGROUPS.Frame(G);
  weights := Union(List(CGROUPS.FactorsOf(frame, 0), f ->
    List([1 .. f.e], e -> [2 - SignInt(frame.b mod f.p), e, f.p])));
  orders := List(weights, Last);
  basis := CGROUPS.Basis(frame, orders);
  pcgs := PcgsByPcSequenceCons(IsPcgsDefaultRep,
    IsPcgs and IsPrimeOrdersPcgs and IsFiniteOrdersPcgs and CGROUPS_IsFramePcgs,
    FamilyObj(One(G)), List(CGROUPS.BasisPairs(basis), frame.Element),
    [RelativeOrders, orders, GroupOfPcgs, G]);
  pcgs!.frame := frame;
  pcgs!.basis := basis;
  first := [1 .. Length(orders) + 1];
  SetIsSpecialPcgs(pcgs, true);
  SetLGWeights(pcgs, weights);
  SetLGLayers(pcgs, [1 .. Length(orders)]);
  SetLGFirst(pcgs, first);
  SetIndicesEANormalSteps(pcgs, first);
  SetIndicesChiefNormalSteps(pcgs, first);
  return pcgs;
end);
