# The elements of our pc groups, with arithmetic in time polynomial in log n.
#
# The element x^i y^j is a positional object with i, j, the twist r^i mod b and
# the law of its group. Here x is the product of the generators of the Sylow
# subgroups outside the derived subgroup, and y that of those inside.
#
# Where a and b fit machine words, the law holds them packed, and the methods
# are kernel functions. Otherwise big.gi has them.

CGROUPS.PcElements := rec();

BindGlobal("CGROUPS_IsWordRep",
           NewRepresentation("CGROUPS_IsWordRep", IsPositionalObjectRep, []));

InstallTrueMethod(IsCGroup, IsGroup and CGROUPS_IsFastElementCollection);

CGROUPS.PcElements.Pair := g -> rec(i := g![CGROUPS_I], j := g![CGROUPS_J]);

# Installs the methods for one representation.
CGROUPS.PcElements.InstallArithmetic := function(representation, methods)
  local element, pcgs, Binary;
  element := CGROUPS_IsFastElement and representation;
  pcgs := IsPcgs and IsFamilyPcgs;
  Binary := function(operation, Func)
    InstallMethod(operation, "for C-group elements", IsIdenticalObj,
                  [element, element], Func);
  end;
  Binary(\*, methods.Product);
  Binary(\/, methods.Quotient);
  Binary(LeftQuotient, methods.LeftQuotient);
  Binary(\^, methods.Conjugate);
  Binary(Comm, methods.Commutator);
  Binary(\=, methods.Equal);
  Binary(\<, methods.Less);
  InstallMethod(InverseOp, "for a C-group element", [element], methods.Inverse);
  InstallMethod(SparseIntKey, "for a C-group element", [IsObject, element],
                {_, g} -> methods.Key);
  InstallMethod(ExponentsOfPcElement, "for a C-group element", IsCollsElms,
                [pcgs, element], methods.Exponents);
  InstallMethod(DepthOfPcElement, "for a C-group element", IsCollsElms,
                [pcgs, element], methods.Depth);
  InstallMethod(LeadingExponentOfPcElement, "for a C-group element",
                IsCollsElms, [pcgs, element], methods.LeadingExponent);
  InstallMethod(ChooseHashFunction, "for a C-group element", [element, IsInt],
    {_, size} -> rec(func := {g, m} -> methods.Key(g) mod m + 1, data := size));
end;

CGROUPS.PcElements.InstallArithmetic(CGROUPS_IsWordRep, rec(
  Product := CGROUPS_Product, Quotient := CGROUPS_Quotient,
  LeftQuotient := CGROUPS_LeftQuotient, Conjugate := CGROUPS_Conjugate,
  Commutator := CGROUPS_Commutator, Equal := CGROUPS_Equal,
  Less := CGROUPS_Less, Inverse := CGROUPS_Inverse, Key := CGROUPS_Key,
  Exponents := CGROUPS_Exponents, Depth := CGROUPS_Depth,
  LeadingExponent := CGROUPS_LeadingExponent));

InstallMethod(ExtRepOfObj, "for a C-group element",
[CGROUPS_IsFastElement and CGROUPS_IsWordRep], CGROUPS_ExtRep);

InstallMethod(ExponentOfPcElement, "for a C-group element", IsCollsElmsX,
[IsPcgs and IsFamilyPcgs, CGROUPS_IsFastElement and CGROUPS_IsWordRep,
 IsPosInt], CGROUPS_Exponent);

Perform([HeadPcElementByNumber, CleanedTailPcElement], function(operation)
  InstallMethod(operation, "for a C-group element", IsCollsElmsX,
  [IsPcgs and IsFamilyPcgs, CGROUPS_IsFastElement and CGROUPS_IsWordRep,
   IsPosInt], CGROUPS_Head);
end);

InstallMethod(\^, "for a C-group element and a small integer",
[CGROUPS_IsFastElement and CGROUPS_IsWordRep, IsInt and IsSmallIntRep],
CGROUPS_Power);

InstallMethod(\^, "for a C-group element and an integer",
[CGROUPS_IsFastElement and CGROUPS_IsWordRep, IsInt],
function(g, k)
  local power;
  power := CGROUPS.Pairs.Power(FamilyObj(g)!.shape, CGROUPS.PcElements.Pair(g), k);
  return CGROUPS_Element(g, power.i, power.j);
end);

# The product of the pc generators to these powers.
CGROUPS.PcElements.WordByExponents := function(one, exponents)
  local g, shape;
  g := CGROUPS_ByExponents(one, exponents);
  if g = fail then
    shape := FamilyObj(one)!.shape;
    g := CGROUPS.Exponents.Pair(shape, CGROUPS.Exponents.Basis(shape, shape.parts),
                              exponents);
    g := CGROUPS_Element(one, g.i, g.j);
  fi;
  return g;
end;

InstallMethod(OneOp, "for a C-group element", [CGROUPS_IsFastElement],
g -> One(FamilyObj(g)));

InstallMethod(Order, "for a C-group element", [CGROUPS_IsFastElement], 3,
g -> CGROUPS.Pairs.Order(FamilyObj(g)!.shape, CGROUPS.PcElements.Pair(g)));

CGROUPS.PcElements.Exponents := g -> ExponentsOfPcElement(DefiningPcgs(FamilyObj(g)), g);

# The word in external representation with these exponents.
CGROUPS.Exponents.ExtRep := function(exponents)
  local word, k;
  word := [];
  for k in [1 .. Length(exponents)] do
    if exponents[k] <> 0 then
      Add(word, k);
      Add(word, exponents[k]);
    fi;
  od;
  return word;
end;

InstallMethod(ExtRepOfObj, "for a C-group element", [CGROUPS_IsFastElement],
g -> CGROUPS.Exponents.ExtRep(CGROUPS.PcElements.Exponents(g)));

InstallMethod(ObjByExtRep, "for a family of C-group elements",
[CGROUPS_IsFastElementFamily, IsList],
function(family, word)
  local pcgs;
  pcgs := DefiningPcgs(family);
  return Product([1, 3 .. Length(word) - 1], k -> pcgs[word[k]] ^ word[k + 1],
                 One(family));
end);
