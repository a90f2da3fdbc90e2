# Elements as numbers: the pair with components i and j stands for x^i y^j.

CGROUPS.Exponents := rec();

CGROUPS.Pairs := rec();

CGROUPS.Pairs.New := {i, j} -> rec(i := i, j := j);

CGROUPS.Pairs.Product := {G, g, h} -> rec(i := (g.i + h.i) mod G.a,
  j := (g.j * PowerModInt(G.r, h.i, G.b) + h.j) mod G.b);

CGROUPS.Pairs.Power := function(G, g, k)
  k := k mod (G.a * G.b);
  if g.j = 0 then
    return rec(i := g.i * k mod G.a, j := 0);
  fi;
  return rec(i := g.i * k mod G.a,
    j := g.j * CGROUPS.Arith.GeometricSum(PowerModInt(G.r, g.i, G.b), k, G.b)
         mod G.b);
end;

# The conjugate of x^i by y^j.
CGROUPS.Pairs.ConjugateOfX := {G, i, j} ->
  rec(i := i mod G.a, j := j * (1 - PowerModInt(G.r, i, G.b)) mod G.b);

CGROUPS.Pairs.Order := function(G, g)
  local fixed;
  fixed := CGROUPS.Shapes.FixedPart(G, g.i, G.b);
  return G.a / GcdInt(G.a, g.i) * fixed / GcdInt(fixed, g.j);
end;

# The pc sequence with these prime relative orders, in which each prime has the
# generators z, z^p, ... in turn. For each, the side of a pair that it lies on,
# its weight there, and the value of its place among the digits of its prime.
CGROUPS.Exponents.Basis := function(G, orders)
  local basis, p, entry, earlier, modulus;
  basis := [];
  for p in orders do
    entry := rec(p := p, side := "i", place := 1);
    modulus := G.a;
    if G.b mod p = 0 then
      entry.side := "j";
      modulus := G.b;
    fi;
    earlier := Position(orders, p);
    if earlier > Length(basis) then
      entry.weight := CGROUPS.Arith.Idempotent(modulus, p ^ PValuation(modulus, p));
    else
      entry.place := p ^ Number(orders{[earlier .. Length(basis)]}, q -> q = p);
      entry.weight := basis[earlier].weight * entry.place mod modulus;
    fi;
    Add(basis, entry);
  od;
  return basis;
end;

CGROUPS.Exponents.OfPair := {basis, g} ->
  List(basis, entry -> QuoInt(g.(entry.side), entry.place) mod entry.p);

CGROUPS.Exponents.Pair := function(G, basis, digits)
  local sums, k;
  sums := rec(i := 0, j := 0);
  for k in [1 .. Length(digits)] do
    sums.(basis[k].side) := sums.(basis[k].side) + digits[k] * basis[k].weight;
  od;
  return rec(i := sums.i mod G.a, j := sums.j mod G.b);
end;

# The pairs of the pc generators.
CGROUPS.Exponents.Generators := basis -> List(basis, function(entry)
  local g;
  g := rec(i := 0, j := 0);
  g.(entry.side) := entry.weight;
  return g;
end);

# Where x and y go under a homomorphism that takes the <pairs> to the <images>,
# if there is one. It is fail if the pairs do not generate G. The images are
# multiplied by Times and Power, which gets no negative exponent.
CGROUPS.Pairs.Lift := function(G, pairs, images, one, Times, Power)
  local n, Start, Improve, x, y, k, back;
  n := G.a * G.b;
  Start := m -> rec(pair := rec(i := 0, j := 0), image := one, gcd := m);
  # Euclid's algorithm on one side of the pairs.
  Improve := function(best, side, pair, Image)
    local euclid, u, v;
    if pair.(side) mod best.gcd <> 0 then
      euclid := Gcdex(best.gcd, pair.(side));
      u := euclid.coeff1 mod n;
      v := euclid.coeff2 mod n;
      best.gcd := euclid.gcd;
      best.pair := CGROUPS.Pairs.Product(G, CGROUPS.Pairs.Power(G, best.pair, u),
                                 CGROUPS.Pairs.Power(G, pair, v));
      best.image := Times(Power(best.image, u), Power(Image(), v));
    fi;
  end;
  x := Start(G.a);
  for k in [1 .. Length(pairs)] do
    Improve(x, "i", pairs[k], {} -> images[k]);
  od;
  if x.gcd > 1 then
    return fail;
  fi;
  y := Start(G.b);
  for k in [1 .. Length(pairs)] do
    back := -pairs[k].i mod G.a;
    Improve(y, "j", CGROUPS.Pairs.Product(G, CGROUPS.Pairs.Power(G, x.pair, back), pairs[k]),
            {} -> Times(Power(x.image, back), images[k]));
  od;
  if y.gcd > 1 then
    return fail;
  fi;
  return rec(x := Times(x.image, Power(y.image, -x.pair.j mod G.b)),
             y := y.image);
end;

# The same, but fail unless there is such a homomorphism.
CGROUPS.Pairs.CheckedLift := function(G, pairs, images, one, Times, Power)
  local to;
  to := CGROUPS.Pairs.Lift(G, pairs, images, one, Times, Power);
  if to = fail or Power(to.x, G.a) <> one or Power(to.y, G.b) <> one
      or Times(to.y, to.x) <> Times(to.x, Power(to.y, G.r))
      or ForAny([1 .. Length(pairs)], k -> images[k] <>
           Times(Power(to.x, pairs[k].i), Power(to.y, pairs[k].j))) then
    return fail;
  fi;
  return to;
end;
