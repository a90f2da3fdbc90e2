# Number theory that GAP's library lacks, or for which it would factor again.

CGROUPS.Arith := rec();

# A record for each prime of a number, or of the product of a list of numbers.
# Its components are the prime p, its exponent e, and power = p^e.
CGROUPS.Arith.PrimePowers := numbers -> CGROUPS.Core.Ask("factors", numbers);

CGROUPS.Arith.AreCoprime := function(numbers)
  local product, m;
  product := 1;
  for m in numbers do
    if GcdInt(product, m) > 1 then
      return false;
    fi;
    product := product * m;
  od;
  return true;
end;

# The largest divisor of <m> whose primes all divide <k>.
CGROUPS.Arith.Part := {m, k} -> GcdInt(m, PowerModInt(k, Log2Int(m) + 1, m));

# The residue modulo <m> that is 1 modulo <part> and 0 modulo <m> / <part>.
# These two must be coprime.
CGROUPS.Arith.Idempotent := {m, part} ->
  m / part * PowerModInt(m / part, -1, part);

# The least k >= 0 with k * <divisor> = <goal> modulo <m>, or fail.
CGROUPS.Arith.Divide := function(divisor, goal, m)
  local common;
  common := GcdInt(divisor, m);
  if goal mod common <> 0 then
    return fail;
  fi;
  return goal / common * PowerModInt(divisor / common, -1, m / common)
         mod (m / common);
end;

# The least number that is <u> modulo <m> and <v> modulo <n>, or fail. GAP's
# ChineseRem raises an error if there is none.
CGROUPS.Arith.ChineseRem := function(u, m, v, n)
  local k;
  k := CGROUPS.Arith.Divide(m, v - u, n);
  if k = fail then
    return fail;
  fi;
  return (u + k * m) mod LcmInt(m, n);
end;

# A unit modulo <m> that is 1 modulo <fixed> and takes <from> to <to> modulo
# <d>, or fail. Both <fixed> and <d> divide <m>.
CGROUPS.Arith.UnitTaking := function(m, fixed, from, to, d)
  local common, unit, part;
  common := GcdInt(d, from);
  if common <> GcdInt(d, to) then
    return fail;
  fi;
  unit := CGROUPS.Arith.ChineseRem(CGROUPS.Arith.Divide(from, to, d),
                                   d / common, 1, fixed);
  if unit = fail then
    return fail;
  fi;
  part := CGROUPS.Arith.Part(m, d / common * fixed);
  return CGROUPS.Arith.ChineseRem(unit, part, 1, m / part);
end;

# The value of (s^k - 1) / (s - 1) = 1 + s + ... + s^(k - 1) modulo <m>, for a
# unit <s> >= 0 and any integer <k>. As s - 1 need not be a unit, the power is
# taken modulo m (s - 1).
CGROUPS.Arith.GeometricSum := function(s, k, m)
  if s <= 1 then
    return k mod m;
  fi;
  return (PowerModInt(s, k, m * (s - 1)) - 1) / (s - 1) mod m;
end;

# The order of something, given a <multiple> of it and the prime powers of that.
# IsMultiple(k) says whether k is a multiple of the order too.
CGROUPS.Arith.LeastDivisor := function(multiple, factors, IsMultiple)
  local factor;
  for factor in factors do
    while multiple mod factor.p = 0 and IsMultiple(multiple / factor.p) do
      multiple := multiple / factor.p;
    od;
  od;
  return multiple;
end;

# The order of the group element <g>, given a multiple of it.
CGROUPS.Arith.OrderDividing := {g, multiple, factors} ->
  CGROUPS.Arith.LeastDivisor(multiple, factors, k -> IsOne(g ^ k));

# Divisors of the <parts> whose product is <n>, which must divide their product.
CGROUPS.Arith.SplitAlong := function(n, parts)
  local split, part;
  split := [];
  for part in parts do
    if GcdInt(n, part) > 1 then
      Add(split, GcdInt(n, part));
      n := n / Last(split);
    fi;
  od;
  return split;
end;

# A unit of exactly this <order> modulo the prime <q>. The <factors> hold every
# prime of the order.
CGROUPS.Arith.RootOfUnity := function(order, factors, q)
  local k, root;
  Assert(1, (q - 1) mod order = 0);
  k := 0;
  repeat
    k := k + 1;
    root := PowerModInt(k, (q - 1) / order, q);
  until order = CGROUPS.Arith.LeastDivisor(order, factors,
                                           e -> PowerModInt(root, e, q) = 1);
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

# The function <Make> of one integer, with its values remembered. GAP's
# MemoizePosIntFunction would keep them in a list as long as the integer.
CGROUPS.Arith.Remembering := function(Make)
  local values;
  values := NewDictionary(1, true);
  return function(m)
    if not KnowsDictionary(values, m) then
      AddDictionary(values, m, Make(m));
    fi;
    return LookupDictionary(values, m);
  end;
end;
