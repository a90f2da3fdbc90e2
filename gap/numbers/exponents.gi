# Pairs as exponent vectors for a pc sequence of prime relative orders.
#
# In the sequences meant here, each prime p has the generators z, z^p, ..., in
# this order, where z is the p-part of x or of y. So the exponents of x^i y^j
# are digits of i and of j to the base p.

CGROUPS.Exponents := rec();

# A record for each generator of the sequence with these relative <orders>: its
# prime p; the component of a pair, "i" or "j", that its exponent comes from;
# the value of its digit there, which is a power of p; and its weight, which is
# that component of the generator's own pair.
CGROUPS.Exponents.Basis := function(shape, orders)
  local basis, p, entry, first, modulus;
  basis := [];
  for p in orders do
    entry := rec(p := p, component := "i", value := 1);
    modulus := shape.a;
    if shape.b mod p = 0 then
      entry.component := "j";
      modulus := shape.b;
    fi;
    first := Position(orders, p);
    if first > Length(basis) then
      entry.weight := CGROUPS.Arith.Idempotent(modulus,
                                               p ^ PValuation(modulus, p));
    else
      entry.value := p ^ Number(orders{[first .. Length(basis)]}, q -> q = p);
      entry.weight := basis[first].weight * entry.value mod modulus;
    fi;
    Add(basis, entry);
  od;
  return basis;
end;

CGROUPS.Exponents.OfPair := {basis, pair} -> List(basis,
  entry -> QuoInt(pair.(entry.component), entry.value) mod entry.p);

# The pair with these exponents. The generators in <x> must come before those in
# <y> on which they act.
CGROUPS.Exponents.Pair := function(shape, basis, exponents)
  local sums, k, component;
  sums := rec(i := 0, j := 0);
  for k in [1 .. Length(exponents)] do
    component := basis[k].component;
    sums.(component) := sums.(component) + exponents[k] * basis[k].weight;
  od;
  return CGROUPS.Pairs.Reduced(shape, sums);
end;

# The pairs of the pc generators.
CGROUPS.Exponents.Generators := basis -> List(basis, function(entry)
  local pair;
  pair := rec(i := 0, j := 0);
  pair.(entry.component) := entry.weight;
  return pair;
end);

# The word with these exponents, in GAP's external representation.
CGROUPS.Exponents.ExtRep := exponents -> Concatenation(
  List(PositionsProperty(exponents, e -> e <> 0), k -> [k, exponents[k]]));
