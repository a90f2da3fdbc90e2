# Logarithms in a cyclic group, for the kinds of element that show them.
#
# Each function here takes a base and its order. It returns a function that
# takes an element h to the k with base ^ k = h, or to fail if there is none.

CGROUPS.Logarithms := rec();

# The position of a point's image in its cycle is k modulo the cycle's length.
# A few cycles suffice: as many as make the order the lcm of their lengths.
CGROUPS.Logarithms.OfPerms := function(base, order)
  local cycles, period;
  cycles := [];
  period := 1;
  while period < order do
    Add(cycles, CYCLE_PERM_INT(base, SmallestMovedPoint(base ^ period)));
    period := LcmInt(period, Length(Last(cycles)));
  od;
  return function(h)
    local k, modulus, cycle, position;
    k := 0;
    modulus := 1;
    for cycle in cycles do
      position := Position(cycle, cycle[1] ^ h);
      if position = fail then
        return fail;
      elif modulus = 1 then
        k := position - 1;
      else
        k := CGROUPS.Arith.ChineseRem(k, modulus, position - 1, Length(cycle));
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

# For elements with Exponents in a polycyclic series of these relative <orders>.
# The leading exponent of the base gives k modulo its relative order. That power
# of the base lies deeper in the series, and gives the next digit of k.
CGROUPS.Logarithms.InSeries := function(base, order, Exponents, orders)
  local steps, power, period, exponents, depth, common, index;
  steps := [];
  power := base;
  period := 1;
  while period < order do
    exponents := Exponents(power);
    depth := PositionNonZero(exponents);
    common := GcdInt(exponents[depth], orders[depth]);
    index := orders[depth] / common;
    Add(steps, rec(power := power, depth := depth, common := common,
                   index := index, period := period,
                   unit := PowerModInt(exponents[depth] / common, -1, index)));
    period := period * index;
    power := power ^ index;
  od;
  return function(h)
    local k, rest, step, digit;
    k := 0;
    rest := h;
    for step in steps do
      digit := QuoInt(Exponents(rest)[step.depth], step.common) * step.unit
               mod step.index;
      if digit <> 0 then
        rest := LeftQuotient(step.power ^ digit, rest);
        k := k + digit * step.period;
      fi;
    od;
    # By now the power is the identity.
    if rest <> power then
      return fail;
    fi;
    return k;
  end;
end;
