# Spans: any group of automorphisms as numbers.
#
# Call a prime q of b moved if the w of some f in the group is not 1 modulo it.
# That f fixes one residue j modulo the power of q. Its commutator with any g is
# a unit times g.v - j (1 - g.w), so that number is a translation of the group.
# Modulo the moved primes, the group is thus its translations extended by a
# complement that fixes j. Modulo the power of any other q, an element of order
# prime to q has w = 1 and v = 0, and so fixes j too.
#
# So the group is described by its span:
#   echelons  for each prime, its Sylow subgroup: see echelons.gi.
#   moved     the part of b that has the moved primes.
#   j         that residue: v = j (1 - w) modulo <moved> and the translations.
#   t         the divisor of b whose multiples are its translations.
#   derived   the same for its derived subgroup.
#   size      its order.
# Below, S and T are spans.

CGROUPS.Spans := rec();

# The group that a list of automorphisms generates.
CGROUPS.Spans.Generated := function(shape, elements)
  local S, k, f, g, new;
  S := rec(moved := 1, j := 0, derived := shape.b);
  for k in [1 .. Length(elements)] do
    f := elements[k];
    new := shape.b / CGROUPS.Arith.Part(shape.b, (f.w - 1) * S.moved);
    S.j := CGROUPS.Arith.ChineseRem(S.j, S.moved,
             CGROUPS.Arith.Divide(1 - f.w, f.v, new), new);
    S.moved := S.moved * new;
    for g in elements{[1 .. k - 1]} do
      S.derived := GcdInt(S.derived, CGROUPS.Affine.Commutator(f, g));
    od;
  od;
  S.echelons := List(CGROUPS.Echelons.Sylows(shape), sylow ->
    CGROUPS.Echelons.New(shape, sylow, List(elements,
      f -> CGROUPS.Affine.Power(shape, f, sylow.projector)), S.derived));
  S.t := Product(S.echelons, echelon -> echelon.t);
  S.size := Product(S.echelons, echelon -> echelon.size);
  return S;
end;

# All automorphisms, which the shape keeps. Each column's generator is a pivot.
CGROUPS.Spans.Whole := function(shape)
  local Echelon;
  Echelon := sylow -> rec(sylow := sylow, t := 1,
    size := sylow.power * Product(sylow.columns, column -> column.order),
    pivots := List(sylow.columns, column ->
      CGROUPS.Echelons.Pivot(shape, 1, column, [1], [column.generator])));
  if not IsBound(shape.automorphisms) then
    shape.automorphisms := rec(moved := shape.b, j := 0, t := 1, derived := 1,
      echelons := List(CGROUPS.Echelons.Sylows(shape), Echelon),
      size := shape.b * Product(CGROUPS.Affine.Units(shape),
                                cyclic -> cyclic.order));
  fi;
  return shape.automorphisms;
end;

# The automorphisms whose units are 1 modulo the divisor <m> of the order, and
# that satisfy v <alpha> + (w - 1) <beta> = 0 modulo the divisor <d> of b.
CGROUPS.Spans.Congruent := function(shape, m, alpha, beta, d)
  local common, elements, cyclic, f;
  common := GcdInt(alpha, d);
  elements := [CGROUPS.Affine.Translation(shape, d / common)];
  for cyclic in CGROUPS.Affine.CyclicFactors(shape, Lcm(m,
      CGROUPS.Shapes.ActingOrder(shape), common / GcdInt(common, beta))) do
    f := CGROUPS.Affine.AtPrime(shape, cyclic.modulus, cyclic.root);
    f.v := CGROUPS.Arith.Divide(alpha, (1 - f.w) * beta, d);
    Add(elements, f);
  od;
  return CGROUPS.Spans.Generated(shape, elements);
end;

CGROUPS.Spans.Contains := {shape, S, f} ->
  (f.v - S.j * (1 - f.w)) mod GcdInt(S.t, S.moved) = 0
  and ForAll(S.echelons,
             echelon -> CGROUPS.Echelons.Contains(shape, echelon, f));

# The p-element of <S> for an element <f> of one of its <echelon> forms, whose v
# is right only modulo a power of p.
CGROUPS.Spans.Lifted := {shape, S, echelon, f} -> rec(u := f.u, w := f.w,
  v := CGROUPS.Arith.ChineseRem(f.v, echelon.sylow.power, S.j * (1 - f.w),
                                shape.b / echelon.sylow.power));

