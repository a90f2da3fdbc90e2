# The automorphism group of a known group, and that of its inner automorphisms.

BindGlobal("CGROUPS_IsFullAut",
           NewFilter("CGROUPS_IsFullAut", IsGroup, 2 * CGROUPS.rank));

BindGlobal("CGROUPS_IsInnerAut",
           NewFilter("CGROUPS_IsInnerAut", IsGroup, 2 * CGROUPS.rank));

# The group of automorphisms of <G> with these <numbers> as generators.
CGROUPS.Aut.Group := function(G, numbers, size)
  local A;
  A := GroupWithGenerators(List(numbers, f -> CGROUPS.Aut.Map(G, f)),
    CGROUPS.Aut.Map(G, CGROUPS.Affine.Translation(CGROUPS.Known.Frame(G), 0)));
  SetAutomorphismDomain(A, G);
  SetIsGroupOfAutomorphismsFiniteGroup(A, true);
  SetSize(A, size);
  return A;
end;

InstallMethod(AutomorphismGroup, "for a C-group", [CGROUPS_IsKnown], function(G)
  local frame, A;
  frame := CGROUPS.Known.Frame(G);
  A := CGROUPS.Aut.Group(G, CGROUPS.Affine.Generators(frame),
    frame.b * Product(CGROUPS.Affine.Units(frame), factor -> factor.order));
  SetFilterObj(A, CGROUPS_IsFullAut);
  SetIsAutomorphismGroup(A, true);
  SetIsSolvableGroup(A, true);
  SetIsAbelian(A, frame.b = 1);
  return A;
end);

InstallMethod(\in, "for all automorphisms of a C-group",
[IsObject, CGROUPS_IsFullAut],
{map, A} -> CGROUPS.Aut.Is(AutomorphismDomain(A), map));

InstallMethodWithRandomSource(Random,
"for a random source and all automorphisms of a C-group",
[IsRandomSource, CGROUPS_IsFullAut], function(source, A)
  local frame, f;
  frame := CGROUPS.Known.Frame(AutomorphismDomain(A));
  f := CGROUPS.Affine.ByExponents(frame, frame.units,
         List(frame.units, factor -> Random(source, 1, factor.order)));
  f.v := Random(source, 0, frame.b - 1);
  return CGROUPS.Aut.Map(AutomorphismDomain(A), f);
end);

InstallMethod(InnerAutomorphismsAutomorphismGroup,
"for all automorphisms of a C-group", [CGROUPS_IsFullAut], function(A)
  local G, frame, numbers, inner;
  G := AutomorphismDomain(A);
  frame := CGROUPS.Known.Frame(G);
  numbers := [];
  if frame.b > 1 then
    numbers := [rec(u := 1, v := 0, w := frame.r), rec(u := 1, v := 1, w := 1)];
  fi;
  inner := CGROUPS.Aut.Group(G, numbers,
                             frame.b * CGROUPS.Shapes.ActingOrder(frame));
  SetFilterObj(inner, CGROUPS_IsInnerAut);
  SetParent(inner, A);
  SetIsNormalInParent(inner, true);
  return inner;
end);

InstallMethod(\in, "for the inner automorphisms of a C-group",
[IsObject, CGROUPS_IsInnerAut], function(map, inner)
  local G;
  G := AutomorphismDomain(inner);
  return CGROUPS.Aut.Is(G, map) and CGROUPS.Affine.Conjugator(
    CGROUPS.Known.Frame(G), CGROUPS.Aut.Numbers(G, map), false) <> fail;
end);

InstallMethodWithRandomSource(Random,
"for a random source and the inner automorphisms of a C-group",
[IsRandomSource, CGROUPS_IsInnerAut], function(source, inner)
  local frame;
  frame := CGROUPS.Known.Frame(AutomorphismDomain(inner));
  return CGROUPS.Aut.Map(AutomorphismDomain(inner), CGROUPS.Affine.New(frame, 1,
    Random(source, 1, frame.b),
    PowerModInt(frame.r, Random(source, 1, frame.a), frame.b)));
end);

InstallMethod(IndexOp, "for all automorphisms of a C-group and a subgroup",
IsIdenticalObj, [CGROUPS_IsFullAut, IsGroup and HasSize], function(A, B)
  if not ForAll(GeneratorsOfGroup(B), map -> map in A) then
    TryNextMethod();
  fi;
  return Size(A) / Size(B);
end);
