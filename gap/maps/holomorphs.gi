# The automorphism group as a permutation group and as a pc group, in which
# GAP's general algorithms then work.

# The isomorphism with these functions from numbers to an element and back.
CGROUPS.ByNumbers := function(A, H, To, Back)
  local G, map;
  G := AutomorphismDomain(A);
  map := GroupHomomorphismByFunction(A, H, f -> To(CGROUPS.NumbersOf(G, f)),
                                     h -> CGROUPS.Automorphism(G, Back(h)));
  SetIsBijective(map, true);
  return map;
end;

# It acts on the residues modulo each prime power, by k -> k u or k -> k w + v.
CGROUPS.Method(IsomorphismPermGroup, [IsGroup and CGROUPS_IsAutomorphisms],
function(A)
  local G, frame, sizes, To, Back, H;
  G := AutomorphismDomain(A);
  frame := CGROUPS.Frame(G);
  sizes := Set(frame.cyclic, factor -> factor.modulus);
  CGROUPS.CheckFits(CGROUPS.PermBytes(Sum(sizes)),
                    ["an action on ", Sum(sizes), " points"], "");
  To := f -> CGROUPS.AffinePerm(List(sizes, function(size)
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
        f.v := f.v + (start ^ h - start) * CGROUPS.Idempotent(frame.b, size);
        f.w := f.w + times * CGROUPS.Idempotent(frame.b, size);
      else
        f.u := f.u + times * CGROUPS.Idempotent(frame.a, size);
      fi;
      start := start + size;
    od;
    return rec(u := f.u mod frame.a, v := f.v mod frame.b,
               w := f.w mod frame.b);
  end;
  H := GroupWithGenerators(List(GeneratorsOfGroup(A),
                                f -> To(CGROUPS.NumbersOf(G, f))), ());
  SetSize(H, Size(A));
  return CGROUPS.ByNumbers(A, H, To, Back);
end);

CGROUPS.Method(NiceMonomorphism, [IsGroup and CGROUPS_IsAutomorphisms],
IsomorphismPermGroup);

# The pc sequence has the powers of the roots first, and then the translations.
CGROUPS.Method(IsomorphismPcGroup, [IsGroup and CGROUPS_IsAutomorphisms],
function(A)
  local frame, cyclic, Primes, steps, basis, orders, To, Back, H;
  frame := CGROUPS.Frame(AutomorphismDomain(A));
  cyclic := frame.cyclic;
  Primes := factors -> Concatenation(
    List(factors, f -> ListWithIdenticalEntries(f.e, f.p)));
  # Each factor is the cyclic C-group of its order, with a basis of its own.
  steps := List(cyclic, factor -> CGROUPS.Basis(rec(a := factor.order, b := 1),
                                        Primes(CGROUPS.Factors(factor.order))));
  basis := CGROUPS.Basis(frame, Primes(CGROUPS.FactorsOf(frame, frame.b)));
  orders := List(Concatenation(Concatenation(steps), basis), entry -> entry.p);
  if ForAny(orders, p -> p > 2 ^ 20) then
    CGROUPS.Error("GAP's collector would need the prime ", Maximum(orders),
                  ", past the limit of 2^20");
  fi;
  To := f -> Concatenation(Concatenation(ListN(steps,
    CGROUPS.UnitExponents(cyclic, f),
    {own, e} -> CGROUPS.Digits(own, rec(i := e)))),
    CGROUPS.Digits(basis, rec(j := f.v)));
  Back := function(digits)
    local place, Take, f;
    place := 0;
    Take := function(own)
      place := place + Length(own);
      return Sum([1 .. Length(own)],
                 k -> own[k].weight * digits[place - Length(own) + k]);
    end;
    f := CGROUPS.OfUnitExponents(frame, cyclic, List(steps, Take));
    f.v := Take(basis) mod frame.b;
    return f;
  end;
  H := CGROUPS.AffinePcGroup(frame, orders, basis, To, Back);
  return CGROUPS.ByNumbers(A, H,
                           f -> PcElementByExponentsNC(FamilyPcgs(H), To(f)),
                           h -> Back(ExponentsOfPcElement(FamilyPcgs(H), h)));
end);

# The pc group in which To gives the exponents of an automorphism, and Back
# undoes that. The translations by the <basis> come last.
CGROUPS.AffinePcGroup := function(frame, orders, basis, To, Back)
  local free, collector, Word, top, unit, k, l, digits;
  free := FreeGroup(IsSyllableWordsFamily, Length(orders));
  collector := SingleCollector(free, orders);
  Word := digits -> ObjByExtRep(FamilyObj(One(free)), CGROUPS.ExtRep(digits));
  top := Length(orders) - Length(basis);
  for k in [1 .. Length(orders)] do
    digits := ListWithIdenticalEntries(Length(orders), 0);
    digits[k] := 1;
    unit := Back(digits).w;
    SetPower(collector, k, Word(To(Back(orders[k] * digits))));
    for l in Filtered([1 .. Length(basis)], l -> top + l > k) do
      SetConjugate(collector, top + l, k, Word(To(
        rec(u := 1, v := basis[l].weight * unit mod frame.b, w := 1))));
    od;
  od;
  return GroupByRwsNC(collector);
end;
