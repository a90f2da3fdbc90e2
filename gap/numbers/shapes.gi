# Shapes: a C-group as numbers.
#
# A shape is a record with components a, b and r. It stands for the group
# <x, y | x^a, y^b, y^x = y^r>, where a (r - 1) is prime to b, so that <y> is
# the derived subgroup. Its component parts lists numbers with product a b,
# which are easier to factor than that product. Once they are factored, the
# shape keeps the result, so these functions need a mutable record.
#
# A power of r that is 1 modulo a prime of b is 1 modulo the full power of that
# prime in b, because the order of r is prime to b.

CGROUPS.Shapes := rec();

CGROUPS.Shapes.New := {parts, a, b, r} ->
  rec(parts := parts, a := a, b := b, r := r);

# An immutable copy, without the further components that a frame has.
CGROUPS.Shapes.Copy := shape ->
  MakeImmutable(CGROUPS.Shapes.New(shape.parts, shape.a, shape.b, shape.r));

# The shape with these parameters, for a subgroup or quotient of <shape>.
CGROUPS.Shapes.Section := {shape, a, b, r} -> CGROUPS.Shapes.New(
  CGROUPS.Arith.SplitAlong(a * b, shape.parts), a, b, r mod b);

# The prime powers of the group order, as records with p, e and power.
CGROUPS.Shapes.AllPrimePowers := function(shape)
  if not IsBound(shape.factors) then
    shape.factors := CGROUPS.Arith.PrimePowers(shape.parts);
  fi;
  return shape.factors;
end;

CGROUPS.Shapes.AllPrimes := shape ->
  List(CGROUPS.Shapes.AllPrimePowers(shape), factor -> factor.p);

# Those of them whose primes divide <m>. Their exponents are those in the order.
CGROUPS.Shapes.PrimePowers := {shape, m} ->
  Filtered(CGROUPS.Shapes.AllPrimePowers(shape), factor -> m mod factor.p = 0);

# A primitive root modulo one of those prime powers, which keeps it.
CGROUPS.Shapes.PrimitiveRoot := function(factor)
  if not IsBound(factor.root) then
    factor.root := CGROUPS.Arith.PrimitiveRoot(factor.p);
  fi;
  return factor.root;
end;

# The next four are for a divisor <m> of the order, and factor nothing anew.

CGROUPS.Shapes.Primes := {shape, m} ->
  List(CGROUPS.Shapes.PrimePowers(shape, m), factor -> factor.p);

CGROUPS.Shapes.Phi := {shape, m} ->
  m * Product(CGROUPS.Shapes.Primes(shape, m), p -> 1 - 1 / p);

CGROUPS.Shapes.Tau := {shape, m} ->
  Product(CGROUPS.Shapes.Primes(shape, m), p -> PValuation(m, p) + 1);

CGROUPS.Shapes.Divisors := function(shape, m)
  local divisors, p;
  divisors := [1];
  for p in CGROUPS.Shapes.Primes(shape, m) do
    divisors := ListX(divisors, [0 .. PValuation(m, p)], {d, e} -> d * p ^ e);
  od;
  return Set(divisors);
end;

# The order of r modulo the divisor <t> of b.
CGROUPS.Shapes.OrderMod := function(shape, t)
  if t = 1 then
    return 1;
  fi;
  return CGROUPS.Arith.LeastDivisor(shape.a,
    CGROUPS.Shapes.AllPrimePowers(shape), k -> PowerModInt(shape.r, k, t) = 1);
end;

# The order of the acting group, which is the group that x induces on <y>.
CGROUPS.Shapes.ActingOrder := shape -> CGROUPS.Shapes.OrderMod(shape, shape.b);

# The largest divisor of the divisor <t> of b modulo which x^<i> acts trivially.
CGROUPS.Shapes.FixedPart := {shape, i, t} ->
  GcdInt(t, PowerModInt(shape.r, i, t) - 1);
