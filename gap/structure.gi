# GAP's own operations on a group that is known to be a C-group.
#
# Every subgroup is conjugate to <x^s, y^t> for just one pair of divisors s of a
# and t of b. It is normal exactly if r^s = 1 mod t. Throughout, m is the order
# of r modulo b, which is the order of the acting group.

# The subgroup <x^s, y^t>. A unit factor in each exponent makes the generators
# products of Sylow generators to powers of their own primes, which print short.
CGROUPS.Subgroup := function(G, frame, s, t)
  local Exponent, generators, H;
  Exponent := function(order, index)
    local powers;
    powers := Filtered(CGROUPS.FrameFactors(frame), f -> order mod f[1] = 0);
    return Sum(powers, f -> CGROUPS.Idempotent(order, f[1] ^ f[2])
                            * GcdInt(index, f[1] ^ f[2]));
  end;
  generators := [];
  if s < frame.a then
    Add(generators, CGROUPS.Element(frame, Exponent(frame.a, s), 0));
  fi;
  if t < frame.b then
    Add(generators, CGROUPS.Element(frame, 0, Exponent(frame.b, t)));
  fi;
  H := SubgroupNC(G, generators);
  SetSize(H, frame.a / s * frame.b / t);
  SetIsCGroup(H, true);
  return H;
end;

CGROUPS.NormalSubgroup := function(G, frame, s, t)
  local N;
  N := CGROUPS.Subgroup(G, frame, s, t);
  SetIsNormalInParent(N, true);
  return N;
end;

CGROUPS.FrameFactors := function(frame)
  if not IsBound(frame.factors) then
    frame.factors := CGROUPS.Factors("cgroups", frame.shape[1]);
  fi;
  return frame.factors;
end;

CGROUPS.PrimesOf := function(frame, divisor)
  return Filtered(List(CGROUPS.FrameFactors(frame), f -> f[1]),
                  p -> divisor mod p = 0);
end;

# The order of r modulo a divisor of b.
CGROUPS.ActingOrder := function(frame, t)
  local order, p;
  order := frame.a;
  for p in CGROUPS.PrimesOf(frame, order) do
    while order mod p = 0 and PowerModInt(frame.r, order / p, t) = 1 mod t do
      order := order / p;
    od;
  od;
  return order;
end;

CGROUPS.Tau := function(frame, divisor)
  return Product(CGROUPS.PrimesOf(frame, divisor),
                 p -> PValuation(divisor, p) + 1);
end;

# DivisorsInt would factor the number again.
CGROUPS.Divisors := function(frame, divisor)
  local divisors, p;
  divisors := [1];
  for p in CGROUPS.PrimesOf(frame, divisor) do
    divisors := ListX(divisors, [0 .. PValuation(divisor, p)],
                      {d, e} -> d * p ^ e);
  od;
  return divisors;
end;

CGROUPS.CheckSubgroupCount := function(name, count)
  if not CGROUPS.Fits(1000 * count) then
    CGROUPS.TooLarge(name, Concatenation("a list of at least ", String(count),
                                         " subgroups"), "");
  fi;
end;

# The method gets G, its frame, and any further argument.
CGROUPS.InstallWithFrame := function(name, operation, filters, Method)
  local Wrapped;
  Wrapped := G -> Method(G, CGROUPS.Frame(name, "G", G));
  if not IsEmpty(filters) then
    Wrapped := {G, other} -> Method(G, CGROUPS.Frame(name, "G", G), other);
  fi;
  InstallMethod(operation, "for a C-group",
    Concatenation([IsGroup and IsCGroup], filters), SUM_FLAGS, Wrapped);
end;

CGROUPS.InstallWithFrame("DerivedSubgroup", DerivedSubgroup, [],
{G, frame} -> CGROUPS.NormalSubgroup(G, frame, frame.a, 1));

CGROUPS.InstallWithFrame("Centre", Centre, [],
{G, frame} -> CGROUPS.NormalSubgroup(G, frame,
                CGROUPS.ActingOrder(frame, frame.b), frame.b));

CGROUPS.InstallWithFrame("FittingSubgroup", FittingSubgroup, [],
{G, frame} -> CGROUPS.NormalSubgroup(G, frame,
                CGROUPS.ActingOrder(frame, frame.b), 1));

# The maximal subgroups are the conjugates of <x^p, y> and <x, y^q>.
CGROUPS.InstallWithFrame("FrattiniSubgroup", FrattiniSubgroup, [],
{G, frame} -> CGROUPS.NormalSubgroup(G, frame,
                LcmInt(CGROUPS.ActingOrder(frame, frame.b),
                       Product(CGROUPS.PrimesOf(frame, frame.a))),
                Product(CGROUPS.PrimesOf(frame, frame.b))));

CGROUPS.HallSubgroup := function(G, frame, primes)
  local others;
  others := Product(Filtered(CGROUPS.PrimesOf(frame, 0), p -> not p in primes));
  return CGROUPS.Subgroup(G, frame, CGROUPS.Part(frame.a, others),
                          CGROUPS.Part(frame.b, others));
end;

CGROUPS.InstallWithFrame("HallSubgroup", HallSubgroupOp, [IsList],
CGROUPS.HallSubgroup);

