# Subgroups as numbers.
#
# The triple with components s, t and j is the conjugate of <x^s, y^t> by y^j,
# where s divides a and t divides b. Its component moved is the part of t on
# which x^s acts. That is its number of conjugates, and j is reduced modulo it,
# so equal subgroups have equal triples.

CGROUPS.Triples := rec();

CGROUPS.Triples.New := function(G, s, t, j)
  local moved;
  moved := t / GcdInt(t, PowerModInt(G.r, s, t) - 1);
  return rec(s := s, t := t, j := j mod moved, moved := moved);
end;

CGROUPS.Triples.whole := MakeImmutable(rec(s := 1, t := 1, j := 0, moved := 1));

CGROUPS.Triples.Size := {G, H} -> G.a / H.s * G.b / H.t;

# Subgroups of equal order are conjugate.
CGROUPS.Triples.OfIndex := {G, index} ->
  CGROUPS.Triples.New(G, GcdInt(index, G.a), GcdInt(index, G.b), 0);

CGROUPS.Triples.Contains := {G, H, g} -> g.i mod H.s = 0
  and (g.j - CGROUPS.Pairs.ConjugateOfX(G, g.i, H.j).j) mod H.t = 0;

CGROUPS.Triples.IsSubset := {H, K} -> K.s mod H.s = 0 and K.t mod H.t = 0
  and (H.j - K.j) mod GcdInt(H.moved, K.moved) = 0;

CGROUPS.Triples.Cyclic := function(G, g)
  local twist, fixed, moved;
  twist := PowerModInt(G.r, g.i, G.b);
  fixed := GcdInt(G.b, twist - 1);
  moved := G.b / fixed;
  return rec(s := GcdInt(G.a, g.i), t := GcdInt(fixed, g.j) * moved,
    j := g.j * PowerModInt(1 - twist, -1, moved) mod moved, moved := moved);
end;

# The triple for s and t whose j agrees with those of H and K.
CGROUPS.Triples.Between := function(G, s, t, H, K)
  local L;
  L := CGROUPS.Triples.New(G, s, t, 0);
  if H.j <> 0 or K.j <> 0 then
    L.j := CGROUPS.Arith.ChineseRem(H.j, GcdInt(H.moved, L.moved),
                           K.j, GcdInt(K.moved, L.moved));
  fi;
  return L;
end;

# Where H and K both act, their commutators hold the difference of their j.
CGROUPS.Triples.Closure := function(G, H, K)
  local t, both;
  t := GcdInt(H.t, K.t);
  both := GcdInt(H.moved, K.moved);
  return CGROUPS.Triples.Between(G, GcdInt(H.s, K.s),
                         t / both * GcdInt(both, H.j - K.j), H, K);
end;

# Where their j differ, a common element must act trivially.
CGROUPS.Triples.Intersection := function(G, H, K)
  local both, order;
  both := GcdInt(H.moved, K.moved);
  order := CGROUPS.Shapes.OrderMod(G, both / GcdInt(both, H.j - K.j));
  return CGROUPS.Triples.Between(G, LcmInt(LcmInt(H.s, K.s), order), LcmInt(H.t, K.t),
                         H, K);
end;

CGROUPS.Triples.Generated := function(G, pairs)
  local H, g;
  H := rec(s := G.a, t := G.b, j := 0, moved := 1);
  for g in pairs do
    H := CGROUPS.Triples.Closure(G, H, CGROUPS.Triples.Cyclic(G, g));
  od;
  return H;
end;

CGROUPS.Triples.Conjugate := {G, H, g} ->
  CGROUPS.Triples.New(G, H.s, H.t, H.j * PowerModInt(G.r, g.i, H.t) + g.j);

CGROUPS.Triples.Normalizer := {G, H} -> CGROUPS.Triples.New(G, 1, H.moved, H.j);

CGROUPS.Triples.Centralizer := {G, H} -> CGROUPS.Triples.New(G,
  CGROUPS.Shapes.OrderMod(G, G.b / H.t), G.b / CGROUPS.Shapes.FixedPart(G, H.s, G.b), H.j);

CGROUPS.Triples.Commutator := function(G, H, K)
  local u, v;
  u := PowerModInt(G.r, H.s, G.b) - 1;
  v := PowerModInt(G.r, K.s, G.b) - 1;
  return CGROUPS.Triples.New(G, G.a, GcdInt(GcdInt(G.b, (H.j - K.j) * u * v),
                                       GcdInt(K.t * u, H.t * v)), 0);
end;

# Pairs that generate H. A unit factor in each exponent makes them products of
# Sylow generators to powers of their own primes, which print short.
CGROUPS.Triples.Generators := function(G, H)
  local Exponent, pairs;
  Exponent := function(order, index)
    if index = 1 then
      return 1;
    fi;
    return Sum(CGROUPS.Shapes.PrimePowers(G, order), f ->
      CGROUPS.Arith.Idempotent(order, f.power) * GcdInt(index, f.power)) mod order;
  end;
  pairs := [];
  if H.s < G.a then
    Add(pairs, CGROUPS.Pairs.ConjugateOfX(G, Exponent(G.a, H.s), H.j));
  fi;
  if H.t < G.b then
    Add(pairs, rec(i := 0, j := Exponent(G.b, H.t)));
  fi;
  return pairs;
end;

# The intersection of the conjugates of H under K.
CGROUPS.Triples.Core := function(G, K, H)
  local last, g;
  repeat
    last := H;
    for g in [CGROUPS.Pairs.ConjugateOfX(G, K.s, K.j), rec(i := 0, j := K.t)] do
      H := CGROUPS.Triples.Intersection(G, H, CGROUPS.Triples.Conjugate(G, H, g));
    od;
  until H = last;
  return H;
end;

# The subgroups above H of an index that divides its own.
CGROUPS.Triples.Overgroups := function(G, H, index)
  local K, step;
  K := CGROUPS.Triples.OfIndex(G, index);
  step := GcdInt(H.moved, K.moved);
  CGROUPS.Memory.CheckSubgroupCount(K.moved / step);
  return List([0 .. K.moved / step - 1],
              k -> CGROUPS.Triples.New(G, K.s, K.t, H.j + k * step));
end;
