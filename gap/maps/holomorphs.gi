# The way to holomorphs: the automorphism group as a permutation group and as a
# pc group, in which GAP's general algorithms work, and extensions by it.

# The isomorphism with these functions from numbers to an element and back.
CGROUPS.Aut.ByNumbers := function(A, H, To, Back)
  local G, map;
  G := AutomorphismDomain(A);
  map := GroupHomomorphismByFunction(A, H, f -> To(CGROUPS.Aut.Numbers(G, f)),
                                     h -> CGROUPS.Aut.Map(G, Back(h)));
  SetIsBijective(map, true);
  return map;
end;

# It acts on the residues modulo each prime power, by k -> k u or k -> k w + v.
CGROUPS.Errors.Method(IsomorphismPermGroup, [IsGroup and CGROUPS_IsAutomorphisms],
function(A)
  local G, frame, sizes, To, Back, H;
  G := AutomorphismDomain(A);
  frame := CGROUPS.Known.Frame(G);
  sizes := Set(frame.cyclic, factor -> factor.modulus);
  CGROUPS.Memory.CheckFits(CGROUPS.Memory.PermBytes(Sum(sizes)),
                    ["an action on ", Sum(sizes), " points"], "");
  To := f -> CGROUPS.Construct.AffinePerm(List(sizes, function(size)
    if frame.b mod size = 0 then
      return rec(size := size, times := f.w mod size, plus := f.v mod size);
    fi;
    return rec(size := size, times := f.u mod size, plus := 0);
  end));
  Back := function(h)
    local f, start, size, times;
    f := rec(u := 1, v := 0, w := 1);
    start := 1;
    for size in sizes do
      times := (start + 1) ^ h - start ^ h - 1;
      if frame.b mod size = 0 then
        f.v := f.v + (start ^ h - start) * CGROUPS.Arith.Idempotent(frame.b, size);
        f.w := f.w + times * CGROUPS.Arith.Idempotent(frame.b, size);
      else
        f.u := f.u + times * CGROUPS.Arith.Idempotent(frame.a, size);
      fi;
      start := start + size;
    od;
    return rec(u := f.u mod frame.a, v := f.v mod frame.b,
               w := f.w mod frame.b);
  end;
  H := GroupWithGenerators(List(GeneratorsOfGroup(A),
                                f -> To(CGROUPS.Aut.Numbers(G, f))), ());
  SetSize(H, Size(A));
  return CGROUPS.Aut.ByNumbers(A, H, To, Back);
end);

CGROUPS.Errors.Method(NiceMonomorphism, [IsGroup and CGROUPS_IsAutomorphisms],
IsomorphismPermGroup);

CGROUPS.Aut.collectorLimit := 2 ^ 20;

# GAP's pc group with these relations, unchecked. Conjugate(l, k) gives the
# exponents of generator l under generator k, and Power(k) those of a power.
CGROUPS.Aut.PcGroupOfRelations := function(orders, Power, Conjugate)
  local free, collector, Word, k, l;
  free := FreeGroup(IsSyllableWordsFamily, Length(orders));
  collector := SingleCollector(free, orders);
  Word := digits -> ObjByExtRep(FamilyObj(One(free)), CGROUPS.Exponents.ExtRep(digits));
  for k in [1 .. Length(orders)] do
    SetPower(collector, k, Word(Power(k)));
    for l in [k + 1 .. Length(orders)] do
      SetConjugate(collector, l, k, Word(Conjugate(l, k)));
    od;
  od;
  return CGROUPS.Collectors.Group(collector);
end;

# The pc sequence has the powers of the roots first, and then the translations.
CGROUPS.Errors.Method(IsomorphismPcGroup, [IsGroup and CGROUPS_IsAutomorphisms],
function(A)
  local frame, cyclic, Primes, steps, basis, orders, To, Back, unit, pcgs, H;
  frame := CGROUPS.Known.Frame(AutomorphismDomain(A));
  cyclic := frame.cyclic;
  Primes := factors -> Concatenation(
    List(factors, f -> ListWithIdenticalEntries(f.e, f.p)));
  # Each factor is the cyclic C-group of its order, with a basis of its own.
  steps := List(cyclic, factor -> CGROUPS.Exponents.Basis(rec(a := factor.order, b := 1),
                                        Primes(CGROUPS.Arith.PrimePowers(factor.order))));
  basis := CGROUPS.Exponents.Basis(frame, Primes(CGROUPS.Shapes.PrimePowers(frame, frame.b)));
  orders := List(Concatenation(Concatenation(steps), basis), entry -> entry.p);
  if ForAny(orders, p -> p > CGROUPS.Aut.collectorLimit) then
    CGROUPS.Errors.Raise("GAP's collector would need the prime ", Maximum(orders),
                  ", past the limit of 2^20");
  fi;
  To := f -> Concatenation(Concatenation(ListN(steps,
    CGROUPS.Units.Exponents(cyclic, f),
    {own, e} -> CGROUPS.Exponents.OfPair(own, rec(i := e)))),
    CGROUPS.Exponents.OfPair(basis, rec(j := f.v)));
  Back := function(digits)
    local place, Take, f;
    place := 0;
    Take := function(own)
      place := place + Length(own);
      return Sum([1 .. Length(own)],
                 k -> own[k].weight * digits[place - Length(own) + k]);
    end;
    f := CGROUPS.Units.ByExponents(frame, cyclic, List(steps, Take));
    f.v := Take(basis) mod frame.b;
    return f;
  end;
  unit := IdentityMat(Length(orders));
  pcgs := List(unit, Back);
  H := CGROUPS.Aut.PcGroupOfRelations(orders, k -> To(Back(orders[k] * unit[k])),
    {l, k} -> To(rec(u := pcgs[l].u, v := pcgs[l].v * pcgs[k].w mod frame.b,
                     w := pcgs[l].w)));
  return CGROUPS.Aut.ByNumbers(A, H,
                           f -> PcElementByExponentsNC(FamilyPcgs(H), To(f)),
                           h -> Back(ExponentsOfPcElement(FamilyPcgs(H), h)));
end);

# This is where SemidirectProduct ends. GAP would check the relations by
# collecting, which at a large prime takes longer than all else.
CGROUPS.Errors.Method(SplitExtension, [CanEasilyComputePcgs, IsGroupHomomorphism,
                                CGROUPS.Known.filter and CanEasilyComputePcgs],
function(G, action, N)
  local top, low, n, orders, maps, Top, Low, H;
  top := Pcgs(G);
  low := Pcgs(N);
  if CGROUPS.Subgroups.SuitsGap(N) or top = fail
      or Maximum(RelativeOrders(low)) > CGROUPS.Aut.collectorLimit then
    TryNextMethod();
  fi;
  n := Length(top);
  orders := Concatenation(RelativeOrders(top), RelativeOrders(low));
  maps := List(top, g -> Image(action, g));
  Top := g -> ExponentsOfPcElement(top, g);
  Low := h -> Concatenation(0 * [1 .. n], ExponentsOfPcElement(low, h));
  H := CGROUPS.Aut.PcGroupOfRelations(orders, function(k)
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
