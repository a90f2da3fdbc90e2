# The automorphism group of a C-group, and that of its inner automorphisms.

BindGlobal("CGROUPS_IsAutomorphisms", NewFilter("CGROUPS_IsAutomorphisms"));
BindGlobal("CGROUPS_IsInner", NewFilter("CGROUPS_IsInner"));

CGROUPS.Cycles := function(frame)
  if not IsBound(frame.cyclic) then
    frame.cyclic := CGROUPS.UnitFactors(frame);
  fi;
  return frame.cyclic;
end;

CGROUPS.Automorphism := function(G, f)
  local frame;
  frame := CGROUPS.Frame(G);
  return CGROUPS.FrameMap(G, G, CGROUPS.FrameWithin(CGROUPS.Root(frame), frame,
    frame.Up(CGROUPS.Pair(f.u, f.v)), frame.Up(CGROUPS.Pair(0, f.w))),
    true);
end;

# The numbers of any automorphism of G.
CGROUPS.NumbersOf := function(G, map)
  local frame, to, Pair;
  frame := CGROUPS.Frame(G);
  if CGROUPS.map(map) and IsIdenticalObj(map!.from, frame) then
    to := CGROUPS.ImagePairs(map, frame);
  else
    Pair := g -> frame.Coordinates(ImagesRepresentative(map, g));
    to := rec(x := Pair(CGROUPS.X(frame)), y := Pair(CGROUPS.Y(frame)));
  fi;
  return rec(u := to.x.i, v := to.x.j, w := to.y.j);
end;

CGROUPS.IsAutomorphism := {G, map} -> IsGeneralMapping(map)
  and Source(map) = G and Range(map) = G and IsGroupHomomorphism(map)
  and IsInjective(map);

CGROUPS.Method(Order, [CGROUPS.map], function(map)
  if not CGROUPS.IsAutomorphism(Source(map), map) then
    TryNextMethod();
  fi;
  return CGROUPS.AutomorphismOrder(map!.from, CGROUPS.Cycles(map!.from),
                                   CGROUPS.NumbersOf(Source(map), map));
end);

CGROUPS.Method(\^, [CGROUPS.map, IsInt], function(map, k)
  local G, f;
  if k <= 0 or not CGROUPS.IsAutomorphism(Source(map), map) then
    TryNextMethod();
  fi;
  G := map!.from;
  f := CGROUPS.NumbersOf(Source(map), map);
  return CGROUPS.Automorphism(Source(map), rec(u := PowerModInt(f.u, k, G.a),
    v := f.v * CGROUPS.GeometricSum(f.w, k, G.b) mod G.b,
    w := PowerModInt(f.w, k, G.b)));
end);

# A group of automorphisms of G, which knows its size.
CGROUPS.Automorphisms := function(G, generators, size, filter)
  local A;
  A := GroupWithGenerators(generators, CGROUPS.Automorphism(G, rec(
    u := 1 mod CGROUPS.Frame(G).a, v := 0, w := 1 mod CGROUPS.Frame(G).b)));
  SetAutomorphismDomain(A, G);
  SetIsGroupOfAutomorphismsFiniteGroup(A, true);
  SetSize(A, size);
  SetFilterObj(A, filter);
  return A;
end;

CGROUPS.WithFrame(AutomorphismGroup, [], function(G, frame)
  local cyclic, numbers, A;
  cyclic := CGROUPS.Cycles(frame);
  numbers := List(CGROUPS.FewUnits(cyclic),
                  row -> CGROUPS.OfUnitExponents(frame, cyclic, row));
  if frame.b > 1 then
    Add(numbers, rec(u := 1, v := 1, w := 1));
  fi;
  A := CGROUPS.Automorphisms(G, List(numbers, f -> CGROUPS.Automorphism(G, f)),
    frame.b * Product(cyclic, factor -> factor.order), CGROUPS_IsAutomorphisms);
  SetIsAutomorphismGroup(A, true);
  SetIsSolvableGroup(A, true);
  SetIsAbelian(A, frame.b = 1);
  return A;
end);

