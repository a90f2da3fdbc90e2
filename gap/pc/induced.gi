# Exponents of our pc elements with respect to an induced pcgs.
#
# GAP's methods keep the powers of each generator in a list that the exponent
# indexes, which exhausts the memory at a large prime. These keep none.

CGROUPS.Induced := rec();

# A record with the exponents of <g>, and the rest of <g> that sifting leaves.
CGROUPS.Induced.Sift := function(pcgs, g)
  local parent, exponents, rest, depth, k;
  parent := ParentPcgs(pcgs);
  exponents := ShallowCopy(pcgs!.zeroVector);
  rest := g;
  depth := DepthOfPcElement(parent, rest);
  while depth <= Length(parent) and IsBound(pcgs!.depthMapFromParent[depth]) do
    k := pcgs!.depthMapFromParent[depth];
    exponents[k] := LeadingExponentOfPcElement(parent, rest) /
                    LeadCoeffsIGS(pcgs)[depth] mod RelativeOrders(pcgs)[k];
    rest := pcgs[k] ^ -exponents[k] * rest;
    depth := DepthOfPcElement(parent, rest);
  od;
  return rec(exponents := exponents, rest := rest);
end;

CGROUPS.Induced.filter :=
  IsInducedPcgs and IsInducedPcgsRep and IsPrimeOrdersPcgs;

InstallMethod(SiftedPcElement, "for an induced pcgs and a C-group element",
IsCollsElms, [CGROUPS.Induced.filter, CGROUPS_IsFastElement],
{pcgs, g} -> CGROUPS.Induced.Sift(pcgs, g).rest);

InstallMethod(ExponentsOfPcElement, "for an induced pcgs and a C-group element",
IsCollsElms, [CGROUPS.Induced.filter, CGROUPS_IsFastElement],
function(pcgs, g)
  local sifted;
  # For a subset of the parent, GAP's method keeps no powers, so it serves.
  if IsSubsetInducedPcgsRep(pcgs) then
    TryNextMethod();
  fi;
  sifted := CGROUPS.Induced.Sift(pcgs, g);
  if not IsOne(sifted.rest) then
    ErrorNoReturn("ExponentsOfPcElement: <elm> must lie in the group that ",
                  "<pcgs> generates");
  fi;
  return sifted.exponents;
end);

InstallOtherMethod(ExponentsOfPcElement,
"for an induced pcgs, a C-group element and positions", IsCollsElmsX,
[CGROUPS.Induced.filter, CGROUPS_IsFastElement, IsList],
{pcgs, g, positions} -> ExponentsOfPcElement(pcgs, g){positions});

InstallMethod(ExponentOfPcElement,
"for an induced pcgs, a C-group element and a position", IsCollsElmsX,
[CGROUPS.Induced.filter, CGROUPS_IsFastElement, IsPosInt],
{pcgs, g, k} -> ExponentsOfPcElement(pcgs, g)[k]);