CGROUPS.InstallWithFrame("SylowSubgroup", SylowSubgroupOp, [IsPosInt],
function(G, frame, p)
  local P;
  P := CGROUPS.HallSubgroup(G, frame, [p]);
  SetIsPGroup(P, true);
  if Size(P) > 1 then
    SetPrimePGroup(P, p);
  fi;
  return P;
end);

CGROUPS.InstallWithFrame("NormalSubgroups", NormalSubgroups, [],
function(G, frame)
  local pairs, t, m, subgroups;
  CGROUPS.CheckSubgroupCount("NormalSubgroups", CGROUPS.Tau(frame, frame.b));
  pairs := [];
  for t in CGROUPS.Divisors(frame, frame.b) do
    m := CGROUPS.ActingOrder(frame, t);
    CGROUPS.CheckSubgroupCount("NormalSubgroups",
                               Length(pairs) + CGROUPS.Tau(frame, frame.a / m));
    Append(pairs, List(CGROUPS.Divisors(frame, frame.a / m), s -> [s * m, t]));
  od;
  subgroups := List(pairs, s -> CGROUPS.NormalSubgroup(G, frame, s[1], s[2]));
  SortBy(subgroups, Size);
  return subgroups;
end);

# The power y^j normalises <x^s, y^t> exactly if t divides j (r^s - 1).
CGROUPS.InstallWithFrame("ConjugacyClassesSubgroups", ConjugacyClassesSubgroups,
[], function(G, frame)
  local n, Class;
  n := frame.a * frame.b;
  CGROUPS.CheckSubgroupCount("ConjugacyClassesSubgroups",
                             3 * CGROUPS.Tau(frame, n));
  Class := function(index)
    local s, t, class, size;
    s := GcdInt(index, frame.a);
    t := index / s;
    size := t / GcdInt(t, PowerModInt(frame.r, s, t) - 1);
    class := ConjugacyClassSubgroups(G, CGROUPS.Subgroup(G, frame, s, t));
    SetStabilizerOfExternalSet(class, CGROUPS.Subgroup(G, frame, 1, size));
    SetSize(class, size);
    return class;
  end;
  return List(Reversed(Set(CGROUPS.Divisors(frame, n))), Class);
end);

CGROUPS.InstallWithShape := function(operation, Method)
  local name;
  name := NameFunction(operation);
  InstallMethod(operation, "for a C-group", [IsGroup and IsCGroup], SUM_FLAGS,
                G -> Method(name, CGROUPS.Shape(name, "G", G)));
end;

CGROUPS.InstallWithShape(AbelianInvariants,
{name, shape} -> CGROUPS.Ask(name, "abelian invariants", shape));

CGROUPS.InstallWithShape(NrConjugacyClasses,
{name, shape} -> CGROUPS.Ask(name, "class number", shape));

CGROUPS.InstallWithShape(CharacterDegrees,
{name, shape} -> CGROUPS.Ask(name, "character degrees", shape));

CGROUPS.InstallWithShape(Exponent, {_, shape} -> shape[2] * shape[3]);

CGROUPS.InstallWithShape(IsAbelian, {_, shape} -> shape[3] = 1);

CGROUPS.InstallWithShape(IsCyclic, {_, shape} -> shape[3] = 1);

CGROUPS.InstallWithShape(IsNilpotentGroup, {_, shape} -> shape[3] = 1);

# The last three serve where GAP would first make a stabiliser chain, a
# permutation action or a coset table.
CGROUPS.PrefersFrame := function(G)
  return not IsPcGroup(G) and not HasStabChainMutable(G)
         and (HasCGROUPS_Frame(G) or IsPermGroup(G) or IsSubgroupFpGroup(G));
end;

InstallMethod(Size, "for a C-group", [IsGroup and IsCGroup], SUM_FLAGS,
function(G)
  if not CGROUPS.PrefersFrame(G) then
    TryNextMethod();
  fi;
  return Product(CGROUPS.Shape("Size", "G", G){[2, 3]});
end);

InstallMethod(\in, "for a C-group", IsElmsColls,
[IsMultiplicativeElementWithInverse, IsGroup and IsCGroup], SUM_FLAGS,
function(g, G)
  if not CGROUPS.PrefersFrame(G) or (HasIsWholeFamily(G) and IsWholeFamily(G))
      then
    TryNextMethod();
  elif IsMatrix(g) and (DimensionsMat(g) <> DimensionsMat(One(G))
                        or Inverse(g) = fail) then
    return false;
  elif IsGeneralMapping(g) and (Source(g) <> Source(One(G))
      or Range(g) <> Range(One(G)) or not IsBijective(g)) then
    return false;
  fi;
  return CGROUPS.Exponents("in", CGROUPS.Frame("in", "G", G), g) <> fail;
end);

InstallMethodWithRandomSource(Random, "for a random source and a C-group",
[IsRandomSource, IsGroup and IsCGroup], SUM_FLAGS,
function(source, G)
  local frame;
  if not CGROUPS.PrefersFrame(G) and not CGROUPS_IsFastElementCollection(G) then
    TryNextMethod();
  fi;
  frame := CGROUPS.Frame("Random", "G", G);
  return CGROUPS.Element(frame, Random(source, 1, frame.a),
                         Random(source, 1, frame.b));
end);
