# Any group of automorphisms as numbers.
#
# Call a prime of b moved if some w of the group is not 1 modulo it. Modulo the
# powers of the moved primes, the group is its translations extended by a
# complement that fixes some residue j. So it is described by a record with
#   echelons  for each prime, its Sylow subgroup: see echelons.gi.
#   moved     the part of b that has the moved primes.
#   j         that residue: v = j (1 - w) modulo <moved> and the translations.
#   t         the divisor of b whose multiples are its translations.
#   derived   the same for its derived subgroup.
#   size      its order.
# Below, B and C are such records.

CGROUPS.AutSubgroups := rec();

# The group that a list of automorphisms generates.
CGROUPS.AutSubgroups.Generated := function(shape, elements)
  local B, k, f, g, new;
  B := rec(moved := 1, j := 0, derived := shape.b);
  for k in [1 .. Length(elements)] do
    f := elements[k];
    new := shape.b / CGROUPS.Arith.Part(shape.b, (f.w - 1) * B.moved);
    B.j := CGROUPS.Arith.ChineseRem(B.j, B.moved,
             CGROUPS.Arith.Divide(1 - f.w, f.v, new), new);
    B.moved := B.moved * new;
    for g in elements{[1 .. k - 1]} do
      B.derived := GcdInt(B.derived, CGROUPS.Affine.Commutator(f, g));
    od;
  od;
  B.echelons := List(CGROUPS.Echelons.Sylows(shape), sylow ->
    CGROUPS.Echelons.New(shape, sylow, List(elements,
      f -> CGROUPS.Affine.Power(shape, f, sylow.projector)), B.derived));
  B.t := Product(B.echelons, echelon -> echelon.t);
  B.size := Product(B.echelons, echelon -> echelon.size);
  return B;
end;

# All automorphisms, which the shape keeps. Each column's generator is a pivot.
CGROUPS.AutSubgroups.Whole := function(shape)
  local Echelon;
  Echelon := sylow -> rec(sylow := sylow, t := 1,
    size := sylow.power * Product(sylow.columns, column -> column.order),
    pivots := List(sylow.columns, column ->
      CGROUPS.Echelons.Pivot(shape, 1, column, [1], [column.generator])));
  if not IsBound(shape.automorphisms) then
    shape.automorphisms := rec(moved := shape.b, j := 0, t := 1, derived := 1,
      echelons := List(CGROUPS.Echelons.Sylows(shape), Echelon),
      size := shape.b * Product(CGROUPS.Affine.Units(shape),
                                unit -> unit.order));
  fi;
  return shape.automorphisms;
end;

# The automorphisms whose units are 1 modulo the divisor <m> of the order, and
# that satisfy v <alpha> + (w - 1) <beta> = 0 modulo the divisor <d> of b.
CGROUPS.AutSubgroups.Congruent := function(shape, m, alpha, beta, d)
  local common, elements, factor, f;
  common := GcdInt(alpha, d);
  elements := [CGROUPS.Affine.Translation(shape, d / common)];
  for factor in CGROUPS.Affine.CyclicFactors(shape, Lcm(m,
      CGROUPS.Shapes.ActingOrder(shape), common / GcdInt(common, beta))) do
    f := CGROUPS.Affine.AtPrime(shape, factor.modulus, factor.root);
    f.v := CGROUPS.Arith.Divide(alpha, (1 - f.w) * beta, d);
    Add(elements, f);
  od;
  return CGROUPS.AutSubgroups.Generated(shape, elements);
end;

CGROUPS.AutSubgroups.Contains := {shape, B, f} ->
  (f.v - B.j * (1 - f.w)) mod GcdInt(B.t, B.moved) = 0
  and ForAll(B.echelons,
             echelon -> CGROUPS.Echelons.Contains(shape, echelon, f));

# The p-element of <B> for an element <f> of one of its <echelon> forms, whose v
# is right only modulo a power of p.
CGROUPS.AutSubgroups.Lifted := {shape, B, echelon, f} -> rec(u := f.u, w := f.w,
  v := CGROUPS.Arith.ChineseRem(f.v, echelon.sylow.power, B.j * (1 - f.w),
                                shape.b / echelon.sylow.power));

# Generators of the Hall subgroup that some <echelons> of <B> give. Modulo the
# translations it is abelian, so one generator can serve each prime.
CGROUPS.AutSubgroups.HallGenerators := function(shape, B, echelons)
  local elements, order, echelon, own, k;
  elements := [];
  order := 1;
  for echelon in echelons do
    own := List(CGROUPS.Echelons.Generators(echelon),
                f -> CGROUPS.AutSubgroups.Lifted(shape, B, echelon, f));
    for k in [1 .. Minimum(Length(own), Length(elements))] do
      own[k] := CGROUPS.Affine.Product(shape, elements[k], own[k]);
    od;
    elements{[1 .. Length(own)]} := own;
    order := order * echelon.sylow.power / echelon.t;
  od;
  if order > 1 then
    Add(elements, CGROUPS.Affine.Translation(shape, shape.b / order));
  fi;
  return elements;
