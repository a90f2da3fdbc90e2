# Views of the elements whose order may be infinite, and for which GAP's Order
# would then multiply for ever.

CGROUPS.Infinite := rec();

# The most powers of such an element that are tried, and the most bytes by which
# one of them may outgrow the element.
CGROUPS.Infinite.countLimit := 10 ^ 5;
CGROUPS.Infinite.growthLimit := 10 ^ 5;

# Measuring a power costs many products. So after so many steps, in which
# doubling words would show, only one in so many is measured.
CGROUPS.Infinite.stride := 32;

# The order of an element that we can only multiply.
CGROUPS.Infinite.CountedOrder := function(g)
  local Bytes, most, power, order, isMeasured;
  Bytes := MemoryUsage;
  if IsGeneralMapping(g) then
    Bytes := map -> MemoryUsage(MappingGeneratorsImages(map));
  fi;
  most := Bytes(g) + CGROUPS.Infinite.growthLimit;
  power := g;
  order := 1;
  while not IsOne(power) do
    isMeasured := order < CGROUPS.Infinite.stride
                  or order mod CGROUPS.Infinite.stride = 0;
    if order = CGROUPS.Infinite.countLimit
        or (isMeasured and Bytes(power) > most) then
      CGROUPS.Errors.Raise("cannot decide whether the group is finite: an ",
        "element has order above ", order, ", and no bound is known for its ",
        "kind");
    fi;
    power := power * g;
    order := order + 1;
  od;
  return order;
end;

# Whether GAP has no better way to the order of <g> than to count. Its method
# for that is the last of all.
CGROUPS.Infinite.WouldCount := g -> IsIdenticalObj(ApplicableMethod(Order, [g]),
  Last(MethodsOperation(Order, 1)).func);

# The matrix by which <z> multiplies its number field or algebra.
CGROUPS.Infinite.RegularMatrix := function(z)
  local family;
  family := FamilyObj(z);
  if IsSCAlgebraObj(z) then
    return List(family!.basisVectors, v -> ExtRepOfObj(v * z));
  fi;
  return List([0 .. family!.deg - 1],
              k -> ExtRepOfObj(family!.primitiveElm ^ k * z));
end;

# A matrix with those in place of its entries.
CGROUPS.Infinite.BlownUp := function(matrix)
  local blocks;
  blocks := CGROUPS.Matrices.MapEntries(matrix, CGROUPS.Infinite.RegularMatrix);
  return ListX(blocks, [1 .. Length(blocks[1][1])],
               {row, k} -> Concatenation(List(row, block -> block[k])));
end;

CGROUPS.Infinite.IsInAlgebra := z ->
  (IsAlgebraicElement(z) or IsSCAlgebraObj(z)) and Characteristic(z) = 0;

# Whether <one> is the identity of a ring of positive characteristic, other than
# a group ring whose group may be infinite.
CGROUPS.Infinite.IsOfFiniteRing := function(one)
  local g;
  if not IsAdditiveElementWithZero(one) or not IsPosInt(Characteristic(one))
      then
    return false;
  elif not IsElementOfMagmaRingModuloRelations(one) then
    return true;
  fi;
  g := CoefficientsAndMagmaElements(one)[1];
  return IsPerm(g) or IsElementFinitePolycyclicGroup(g);
end;

InstallMethod(CGROUPS_View, "for elements that may have infinite order",
[IsMultiplicativeElementWithOne, IsList], function(one, elements)
  if CGROUPS.Infinite.IsInAlgebra(one) then
    return CGROUPS.Views.Through(CGROUPS.Infinite.RegularMatrix, one, elements);
  elif IsMatrix(one) and CGROUPS.Infinite.IsInAlgebra(one[1][1]) then
    return CGROUPS.Views.Through(CGROUPS.Infinite.BlownUp, one, elements);
  elif IsMatrix(one) and Characteristic(one) = 0 then
    return CGROUPS.Views.BlackBox(CGROUPS.Infinite.CountedOrder);
  elif CGROUPS.Infinite.WouldCount(one)
      and not CGROUPS.Infinite.IsOfFiniteRing(one) then
    return CGROUPS.Views.BlackBox(CGROUPS.Infinite.CountedOrder);
  fi;
  TryNextMethod();
end);

# An automorphism of a free group that is trivial on the abelian quotient has
# infinite order, unless it is the identity (Baumslag and Taylor).
CGROUPS.Infinite.FreeOrder := function(map)
  local letters, matrix, order;
  letters := GeneratorsOfGroup(Source(map));
  matrix := List(letters, g -> List(letters,
    letter -> ExponentSumWord(ImagesRepresentative(map, g), letter)));
  order := Order(matrix);
  if order = infinity or not IsOne(POW_OBJ_INT(map, order)) then
    return infinity;
  fi;
  return order;
end;

InstallMethod(CGROUPS_View, "for automorphisms of a group that may be infinite",
[IsGeneralMapping and IsMultiplicativeElementWithOne, IsList], function(one, _)
  local G;
  G := Source(one);
  if not IsGroup(G) or (HasIsFinite(G) and IsFinite(G)) then
    return CGROUPS.Views.BlackBox(Order);
  elif IsFreeGroup(G) and HasIsWholeFamily(G) and IsWholeFamily(G)
      and ForAll(GeneratorsOfGroup(G), g -> Length(g) = 1) then
    return CGROUPS.Views.BlackBox(CGROUPS.Infinite.FreeOrder);
  elif IsSubgroupFpGroup(G) or not IsFinite(G) then
    return CGROUPS.Views.BlackBox(CGROUPS.Infinite.CountedOrder);
  fi;
  return CGROUPS.Views.BlackBox(Order);
end);
