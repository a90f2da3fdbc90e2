# The subgroups and invariants that a group of automorphisms of a known group
# has on its own.

# The subgroup of <B> that the automorphisms with some numbers generate.
CGROUPS.AutGroups.SubgroupOn := {B, elements} -> CGROUPS.AutGroups.Subgroup(B,
  CGROUPS.AutSubgroups.Generated(CGROUPS.AutGroups.Frame(B), elements));

InstallMethod(DerivedSubgroup, "for automorphisms of a C-group",
[CGROUPS_IsAutGroup], B -> CGROUPS.AutGroups.SubgroupOn(B,
  [CGROUPS.Affine.Translation(CGROUPS.AutGroups.Frame(B),
                              CGROUPS_AutSubgroup(B).derived)]));

InstallMethod(Centre, "for automorphisms of a C-group", [CGROUPS_IsAutGroup],
B -> CentralizerOp(B, B));

# It has the elements whose w is 1 modulo each prime of the translations' order.
# SUM_FLAGS, since the method for C-groups has it.
InstallMethod(FittingSubgroup, "for automorphisms of a C-group",
[CGROUPS_IsAutGroup], SUM_FLAGS, function(B)
  local frame, numbers;
  frame := CGROUPS.AutGroups.Frame(B);
  numbers := CGROUPS_AutSubgroup(B);
  return CGROUPS.AutGroups.Subgroup(B, CGROUPS.AutSubgroups.Intersection(frame,
    numbers, CGROUPS.AutSubgroups.Congruent(frame,
      Product(CGROUPS.Shapes.Primes(frame, frame.b / numbers.t)), 0, 0, 1)));
end);

CGROUPS.AutGroups.Hall := {B, primes} -> CGROUPS.AutGroups.SubgroupOn(B,
  CGROUPS.AutSubgroups.HallGenerators(CGROUPS.AutGroups.Frame(B),
    CGROUPS_AutSubgroup(B), Filtered(CGROUPS_AutSubgroup(B).echelons,
                                     echelon -> echelon.sylow.p in primes)));

InstallMethod(HallSubgroupOp, "for automorphisms of a C-group and primes",
[CGROUPS_IsAutGroup, IsList], CGROUPS.AutGroups.Hall);

InstallMethod(SylowSubgroupOp, "for automorphisms of a C-group and a prime",
[CGROUPS_IsAutGroup, IsPosInt],
{B, p} -> CGROUPS.Subgroups.AsPGroup(CGROUPS.AutGroups.Hall(B, [p]), p));

InstallMethod(AbelianInvariants, "for automorphisms of a C-group",
[CGROUPS_IsAutGroup], B -> CGROUPS.AutSubgroups.AbelianInvariants(
  CGROUPS.AutGroups.Frame(B), CGROUPS_AutSubgroup(B)));

InstallMethod(Exponent, "for automorphisms of a C-group", [CGROUPS_IsAutGroup],
B -> CGROUPS.AutSubgroups.Exponent(CGROUPS.AutGroups.Frame(B),
                                   CGROUPS_AutSubgroup(B)));

InstallMethod(IsAbelian, "for automorphisms of a C-group", [CGROUPS_IsAutGroup],
B -> CGROUPS_AutSubgroup(B).derived = CGROUPS.AutGroups.Frame(B).b);

InstallMethod(IsCyclic, "for automorphisms of a C-group", [CGROUPS_IsAutGroup],
B -> IsAbelian(B) and Exponent(B) = Size(B));

InstallMethod(IsNilpotentGroup, "for automorphisms of a C-group",
[CGROUPS_IsAutGroup], B -> GcdInt(CGROUPS_AutSubgroup(B).moved,
  CGROUPS.AutGroups.Frame(B).b / CGROUPS_AutSubgroup(B).t) = 1);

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
# derived subgroup is <y>, and a Hall subgroup for the other primes is <x>.
InstallMethod(CGROUPS_Shape, "for automorphisms of a C-group",
[CGROUPS_IsAutGroup], function(B)
  local frame, numbers, b, x;
  if Exponent(B) <> Size(B) then
    return CGROUPS.Search.notCyclic;
  fi;
  frame := CGROUPS.AutGroups.Frame(B);
  numbers := CGROUPS_AutSubgroup(B);
  b := frame.b / numbers.derived;
  x := CGROUPS.AutSubgroups.HallGenerators(frame, numbers,
         Filtered(numbers.echelons, echelon -> b mod echelon.sylow.p <> 0));
  return CGROUPS.Shapes.Copy(CGROUPS.Shapes.New(
    List(numbers.echelons, echelon -> echelon.size), Size(B) / b, b,
    Product(x, f -> f.w) mod b));
end);

# Aut(G) is the direct product of its centre, which has the u, and of the
# holomorph of each Sylow subgroup of <y>.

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
  if Size(A) <= CGROUPS.Invariants.namedByGap
      or not (IsAbelian(A) or CGROUPS_IsFullAut(A)) then
    TryNextMethod();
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
  return CGROUPS.Invariants.Name(Reversed(Filtered(orders, order -> order > 1)),
                                 holomorphs);
end);
