# The methods for our pc elements where a or b is too large for a machine word.
#
# Their law is the shape, with two more components: the basis of the pc sequence
# (see numbers/exponents.gi), and the type of the elements. The arithmetic is
# that of numbers/pairs.gi.

CGROUPS.Big := rec();

BindGlobal("CGROUPS_IsBigRep", NewRepresentation("CGROUPS_IsBigRep",
           IsPositionalObjectRep and CGROUPS_IsFastElement, []));

CGROUPS.Big.WithTwist := {law, pair, twist} ->
  SET_TYPE_POSOBJ([pair.i, pair.j, twist, law], law.type);

# The element for a pair.
CGROUPS.Big.Element := {law, pair} -> CGROUPS.Big.WithTwist(law,
  pair, PowerModInt(law.r, pair.i, law.b));

CGROUPS.Big.ByExponents := {law, exponents} ->
  CGROUPS.Big.Element(law,
                      CGROUPS.Exponents.Pair(law, law.basis, exponents));

# The stored twists spare each product a modular power.
InstallMethod(\*, "for two big C-group elements", IsIdenticalObj,
[CGROUPS_IsBigRep, CGROUPS_IsBigRep], function(g, h)
  local law;
  law := g![CGROUPS_LAW];
  return CGROUPS.Big.WithTwist(law,
    CGROUPS.Pairs.TwistedProduct(law, CGROUPS.PcElements.Pair(g),
                                 CGROUPS.PcElements.Pair(h), h![CGROUPS_TWIST]),
    g![CGROUPS_TWIST] * h![CGROUPS_TWIST] mod law.b);
end);

InstallMethod(\^, "for a big C-group element and an integer",
[CGROUPS_IsBigRep, IsInt], {g, k} -> CGROUPS.Big.Element(g![CGROUPS_LAW],
  CGROUPS.Pairs.Power(g![CGROUPS_LAW], CGROUPS.PcElements.Pair(g), k)));

# For these five, GAP's methods for pc elements would call a collector.

InstallMethod(InverseOp, "for a big C-group element", [CGROUPS_IsBigRep],
g -> g ^ -1);

InstallMethod(\/, "for two big C-group elements", IsIdenticalObj,
[CGROUPS_IsBigRep, CGROUPS_IsBigRep], {g, h} -> g * h ^ -1);

InstallMethod(LeftQuotient, "for two big C-group elements", IsIdenticalObj,
[CGROUPS_IsBigRep, CGROUPS_IsBigRep], {g, h} -> g ^ -1 * h);

InstallMethod(\^, "for two big C-group elements", IsIdenticalObj,
[CGROUPS_IsBigRep, CGROUPS_IsBigRep], {g, h} -> h ^ -1 * g * h);

InstallMethod(Comm, "for two big C-group elements", IsIdenticalObj,
[CGROUPS_IsBigRep, CGROUPS_IsBigRep], {g, h} -> (h * g) ^ -1 * g * h);

InstallMethod(\=, "for two big C-group elements", IsIdenticalObj,
[CGROUPS_IsBigRep, CGROUPS_IsBigRep],
{g, h} -> g![CGROUPS_I] = h![CGROUPS_I] and g![CGROUPS_J] = h![CGROUPS_J]);

# As for any pc group: by the length of the normal word, then by its letters.
# More of an earlier generator comes first, so u and v change places.
InstallMethod(\<, "for two big C-group elements", IsIdenticalObj,
[CGROUPS_IsBigRep, CGROUPS_IsBigRep], function(g, h)
  local u, v;
  u := CGROUPS.PcElements.Exponents(g);
  v := CGROUPS.PcElements.Exponents(h);
  return [Sum(u), v] < [Sum(v), u];
end);

# The modulus is the largest prime that is a small integer on every system.
InstallMethod(SparseIntKey, "for a big C-group element",
[IsObject, CGROUPS_IsBigRep], {_, g} -> (h ->
  (h![CGROUPS_I] * h![CGROUPS_LAW].b + h![CGROUPS_J]) mod (2 ^ 28 - 57)));

InstallMethod(ExponentsOfPcElement, "for a family pcgs and a big element",
IsCollsElms, [IsPcgs and IsFamilyPcgs, CGROUPS_IsBigRep], {_, g} ->
  CGROUPS.Exponents.OfPair(g![CGROUPS_LAW].basis, CGROUPS.PcElements.Pair(g)));

InstallMethod(DepthOfPcElement, "for a family pcgs and a big element",
IsCollsElms, [IsPcgs and IsFamilyPcgs, CGROUPS_IsBigRep],
{pcgs, g} -> PositionNonZero(ExponentsOfPcElement(pcgs, g)));

InstallMethod(LeadingExponentOfPcElement, "for a family pcgs and a big element",
IsCollsElms, [IsPcgs and IsFamilyPcgs, CGROUPS_IsBigRep],
{pcgs, g} -> First(ExponentsOfPcElement(pcgs, g), e -> e <> 0));

InstallMethod(ExtRepOfObj, "for a big C-group element", [CGROUPS_IsBigRep],
g -> CGROUPS.Exponents.ExtRep(CGROUPS.PcElements.Exponents(g)));
