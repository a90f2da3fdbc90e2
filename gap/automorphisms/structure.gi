# The subgroups and invariants that a group of automorphisms of a large group
# has on its own.

CGROUPS.Structure := rec();

# The subgroup of <B> that the automorphisms with some numbers generate.
CGROUPS.Structure.SubgroupOn := {B, elements} -> CGROUPS.AutGroups.Subgroup(B,
  CGROUPS.Spans.Generated(CGROUPS.AutGroups.Frame(B), elements));

InstallMethod(DerivedSubgroup, "for automorphisms of a C-group",
[CGROUPS_IsAutGroup], B -> CGROUPS.Structure.SubgroupOn(B,
  [CGROUPS.Affine.Translation(CGROUPS.AutGroups.Frame(B),
                              CGROUPS_Span(B).derived)]));

InstallMethod(Centre, "for automorphisms of a C-group", [CGROUPS_IsAutGroup],
B -> CentralizerOp(B, B));

# It has the elements whose w is 1 modulo each prime of the translations' order.
# SUM_FLAGS, since the method for C-groups has it.
InstallMethod(FittingSubgroup, "for automorphisms of a C-group",
[CGROUPS_IsAutGroup], SUM_FLAGS, function(B)
  local frame, span;
  frame := CGROUPS.AutGroups.Frame(B);
  span := CGROUPS_Span(B);
  return CGROUPS.AutGroups.Subgroup(B, CGROUPS.Spans.Intersection(frame,
    span, CGROUPS.Spans.Congruent(frame,
      Product(CGROUPS.Shapes.Primes(frame, frame.b / span.t)), 0, 0, 1)));
end);

CGROUPS.Structure.Hall := {B, primes} -> CGROUPS.Structure.SubgroupOn(B,
  CGROUPS.Spans.HallGenerators(CGROUPS.AutGroups.Frame(B),
    CGROUPS_Span(B), Filtered(CGROUPS_Span(B).echelons,
                              echelon -> echelon.sylow.p in primes)));

InstallMethod(HallSubgroupOp, "for automorphisms of a C-group and primes",
[CGROUPS_IsAutGroup, IsList], CGROUPS.Structure.Hall);

InstallMethod(SylowSubgroupOp, "for automorphisms of a C-group and a prime",
[CGROUPS_IsAutGroup, IsPosInt],
{B, p} -> CGROUPS.Canonical.AsPGroup(CGROUPS.Structure.Hall(B, [p]), p));

InstallMethod(AbelianInvariants, "for automorphisms of a C-group",
[CGROUPS_IsAutGroup], B -> CGROUPS.Spans.AbelianInvariants(
  CGROUPS.AutGroups.Frame(B), CGROUPS_Span(B)));

InstallMethod(Exponent, "for automorphisms of a C-group", [CGROUPS_IsAutGroup],
B -> CGROUPS.Spans.Exponent(CGROUPS.AutGroups.Frame(B),
                            CGROUPS_Span(B)));

InstallMethod(IsAbelian, "for automorphisms of a C-group", [CGROUPS_IsAutGroup],
B -> CGROUPS_Span(B).derived = CGROUPS.AutGroups.Frame(B).b);

InstallMethod(IsCyclic, "for automorphisms of a C-group", [CGROUPS_IsAutGroup],
B -> IsAbelian(B) and Exponent(B) = Size(B));

InstallMethod(IsNilpotentGroup, "for automorphisms of a C-group",
[CGROUPS_IsAutGroup], B -> GcdInt(CGROUPS_Span(B).moved,
  CGROUPS.AutGroups.Frame(B).b / CGROUPS_Span(B).t) = 1);

InstallMethod(IsSolvableGroup, "for automorphisms of a C-group",
[CGROUPS_IsAutGroup], _ -> true);

InstallMethod(DerivedSeriesOfGroup, "for automorphisms of a C-group",
[CGROUPS_IsAutGroup], function(B)
  local series;
  series := [B];
  while Size(Last(series)) > 1 do
    Add(series, DerivedSubgroup(Last(series)));
  od;
  return series;
end);

InstallMethod(DerivedLength, "for automorphisms of a C-group",
[CGROUPS_IsAutGroup], B -> Length(DerivedSeriesOfGroup(B)) - 1);

# The Sylow subgroups are cyclic exactly if the exponent is the order. Then the
# derived subgroup is <y>, and a Hall subgroup for the other primes is <x>. In
# each of its Sylow subgroups the first generator generates, and the others are
# p-th powers, so the product of them all will do for x.
InstallMethod(CGROUPS_Shape, "for automorphisms of a C-group",
[CGROUPS_IsAutGroup], function(B)
  local frame, span, b, x;
  if Exponent(B) <> Size(B) then
    return CGROUPS.Search.notCyclic;
  fi;
  frame := CGROUPS.AutGroups.Frame(B);
  span := CGROUPS_Span(B);
  b := frame.b / span.derived;
  x := CGROUPS.Spans.HallGenerators(frame, span,
         Filtered(span.echelons, echelon -> b mod echelon.sylow.p <> 0));
  return CGROUPS.Shapes.Copy(CGROUPS.Shapes.New(
    List(span.echelons, echelon -> echelon.size), Size(B) / b, b,
    Product(x, f -> f.w) mod b));
end);

# Aut(G) is the direct product of its centre, which has the u, and of the
# holomorph of each Sylow subgroup of <y>. That of the cyclic group of odd
# order p^n has phi(p^n) / phi(p^e) classes for each e from 0 to n.

InstallMethod(NrConjugacyClasses, "for all automorphisms of a C-group",
[CGROUPS_IsFullAut], function(A)
  local frame;
  frame := CGROUPS.AutGroups.Frame(A);
  return Size(A) / frame.b * Product(CGROUPS.Shapes.PrimePowers(frame, frame.b),
    factor -> Sum([0 .. factor.e],
                  e -> 1 / CGROUPS.Shapes.Phi(frame, factor.p ^ e)));
end);

InstallMethod(StructureDescription, "for automorphisms of a C-group",
[CGROUPS_IsAutGroup], function(A)
  local frame, holomorphs, invariants, orders;
  if Size(A) <= CGROUPS.Names.namedByGap then
    TryNextMethod();
  elif not (IsAbelian(A) or CGROUPS_IsFullAut(A)) then
    TryNextMethod();   # we have no formula
  fi;
  frame := CGROUPS.AutGroups.Frame(A);
  holomorphs := [];
  if not IsAbelian(A) then
    holomorphs := List(CGROUPS.Shapes.PrimePowers(frame, frame.b), factor ->
      rec(a := CGROUPS.Shapes.Phi(frame, factor.power), b := factor.power));
  fi;
  # As in GAP, each cyclic factor is as large as it can be.
  invariants := AbelianInvariants(Centre(A));
  orders := ElementaryDivisorsMat(Integers,
                                  DiagonalMat(Concatenation([1], invariants)));
  return CGROUPS.Names.OfProduct(Reversed(Filtered(orders, order -> order > 1)),
                                 holomorphs);
end);
