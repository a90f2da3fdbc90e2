# The subgroups that a C-group has by its shape alone, and their series.
#
# The subgroup <x^s, y^t> has the index s t. It is normal exactly if r^s = 1
# modulo t. Throughout, m is the order of the acting group, so that x^m
# generates the centre, and <x^m, y> is the Fitting subgroup, which is cyclic.

CGROUPS.Canonical := rec();

CGROUPS.Canonical.FittingIndex := G ->
  CGROUPS.Shapes.ActingOrder(CGROUPS.Known.Frame(G));

CGROUPS.Canonical.Primes := G ->
  CGROUPS.Shapes.AllPrimes(CGROUPS.Known.Frame(G));

InstallMethod(DerivedSubgroup, "for a large C-group", [CGROUPS_IsKnownLarge],
G -> CGROUPS.Places.Normal(G, CGROUPS.Known.Frame(G).a));

CGROUPS.Canonical.Centre := G -> CGROUPS.Places.Normal(G,
  CGROUPS.Canonical.FittingIndex(G) * CGROUPS.Known.Frame(G).b);

InstallMethod(Centre, "for a large C-group", [CGROUPS_IsKnownLarge],
CGROUPS.Canonical.Centre);

# With a trivial multiplier, the group is its own cover.
InstallMethod(Epicentre, "for a C-group", [CGROUPS_IsKnown],
CGROUPS.Canonical.Centre);

# SUM_FLAGS, since Polycyclic's method has it, and is slow at large primes.
InstallMethod(FittingSubgroup, "for a large C-group", [CGROUPS_IsKnownLarge],
SUM_FLAGS,
G -> CGROUPS.Places.Normal(G, CGROUPS.Canonical.FittingIndex(G)));

# The maximal subgroups are the conjugates of the <x^p, y> and the <x, y^q>.
InstallMethod(FrattiniSubgroup, "for a large C-group", [CGROUPS_IsKnownLarge],
G -> CGROUPS.Places.Normal(G, LcmInt(CGROUPS.Canonical.FittingIndex(G),
                                     Product(CGROUPS.Canonical.Primes(G)))));

# The largest subgroup of the Fitting subgroup whose order divides <order>.
CGROUPS.Canonical.InFitting := function(G, order)
  local frame, n;
  frame := CGROUPS.Known.Frame(G);
  n := frame.a * frame.b;
  return CGROUPS.Places.Normal(G,
    n / GcdInt(n / CGROUPS.Canonical.FittingIndex(G), order));
end;

InstallMethod(Socle, "for a large C-group", [CGROUPS_IsKnownLarge],
G -> CGROUPS.Canonical.InFitting(G, Product(CGROUPS.Canonical.Primes(G))));

# Stores that <P> is a <p>-group, as GAP's methods do.
CGROUPS.Canonical.AsPGroup := function(P, p)
  SetIsPGroup(P, true);
  if Size(P) > 1 then
    SetPrimePGroup(P, p);
  fi;
  return P;
end;

InstallMethod(PCoreOp, "for a large C-group and a prime",
[CGROUPS_IsKnownLarge, IsPosInt],
{G, p} -> CGROUPS.Canonical.AsPGroup(
  CGROUPS.Canonical.InFitting(G, CGROUPS.Arith.Part(Size(G), p)), p));

InstallMethod(MinimalNormalSubgroups, "for a C-group", [CGROUPS_IsKnown],
G -> List(CGROUPS.Shapes.Primes(CGROUPS.Known.Frame(G),
                                Size(G) / CGROUPS.Canonical.FittingIndex(G)),
          p -> CGROUPS.Canonical.InFitting(G, p)));

InstallMethod(MaximalNormalSubgroups, "for a C-group", [CGROUPS_IsKnown],
G -> List(CGROUPS.Shapes.Primes(CGROUPS.Known.Frame(G),
                                CGROUPS.Known.Frame(G).a),
          p -> CGROUPS.Places.Normal(G, p)));

InstallMethod(NormalMaximalSubgroups, "for a C-group", [CGROUPS_IsKnown],
G -> MaximalNormalSubgroups(G));

# The Hall subgroups that this gives all permute with one another.
CGROUPS.Canonical.Hall := {G, primes} -> CGROUPS.Places.OfIndex(G, Product(
  Filtered(CGROUPS.Shapes.AllPrimePowers(CGROUPS.Known.Frame(G)),
           factor -> not factor.p in primes), factor -> factor.power));

CGROUPS.Canonical.Sylow := {G, p} ->
  CGROUPS.Canonical.AsPGroup(CGROUPS.Canonical.Hall(G, [p]), p);