CGROUPS.Method(\in, [IsObject, IsGroup and CGROUPS_IsAutomorphisms],
{map, A} -> CGROUPS.IsAutomorphism(AutomorphismDomain(A), map));

InstallMethodWithRandomSource(Random, "for a random source and automorphisms",
[IsRandomSource, IsGroup and CGROUPS_IsAutomorphisms], SUM_FLAGS + 1,
function(source, A)
  local frame, f;
  frame := CGROUPS.Frame(AutomorphismDomain(A));
  f := CGROUPS.OfUnitExponents(frame, frame.cyclic,
         List(frame.cyclic, factor -> Random(source, 1, factor.order)));
  f.v := Random(source, 0, frame.b - 1);
  return CGROUPS.Automorphism(AutomorphismDomain(A), f);
end);

CGROUPS.Method(InnerAutomorphismsAutomorphismGroup,
[IsGroup and CGROUPS_IsAutomorphisms], function(A)
  local G, frame, inner;
  G := AutomorphismDomain(A);
  frame := CGROUPS.Frame(G);
  inner := CGROUPS.Automorphisms(G,
    List(Filtered([rec(u := 1, v := 0, w := frame.r),
                   rec(u := 1, v := 1, w := 1)],
                  _ -> frame.b > 1), f -> CGROUPS.Automorphism(G, f)),
    frame.b * CGROUPS.ActingOrder(frame, frame.b), CGROUPS_IsInner);
  SetParent(inner, A);
  SetIsNormalInParent(inner, true);
  return inner;
end);

CGROUPS.IsInner := function(G, map)
  local frame, f;
  frame := CGROUPS.Frame(G);
  f := CGROUPS.NumbersOf(G, map);
  return f.u = 1 mod frame.a
         and CGROUPS.UnitLogarithm(frame, f.w, frame.b, false) <> fail;
end;

CGROUPS.Method(\in, [IsObject, IsGroup and CGROUPS_IsInner], {map, inner} ->
  CGROUPS.IsAutomorphism(AutomorphismDomain(inner), map)
  and CGROUPS.IsInner(AutomorphismDomain(inner), map));

InstallMethodWithRandomSource(Random, "for a random source and inner ones",
[IsRandomSource, IsGroup and CGROUPS_IsInner], SUM_FLAGS + 1,
function(source, inner)
  local frame;
  frame := CGROUPS.Frame(AutomorphismDomain(inner));
  return CGROUPS.Automorphism(AutomorphismDomain(inner), rec(u := 1 mod frame.a,
    v := Random(source, 0, frame.b - 1),
    w := PowerModInt(frame.r, Random(source, 1, frame.a), frame.b)));
end);

CGROUPS.Method(IndexOp,
               [IsGroup and CGROUPS_IsAutomorphisms, IsGroup and HasSize],
function(A, U)
  if not ForAll(GeneratorsOfGroup(U), map -> map in A) then
    TryNextMethod();
  fi;
  return Size(A) / Size(U);
end);

# The element x^k y^l conjugates y to y^(r^k), and x to x y^(l (1 - r)).
CGROUPS.Method(ConjugatorOfConjugatorIsomorphism, [CGROUPS.map], function(map)
  local G, f;
  if not CGROUPS.IsAutomorphism(Source(map), map)
      or not CGROUPS.IsInner(Source(map), map) then
    TryNextMethod();
  fi;
  G := map!.from;
  f := CGROUPS.NumbersOf(Source(map), map);
  return G.Element(rec(i := CGROUPS.UnitLogarithm(G, f.w, G.b, true) mod G.a,
                       j := CGROUPS.Solve(1 - G.r, f.v, G.b)));
end);

CGROUPS.Method(IsInnerAutomorphism, [CGROUPS.map], map ->
  CGROUPS.IsAutomorphism(Source(map), map)
    and CGROUPS.IsInner(Source(map), map));
