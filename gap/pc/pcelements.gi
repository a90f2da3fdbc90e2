# The elements of our pc groups, with arithmetic in time polynomial in log n.
#
# The element x^i y^j is a positional object with i, j, the twist r^i mod b, and
# the law: the one object that has what the arithmetic needs to know of the
# group. The family has the shape as a component.
#
# These elements are called fast, and have two representations. Where a and b
# fit machine words they are packed, and the methods are kernel functions, which
# this file installs. The law is then a list of the packed shape and the
# elements' type, and an element has a fifth entry, where the kernel keeps its
# key for sorting. Otherwise they are big, which has nothing to do with large
# groups: see big.gi. The names of the positions are from src/glue/glue.h.

CGROUPS.PcElements := rec();

BindGlobal("CGROUPS_IsPackedRep", NewRepresentation("CGROUPS_IsPackedRep",
           IsPositionalObjectRep and CGROUPS_IsFastElement, []));

InstallTrueMethod(IsCGroup, IsGroup and CGROUPS_IsFastCollection);

CGROUPS.PcElements.Pair := g -> rec(i := g![CGROUPS_I], j := g![CGROUPS_J]);

CGROUPS.PcElements.Exponents := g ->
  ExponentsOfPcElement(DefiningPcgs(FamilyObj(g)), g);

# The methods for both representations.

InstallMethod(OneOp, "for a C-group element", [CGROUPS_IsFastElement],
g -> One(FamilyObj(g)));

# GAP's method for any pc element has the offset 3.
InstallMethod(Order, "for a C-group element", [CGROUPS_IsFastElement], 3,
g -> CGROUPS.Pairs.Order(FamilyObj(g)!.shape, CGROUPS.PcElements.Pair(g)));

InstallMethod(ObjByExtRep, "for a family of C-group elements",
[CGROUPS_IsFastFamily, IsList],
{family, word} -> Product([1, 3 .. Length(word) - 1],
  k -> DefiningPcgs(family)[word[k]] ^ word[k + 1], One(family)));

InstallMethod(ChooseHashFunction, "for a C-group element",
[CGROUPS_IsFastElement, IsInt], function(g, size)
  local Key;
  Key := SparseIntKey([], g);
  return rec(func := {h, m} -> Key(h) mod m + 1, data := size);
end);

# The methods for packed elements.

Perform([[\*, CGROUPS_Product], [\/, CGROUPS_Quotient], [\^, CGROUPS_Conjugate],
         [LeftQuotient, CGROUPS_LeftQuotient], [Comm, CGROUPS_Commutator],
         [\=, CGROUPS_Equal], [\<, CGROUPS_Less]], function(row)
  InstallMethod(row[1], "for two C-group elements", IsIdenticalObj,
                [CGROUPS_IsPackedRep, CGROUPS_IsPackedRep], row[2]);
end);

Perform([[ExponentsOfPcElement, CGROUPS_Exponents],
         [DepthOfPcElement, CGROUPS_Depth],
         [LeadingExponentOfPcElement, CGROUPS_LeadingExponent]], function(row)
  InstallMethod(row[1], "for a family pcgs and a C-group element", IsCollsElms,
                [IsPcgs and IsFamilyPcgs, CGROUPS_IsPackedRep], row[2]);
end);

Perform([[ExponentOfPcElement, CGROUPS_Exponent],
         [HeadPcElementByNumber, CGROUPS_Head],
         [CleanedTailPcElement, CGROUPS_Head]], function(row)
  InstallMethod(row[1], "for a family pcgs, a C-group element and a position",
    IsCollsElmsX, [IsPcgs and IsFamilyPcgs, CGROUPS_IsPackedRep, IsPosInt],
    row[2]);
end);

InstallMethod(InverseOp, "for a C-group element", [CGROUPS_IsPackedRep],
CGROUPS_Inverse);

InstallMethod(ExtRepOfObj, "for a C-group element", [CGROUPS_IsPackedRep],
CGROUPS_ExtRep);

InstallMethod(SparseIntKey, "for a C-group element",
[IsObject, CGROUPS_IsPackedRep], {_, g} -> CGROUPS_Key);

InstallMethod(\^, "for a C-group element and a small integer",
[CGROUPS_IsPackedRep, IsInt and IsSmallIntRep], CGROUPS_Power);

InstallMethod(\^, "for a C-group element and an integer",
[CGROUPS_IsPackedRep, IsInt], function(g, k)
  local pair;
  pair := CGROUPS.Pairs.Power(FamilyObj(g)!.shape, CGROUPS.PcElements.Pair(g),
                              k);
  return CGROUPS_Element(g, pair.i, pair.j);
end);

# The product of the pc generators to these powers, in the group of <one>. The
# kernel declines exponents that are no small integers.
CGROUPS.PcElements.PackedByExponents := function(one, exponents)
  local g, shape, pair;
  g := CGROUPS_ByExponents(one, exponents);
  if g <> fail then
    return g;
  fi;
  shape := FamilyObj(one)!.shape;
  pair := CGROUPS.Exponents.Pair(shape,
            CGROUPS.Exponents.Basis(shape, shape.parts), exponents);
  return CGROUPS_Element(one, pair.i, pair.j);
end;
