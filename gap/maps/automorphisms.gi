# The automorphism group of a C-group, and that of its inner automorphisms.

CGROUPS.Aut := rec();

BindGlobal("CGROUPS_IsAutomorphisms", NewFilter("CGROUPS_IsAutomorphisms"));
BindGlobal("CGROUPS_IsInner", NewFilter("CGROUPS_IsInner"));

CGROUPS.Aut.Cycles := function(frame)
  if not IsBound(frame.cyclic) then
    frame.cyclic := CGROUPS.Units.CyclicFactors(frame);
  fi;
  return frame.cyclic;
end;

CGROUPS.Aut.Map := function(G, f)
  local frame;
  frame := CGROUPS.Known.Frame(G);
  return CGROUPS.Maps.New(G, G, CGROUPS.Frames.Within(CGROUPS.Frames.Parent(frame), frame,
    frame.ToParent(CGROUPS.Pairs.New(f.u, f.v)), frame.ToParent(CGROUPS.Pairs.New(0, f.w))),
    true);
end;

# The numbers of any automorphism of G.
CGROUPS.Aut.Numbers := function(G, map)
  local frame, to, Pair;
  frame := CGROUPS.Known.Frame(G);
  if CGROUPS.Maps.map(map) and IsIdenticalObj(map!.from, frame) then
    to := CGROUPS.Maps.ImagePairs(map, frame);
  else
    Pair := g -> frame.Coordinates(ImagesRepresentative(map, g));
    to := rec(x := Pair(CGROUPS.Frames.Generators(frame)[1]), y := Pair(CGROUPS.Frames.Generators(frame)[2]));
  fi;
  return rec(u := to.x.i, v := to.x.j, w := to.y.j);
end;

CGROUPS.Aut.IsAutomorphism := {G, map} -> IsGeneralMapping(map)
  and Source(map) = G and Range(map) = G and IsGroupHomomorphism(map)
  and IsInjective(map);

CGROUPS.Errors.Method(Order, [CGROUPS.Maps.map], function(map)
  if not CGROUPS.Aut.IsAutomorphism(Source(map), map) then
    TryNextMethod();
  fi;
  return CGROUPS.Units.Order(map!.from, CGROUPS.Aut.Cycles(map!.from),
                                   CGROUPS.Aut.Numbers(Source(map), map));
end);

CGROUPS.Errors.Method(\^, [CGROUPS.Maps.map, IsInt], function(map, k)
  local G, f;
  if k <= 0 or not CGROUPS.Aut.IsAutomorphism(Source(map), map) then
    TryNextMethod();
  fi;
  G := map!.from;
  f := CGROUPS.Aut.Numbers(Source(map), map);
  return CGROUPS.Aut.Map(Source(map), rec(u := PowerModInt(f.u, k, G.a),
    v := f.v * CGROUPS.Arith.GeometricSum(f.w, k, G.b) mod G.b,
    w := PowerModInt(f.w, k, G.b)));
end);

# A group of automorphisms of G, which knows its size.
CGROUPS.Aut.Group := function(G, generators, size, filter)
  local A;
  A := GroupWithGenerators(generators, CGROUPS.Aut.Map(G, rec(
    u := 1 mod CGROUPS.Known.Frame(G).a, v := 0, w := 1 mod CGROUPS.Known.Frame(G).b)));
  SetAutomorphismDomain(A, G);
  SetIsGroupOfAutomorphismsFiniteGroup(A, true);
  SetSize(A, size);
  SetFilterObj(A, filter);
  return A;
end;

CGROUPS.Places.WithFrame(AutomorphismGroup, [], function(G, frame)
  local cyclic, numbers, A;
  cyclic := CGROUPS.Aut.Cycles(frame);
  numbers := List(CGROUPS.Units.FewGenerators(cyclic),
                  row -> CGROUPS.Units.ByExponents(frame, cyclic, row));
  if frame.b > 1 then
    Add(numbers, rec(u := 1, v := 1, w := 1));
  fi;
  A := CGROUPS.Aut.Group(G, List(numbers, f -> CGROUPS.Aut.Map(G, f)),
    frame.b * Product(cyclic, factor -> factor.order), CGROUPS_IsAutomorphisms);
  SetIsAutomorphismGroup(A, true);
  SetIsSolvableGroup(A, true);
  SetIsAbelian(A, frame.b = 1);
  return A;
end);

