# Triples: subgroups as numbers.
#
# In the group of a shape, the record with components s, t and j stands for the
# conjugate of <x^s, y^t> by y^j, where s divides a and t divides b. Every
# subgroup is of this form, and has the index s t.
#
# A fourth component, moved, is the part of t on which x^s acts. It is the
# number of conjugates, and j is reduced modulo it, so that equal subgroups have
# equal triples. Below, S and T are triples.

CGROUPS.Triples := rec();

CGROUPS.Triples.New := function(shape, s, t, j)
  local moved;
  Assert(1, shape.a mod s = 0 and shape.b mod t = 0);
  moved := t / CGROUPS.Shapes.FixedPart(shape, s, t);
  return rec(s := s, t := t, j := j mod moved, moved := moved);
end;

CGROUPS.Triples.whole := MakeImmutable(rec(s := 1, t := 1, j := 0, moved := 1));

CGROUPS.Triples.Size := {shape, S} -> shape.a / S.s * shape.b / S.t;

# The subgroup <x^s, y^t> is cyclic if x^s fixes y^t.
CGROUPS.Triples.IsCyclic := {shape, S} ->
  CGROUPS.Shapes.FixedPart(shape, S.s, shape.b / S.t) = shape.b / S.t;

# One subgroup of this index. All others of this index are its conjugates.
CGROUPS.Triples.OfIndex := {shape, index} -> CGROUPS.Triples.New(shape,
  GcdInt(index, shape.a), GcdInt(index, shape.b), 0);

# Whether the element <pair> lies in <S>.
CGROUPS.Triples.Contains := {shape, S, pair} -> pair.i mod S.s = 0
  and (pair.j - CGROUPS.Pairs.ConjugateOfX(shape, pair.i, S.j).j) mod S.t = 0;

# As in GAP: whether <T> lies in <S>.
CGROUPS.Triples.IsSubset := {S, T} -> T.s mod S.s = 0 and T.t mod S.t = 0
  and (S.j - T.j) mod GcdInt(S.moved, T.moved) = 0;

# The subgroup that <pair> generates. Modulo the part of b on which x^i acts,
# x^i y^j is a conjugate of x^i. Modulo the rest, y^j is one of its powers.
CGROUPS.Triples.Cyclic := function(shape, pair)
  local twist, fixed, moved;
  twist := PowerModInt(shape.r, pair.i, shape.b);
  fixed := GcdInt(shape.b, twist - 1);
  moved := shape.b / fixed;
  return rec(s := GcdInt(shape.a, pair.i), t := GcdInt(fixed, pair.j) * moved,
    j := pair.j * PowerModInt(1 - twist, -1, moved) mod moved, moved := moved);
end;

# The triple with this <s> and <t> whose j agrees with those of <S> and <T>,
# modulo the primes where these matter. There must be one.
CGROUPS.Triples.Compatible := function(shape, s, t, S, T)
  local triple;
  triple := CGROUPS.Triples.New(shape, s, t, 0);
  if S.j <> 0 or T.j <> 0 then
    triple.j := CGROUPS.Arith.ChineseRem(S.j, GcdInt(S.moved, triple.moved),
                                         T.j, GcdInt(T.moved, triple.moved));
  fi;
  Assert(1, triple.j <> fail);
  return triple;
end;

# The subgroup that <S> and <T> generate. Modulo the primes on which both act,
# it holds the power of y by which their j differ, as a commutator.
CGROUPS.Triples.Closure := function(shape, S, T)
  local both;
  both := GcdInt(S.moved, T.moved);
  return CGROUPS.Triples.Compatible(shape, GcdInt(S.s, T.s),
    GcdInt(S.t, T.t) / both * GcdInt(both, S.j - T.j), S, T);
end;

# Modulo a prime at which <S> and <T> are conjugated by different powers of y,
# they share only elements that act trivially there.
CGROUPS.Triples.Intersection := function(shape, S, T)
  local both, order;
  both := GcdInt(S.moved, T.moved);
  order := CGROUPS.Shapes.OrderMod(shape, both / GcdInt(both, S.j - T.j));
  return CGROUPS.Triples.Compatible(shape, LcmInt(LcmInt(S.s, T.s), order),
                                    LcmInt(S.t, T.t), S, T);
end;

