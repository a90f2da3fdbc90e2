# Subgroups as numbers.
#
# The triple with components s, t and j is the conjugate of <x^s, y^t> by y^j,
# where s divides a and t divides b. Its component moved is the part of t on
# which x^s acts. That is its number of conjugates, and j is reduced modulo it,
# so equal subgroups have equal triples.

CGROUPS.Triple := function(G, s, t, j)
  local moved;
  moved := t / GcdInt(t, PowerModInt(G.r, s, t) - 1);
  return rec(s := s, t := t, j := j mod moved, moved := moved);
end;

CGROUPS.whole := MakeImmutable(rec(s := 1, t := 1, j := 0, moved := 1));

CGROUPS.TripleSize := {G, H} -> G.a / H.s * G.b / H.t;

# Subgroups of equal order are conjugate.
CGROUPS.OfIndex := {G, index} ->
  CGROUPS.Triple(G, GcdInt(index, G.a), GcdInt(index, G.b), 0);

CGROUPS.HasPair := {G, H, g} -> g.i mod H.s = 0
  and (g.j - CGROUPS.Shifted(G, g.i, H.j).j) mod H.t = 0;

CGROUPS.Contains := {H, K} -> K.s mod H.s = 0 and K.t mod H.t = 0
  and (H.j - K.j) mod GcdInt(H.moved, K.moved) = 0;

CGROUPS.Cyclic := function(G, g)
  local twist, fixed, moved;
  twist := PowerModInt(G.r, g.i, G.b);
  fixed := GcdInt(G.b, twist - 1);
  moved := G.b / fixed;
  return rec(s := GcdInt(G.a, g.i), t := GcdInt(fixed, g.j) * moved,
    j := g.j * PowerModInt(1 - twist, -1, moved) mod moved, moved := moved);
end;

# The triple for s and t whose j agrees with those of H and K.
CGROUPS.Between := function(G, s, t, H, K)
  local L;
  L := CGROUPS.Triple(G, s, t, 0);
  if H.j <> 0 or K.j <> 0 then
    L.j := CGROUPS.Chinese(H.j, GcdInt(H.moved, L.moved),
                           K.j, GcdInt(K.moved, L.moved));
  fi;
  return L;
end;

# Where H and K both act, their commutators hold the difference of their j.
CGROUPS.Join := function(G, H, K)
  local t, both;
  t := GcdInt(H.t, K.t);
  both := GcdInt(H.moved, K.moved);
  return CGROUPS.Between(G, GcdInt(H.s, K.s),
                         t / both * GcdInt(both, H.j - K.j), H, K);
end;

# Where their j differ, a common element must act trivially.
CGROUPS.Meet := function(G, H, K)
  local both, order;
  both := GcdInt(H.moved, K.moved);
  order := CGROUPS.ActingOrder(G, both / GcdInt(both, H.j - K.j));
  return CGROUPS.Between(G, LcmInt(LcmInt(H.s, K.s), order), LcmInt(H.t, K.t),
                         H, K);
end;

CGROUPS.Span := function(G, pairs)
  local H, g;
  H := rec(s := G.a, t := G.b, j := 0, moved := 1);
  for g in pairs do
    H := CGROUPS.Join(G, H, CGROUPS.Cyclic(G, g));
  od;
  return H;
end;

CGROUPS.Conjugate := {G, H, g} ->
  CGROUPS.Triple(G, H.s, H.t, H.j * PowerModInt(G.r, g.i, H.t) + g.j);

CGROUPS.Normaliser := {G, H} -> CGROUPS.Triple(G, 1, H.moved, H.j);

CGROUPS.Centraliser := {G, H} -> CGROUPS.Triple(G,
  CGROUPS.ActingOrder(G, G.b / H.t), G.b / CGROUPS.Fixed(G, H.s, G.b), H.j);

CGROUPS.Commutator := function(G, H, K)
  local u, v;
  u := PowerModInt(G.r, H.s, G.b) - 1;
  v := PowerModInt(G.r, K.s, G.b) - 1;
  return CGROUPS.Triple(G, G.a, GcdInt(GcdInt(G.b, (H.j - K.j) * u * v),
                                       GcdInt(K.t * u, H.t * v)), 0);
end;

# Pairs that generate H. A unit factor in each exponent makes them products of
# Sylow generators to powers of their own primes, which print short.
CGROUPS.TriplePairs := function(G, H)
  local Exponent, pairs;
  Exponent := function(order, index)
    if index = 1 then
      return 1;
    fi;
    return Sum(CGROUPS.FactorsOf(G, order), f ->
      CGROUPS.Idempotent(order, f.power) * GcdInt(index, f.power)) mod order;
  end;
  pairs := [];
  if H.s < G.a then
    Add(pairs, CGROUPS.Shifted(G, Exponent(G.a, H.s), H.j));
  fi;
  if H.t < G.b then
    Add(pairs, rec(i := 0, j := Exponent(G.b, H.t)));
  fi;
  return pairs;
end;

# The intersection of the conjugates of H under K.
CGROUPS.Core := function(G, K, H)
  local last, g;
  repeat
    last := H;
    for g in [CGROUPS.Shifted(G, K.s, K.j), rec(i := 0, j := K.t)] do
      H := CGROUPS.Meet(G, H, CGROUPS.Conjugate(G, H, g));
    od;
  until H = last;
  return H;
end;

# The subgroups above H of an index that divides its own.
CGROUPS.Overgroups := function(G, H, index)
  local K, step;
  K := CGROUPS.OfIndex(G, index);
  step := GcdInt(H.moved, K.moved);
  CGROUPS.CheckSubgroupCount(K.moved / step);
  return List([0 .. K.moved / step - 1],
              k -> CGROUPS.Triple(G, K.s, K.t, H.j + k * step));
end;
