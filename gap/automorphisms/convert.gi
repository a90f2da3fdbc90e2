# The automorphism group as a permutation group and as a pc group, in which
# GAP's general algorithms work. That of a small group is made here too, since
# GAP does all work in it through the former.

CGROUPS.Convert := rec();

# The isomorphism from <A> onto <H>, given the functions from the numbers of an
# automorphism to an element and back.
CGROUPS.Convert.Isomorphism := function(A, H, To, Back)
  local G, map;
  G := AutomorphismDomain(A);
  map := GroupHomomorphismByFunction(A, H, function(automorphism)
    # GAP tests membership by trying the nice monomorphism on any map.
    if not CGROUPS.Single.IsOf(G, automorphism) then
      return fail;
    fi;
    return To(CGROUPS.Single.Numbers(G, automorphism));
  end, h -> CGROUPS.Single.Map(G, Back(h)));
  SetIsBijective(map, true);
  return map;
end;

# An isomorphism from any group of automorphisms onto permutations. They act on
# the residues modulo each prime power, by k -> k u or k -> k w + v.
CGROUPS.Convert.OnResidues := function(A)
  local G, frame, sizes, To, Back, H;
  G := AutomorphismDomain(A);
  frame := CGROUPS.Known.Frame(G);
  sizes := Set(CGROUPS.Affine.Units(frame), cyclic -> cyclic.modulus);
  CGROUPS.Memory.CheckFits(CGROUPS.Memory.PermBytes(Sum(sizes)),
                           ["an action on ", Sum(sizes), " points"], "");
  To := f -> CGROUPS.Perms.AffinePerm(List(sizes, function(size)
    if frame.b mod size = 0 then
      return rec(size := size, times := f.w mod size, plus := f.v mod size);
    fi;
    return rec(size := size, times := f.u mod size, plus := 0);
  end));
  # The images of 0 and 1 in each block give the span modulo its size.
  Back := function(h)
    local times, plus, start, size, idempotent;
    times := 1;
    plus := 0;
    start := 1;
    for size in sizes do
      idempotent := CGROUPS.Arith.Idempotent(frame.a * frame.b, size);
      times := times + ((start + 1) ^ h - start ^ h - 1) * idempotent;
      plus := plus + (start ^ h - start) * idempotent;
      start := start + size;
    od;
    return CGROUPS.Affine.New(frame, times, plus, times);
  end;
  H := GroupWithGenerators(List(GeneratorsOfGroup(A),
                                map -> To(CGROUPS.Single.Numbers(G, map))), ());
  SetSize(H, Size(A));
  return CGROUPS.Convert.Isomorphism(A, H, To, Back);
end;

# For a small group the result has none of our filters. GAP works in it, and in
# its subgroups, through the action on residues. Each prime has generators of
# its own, since with fewer GAP's orbit algorithm is slow to find a stabiliser.
InstallMethod(AutomorphismGroup, "for a C-group", [CGROUPS_IsKnown], function(G)
  local frame, span, A;
  frame := CGROUPS.Known.Frame(G);
  span := CGROUPS.Spans.Whole(frame);
  A := GroupWithGenerators(ListX(span.echelons,
    echelon -> CGROUPS.Spans.HallGenerators(frame, span, [echelon]),
    {_, f} -> CGROUPS.Single.Map(G, f)), IdentityMapping(G));
  SetSize(A, span.size);
  SetAutomorphismDomain(A, G);
  SetFilterObj(A, IsAutomorphismGroup and IsGroupOfAutomorphismsFiniteGroup
                  and IsSolvableGroup and IsHandledByNiceMonomorphism);
  SetNiceMonomorphism(A, CGROUPS.Convert.OnResidues(A));
  return A;
end);

# SUM_FLAGS, since the method for C-groups has it, and the group may be one.
InstallMethod(IsomorphismPermGroup, "for all automorphisms of a C-group",
[CGROUPS_IsFullAut], SUM_FLAGS, CGROUPS.Convert.OnResidues);

