# A special pcgs, whose exponents come from the frame.

BindGlobal("CGROUPS_IsFramePcgs", NewFilter("CGROUPS_IsFramePcgs"));

CGROUPS.Errors.Method(ExponentsOfPcElement, [CGROUPS_IsFramePcgs, IsObject],
function(pcgs, g)
  g := pcgs!.frame.Coordinates(g);
  if g = fail then
    CGROUPS.Errors.Raise("<elm> must lie in the group that <pcgs> generates");
  fi;
  return CGROUPS.Exponents.OfPair(pcgs!.basis, g);
end);

CGROUPS.Errors.Method(PcElementByExponentsNC,
[CGROUPS_IsFramePcgs, IsRowVector and IsCyclotomicCollection], {pcgs, digits} ->
  pcgs!.frame.Element(CGROUPS.Exponents.Pair(pcgs!.frame, pcgs!.basis, digits)));

# The weight of a generator is its layer in the lower nilpotent series, its
# layer in the lower p-central series of that, and p.
CGROUPS.Errors.Method(SpecialPcgs, [CGROUPS.Known.filter], function(G)
  local frame, weights, orders, basis, pcgs, first;
  if CGROUPS.Subgroups.SuitsGap(G) then
    TryNextMethod();
  fi;
  frame := CGROUPS.Known.Frame(G);
  weights := Union(List(CGROUPS.Shapes.AllPrimePowers(frame), f ->
    List([1 .. f.e], e -> [2 - SignInt(frame.b mod f.p), e, f.p])));
  orders := List(weights, Last);
  basis := CGROUPS.Exponents.Basis(frame, orders);
  pcgs := PcgsByPcSequenceCons(IsPcgsDefaultRep,
    IsPcgs and IsPrimeOrdersPcgs and IsFiniteOrdersPcgs and CGROUPS_IsFramePcgs,
    FamilyObj(One(G)), List(CGROUPS.Exponents.Generators(basis), frame.Element),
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
