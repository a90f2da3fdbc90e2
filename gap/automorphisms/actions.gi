# Automorphisms of a known group acting on its elements, and on one another.
#
# The automorphism (u, v, w) takes x^i y^j to x^(u i) y^(v s + j w), where s is
# the geometric sum 1 + r + ... + r^(i - 1).

# The result of a method: Value(numbers) for the stabiliser in <B> of <g>, if
# that is an element of the domain and the action is the natural one.
CGROUPS.AutGroups.OfStabilizer := function(B, g, isNatural, Value)
  local frame, pair;
  frame := CGROUPS.AutGroups.Frame(B);
  pair := CGROUPS.Places.Pair(frame, CGROUPS_Domain(B), g);
  if pair = fail or not isNatural then
    TryNextMethod();
  fi;
  return Value(CGROUPS.AutSubgroups.Intersection(frame, CGROUPS_AutSubgroup(B),
    CGROUPS.AutSubgroups.Congruent(frame, frame.a / GcdInt(frame.a, pair.i),
      CGROUPS.Arith.GeometricSum(frame.r, pair.i, frame.b), pair.j, frame.b)));
end;

InstallOtherMethod(StabilizerOp,
"for automorphisms of a C-group and an element",
[CGROUPS_IsAutGroup, IsObject, IsList, IsList, IsFunction],
{B, g, generators, actors, Act} -> CGROUPS.AutGroups.OfStabilizer(B, g,
  CGROUPS.Classes.IsNatural(generators, actors, Act),
  numbers -> CGROUPS.AutGroups.Subgroup(B, numbers)));

InstallOtherMethod(OrbitLengthOp,
"for automorphisms of a C-group and an element",
[CGROUPS_IsAutGroup, IsObject, IsList, IsList, IsFunction],
{B, g, generators, actors, Act} -> CGROUPS.AutGroups.OfStabilizer(B, g,
  CGROUPS.Classes.IsNatural(generators, actors, Act),
  numbers -> Size(B) / numbers.size));

# The automorphism with this <u> that solves v <alpha> + <from> w = <to> modulo
# b, or fail. So is the result if <u> is.
CGROUPS.Affine.Solution := function(shape, u, alpha, from, to)
  local w;
  w := CGROUPS.Affine.UnitTaking(shape.b, 1, from, to, GcdInt(alpha, shape.b));
  if u = fail or w = fail then
    return fail;
  fi;
  return CGROUPS.Affine.New(shape, u,
    CGROUPS.Arith.Divide(alpha, to - from * w, shape.b), w);
end;

# The result of a method: the numbers of an automorphism of <G> that takes one
# element to another, or conjugates one automorphism to another; or fail. The
# conjugate of f by g has the same units, and f.v g.w + g.v (1 - f.w) as its v.
CGROUPS.AutGroups.Transporter := function(G, from, to)
  local frame, ends;
  frame := CGROUPS.Known.Frame(G);
  ends := List([from, to], g -> CGROUPS.Places.Pair(frame, G, g));
  if not fail in ends then
    return CGROUPS.Affine.Solution(frame, CGROUPS.Affine.UnitTaking(frame.a,
        CGROUPS.Shapes.ActingOrder(frame), ends[1].i, ends[2].i, frame.a),
      CGROUPS.Arith.GeometricSum(frame.r, ends[1].i, frame.b), ends[1].j,
      ends[2].j);
  elif not ForAll([from, to], map -> CGROUPS.Aut.Is(G, map)) then
    TryNextMethod();
  fi;
  ends := List([from, to], map -> CGROUPS.Aut.Numbers(G, map));
  if ends[1].u <> ends[2].u or ends[1].w <> ends[2].w then
    return fail;
  fi;
  return CGROUPS.Affine.Solution(frame, 1, 1 - ends[1].w, ends[1].v, ends[2].v);
end;

InstallOtherMethod(RepresentativeActionOp, "for all automorphisms of a C-group",
[CGROUPS_IsFullAut, IsObject, IsObject, IsFunction], function(A, from, to, Act)
  local f;
  if not IsIdenticalObj(Act, OnPoints) then
    TryNextMethod();
  fi;
  f := CGROUPS.AutGroups.Transporter(CGROUPS_Domain(A), from, to);
  if not IsRecord(f) then
    return f;
  fi;
  return CGROUPS.Aut.Map(CGROUPS_Domain(A), f);
end);

InstallMethod(IsConjugate, "for all automorphisms of a C-group and two of them",
IsCollsElmsElms, [CGROUPS_IsFullAut, IsObject, IsObject],
{A, from, to} -> RepresentativeActionOp(A, from, to, OnPoints) <> fail);
