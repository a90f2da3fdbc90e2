# Automorphisms of a large group acting on its elements, and on one another.
#
# The automorphism (u, v, w) takes x^i y^j to x^(u i) y^(v s + j w), where s is
# the geometric sum 1 + r + ... + r^(i - 1).

CGROUPS.Actions := rec();

# The span of the stabiliser in <B> of <g>, or fail if that is no element of
# the domain.
CGROUPS.Actions.Stabilizer := function(B, g)
  local frame, pair;
  frame := CGROUPS.AutGroups.Frame(B);
  pair := CGROUPS.Places.Pair(frame, CGROUPS_Domain(B), g);
  if pair = fail then
    return fail;
  fi;
  return CGROUPS.Spans.Intersection(frame, CGROUPS_Span(B),
    CGROUPS.Spans.Congruent(frame, frame.a / GcdInt(frame.a, pair.i),
      CGROUPS.Arith.GeometricSum(frame.r, pair.i, frame.b), pair.j, frame.b));
end;

# Each row has an operation, and its value for the span of the stabiliser.
Perform([[StabilizerOp, CGROUPS.AutGroups.Subgroup],
         [OrbitLengthOp, {B, span} -> Size(B) / span.size]], function(row)
  InstallOtherMethod(row[1], "for automorphisms of a C-group and an element",
  [CGROUPS_IsAutGroup, IsObject, IsList, IsList, IsFunction],
  function(B, g, generators, actors, Act)
    local span;
    span := fail;
    if CGROUPS.Conjugacy.IsNatural(generators, actors, Act) then
      span := CGROUPS.Actions.Stabilizer(B, g);
    fi;
    if span = fail then
      TryNextMethod();
    fi;
    return row[2](B, span);
  end);
end);

# The automorphism with this <u> that solves v <alpha> + <from> w = <to> modulo
# b, or fail. So is the result if <u> is.
CGROUPS.Actions.Solution := function(shape, u, alpha, from, to)
  local w;
  w := CGROUPS.Arith.UnitTaking(shape.b, 1, from, to, GcdInt(alpha, shape.b));
  if u = fail or w = fail then
    return fail;
  fi;
  return CGROUPS.Affine.New(shape, u,
    CGROUPS.Arith.Divide(alpha, to - from * w, shape.b), w);
end;

# The numbers of an automorphism that takes the pair <from> to the pair <to>, or
# fail.
CGROUPS.Actions.Taking := {shape, from, to} -> CGROUPS.Actions.Solution(shape,
  CGROUPS.Arith.UnitTaking(shape.a, CGROUPS.Shapes.ActingOrder(shape), from.i,
                           to.i, shape.a),
  CGROUPS.Arith.GeometricSum(shape.r, from.i, shape.b), from.j, to.j);

# The same for one that conjugates <f> to <h>. The conjugate of f by g has the
# same units, and f.v g.w + g.v (1 - f.w) as its v.
CGROUPS.Actions.Conjugating := function(shape, f, h)
  if f.u <> h.u or f.w <> h.w then
    return fail;
  fi;
  return CGROUPS.Actions.Solution(shape, 1, 1 - f.w, f.v, h.v);
end;

InstallOtherMethod(RepresentativeActionOp, "for all automorphisms of a C-group",
[CGROUPS_IsFullAut, IsObject, IsObject, IsFunction], function(A, from, to, Act)
  local G, frame, pairs, f;
  if not IsIdenticalObj(Act, OnPoints) then
    TryNextMethod();
  fi;
  G := CGROUPS_Domain(A);
  frame := CGROUPS.Known.Frame(G);
  pairs := List([from, to], g -> CGROUPS.Places.Pair(frame, G, g));
  if not fail in pairs then
    f := CGROUPS.Actions.Taking(frame, pairs[1], pairs[2]);
  elif CGROUPS.Single.IsOf(G, from) and CGROUPS.Single.IsOf(G, to) then
    f := CGROUPS.Actions.Conjugating(frame, CGROUPS.Single.Numbers(G, from),
                                     CGROUPS.Single.Numbers(G, to));
  else
    TryNextMethod();
  fi;
  if f = fail then
    return fail;
  fi;
  return CGROUPS.Single.Map(G, f);
end);

InstallMethod(IsConjugate, "for all automorphisms of a C-group and two of them",
IsCollsElmsElms, [CGROUPS_IsFullAut, IsObject, IsObject],
{A, from, to} -> RepresentativeActionOp(A, from, to, OnPoints) <> fail);
