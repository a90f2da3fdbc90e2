# The automorphism group as a permutation group and as a pc group, in which
# GAP's general algorithms work, and split extensions such as the holomorph.

# The isomorphism from <A> onto <H>, given the functions from the numbers of an
# automorphism to an element and back.
CGROUPS.Aut.Isomorphism := function(A, H, To, Back)
  local G, map;
  G := CGROUPS_Domain(A);
  map := GroupHomomorphismByFunction(A, H,
    automorphism -> To(CGROUPS.Aut.Numbers(G, automorphism)),
    h -> CGROUPS.Aut.Map(G, Back(h)));
  SetIsBijective(map, true);
  return map;
end;

# An isomorphism from any group of automorphisms onto permutations. They act on
# the residues modulo each prime power, by k -> k u or k -> k w + v.
CGROUPS.Aut.OnResidues := function(A)
  local G, frame, sizes, To, Back, H;
  G := CGROUPS_Domain(A);
  frame := CGROUPS.Known.Frame(G);
  sizes := Set(CGROUPS.Affine.Units(frame), factor -> factor.modulus);
  CGROUPS.Memory.CheckFits(CGROUPS.Memory.PermBytes(Sum(sizes)),
                           ["an action on ", Sum(sizes), " points"], "");
  To := f -> CGROUPS.Construct.AffinePerm(List(sizes, function(size)
    if frame.b mod size = 0 then
      return rec(size := size, times := f.w mod size, plus := f.v mod size);
    fi;
    return rec(size := size, times := f.u mod size, plus := 0);
  end));
  # The images of 0 and 1 in each block give the numbers modulo its size.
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
                                map -> To(CGROUPS.Aut.Numbers(G, map))), ());
  SetSize(H, Size(A));
  return CGROUPS.Aut.Isomorphism(A, H, To, Back);
end;

# SUM_FLAGS, since the method for C-groups has it, and the group may be one.
InstallMethod(IsomorphismPermGroup, "for all automorphisms of a C-group",
[CGROUPS_IsFullAut], SUM_FLAGS, CGROUPS.Aut.OnResidues);

# GAP's own acts on elements of the group, which may be far more.
InstallMethod(NiceMonomorphism, "for all automorphisms of a C-group",
[CGROUPS_IsFullAut], A -> IsomorphismPermGroup(A));

# For a subgroup, the orbits of x and y may have fewer points than the residues.
InstallMethod(NiceMonomorphism, "for automorphisms of a large C-group",
[CGROUPS_IsAutGroup], function(B)
  local frame, points, map;
  if not CGROUPS_IsKnownLarge(CGROUPS_Domain(B)) then
    TryNextMethod();
  fi;
  frame := CGROUPS.AutGroups.Frame(B);
  if Size(B) > Sum(CGROUPS.Shapes.AllPrimePowers(frame), f -> f.power) then
    return CGROUPS.Aut.OnResidues(B);
  fi;
  CGROUPS.Memory.CheckFits(1000 * Size(B),
                           ["an action on ", 2 * Size(B), " points"], "");
  points := Union(List(CGROUPS.Frames.Generators(frame), g -> Orbit(B, g)));
  map := ActionHomomorphism(B, points, OnPoints, "surjective");
  SetIsInjective(map, true);
  return map;
end);

# GAP's collector gets no larger prime.
CGROUPS.Aut.collectorLimit := 2 ^ 20;

# GAP's pc group with these relative <orders>, unchecked. Power(k) gives the
# exponents of the power relation of generator k, and Conjugate(l, k) those of
# generator l under generator k.
CGROUPS.Aut.PcGroup := function(orders, Power, Conjugate)
  local F, collector, Word, k, l;
  F := FreeGroup(IsSyllableWordsFamily, Length(orders));
  collector := SingleCollector(F, orders);
  Word := exponents ->
    ObjByExtRep(FamilyObj(One(F)), CGROUPS.Exponents.ExtRep(exponents));
  for k in [1 .. Length(orders)] do
    SetPower(collector, k, Word(Power(k)));
    for l in [k + 1 .. Length(orders)] do
      SetConjugate(collector, l, k, Word(Conjugate(l, k)));
    od;
  od;
  return CGROUPS.Collectors.Group(collector);
end;

# The automorphisms of a <frame> as a pc group, with v read modulo <b>, which is
# the frame's or 1. It is a record with that group, and the functions To from
# the numbers of an automorphism to its element and Back.
#
# The pc sequence runs through each cyclic factor of the units, and then through
# the translations. Each of these is a cyclic C-group, with a basis of its own.
CGROUPS.Aut.AsPcGroup := function(frame, b)
  local Basis, bases, orders, To, Back, unit, pcgs, H;
  Basis := {order, factors} -> CGROUPS.Exponents.Basis(rec(a := order, b := 1),
    Flat(List(factors, f -> ListWithIdenticalEntries(f.e, f.p))));
  bases := List(frame.units, factor -> Basis(factor.order, factor.factors));
  Add(bases, Basis(b, CGROUPS.Shapes.PrimePowers(frame, b)));
  orders := List(Concatenation(bases), entry -> entry.p);
  if ForAny(orders, p -> p > CGROUPS.Aut.collectorLimit) then
    CGROUPS.Errors.Raise("GAP's collector would need the prime ",
                         Maximum(orders), ", past the limit of 2^20");
  fi;
  To := f -> Concatenation(ListN(bases,
    Concatenation(CGROUPS.Affine.Exponents(frame.units, f), [f.v]),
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
    f := CGROUPS.Affine.ByExponents(frame, frame.units,
                                    sums{[1 .. Length(frame.units)]});
    f.v := Last(sums) mod frame.b;
    return f;
  end;
  unit := IdentityMat(Length(orders));
  pcgs := List(unit, Back);
  H := CGROUPS.Aut.PcGroup(orders, k -> To(Back(orders[k] * unit[k])),
    function(l, k)
      if pcgs[l].v = 0 then
        return unit[l];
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
  pc := CGROUPS.Aut.AsPcGroup(frame, frame.b);
  return CGROUPS.Aut.Isomorphism(A, pc.group, pc.To, pc.Back);
end);

# This is where SemidirectProduct ends. GAP would check the relations by
# collecting, which at a large prime takes longer than all else.
InstallOtherMethod(SplitExtension, "for a group, an action and a large C-group",
[CanEasilyComputePcgs, IsGroupHomomorphism,
 CGROUPS_IsKnownLarge and CanEasilyComputePcgs], function(G, action, N)
  local top, low, n, orders, maps, Top, Low, H;
  top := Pcgs(G);
  low := Pcgs(N);
  if top = fail
      or ForAny(RelativeOrders(low), p -> p > CGROUPS.Aut.collectorLimit) then
    TryNextMethod();
  fi;
  n := Length(top);
  orders := Concatenation(RelativeOrders(top), RelativeOrders(low));
  maps := List(top, g -> Image(action, g));
  Top := g -> ExponentsOfPcElement(top, g);
  Low := h -> Concatenation(0 * [1 .. n], ExponentsOfPcElement(low, h));
  H := CGROUPS.Aut.PcGroup(orders, function(k)
    if k <= n then
      return Top(top[k] ^ orders[k]);
    fi;
    return Low(low[k - n] ^ orders[k]);
  end, function(l, k)
    if l <= n then
      return Top(top[l] ^ top[k]);
    elif k <= n then
      return Low(Image(maps[k], low[l - n]));
    fi;
    return Low(low[l - n] ^ low[k - n]);
  end);
  SetModuleOfExtension(H, Subgroup(H, Pcgs(H){[n + 1 .. Length(orders)]}));
  return H;
end);