CGROUPS.Errors.Method(\in, [IsObject, IsGroup and CGROUPS_IsAutomorphisms],
{map, A} -> CGROUPS.Aut.IsAutomorphism(AutomorphismDomain(A), map));

InstallMethodWithRandomSource(Random, "for a random source and automorphisms",
[IsRandomSource, IsGroup and CGROUPS_IsAutomorphisms], SUM_FLAGS + 1,
function(source, A)
  local frame, f;
  frame := CGROUPS.Known.Frame(AutomorphismDomain(A));
  f := CGROUPS.Units.ByExponents(frame, frame.cyclic,
         List(frame.cyclic, factor -> Random(source, 1, factor.order)));
  f.v := Random(source, 0, frame.b - 1);
  return CGROUPS.Aut.Map(AutomorphismDomain(A), f);
end);

CGROUPS.Errors.Method(InnerAutomorphismsAutomorphismGroup,
[IsGroup and CGROUPS_IsAutomorphisms], function(A)
  local G, frame, inner;
  G := AutomorphismDomain(A);
  frame := CGROUPS.Known.Frame(G);
  inner := CGROUPS.Aut.Group(G,
    List(Filtered([rec(u := 1, v := 0, w := frame.r),
                   rec(u := 1, v := 1, w := 1)],
                  _ -> frame.b > 1), f -> CGROUPS.Aut.Map(G, f)),
    frame.b * CGROUPS.Shapes.OrderMod(frame, frame.b), CGROUPS_IsInner);
  SetParent(inner, A);
  SetIsNormalInParent(inner, true);
  return inner;
end);

CGROUPS.Aut.IsInner := function(G, map)
  local frame, f;
  frame := CGROUPS.Known.Frame(G);
  f := CGROUPS.Aut.Numbers(G, map);
  return f.u = 1 mod frame.a
         and CGROUPS.Orbits.Logarithm(frame, f.w, frame.b, false) <> fail;
end;

CGROUPS.Errors.Method(\in, [IsObject, IsGroup and CGROUPS_IsInner], {map, inner} ->
  CGROUPS.Aut.IsAutomorphism(AutomorphismDomain(inner), map)
  and CGROUPS.Aut.IsInner(AutomorphismDomain(inner), map));

InstallMethodWithRandomSource(Random, "for a random source and inner ones",
[IsRandomSource, IsGroup and CGROUPS_IsInner], SUM_FLAGS + 1,
function(source, inner)
  local frame;
  frame := CGROUPS.Known.Frame(AutomorphismDomain(inner));
  return CGROUPS.Aut.Map(AutomorphismDomain(inner), rec(u := 1 mod frame.a,
    v := Random(source, 0, frame.b - 1),
    w := PowerModInt(frame.r, Random(source, 1, frame.a), frame.b)));
end);

CGROUPS.Errors.Method(IndexOp,
               [IsGroup and CGROUPS_IsAutomorphisms, IsGroup and HasSize],
function(A, U)
  if not ForAll(GeneratorsOfGroup(U), map -> map in A) then
    TryNextMethod();
  fi;
  return Size(A) / Size(U);
end);

# The element x^k y^l conjugates y to y^(r^k), and x to x y^(l (1 - r)).
CGROUPS.Errors.Method(ConjugatorOfConjugatorIsomorphism, [CGROUPS.Maps.map], function(map)
  local G, f;
  if not CGROUPS.Aut.IsAutomorphism(Source(map), map)
      or not CGROUPS.Aut.IsInner(Source(map), map) then
    TryNextMethod();
  fi;
  G := map!.from;
  f := CGROUPS.Aut.Numbers(Source(map), map);
  return G.Element(rec(i := CGROUPS.Orbits.Logarithm(G, f.w, G.b, true) mod G.a,
                       j := CGROUPS.Arith.Divide(1 - G.r, f.v, G.b)));
end);

CGROUPS.Errors.Method(IsInnerAutomorphism, [CGROUPS.Maps.map], map ->
  CGROUPS.Aut.IsAutomorphism(Source(map), map)
    and CGROUPS.Aut.IsInner(Source(map), map));
