# Automorphisms acting on tuples of elements, as numbers. A tuple is a list of
# pairs.
#
# The automorphism (u, v, w) takes x^i y^j to x^(u i) y^(v s + j w), where s is
# the geometric sum 1 + r + ... + r^(i - 1). So each entry of a tuple gives one
# linear congruence for u, and one for v and w.

CGROUPS.Tuples := rec();

CGROUPS.Tuples.Sum := {shape, pair} ->
  CGROUPS.Arith.GeometricSum(shape.r, pair.i, shape.b);

# The image of a <pair> under the automorphism <f>.
CGROUPS.Tuples.Image := {shape, f, pair} -> rec(i := f.u * pair.i mod shape.a,
  j := (f.v * CGROUPS.Tuples.Sum(shape, pair) + f.w * pair.j) mod shape.b);

# The span of all automorphisms that fix each entry of a <tuple>. They are those
# that fix the two defining pairs of the subgroup that it generates.
CGROUPS.Tuples.Stabilizer := function(shape, tuple)
  local S, x;
  S := CGROUPS.Triples.Generated(shape, tuple);
  x := CGROUPS.Triples.DefiningPairs(shape, S)[1];
  return CGROUPS.Spans.Congruent(shape, CGROUPS.Triples.Size(shape, S),
                                 CGROUPS.Tuples.Sum(shape, x), x.j, shape.b);
end;

# A triangular system with the same solutions as some congruences modulo <m>, or
# fail if they imply that 0 is not 0. Each of the <rows> has the coefficients of
# the <count> unknowns, and then the right side.
CGROUPS.Tuples.Triangular := function(rows, count, m)
  rows := HermiteNormalFormIntegerMat(
    Concatenation(m * IdentityMat(count + 1), rows));
  if rows[count + 1][count + 1] <> m then
    return fail;
  fi;
  return rows;
end;

# An automorphism whose u solves the congruences <forU>, and whose v and w solve
# those <forVW>, or fail. In a triangular system, each w that solves the second
# row leaves a v for the first.
CGROUPS.Tuples.Solution := function(shape, forU, forVW)
  local top, low, u, w;
  top := CGROUPS.Tuples.Triangular(forU, 1, shape.a);
  low := CGROUPS.Tuples.Triangular(forVW, 2, shape.b);
  if top = fail or low = fail then
    return fail;
  fi;
  u := CGROUPS.Arith.UnitTaking(shape.a, CGROUPS.Shapes.ActingOrder(shape),
                                top[1][1], top[1][2], shape.a);
  w := CGROUPS.Arith.UnitTaking(shape.b, 1, low[2][2], low[2][3], shape.b);
  if u = fail or w = fail then
    return fail;
  fi;
  return CGROUPS.Affine.New(shape, u,
    CGROUPS.Arith.Divide(low[1][1], low[1][3] - low[1][2] * w, shape.b), w);
end;

# An automorphism that takes the tuple <from> to the tuple <to>, or fail. They
# have the same length.
CGROUPS.Tuples.Taking := {shape, from, to} -> CGROUPS.Tuples.Solution(shape,
  ListN(from, to, {g, h} -> [g.i, h.i]),
  ListN(from, to, {g, h} -> [CGROUPS.Tuples.Sum(shape, g), g.j, h.j]));
