# Names for the elements and subgroups of G = <x> : <y> that are the same on
# every side, and owe nothing to the package. The pair [i, j] is x ^ i * y ^ j.

# What tells an element from the others in its family, or in a copy of that.
Census.Key := function(g)
  if IsPerm(g) or IsFFE(g) then
    return g;
  elif IsMatrix(g) then
    return List(g, row -> List([1 .. Length(row)], k -> row[k]));
  elif IsMultiplicativeElementWithInverseByPolycyclicCollector(g) then
    return ExtRepOfObj(g);
  fi;
  return ValueGlobal("Exponents")(g);
end;

# A record with the orders a and b of x and y, the r with y ^ x = y ^ r, and the
# sorted keys of the elements with their pairs. Words need no keys.
Census.Chart := function(G, x, y)
  local chart;
  chart := rec(a := Order(x), b := Order(y));
  chart.r := First([1 .. chart.b], r -> y ^ x = y ^ r);
  Assert(0, Size(G) = chart.a * chart.b);
  if not IsElementOfFpGroup(x) then
    chart.pairs := Cartesian([0 .. chart.a - 1], [0 .. chart.b - 1]);
    chart.keys := List(chart.pairs, g -> Census.Key(x ^ g[1] * y ^ g[2]));
    SortParallel(chart.keys, chart.pairs);
  fi;
  return MakeImmutable(chart);
end;

# The product of two pairs. It does not reduce the exponent of x.
Census.Times := {chart, g, h} -> [g[1] + h[1],
  (g[2] * PowerModInt(chart.r, h[1] mod chart.a, chart.b) + h[2]) mod chart.b];

# The pair of a word in x and y.
Census.PairOfWord := function(chart, word)
  local syllables, pair, k;
  syllables := ExtRepOfObj(word);
  pair := [0, 0];
  for k in [2, 4 .. Length(syllables)] do
    pair := Census.Times(chart, pair,
                         syllables[k] * IdentityMat(2)[syllables[k - 1]]);
  od;
  return [pair[1] mod chart.a, pair[2]];
end;

# The pair of an object, or fail if it is no element of the group of <x>.
Census.Pair := function(chart, x, g)
  local position;
  if IsObjWithMemory(g) then
    g := StripMemory(g);
  fi;
  if not IsIdenticalObj(FamilyObj(g), FamilyObj(x))
      or IsMatrix(x) <> IsMatrix(g) then
    return fail;
  elif IsElementOfFpGroup(g) then
    return Census.PairOfWord(chart, UnderlyingElement(g));
  fi;
  position := PositionSet(chart.keys, Census.Key(g));
  if position = fail then
    return fail;
  fi;
  return chart.pairs[position];
end;

# The least [d, j, e] such that the pairs generate <x ^ d * y ^ j, y ^ e>, by
# Euclid's algorithm on the exponents of x.
Census.Span := function(chart, pairs)
  local head, e, g, rest;
  head := [chart.a, 0];
  e := chart.b;
  for g in pairs do
    while g[1] > 0 do
      rest := head;
      while rest[1] >= g[1] do
        rest := Census.Times(chart, Census.Times(chart, rest, [0, -g[2]]),
                             [-g[1], 0]);
      od;
      head := g;
      g := rest;
    od;
    e := GcdInt(e, g[2]);
  od;
  return [head[1], head[2] mod e, e];
end;

Census.SpanSize := {chart, span} -> chart.a * chart.b / (span[1] * span[3]);