end;

CGROUPS.AutSubgroups.Generators := {shape, B} ->
  CGROUPS.AutSubgroups.HallGenerators(shape, B, B.echelons);

CGROUPS.AutSubgroups.IsSubset := {shape, B, C} -> B.size mod C.size = 0
  and (IsIdenticalObj(B, C) or ForAll(CGROUPS.AutSubgroups.Generators(shape, C),
                             f -> CGROUPS.AutSubgroups.Contains(shape, B, f)));

# Modulo a prime at which the complements of <B> and <C> fix different residues,
# they share no element of coprime order that acts there.
CGROUPS.AutSubgroups.Intersection := function(shape, B, C)
  local both, elements, k, row, f, g;
  if IsIdenticalObj(B, CGROUPS.AutSubgroups.Whole(shape)) then
    return C;
  fi;
  both := GcdInt(B.t, C.t);
  elements := [CGROUPS.Affine.Translation(shape, LcmInt(B.t, C.t))];
  for k in [1 .. Length(B.echelons)] do
    for row in CGROUPS.Echelons.CommonRows(shape, B.echelons[k], C.echelons[k],
                                           both / GcdInt(both, B.j - C.j)) do
      f := CGROUPS.AutSubgroups.Lifted(shape, B, B.echelons[k], row[1]);
      g := CGROUPS.AutSubgroups.Lifted(shape, C, C.echelons[k], row[2]);
      f.v := CGROUPS.Arith.ChineseRem(f.v, B.t, g.v, C.t);
      AddSet(elements, f);
    od;
  od;
  return CGROUPS.AutSubgroups.Generated(shape, elements);
end;

# The elements of <B> whose commutators with these <elements> are multiples of
# <t>. With t = b that is a centraliser, and with the t of C its normaliser.
CGROUPS.AutSubgroups.Commuting := function(shape, B, elements, t)
  local g;
  for g in elements do
    if CGROUPS.AutSubgroups.Commutators(shape, B, [g]) mod t <> 0 then
      B := CGROUPS.AutSubgroups.Intersection(shape, B,
        CGROUPS.AutSubgroups.Congruent(shape, 1, g.w - 1, -g.v, t));
    fi;
  od;
  return B;
end;

# The divisor of b that generates the commutators of <B> with these <elements>.
CGROUPS.AutSubgroups.Commutators := {shape, B, elements} -> Gcd(Concatenation(
  [shape.b], ListX(CGROUPS.AutSubgroups.Generators(shape, B), elements,
                   CGROUPS.Affine.Commutator)));

# The sizes of the groups of p^k-th powers in B/B' give its invariants.
CGROUPS.AutSubgroups.AbelianInvariants := function(shape, B)
  local invariants, echelon, p, elements, size, order, smaller, rank, own;
  invariants := [];
  for echelon in B.echelons do
    p := echelon.sylow.p;
    elements := Concatenation(CGROUPS.Echelons.Generators(echelon),
                              [CGROUPS.Affine.Translation(shape, echelon.t)]);
    size := echelon.size;
    order := p;
    own := [];
    repeat
      Apply(elements, f -> CGROUPS.Affine.Power(shape, f, p));
      smaller := CGROUPS.Echelons.New(shape, echelon.sylow, elements,
                                      B.derived).size;
      # So many invariants are at least this order.
      rank := PValuation(size / smaller, p);
      own{[1 .. rank]} := ListWithIdenticalEntries(rank, order);
      size := smaller;
      order := order * p;
    until rank = 0;
    Append(invariants, own);
  od;
  return SortedList(invariants);
end;

# Each Sylow subgroup is abelian, or of odd order with a cyclic derived subgroup
# and so regular. Either way its generators show its exponent.
CGROUPS.AutSubgroups.Exponent := {shape, B} -> Product(B.echelons, echelon ->
  Lcm(Concatenation([1], List(
    CGROUPS.AutSubgroups.HallGenerators(shape, B, [echelon]),
    f -> CGROUPS.Affine.Order(shape, f)))));

# Each element is just one product of powers of the pivots and a translation.
CGROUPS.AutSubgroups.Random := function(source, shape, B)
  local f, echelon, pivot;
  f := CGROUPS.Affine.Translation(shape, B.t * Random(source, 1, shape.b));
  for echelon in B.echelons do
    for pivot in Filtered(echelon.pivots, pivot -> pivot.order > 1) do
      f := CGROUPS.Affine.Product(shape, f, CGROUPS.Affine.Power(shape,
        CGROUPS.AutSubgroups.Lifted(shape, B, echelon, pivot.row[1]),
        Random(source, 1, pivot.order)));
    od;
  od;
  return f;
end;