CGROUPS.Canonical.SylowComplement := {G, p} ->
  CGROUPS.Canonical.Hall(G, Difference(CGROUPS.Canonical.Primes(G), [p]));

InstallMethod(HallSubgroupOp, "for a large C-group and primes",
[CGROUPS_IsKnownLarge, IsList], CGROUPS.Canonical.Hall);

InstallMethod(SylowSubgroupOp, "for a large C-group and a prime",
[CGROUPS_IsKnownLarge, IsPosInt], CGROUPS.Canonical.Sylow);

InstallMethod(SylowComplementOp, "for a large C-group and a prime",
[CGROUPS_IsKnownLarge, IsPosInt], CGROUPS.Canonical.SylowComplement);

# The next three make new subgroups, since those that were stored before the
# group was known need not permute.

InstallMethod(SylowSystem, "for a large C-group", [CGROUPS_IsKnownLarge],
G -> List(CGROUPS.Canonical.Primes(G), p -> CGROUPS.Canonical.Sylow(G, p)));

InstallMethod(ComplementSystem, "for a large C-group", [CGROUPS_IsKnownLarge],
G -> List(CGROUPS.Canonical.Primes(G),
          p -> CGROUPS.Canonical.SylowComplement(G, p)));

InstallMethod(HallSystem, "for a large C-group", [CGROUPS_IsKnownLarge],
function(G)
  CGROUPS.Memory.CheckSubgroupCount(2 ^ Length(CGROUPS.Canonical.Primes(G)));
  return List(Combinations(CGROUPS.Canonical.Primes(G)),
              primes -> CGROUPS.Canonical.Hall(G, primes));
end);

# A Sylow subgroup is cyclic, so it lies in N or in a complement.
InstallMethod(ComplementClassesRepresentatives,
"for a C-group and a normal subgroup", IsIdenticalObj,
[CGROUPS_IsKnown, IsGroup], function(G, N)
  local triple, size;
  triple := CGROUPS.Places.Inside(G, N);
  if triple = fail or triple.moved > 1 then
    TryNextMethod();
  fi;
  size := CGROUPS.Triples.Size(CGROUPS.Known.Frame(G), triple);
  if GcdInt(size, triple.s * triple.t) > 1 then
    return [];
  fi;
  return [CGROUPS.Places.OfIndex(G, size)];
end);

# The normal subgroups of these <indices>, each once, from the top down.
CGROUPS.Canonical.Series := {G, indices} ->
  List(Set(indices), index -> CGROUPS.Places.Normal(G, index));

InstallMethod(ChiefSeries, "for a large C-group", [CGROUPS_IsKnownLarge],
function(G)
  local frame, indices, factor;
  frame := CGROUPS.Known.Frame(G);
  indices := [1];
  for factor in Concatenation(CGROUPS.Shapes.PrimePowers(frame, frame.a),
                              CGROUPS.Shapes.PrimePowers(frame, frame.b)) do
    Append(indices, Last(indices) * List([1 .. factor.e], e -> factor.p ^ e));
  od;
  return CGROUPS.Canonical.Series(G, indices);
end);

# Every chief factor has prime order.
InstallMethod(CompositionSeries, "for a large C-group", [CGROUPS_IsKnownLarge],
G -> ChiefSeries(G));

# For the trivial group, GAP counts on the length of its own series.
InstallMethod(ElementaryAbelianSeries, "for a large C-group",
[CGROUPS_IsKnownLarge], function(G)
  if Size(G) = 1 then
    TryNextMethod();
  fi;
  return ChiefSeries(G);
end);

InstallMethod(DerivedSeriesOfGroup, "for a large C-group",
[CGROUPS_IsKnownLarge],
G -> CGROUPS.Canonical.Series(G, [1, CGROUPS.Known.Frame(G).a, Size(G)]));

# For the trivial group, the length of GAP's series depends on its kind and on
# the version. For an fp group the method of GAP 4.12 does not end.
InstallMethod(LowerCentralSeriesOfGroup, "for a large C-group",
[CGROUPS_IsKnownLarge], function(G)
  if Size(G) > 1 then
    return [G, DerivedSubgroup(G)];
  elif IsSubgroupFpGroup(G) then
    return [G];
  fi;
  TryNextMethod();
end);

InstallMethod(UpperCentralSeriesOfGroup, "for a large C-group",
[CGROUPS_IsKnownLarge],
G -> CGROUPS.Canonical.Series(G, [Size(G) / Size(Centre(G)), Size(G)]));
