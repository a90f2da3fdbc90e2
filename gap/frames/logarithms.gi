# Logarithms in a cyclic group, for the kinds of element that show them.
#
# Each function here takes a base and its order. It returns a function that
# takes the element base ^ k to k. For any other element that gives fail or any
# number, so the caller checks the result where it matters.

CGROUPS.Logarithms := rec();

# From an action on points. The position of a point's image in its cycle is k
# modulo the cycle's length, and a few cycles suffice: as many as make the order
# the lcm of their lengths. Cycle(g) is that of the base through a point which
# <g> moves, as a record with its length and a function Shift. That takes an
# element to the steps by which it moves the point along, or to fail.
CGROUPS.Logarithms.ByCycles := function(base, order, Cycle)
  local cycles, period;
  cycles := [];
  period := 1;
  while period < order do
    Add(cycles, Cycle(base ^ period));
    period := LcmInt(period, Last(cycles).length);
  od;
  return function(h)
    local k, modulus, cycle, shift;
    k := 0;
    modulus := 1;
    for cycle in cycles do
      shift := cycle.Shift(h);
      if shift = fail then
        return fail;
      elif modulus = 1 then
        k := shift;
      else
        k := CGROUPS.Arith.ChineseRem(k, modulus, shift, cycle.length);
      fi;
      if k = fail then
        return fail;
      fi;
      modulus := LcmInt(modulus, cycle.length);
    od;
    return k;
  end;
end;

CGROUPS.Logarithms.OfPerms := {base, order} ->
  CGROUPS.Logarithms.ByCycles(base, order, function(g)
    local points;
    points := CGROUPS.Powers.Cycle(base, SmallestMovedPoint(g));
    return rec(length := Length(points), Shift := function(h)
      local position;
      position := Position(points, points[1] ^ h);
      if position = fail then
        return fail;
      fi;
      return position - 1;
    end);
  end);

# For matrices, from cycles of vectors. Those may be as long as the order.
CGROUPS.Logarithms.OnVectors := {base, order} ->
  CGROUPS.Logarithms.ByCycles(base, order, function(g)
    local one, row, vectors, next, shifts;
    one := One(g);
    row := First([1 .. Length(g)], k -> g[k] <> one[k]);
    vectors := [one[row]];
    next := base[row];
    while next <> vectors[1] do
      Add(vectors, next);
      next := next * base;
    od;
    shifts := [0 .. Length(vectors) - 1];
    SortParallel(vectors, shifts);
    return rec(length := Length(vectors), Shift := function(h)
      local position;
      position := PositionSet(vectors, h[row]);
      if position = fail then
        return fail;
      fi;
      return shifts[position];
    end);
  end);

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
    return k;
  end;
end;
