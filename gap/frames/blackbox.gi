# Logarithms of elements that can only be multiplied and compared. As in
# logarithms.gi, the result for a base is a function.

CGROUPS.BlackBox := rec();

# The most powers in a table of baby steps, to bound its memory.
CGROUPS.BlackBox.tableLimit := 2 ^ 18;

# From this prime on, a few roots of unity are tried before a table is made. Up
# to so many are tried, each at the cost of a power.
CGROUPS.BlackBox.costlyPrime := 2 ^ 16;
CGROUPS.BlackBox.rootLimit := 2 ^ 12;

# The next two are for a base of prime order p.

# For a matrix in characteristic p. With N = base - 1, which is nilpotent,
# base ^ k - 1 is k N plus higher powers of N. Multiplying by the last power but
# one that is not zero removes those.
CGROUPS.BlackBox.OfUnipotent := function(base, p)
  local nilpotent, top, last, row, column;
  nilpotent := base - One(base);
  top := One(base);
  while not IsZero(top * nilpotent ^ 2) do
    top := top * nilpotent;
  od;
  last := nilpotent * top;
  row := PositionProperty(last, vector -> not IsZero(vector));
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

# Baby steps and giant steps. Automorphisms are sorted by their images.
CGROUPS.BlackBox.Shanks := function(base, p)
  local Key, width, keys, exponents, power, k, stride;
  CGROUPS.Core.Ask("check logarithm", p);
  Key := IdFunc;
  if IsGeneralMapping(base) and IsGroup(Source(base)) then
    Key := map -> List(GeneratorsOfGroup(Source(base)),
                       g -> ImagesRepresentative(map, g));
  fi;
  width := Minimum(RootInt(p) + 1, CGROUPS.BlackBox.tableLimit);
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
    local giant, position;
    for giant in [0 .. QuoInt(p, width)] do
      position := PositionSet(keys, Key(h));
      if position <> fail then
        return giant * width + exponents[position];
      fi;
      h := h * stride;
    od;
    return fail;
  end;
end;

# The k with base ^ k = <h> among the k with k ^ <period> = 1, if these are few.
# Otherwise it is fail. The base has the order <factor>.power.
CGROUPS.BlackBox.AmongRoots := function(base, factor, period, h)
  local count, root;
  count := GcdInt(period, factor.p - 1);
  if count > CGROUPS.BlackBox.rootLimit or count ^ 2 > factor.p then
    return fail;
  fi;
  root := CGROUPS.Arith.RootOfUnity(count, CGROUPS.Arith.PrimePowers(count),
                                    factor.p);
  root := PowerModInt(root, factor.power / factor.p, factor.power);
  return First(List([1 .. count], e -> PowerModInt(root, e, factor.power)),
               k -> base ^ k = h);
end;

# For a base of the order <factor>.power: the digits of k one by one, after
# Pohlig and Hellman. The table for the digits is made only when it is needed.
CGROUPS.BlackBox.InSylow := function(base, factor, period)
  local p, root, Digit;
  p := factor.p;
  root := base ^ (factor.power / p);
  Digit := fail;
  return function(h)
    local k, e, rest, digit;
    if IsOne(h) then
      return 0;
    elif Digit = fail and IsMatrix(root) and IsFFECollColl(root)
        and Characteristic(root) = p then
      Digit := CGROUPS.BlackBox.OfUnipotent(root, p);
    elif Digit = fail and p > CGROUPS.BlackBox.costlyPrime then
      k := CGROUPS.BlackBox.AmongRoots(base, factor, period, h);
      if k <> fail then
        return k;
      fi;
    fi;
    if Digit = fail then
      Digit := CGROUPS.BlackBox.Shanks(root, p);
    fi;
    k := 0;
    rest := h;
    for e in [1 .. factor.e] do
      digit := Digit(rest ^ (factor.power / p ^ e));
      if digit = fail then
        return fail;
      fi;
      k := k + digit * p ^ (e - 1);
      if e < factor.e then
        rest := h * base ^ (factor.power - k);
      fi;
    od;
    return k;
  end;
end;

# For a base of any <order>. A logarithm k with k ^ <period> = 1 is found at any
# size of prime: that is how r is read from y ^ x, with the period a.
CGROUPS.BlackBox.Logarithm := function(base, order, period)
  local factors, solvers;
  factors := CGROUPS.Arith.PrimePowers(order);
  solvers := List(factors, factor ->
    CGROUPS.BlackBox.InSylow(base ^ (order / factor.power), factor, period));
  return function(h)
    local k, i, part;
    if h = base then
      return 1;
    elif not IsOne(h ^ order) then
      return fail;
    fi;
    k := 0;
    for i in [1 .. Length(factors)] do
      part := solvers[i](h ^ (order / factors[i].power));
      if part = fail then
        return fail;
      fi;
      k := (k + part * CGROUPS.Arith.Idempotent(order, factors[i].power))
           mod order;
    od;
    return k;
  end;
end;

# A search costs about as much as this many products.
CGROUPS.BlackBox.searchCost := 100;

# For matrices. This searches until that has cost as much as it does to list the
# images of a vector, and from then on looks them up.
CGROUPS.BlackBox.MatrixLogarithm := function(base, order, period)
  local spent, Search, LookUp;
  spent := 0;
  return function(h)
    spent := spent + CGROUPS.BlackBox.searchCost * Length(base);
    if spent < order or order > CGROUPS.Kinds.listLimit then
      if not IsBound(Search) then
        Search := CGROUPS.BlackBox.Logarithm(base, order, period);
      fi;
      return Search(h);
    elif not IsBound(LookUp) then
      LookUp := CGROUPS.Logarithms.OnVectors(base, order);
    fi;
    return LookUp(h);
  end;
end;
