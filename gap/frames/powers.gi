# Many powers of one element. Each function here takes the element g, and
# returns the function from k >= 0 to g ^ k.

CGROUPS.Powers := rec();

# This keeps the repeated squares.
CGROUPS.Powers.BySquares := function(g)
  local squares;
  squares := [g];
  return function(k)
    local factors, bit;
    factors := [];
    bit := 1;
    while k > 0 do
      if not IsBound(squares[bit]) then
        squares[bit] := squares[bit - 1] * squares[bit - 1];
      fi;
      if k mod 2 = 1 then
        Add(factors, squares[bit]);
      fi;
      k := QuoInt(k, 2);
      bit := bit + 1;
    od;
    if Length(factors) = 0 then
      return One(g);
    fi;
    return Iterated(factors, \*);
  end;
end;

# From this degree on, a permutation outgrows the processor's nearest caches.
CGROUPS.Powers.longDegree := 2 ^ 15;

# From this exponent on, a permutation's cycles may be long ones.
CGROUPS.Powers.largeExponent := 2 ^ 10;

# The permutation and the cycle of the last call of the next function.
CGROUPS.Powers.lastCycle := WeakPointerObj([]);

# The cycle of a <point> under the permutation <g>, which no caller may change.
# Following a long one costs as much as a power. Its order, its logarithms and
# its powers each need it, so it is kept until the garbage is collected.
CGROUPS.Powers.Cycle := function(g, point)
  local cycle;
  if LargestMovedPoint(g) < CGROUPS.Powers.longDegree then
    return CYCLE_PERM_INT(g, point);
  fi;
  cycle := ElmWPObj(CGROUPS.Powers.lastCycle, 2);
  if cycle = fail or cycle[1] <> point
      or not IsIdenticalObj(ElmWPObj(CGROUPS.Powers.lastCycle, 1), g) then
    cycle := CYCLE_PERM_INT(g, point);
    SetElmWPObj(CGROUPS.Powers.lastCycle, 1, g);
    SetElmWPObj(CGROUPS.Powers.lastCycle, 2, cycle);
  fi;
  return cycle;
end;

# GAP's power follows each cycle point by point, which is slow where a long one
# is scattered in memory. So this powers a conjugate that has the cycle of the
# least moved point in a row.
CGROUPS.Powers.OfLongPerm := function(g)
  local degree, cycle, others, back, tidy;
  return function(k)
    if k < CGROUPS.Powers.largeExponent then
      return g ^ k;
    elif not IsBound(tidy) then
      degree := LargestMovedPoint(g);
      cycle := CGROUPS.Powers.Cycle(g, SmallestMovedPoint(g));
      if Length(cycle) < degree then
        others := BlistList([1 .. degree], cycle);
        FlipBlist(others);
        cycle := Concatenation(cycle, ListBlist([1 .. degree], others));
      fi;
      back := PermList(cycle);
      tidy := back * g / back;
    fi;
    return (tidy ^ k) ^ back;
  end;
end;

# GAP's own powers serve for short permutations and pc elements. They fail on
# matrix objects, and invert cyclotomics.
CGROUPS.Powers.Of := function(g)
  if IsPerm(g) and IsInternalRep(g)
      and LargestMovedPoint(g) >= CGROUPS.Powers.longDegree then
    return CGROUPS.Powers.OfLongPerm(g);
  elif IsPerm(g) or IsElementFinitePolycyclicGroup(g) then
    return k -> g ^ k;
  fi;
  return CGROUPS.Powers.BySquares(g);
end;
