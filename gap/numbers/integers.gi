# Number theory that GAP's library lacks, or for which it would factor again.

CGROUPS.Arith := rec();

# For a number, or the product of a list of numbers, a record for each prime:
# p, its exponent e, and their power.
CGROUPS.Arith.PrimePowers := parts -> CGROUPS.Core.Ask("factors", parts);

CGROUPS.Arith.AreCoprime := function(list)
  local product, m;
  product := 1;
  for m in list do
    if GcdInt(product, m) > 1 then
      return false;
    fi;
    product := product * m;
  od;
  return true;
end;

# The largest divisor of <m> whose primes all divide <u>.
CGROUPS.Arith.Part := {m, u} -> GcdInt(m, PowerModInt(u, Log2Int(m) + 1, m));

# The number modulo <m> that is 1 modulo <part> and 0 modulo <m> / <part>.
CGROUPS.Arith.Idempotent := {m, part} -> m / part * PowerModInt(m / part, -1, part);

# The least k >= 0 with k * <step> = <goal> modulo <m>, or fail.
CGROUPS.Arith.Divide := function(step, goal, m)
  local common;
  common := GcdInt(step, m);
  if goal mod common <> 0 then
    return fail;
  fi;
  m := m / common;
  return goal / common * PowerModInt(step / common, -1, m) mod m;
end;

# The least number that is <u> modulo <m> and <v> modulo <n>, or fail.
CGROUPS.Arith.ChineseRem := function(u, m, v, n)
  local k;
  k := CGROUPS.Arith.Divide(m, v - u, n);
  if k = fail then
    return fail;
  fi;
  return (u + k * m) mod LcmInt(m, n);
end;

# 1 + s + ... + s^(k - 1) modulo <m>, although s - 1 need not be a unit.
CGROUPS.Arith.GeometricSum := function(s, k, m)
  if s <= 1 then
    return k mod m;
  fi;
  return (PowerModInt(s, k, m * (s - 1)) - 1) / (s - 1) mod m;
end;

# The least divisor of <multiple> that Kills, where those that do are its
# multiples. The <factors> hold every prime of <multiple>.
CGROUPS.Arith.LeastDivisor := function(multiple, factors, Kills)
  local factor;
  for factor in factors do
    while multiple mod factor.p = 0 and Kills(multiple / factor.p) do
      multiple := multiple / factor.p;
    od;
  od;
  return multiple;
end;

# The order of an element, given a multiple of it.
CGROUPS.Arith.OrderDividing := {g, multiple, factors} ->
  CGROUPS.Arith.LeastDivisor(multiple, factors, k -> IsOne(g ^ k));

# Splits a divisor of the product of <parts> into divisors of them.
CGROUPS.Arith.SplitAlong := function(n, parts)
  local split, part;
  split := [];
  for part in parts do
    part := GcdInt(n, part);
    if part > 1 then
      Add(split, part);
      n := n / part;
    fi;
  od;
  return split;
end;

# A unit of exactly this order modulo the prime <q>.
CGROUPS.Arith.RootOfUnity := function(order, factors, q)
  local k, root;
  k := 0;
  repeat
    k := k + 1;
    root := PowerModInt(k, (q - 1) / order, q);
  until CGROUPS.Arith.LeastDivisor(order, factors,
                             e -> PowerModInt(root, e, q) = 1) = order;
  return root;
end;

# The least prime above <bound> that is 1 modulo <m>.
CGROUPS.Arith.PrimeOneMod := function(m, bound)
  local q;
  q := bound + 1 + (-bound) mod m;
  while not IsProbablyPrimeInt(q) do
    q := q + m;
  od;
  return q;
end;

# A generator of the units modulo every power of the odd prime <q>.
CGROUPS.Arith.PrimitiveRoot := function(q)
  local root;
  root := CGROUPS.Arith.RootOfUnity(q - 1, CGROUPS.Arith.PrimePowers(q - 1), q);
  if PowerModInt(root, q - 1, q ^ 2) = 1 then
    return root + q;
  fi;
  return root;
end;