# GAP's own acts on elements of the group, which may be far more.
InstallMethod(NiceMonomorphism, "for all automorphisms of a C-group",
[CGROUPS_IsFullAut], A -> IsomorphismPermGroup(A));

# What an element of the group takes as a point of an action.
CGROUPS.Convert.bytesPerPoint := 500;

# For a subgroup, the orbits of x and y may have fewer points than the residues.
InstallMethod(NiceMonomorphism, "for automorphisms of a large C-group",
[CGROUPS_IsAutGroup], function(B)
  local frame, points, map;
  frame := CGROUPS.AutGroups.Frame(B);
  if Size(B) > Sum(CGROUPS.Shapes.AllPrimePowers(frame), f -> f.power) then
    return CGROUPS.Convert.OnResidues(B);
  fi;
  CGROUPS.Memory.CheckFits(CGROUPS.Convert.bytesPerPoint * 2 * Size(B),
                           ["an action on ", 2 * Size(B), " points"], "");
  points := Union(List(CGROUPS.Frames.Generators(frame), g -> Orbit(B, g)));
  map := ActionHomomorphism(B, points, OnPoints, "surjective");
  SetIsInjective(map, true);
  return map;
end);

# The automorphisms of a <frame> as a pc group, with v read modulo <b>, which is
# the frame's or 1. It is a record with that group, and the functions To from
# the numbers of an automorphism to its element and Back.
#
# The pc sequence runs through each cyclic factor of the units, and then through
# the translations. Each of these is a cyclic C-group, with a basis of its own.
CGROUPS.Convert.AsPcGroup := function(frame, b)
  local Basis, units, bases, orders, To, Back, identity, pcgs, H;
  Basis := {order, factors} -> CGROUPS.Exponents.Basis(rec(a := order, b := 1),
    Flat(List(factors, f -> ListWithIdenticalEntries(f.e, f.p))));
  units := CGROUPS.Affine.Units(frame);
  bases := List(units, cyclic -> Basis(cyclic.order, cyclic.primePowers));
  Add(bases, Basis(b, CGROUPS.Shapes.PrimePowers(frame, b)));
  orders := List(Concatenation(bases), entry -> entry.p);
  if ForAny(orders, p -> p > CGROUPS.Collectors.limit) then
    CGROUPS.Errors.Raise("GAP's collector would need the prime ",
                         Maximum(orders), ", past the limit of 2^",
                         Log2Int(CGROUPS.Collectors.limit));
  fi;
  To := f -> Concatenation(ListN(bases,
    Concatenation(CGROUPS.Echelons.Exponents(frame, f), [f.v]),
    {basis, e} -> CGROUPS.Exponents.OfPair(basis, rec(i := e))));
  Back := function(exponents)
    local done, sums, basis, f;
    done := 0;
    sums := [];
    for basis in bases do
      Add(sums, Sum([1 .. Length(basis)],
                    k -> basis[k].weight * exponents[done + k]));
      done := done + Length(basis);
    od;
    f := CGROUPS.Affine.ByExponents(frame, units, sums{[1 .. Length(units)]});
    f.v := Last(sums) mod frame.b;
    return f;
  end;
  identity := IdentityMat(Length(orders));
  pcgs := List(identity, Back);
  H := CGROUPS.Collectors.Build(orders, k -> To(Back(orders[k] * identity[k])),
    function(l, k)
      if pcgs[l].v = 0 then
        return identity[l];
      fi;
      return To(CGROUPS.Affine.Translation(frame, pcgs[l].v * pcgs[k].w));
    end);
  return rec(group := H,
    To := f -> PcElementByExponentsNC(FamilyPcgs(H), To(f)),
    Back := h -> Back(ExponentsOfPcElement(FamilyPcgs(H), h)));
end;

InstallMethod(IsomorphismPcGroup, "for all automorphisms of a C-group",
[CGROUPS_IsFullAut], function(A)
  local frame, pc;
  frame := CGROUPS.AutGroups.Frame(A);
  pc := CGROUPS.Convert.AsPcGroup(frame, frame.b);
  return CGROUPS.Convert.Isomorphism(A, pc.group, pc.To, pc.Back);
end);
