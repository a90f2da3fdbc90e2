# The numbers of G = <x, y | x^a, y^b, y^x = y^r>.
#
# In this folder <G> is any mutable record with the components of a shape, such
# as a frame. As r - 1 is a unit, each r^i is 1 modulo the full power of a prime
# of b, or else is not 1 modulo that prime.

CGROUPS.Shapes := rec();

CGROUPS.Shapes.New := {parts, a, b, r} ->
  rec(parts := parts, a := a, b := b, r := r);

CGROUPS.Shapes.Copy := G -> MakeImmutable(CGROUPS.Shapes.New(G.parts, G.a, G.b, G.r));

# The numbers of a subgroup or quotient.
CGROUPS.Shapes.Section := {G, a, b, r} ->
  CGROUPS.Shapes.New(CGROUPS.Arith.SplitAlong(a * b, G.parts), a, b, r mod b);

# The factors of the order whose primes divide <divisor>.
CGROUPS.Shapes.PrimePowers := function(G, divisor)
  if not IsBound(G.factors) then
    G.factors := CGROUPS.Arith.PrimePowers(G.parts);
  fi;
  return Filtered(G.factors, factor -> divisor mod factor.p = 0);
end;

CGROUPS.Shapes.Primes := {G, divisor} ->
  List(CGROUPS.Shapes.PrimePowers(G, divisor), factor -> factor.p);

CGROUPS.Shapes.Tau := {G, divisor} ->
  Product(CGROUPS.Shapes.Primes(G, divisor), p -> PValuation(divisor, p) + 1);

CGROUPS.Shapes.Divisors := function(G, divisor)
  local divisors, p;
  divisors := [1];
  for p in CGROUPS.Shapes.Primes(G, divisor) do
    divisors := ListX(divisors, [0 .. PValuation(divisor, p)],
                      {d, e} -> d * p ^ e);
  od;
  return Set(divisors);
end;

# The order of r modulo a divisor of b. Modulo b it is that of the acting group.
CGROUPS.Shapes.OrderMod := function(G, t)
  if t = 1 then
    return 1;
  fi;
  return CGROUPS.Arith.LeastDivisor(G.a, CGROUPS.Shapes.PrimePowers(G, G.a),
                              k -> PowerModInt(G.r, k, t) = 1);
end;

# The part of a divisor t of b on which x^i acts trivially.
CGROUPS.Shapes.FixedPart := {G, i, t} -> GcdInt(t, PowerModInt(G.r, i, t) - 1);