# The subgroup that a list of pairs generates.
CGROUPS.Triples.Generated := function(shape, pairs)
  local S, pair;
  S := rec(s := shape.a, t := shape.b, j := 0, moved := 1);
  for pair in pairs do
    S := CGROUPS.Triples.Closure(shape, S, CGROUPS.Triples.Cyclic(shape, pair));
  od;
  return S;
end;

# The conjugate of <S> by the element <pair>.
CGROUPS.Triples.Conjugate := {shape, S, pair} -> CGROUPS.Triples.New(shape,
  S.s, S.t, S.j * PowerModInt(shape.r, pair.i, S.t) + pair.j);

# The normaliser in the whole group. Its index is the number of conjugates.
CGROUPS.Triples.Normalizer := {shape, S} ->
  CGROUPS.Triples.New(shape, 1, S.moved, S.j);

# The centraliser in the whole group: the powers of x that fix y^t, and the
# powers of y that x^s fixes.
CGROUPS.Triples.Centralizer := {shape, S} -> CGROUPS.Triples.New(shape,
  CGROUPS.Shapes.OrderMod(shape, shape.b / S.t),
  shape.b / CGROUPS.Shapes.FixedPart(shape, S.s, shape.b), S.j);

# The number of conjugates of the element <pair>.
CGROUPS.Triples.ClassSize := function(shape, pair)
  local S;
  S := CGROUPS.Triples.Centralizer(shape, CGROUPS.Triples.Cyclic(shape, pair));
  return S.s * S.t;
end;

# The subgroup [S, T] of <y>. The three terms of the gcd are the exponents in
# the commutators of x^s with x^s, and of x^s with y^t both ways round.
CGROUPS.Triples.Commutator := function(shape, S, T)
  local u, v;
  u := PowerModInt(shape.r, S.s, shape.b) - 1;
  v := PowerModInt(shape.r, T.s, shape.b) - 1;
  return CGROUPS.Triples.New(shape, shape.a, GcdInt(
    GcdInt(shape.b, (S.j - T.j) * u * v), GcdInt(T.t * u, S.t * v)), 0);
end;

# The two pairs that define <S>. Either may be trivial.
CGROUPS.Triples.DefiningPairs := {shape, S} ->
  [CGROUPS.Pairs.ConjugateOfX(shape, S.s, S.j),
   CGROUPS.Pairs.New(0, S.t mod shape.b)];

# At most two nontrivial pairs that generate <S>. They are those powers of the
# defining pairs that are products of pc generators, and so print short.
CGROUPS.Triples.Generators := function(shape, S)
  local Exponent, pairs;
  Exponent := function(order, index)
    if index = 1 then
      return 1;
    fi;
    return Sum(CGROUPS.Shapes.PrimePowers(shape, order), factor ->
      CGROUPS.Arith.Idempotent(order, factor.power) *
      GcdInt(index, factor.power)) mod order;
  end;
  pairs := [];
  if S.s < shape.a then
    Add(pairs, CGROUPS.Pairs.ConjugateOfX(shape, Exponent(shape.a, S.s), S.j));
  fi;
  if S.t < shape.b then
    Add(pairs, rec(i := 0, j := Exponent(shape.b, S.t)));
  fi;
  return pairs;
end;

# The intersection of the conjugates of <T> under <S>.
CGROUPS.Triples.Core := function(shape, S, T)
  local core, last, pair;
  core := T;
  repeat
    last := core;
    for pair in CGROUPS.Triples.DefiningPairs(shape, S) do
      core := CGROUPS.Triples.Intersection(shape, core,
                CGROUPS.Triples.Conjugate(shape, core, pair));
    od;
  until core = last;
  return core;
end;

# The subgroups that contain <S> and have one of the <indices>, each of which
# must divide that of <S>.
CGROUPS.Triples.Overgroups := function(shape, S, indices)
  local classes, Count;
  classes := List(indices, index -> CGROUPS.Triples.OfIndex(shape, index));
  Count := T -> T.moved / GcdInt(S.moved, T.moved);
  CGROUPS.Memory.CheckSubgroupCount(Sum(classes, Count));
  return Concatenation(List(classes, T -> List([0 .. Count(T) - 1], k ->
    CGROUPS.Triples.New(shape, T.s, T.t, S.j + k * T.moved / Count(T)))));
end;
