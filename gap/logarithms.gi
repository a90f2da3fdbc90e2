# Logarithms in a cyclic group of elements of any kind.
#
# Each function here takes a generator and its order, and returns a function
# that takes h to the k with base ^ k = h, or to fail if there is none.

CGROUPS.IsPcpElement := g ->
  IsBoundGlobal("IsPcpElement") and ValueGlobal("IsPcpElement")(g);

# The place of a point's image in its cycle is k modulo the cycle's length.
CGROUPS.PermLogarithm := function(base, order)
  local cycles, period, rest;
  cycles := [];
  period := 1;
  rest := base;
  while true do
    Add(cycles, CYCLE_PERM_INT(base, SmallestMovedPoint(rest)));
    period := LcmInt(period, Length(Last(cycles)));
    if period = order then
      break;
    fi;
    rest := base ^ period;
  od;
  return function(h)
    local k, modulus, cycle, place, common, length, unit;
    k := 0;
    modulus := 1;
    for cycle in cycles do
      place := Position(cycle, cycle[1] ^ h);
      common := GcdInt(modulus, Length(cycle));
      if place = fail or (place - 1 - k) mod common <> 0 then
        return fail;
      fi;
      length := Length(cycle) / common;
      unit := PowerModInt(modulus / common, -1, length);
      k := k + modulus * ((place - 1 - k) / common * unit mod length);
      modulus := modulus * length;
    od;
    if base ^ k <> h then
      return fail;
    fi;
    return k;
  end;
end;

# In a polycyclic series, the leading exponent gives k one factor at a time.
CGROUPS.SeriesLogarithm := function(base, order, Exponents, orders)
  local steps, period, exponents, depth, common, index;
  steps := [];
  period := 1;
  while period < order do
    exponents := Exponents(base);
    depth := PositionNonZero(exponents);
    common := GcdInt(exponents[depth], orders[depth]);
    index := orders[depth] / common;
    Add(steps, rec(base := base, depth := depth, common := common,
                   index := index, period := period,
                   unit := PowerModInt(exponents[depth] / common, -1, index)));
    period := period * index;
    base := base ^ index;
  od;
  return function(h)
    local k, step, digit;
    k := 0;
    for step in steps do
      digit := QuoInt(Exponents(h)[step.depth], step.common) * step.unit
               mod step.index;
      if digit <> 0 then
        h := LeftQuotient(step.base ^ digit, h);
        k := k + digit * step.period;
      fi;
    od;
    if not IsOne(h) then
      return fail;
    fi;
    return k;
  end;
end;

# The next two are for a base of prime order p. They may return anything for an
# element outside its span.

# With N = base - 1 nilpotent, base ^ k - 1 is k N plus higher powers of N.
CGROUPS.UnipotentLogarithm := function(base, p)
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
CGROUPS.ShanksLogarithm := function(name, base, p)
  local Key, width, keys, exponents, power, k, stride;
  CGROUPS.Ask(name, "check logarithm", [p]);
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

# Pohlig and Hellman. The work for a prime is done when it is first needed.
CGROUPS.BlackBoxLogarithm := function(name, base, order)
  local solvers, Digit;
  solvers := NewDictionary(1, true);
  Digit := function(p, h)
    local root;
    if IsOne(h) then
      return 0;
    fi;
    root := base ^ (order / p);
    if h = root then
      return 1;
    elif h * root = One(h) then
      return p - 1;
    elif not KnowsDictionary(solvers, p) then
      if IsMatrix(root) and IsFFECollColl(root) and Characteristic(root) = p
          then
        AddDictionary(solvers, p, CGROUPS.UnipotentLogarithm(root, p));
      else
        AddDictionary(solvers, p, CGROUPS.ShanksLogarithm(name, root, p));
      fi;
    fi;
    return LookupDictionary(solvers, p)(h);
  end;
  return function(h)
    local moduli, residues, factor, p, k, place, digit;
    if h = base then
      return 1;
    elif not IsOne(h ^ order) then
      return fail;
    fi;
    moduli := [];
    residues := [];
    for factor in CGROUPS.Factors(name, order) do
      p := factor[1];
      k := 0;
      for place in [0 .. factor[2] - 1] do
        digit := Digit(p, (h / base ^ k) ^ (order / p ^ (place + 1)));
        if digit = fail then
          return fail;
        fi;
        k := k + digit * p ^ place;
      od;
      Add(moduli, p ^ factor[2]);
      Add(residues, k);
    od;
    k := ChineseRem(moduli, residues);
    if base ^ k <> h then
      return fail;
    fi;
    return k;
  end;
end;

CGROUPS.Logarithm := function(name, base, order)
  local pcgs;
  if order = 1 then
    return CGROUPS.SeriesLogarithm(base, 1, fail, []);
  elif IsPerm(base) then
    return CGROUPS.PermLogarithm(base, order);
  elif CGROUPS_IsFastElement(base) then
    return CGROUPS.SeriesLogarithm(base, order, g -> [g![1], g![2]],
                                   [base![3].a, base![3].b]);
  elif IsMultiplicativeElementWithInverseByPolycyclicCollector(base) then
    pcgs := DefiningPcgs(FamilyObj(base));
    return CGROUPS.SeriesLogarithm(base, order,
             g -> ExponentsOfPcElement(pcgs, g), RelativeOrders(pcgs));
  elif CGROUPS.IsPcpElement(base) then
    return CGROUPS.SeriesLogarithm(base, order, ValueGlobal("Exponents"),
             RelativeOrders(ValueGlobal("Collector")(base)));
  fi;
  return CGROUPS.BlackBoxLogarithm(name, base, order);
end;