# Generators of the Hall subgroup that some <echelons> of <S> give. The k-th
# generators of all primes are multiplied into one, since their orders are
# coprime and they commute modulo the translations.
CGROUPS.Spans.HallGenerators := function(shape, S, echelons)
  local elements, order, echelon, own, k;
  elements := [];
  order := 1;
  for echelon in echelons do
    own := List(CGROUPS.Echelons.Generators(echelon),
                f -> CGROUPS.Spans.Lifted(shape, S, echelon, f));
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

CGROUPS.Spans.Generators := {shape, S} ->
  CGROUPS.Spans.HallGenerators(shape, S, S.echelons);

CGROUPS.Spans.IsSubset := {shape, S, T} -> S.size mod T.size = 0
  and (IsIdenticalObj(S, T) or ForAll(CGROUPS.Spans.Generators(shape, T),
                             f -> CGROUPS.Spans.Contains(shape, S, f)));

# Modulo a prime at which the complements of <S> and <T> fix different residues,
# they share no element of coprime order that acts there.
CGROUPS.Spans.Intersection := function(shape, S, T)
  local both, elements, k, row, f, g;
  if IsIdenticalObj(S, CGROUPS.Spans.Whole(shape)) then
    return T;
  fi;
  both := GcdInt(S.t, T.t);
  elements := [CGROUPS.Affine.Translation(shape, LcmInt(S.t, T.t))];
  for k in [1 .. Length(S.echelons)] do
    for row in CGROUPS.Echelons.CommonRows(shape, S.echelons[k], T.echelons[k],
                                           both / GcdInt(both, S.j - T.j)) do
      f := CGROUPS.Spans.Lifted(shape, S, S.echelons[k], row[1]);
      g := CGROUPS.Spans.Lifted(shape, T, T.echelons[k], row[2]);
      f.v := CGROUPS.Arith.ChineseRem(f.v, S.t, g.v, T.t);
      AddSet(elements, f);
    od;
  od;
  return CGROUPS.Spans.Generated(shape, elements);
end;

# The elements of <S> whose commutators with these <elements> are multiples of
# <t>. With t = b that is a centraliser, and with the t of T its normaliser.
CGROUPS.Spans.Commuting := function(shape, S, elements, t)
  local generators, g;
  generators := CGROUPS.Spans.Generators(shape, S);
  for g in elements do
    if ForAny(generators, f -> CGROUPS.Affine.Commutator(f, g) mod t <> 0) then
      S := CGROUPS.Spans.Intersection(shape, S,
        CGROUPS.Spans.Congruent(shape, 1, g.w - 1, -g.v, t));
      generators := CGROUPS.Spans.Generators(shape, S);
    fi;
  od;
  return S;
end;

# The sizes of the groups of p^k-th powers in S/S' give its invariants.
CGROUPS.Spans.AbelianInvariants := function(shape, S)
  local invariants, echelon, p, elements, size, order, smaller, rank, own;
  invariants := [];
  for echelon in S.echelons do
    p := echelon.sylow.p;
    elements := Concatenation(CGROUPS.Echelons.Generators(echelon),
                              [CGROUPS.Affine.Translation(shape, echelon.t)]);
    size := echelon.size;
    order := p;
    own := [];
    repeat
      Apply(elements, f -> CGROUPS.Affine.Power(shape, f, p));
      smaller := CGROUPS.Echelons.New(shape, echelon.sylow, elements,
                                      S.derived).size;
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
CGROUPS.Spans.Exponent := {shape, S} -> Product(S.echelons, echelon ->
  Lcm(Concatenation([1], List(
    CGROUPS.Spans.HallGenerators(shape, S, [echelon]),
    f -> CGROUPS.Affine.Order(shape, f)))));

# Each element is just one product of powers of the pivots and a translation.
CGROUPS.Spans.Random := function(source, shape, S)
  local f, echelon, pivot;
  f := CGROUPS.Affine.Translation(shape, S.t * Random(source, 1, shape.b));
  for echelon in S.echelons do
    for pivot in Filtered(echelon.pivots, pivot -> pivot.order > 1) do
      f := CGROUPS.Affine.Product(shape, f, CGROUPS.Affine.Power(shape,
        CGROUPS.Spans.Lifted(shape, S, echelon, pivot.row[1]),
        Random(source, 1, pivot.order)));
    od;
  od;
  return f;
end;
