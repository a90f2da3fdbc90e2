# A special pcgs of a large group, whose exponents come from its frame.

# Such a pcgs has the frame and its basis (see numbers/exponents.gi) as
# components.
BindGlobal("CGROUPS_IsFramePcgs",
           NewFilter("CGROUPS_IsFramePcgs", IsPcgs, CGROUPS.rank));

InstallMethod(ExponentsOfPcElement, "for a pcgs with a frame", IsCollsElms,
[CGROUPS_IsFramePcgs, IsObject], function(pcgs, g)
  local pair;
  pair := pcgs!.frame.Coordinates(CGROUPS.Kinds.Unwrapped(g));
  if pair = fail then
    CGROUPS.Errors.Raise("<elm> must lie in the group that <pcgs> generates");
  fi;
  return CGROUPS.Exponents.OfPair(pcgs!.basis, pair);
end);

InstallMethod(PcElementByExponentsNC, "for a pcgs with a frame",
[CGROUPS_IsFramePcgs, IsRowVector and IsCyclotomicCollection],
{pcgs, exponents} -> pcgs!.frame.Element(
  CGROUPS.Exponents.Pair(pcgs!.frame, pcgs!.basis, exponents)));

# The weight of a generator is its layer in the lower nilpotent series, its
# layer in the lower p-central series of that, and p. No two have the same, so
# each step is a factor of every series that GAP stores on a special pcgs.
InstallOtherMethod(SpecialPcgs, "for a large C-group", [CGROUPS_IsKnownLarge],
function(G)
  local frame, weights, orders, basis, pcgs, steps;
  frame := CGROUPS.Known.Frame(G);
  weights := Union(List(CGROUPS.Shapes.AllPrimePowers(frame), factor ->
    List([1 .. factor.e],
         e -> [2 - SignInt(frame.b mod factor.p), e, factor.p])));
  orders := List(weights, Last);
  basis := CGROUPS.Exponents.Basis(frame, orders);
  pcgs := PcgsByPcSequenceCons(IsPcgsDefaultRep,
    IsPrimeOrdersPcgs and IsFiniteOrdersPcgs and CGROUPS_IsFramePcgs,
    FamilyObj(One(G)), List(CGROUPS.Exponents.Generators(basis), frame.Element),
    [RelativeOrders, orders, GroupOfPcgs, G, OneOfPcgs, One(G)]);
  pcgs!.frame := frame;
  pcgs!.basis := basis;
  steps := [1 .. Length(orders) + 1];
  SetIsSpecialPcgs(pcgs, true);
  SetLGWeights(pcgs, weights);
  SetLGLayers(pcgs, [1 .. Length(orders)]);
  SetLGFirst(pcgs, steps);
  SetIndicesEANormalSteps(pcgs, steps);
  SetIndicesChiefNormalSteps(pcgs, steps);
  if frame.b = 1 then
    SetIndicesCentralNormalSteps(pcgs, steps);
    if Length(Set(orders)) = 1 then
      SetIndicesPCentralNormalStepsPGroup(pcgs, steps);
    fi;
  fi;
  return pcgs;
end);

# GAP's own would need a stabiliser chain.
InstallMethod(Pcgs, "for a large C-group of permutations",
[CGROUPS_IsKnownLarge and IsPermGroup], function(G)
  if HasHomePcgs(G) or HasStabChainMutable(G) then
    TryNextMethod();
  fi;
  return SpecialPcgs(G);
end);

# GAP's method needs a stored pcgs, which its own subgroups mostly have.
InstallMethod(GeneralizedPcgs, "for a large C-group", [CGROUPS_IsKnownLarge],
function(G)
  if Pcgs(G) = fail then
    TryNextMethod();
  fi;
  return Pcgs(G);
end);
