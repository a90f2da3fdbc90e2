# Logarithms in a cyclic group, for the kinds of element that show them.
#
# Each function here takes a generator and its order, and returns a function
# that takes h to the k with base ^ k = h, or to fail if there is none.

CGROUPS.Logarithms := rec();

CGROUPS.Views := rec();

CGROUPS.Views.IsPcpElement := g ->
  IsBoundGlobal("IsPcpElement") and ValueGlobal("IsPcpElement")(g);

# The place of a point's image in its cycle is k modulo the cycle's length.
CGROUPS.Logarithms.OfPerms := function(base, order)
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
    local k, modulus, cycle, place;
    k := 0;
    modulus := 1;
    for cycle in cycles do
      place := Position(cycle, cycle[1] ^ h);
      if place = fail then
        return fail;
      elif modulus = 1 then
        k := place - 1;
      else
        k := CGROUPS.Arith.ChineseRem(k, modulus, place - 1, Length(cycle));
      fi;
      if k = fail then
        return fail;
      fi;
      modulus := LcmInt(modulus, Length(cycle));
    od;
    if base ^ k <> h then
      return fail;
    fi;
    return k;
  end;
end;

# In a polycyclic series, the leading exponent gives k one factor at a time.
CGROUPS.Logarithms.InSeries := function(base, order, Exponents, orders)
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
    if h <> base then
      return fail;
    fi;
    return k;
  end;
end;
