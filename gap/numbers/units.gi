# The automorphisms of G as numbers. The record with components u, v and w takes
# x to x^u y^v and y to y^w, where u and w are units and u is 1 modulo the order
# of the acting group. They compose as the maps k -> k u modulo a, and
# k -> k w + v modulo b.

CGROUPS.Units := rec();

# The groups of the u and of the w as products of cyclic groups. Each factor has
# the component of its side, a prime power as its modulus, a root and its order.
CGROUPS.Units.CyclicFactors := function(G)
  local m, cyclic, f, Factor, fixed;
  m := CGROUPS.Shapes.OrderMod(G, G.b);
  cyclic := [];
  for f in CGROUPS.Shapes.AllPrimePowers(G) do
    Factor := function(root, order)
      Add(cyclic, rec(side := ["w", "u"][1 + SignInt(G.b mod f.p)], p := f.p,
                      modulus := f.power, root := root, order := order));
    end;
    fixed := GcdInt(m, f.power);
    if f.p = 2 and fixed <= 2 then
      Factor(f.power - 1, Minimum(2, f.power / 2));
      Factor(5, Maximum(1, f.power / 4));
    elif fixed > 1 then
      Factor(1 + fixed, f.power / fixed);
    else
      Factor(CGROUPS.Arith.PrimitiveRoot(f.p), f.power / f.p * (f.p - 1));
    fi;
  od;
  return Filtered(cyclic, factor -> factor.order > 1);
end;

# The automorphism with v = 0 and these exponents of the roots.
CGROUPS.Units.ByExponents := function(G, cyclic, exponents)
  local f, k, modulus, own;
  f := rec(u := 1 mod G.a, v := 0, w := 1 mod G.b);
  for k in [1 .. Length(cyclic)] do
    modulus := rec(u := G.a, w := G.b).(cyclic[k].side);
    own := PowerModInt(cyclic[k].root, exponents[k], cyclic[k].modulus) - 1;
    f.(cyclic[k].side) := f.(cyclic[k].side) *
      (1 + own * CGROUPS.Arith.Idempotent(modulus, cyclic[k].modulus)) mod modulus;
  od;
  return f;
end;

CGROUPS.Units.Exponents := {cyclic, f} -> List(cyclic, function(factor)
  local unit;
  unit := f.(factor.side) mod factor.modulus;
  if factor.p = 2 and factor.root = factor.modulus - 1 then
    return QuoInt(unit mod 4, 2);
  elif factor.p = 2 and unit mod 4 = 3 then
    unit := factor.modulus - unit;
  fi;
  return LogMod(unit, factor.root, factor.modulus);
end);

# The exponents of as few generators as there can be: the k-th takes, for each
# prime, its part of the k-th factor that has one.
CGROUPS.Units.FewGenerators := function(cyclic)
  local rows, used, k, f, place;
  rows := [];
  used := [];
  for k in [1 .. Length(cyclic)] do
    for f in CGROUPS.Arith.PrimePowers(cyclic[k].order) do
      Add(used, f.p);
      place := Number(used, p -> p = f.p);
      if place > Length(rows) then
        Add(rows, ListWithIdenticalEntries(Length(cyclic), 0));
      fi;
      rows[place][k] := rows[place][k] + cyclic[k].order / f.power;
    od;
  od;
  return rows;
end;

CGROUPS.Units.Order := function(G, cyclic, f)
  local order;
  order := Lcm(Concatenation([1], List(cyclic, factor -> CGROUPS.Arith.LeastDivisor(
    2 * factor.order, CGROUPS.Arith.PrimePowers([2, factor.order]),
    k -> PowerModInt(f.(factor.side), k, factor.modulus) = 1))));
  return order * G.b / GcdInt(G.b, f.v * CGROUPS.Arith.GeometricSum(f.w, order, G.b));
end;
