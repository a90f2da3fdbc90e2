# Exponents with respect to an induced pcgs.
#
# GAP's methods for an induced pcgs keep the powers of each generator in a list
# that the exponent indexes, which for a large prime exhausts memory. This sift
# keeps none. It returns the exponents, and the part of <g> that is left.
CGROUPS.PcElements.Sift := function(pcgs, g)
  local parent, exponents, depth, k;
  parent := ParentPcgs(pcgs);
  exponents := ShallowCopy(pcgs!.zeroVector);
  depth := DepthOfPcElement(parent, g);
  while depth <= Length(parent) and IsBound(pcgs!.depthMapFromParent[depth]) do
    k := pcgs!.depthMapFromParent[depth];
    exponents[k] := LeadingExponentOfPcElement(parent, g) /
                    LeadCoeffsIGS(pcgs)[depth] mod RelativeOrders(pcgs)[k];
    g := pcgs[k] ^ -exponents[k] * g;
    depth := DepthOfPcElement(parent, g);
  od;
  return rec(exponents := exponents, rest := g);
end;

CGROUPS.PcElements.InducedExponents := function(pcgs, g)
  local sifted;
  # The method for part of the parent's generators takes no powers.
  if IsSubsetInducedPcgsRep(pcgs) then
    TryNextMethod();
  fi;
  sifted := CGROUPS.PcElements.Sift(pcgs, g);
  if not IsOne(sifted.rest) then
    ErrorNoReturn("ExponentsOfPcElement: <elm> must lie in the group that ",
                  "<pcgs> generates");
  fi;
  return sifted.exponents;
end;

CallFuncList(function(induced)
  InstallMethod(SiftedPcElement, "for a C-group element", IsCollsElms,
  [induced, CGROUPS_IsFastElement], {pcgs, g} -> CGROUPS.PcElements.Sift(pcgs, g).rest);

  InstallMethod(ExponentsOfPcElement, "for a C-group element", IsCollsElms,
  [induced, CGROUPS_IsFastElement], CGROUPS.PcElements.InducedExponents);

  InstallOtherMethod(ExponentsOfPcElement, "for a C-group element",
  IsCollsElmsX, [induced, CGROUPS_IsFastElement, IsList],
  {pcgs, g, range} -> ExponentsOfPcElement(pcgs, g){range});

  InstallMethod(ExponentOfPcElement, "for a C-group element", IsCollsElmsX,
  [induced, CGROUPS_IsFastElement, IsPosInt],
  {pcgs, g, k} -> ExponentsOfPcElement(pcgs, g)[k]);
end, [IsInducedPcgs and IsInducedPcgsRep and IsPrimeOrdersPcgs]);
