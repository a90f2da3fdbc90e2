# Logarithms of elements that can only be multiplied and compared. As in
# logarithms.gi, each function returns a function.

# The next two are for a base of prime order p. They may return anything for an
# element outside its span.

# With N = base - 1 nilpotent, base ^ k - 1 is k N plus higher powers of N.
CGROUPS.Logarithms.OfUnipotent := function(base, p)
  local nilpotent, top, last, row, column;
  nilpotent := base - One(base);
  top := One(base);
  while not IsZero(top * nilpotent ^ 2) do
    top := top * nilpotent;
  od;
  last := nilpotent * top;
  row := PositionProperty(last, v -> not IsZero(v));
  column := PositionNonZero(last[row]);
  return function(h)
    local k;
    k := ((h - One(h)) * top)[row][column] / last[row][column];
    if k ^ p <> k then
      return fail;
    fi;
    return IntFFE(k);
  end;
end;

# Baby steps and giant steps.
CGROUPS.Logarithms.Shanks := function(base, p)
  local Key, width, keys, exponents, power, k, stride;
  CGROUPS.Core.Ask("check logarithm", p);
  Key := IdFunc;
  if IsGeneralMapping(base) and IsGroup(Source(base)) then
    Key := h -> List(GeneratorsOfGroup(Source(base)),
                     g -> ImagesRepresentative(h, g));
  fi;
  width := Minimum(RootInt(p) + 1, 2 ^ 18);
  keys := [];
  power := One(base);
  for k in [1 .. width] do
    keys[k] := Key(power);
    power := power * base;
  od;
  exponents := [0 .. width - 1];
  SortParallel(keys, exponents);
  stride := power ^ -1;
  return function(h)
    local giant, place;
    for giant in [0 .. QuoInt(p, width)] do
      place := PositionSet(keys, Key(h));
      if place <> fail then
        return giant * width + exponents[place];
      fi;
      h := h * stride;
    od;
    return fail;
  end;
end;

# The k with base ^ k = h among the few with k ^ period = 1, or fail.
CGROUPS.Logarithms.AmongRoots := function(base, factor, period, h)
  local root, k;
  period := GcdInt(period, factor.p - 1);
  if period > 2 ^ 12 or period ^ 2 > factor.p then
    return fail;
  fi;
  root := CGROUPS.Arith.RootOfUnity(period, CGROUPS.Arith.PrimePowers(period), factor.p);
  root := PowerModInt(root, factor.power / factor.p, factor.power);
  k := First([1 .. period], e -> base ^ PowerModInt(root, e, factor.power) = h);
  if k = fail then
    return fail;
  fi;
  return PowerModInt(root, k, factor.power);
end;

# Pohlig and Hellman, for a base of the order <factor>.power.
CGROUPS.Logarithms.InSylow := function(base, factor, period)
  local p, root, Digit;
  p := factor.p;
  root := base ^ (factor.power / p);
  Digit := fail;
  return function(h)
    local k, place, rest, digit;
    if IsOne(h) then
      return 0;
    elif Digit = fail and IsMatrix(root) and IsFFECollColl(root)
        and Characteristic(root) = p then
      Digit := CGROUPS.Logarithms.OfUnipotent(root, p);
    elif Digit = fail and p > 2 ^ 16 then
      k := CGROUPS.Logarithms.AmongRoots(base, factor, period, h);
      if k <> fail then
        return k;
      fi;
    fi;
    if Digit = fail then
      Digit := CGROUPS.Logarithms.Shanks(root, p);
    fi;
    k := 0;
    rest := h;
    for place in [1 .. factor.e] do
      digit := Digit(rest ^ (factor.power / p ^ place));
      if digit = fail then
        return fail;
      fi;
      k := k + digit * p ^ (place - 1);
      if place < factor.e then
        rest := h * base ^ (factor.power - k);
      fi;
    od;
    return k;
  end;
end;

# Logarithms k with k ^ <period> = 1 are found at any size of prime.
CGROUPS.Logarithms.BySearch := function(base, order, period)
  local factors, solvers;
  factors := CGROUPS.Arith.PrimePowers(order);
  solvers := List(factors, factor ->
    CGROUPS.Logarithms.InSylow(base ^ (order / factor.power), factor, period));
  return function(h)
    local k, place, part;
    if h = base then
      return 1;
    elif not IsOne(h ^ order) then
      return fail;
    fi;
    k := 0;
    for place in [1 .. Length(factors)] do
      part := solvers[place](h ^ (order / factors[place].power));
      if part = fail then
        return fail;
      fi;
      k := k + part * CGROUPS.Arith.Idempotent(order, factors[place].power);
    od;
    k := k mod order;
    if base ^ k <> h then
      return fail;
    fi;
    return k;
  end;
end;
