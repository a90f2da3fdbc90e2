# The subgroups that a C-group has by its shape alone, and their series.
#
# The subgroup <x^s, y^t> has the index s t. It is normal exactly if r^s = 1
# modulo t. Throughout, m is the order of the acting group, so that x^m
# generates the centre, and <x^m, y> is the Fitting subgroup, which is cyclic.

CGROUPS.Subgroups := rec();

CGROUPS.Subgroups.FittingIndex := G ->
  CGROUPS.Shapes.ActingOrder(CGROUPS.Known.Frame(G));

CGROUPS.Subgroups.Primes := G ->
  CGROUPS.Shapes.AllPrimes(CGROUPS.Known.Frame(G));

InstallMethod(DerivedSubgroup, "for a C-group", [CGROUPS_IsKnown],
G -> CGROUPS.Places.Normal(G, CGROUPS.Known.Frame(G).a));

InstallMethod(Centre, "for a C-group", [CGROUPS_IsKnown],
G -> CGROUPS.Places.Normal(G,
  CGROUPS.Subgroups.FittingIndex(G) * CGROUPS.Known.Frame(G).b));

# With a trivial multiplier, the group is its own cover.
InstallMethod(Epicentre, "for a C-group", [CGROUPS_IsKnown], G -> Centre(G));

# SUM_FLAGS, since Polycyclic's method has it, and is slow at large primes.
InstallMethod(FittingSubgroup, "for a C-group", [CGROUPS_IsKnown], SUM_FLAGS,
G -> CGROUPS.Places.Normal(G, CGROUPS.Subgroups.FittingIndex(G)));

# The maximal subgroups are the conjugates of the <x^p, y> and the <x, y^q>.
InstallMethod(FrattiniSubgroup, "for a C-group", [CGROUPS_IsKnown],
G -> CGROUPS.Places.Normal(G, LcmInt(CGROUPS.Subgroups.FittingIndex(G),
                                     Product(CGROUPS.Subgroups.Primes(G)))));

# The largest subgroup of the Fitting subgroup whose order divides <order>.
CGROUPS.Subgroups.InFitting := function(G, order)
  local frame, n;
  frame := CGROUPS.Known.Frame(G);
  n := frame.a * frame.b;
  return CGROUPS.Places.Normal(G,
    n / GcdInt(n / CGROUPS.Subgroups.FittingIndex(G), order));
end;

InstallMethod(Socle, "for a C-group", [CGROUPS_IsKnown],
G -> CGROUPS.Subgroups.InFitting(G, Product(CGROUPS.Subgroups.Primes(G))));

# Stores that <P> is a <p>-group, as GAP's methods do.
CGROUPS.Subgroups.AsPGroup := function(P, p)
  SetIsPGroup(P, true);
  if Size(P) > 1 then
    SetPrimePGroup(P, p);
  fi;
  return P;
end;

InstallMethod(PCoreOp, "for a C-group and a prime", [CGROUPS_IsKnown, IsPosInt],
{G, p} -> CGROUPS.Subgroups.AsPGroup(
  CGROUPS.Subgroups.InFitting(G, CGROUPS.Arith.Part(Size(G), p)), p));

InstallMethod(MinimalNormalSubgroups, "for a C-group", [CGROUPS_IsKnown],
G -> List(CGROUPS.Shapes.Primes(CGROUPS.Known.Frame(G),
                                Size(G) / CGROUPS.Subgroups.FittingIndex(G)),
          p -> CGROUPS.Subgroups.InFitting(G, p)));

InstallMethod(MaximalNormalSubgroups, "for a C-group", [CGROUPS_IsKnown],
G -> List(CGROUPS.Shapes.Primes(CGROUPS.Known.Frame(G),
                                CGROUPS.Known.Frame(G).a),
          p -> CGROUPS.Places.Normal(G, p)));

InstallMethod(NormalMaximalSubgroups, "for a C-group", [CGROUPS_IsKnown],
G -> MaximalNormalSubgroups(G));

InstallMethod(SolvableRadical, "for a C-group", [CGROUPS_IsKnown], G -> G);

# The Hall subgroups that this gives all permute with one another.
CGROUPS.Subgroups.Hall := {G, primes} -> CGROUPS.Places.OfIndex(G, Product(
  Filtered(CGROUPS.Shapes.AllPrimePowers(CGROUPS.Known.Frame(G)),
           factor -> not factor.p in primes), factor -> factor.power));

CGROUPS.Subgroups.Sylow := {G, p} ->
  CGROUPS.Subgroups.AsPGroup(CGROUPS.Subgroups.Hall(G, [p]), p);

CGROUPS.Subgroups.SylowComplement := {G, p} ->
  CGROUPS.Subgroups.Hall(G, Difference(CGROUPS.Subgroups.Primes(G), [p]));

InstallMethod(HallSubgroupOp, "for a C-group and primes",
[CGROUPS_IsKnown, IsList], CGROUPS.Subgroups.Hall);

InstallMethod(SylowSubgroupOp, "for a C-group and a prime",
[CGROUPS_IsKnown, IsPosInt], CGROUPS.Subgroups.Sylow);

InstallMethod(SylowComplementOp, "for a C-group and a prime",
[CGROUPS_IsKnown, IsPosInt], CGROUPS.Subgroups.SylowComplement);

# The next three make new subgroups, since those that were stored before the
# group was known need not permute.

InstallMethod(SylowSystem, "for a C-group", [CGROUPS_IsKnown],
G -> List(CGROUPS.Subgroups.Primes(G), p -> CGROUPS.Subgroups.Sylow(G, p)));

InstallMethod(ComplementSystem, "for a C-group", [CGROUPS_IsKnown],
G -> List(CGROUPS.Subgroups.Primes(G),
          p -> CGROUPS.Subgroups.SylowComplement(G, p)));

InstallMethod(HallSystem, "for a C-group", [CGROUPS_IsKnown], function(G)
  CGROUPS.Memory.CheckSubgroupCount(2 ^ Length(CGROUPS.Subgroups.Primes(G)));
  return List(Combinations(CGROUPS.Subgroups.Primes(G)),
              primes -> CGROUPS.Subgroups.Hall(G, primes));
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
CGROUPS.Subgroups.Series := {G, indices} ->
  List(Set(indices), index -> CGROUPS.Places.Normal(G, index));

InstallMethod(ChiefSeries, "for a C-group", [CGROUPS_IsKnown], function(G)
  local frame, indices, factor;
  frame := CGROUPS.Known.Frame(G);
  indices := [1];
  for factor in Concatenation(CGROUPS.Shapes.PrimePowers(frame, frame.a),
                              CGROUPS.Shapes.PrimePowers(frame, frame.b)) do
    Append(indices, Last(indices) * List([1 .. factor.e], e -> factor.p ^ e));
  od;
  return CGROUPS.Subgroups.Series(G, indices);
end);

# Every chief factor has prime order.
InstallMethod(CompositionSeries, "for a C-group", [CGROUPS_IsKnown],
G -> ChiefSeries(G));

# For the trivial group, GAP counts on the length of its own series.
InstallMethod(ElementaryAbelianSeries, "for a large C-group",
[CGROUPS_IsKnownLarge], function(G)
  if Size(G) = 1 then
    TryNextMethod();
  fi;
  return ChiefSeries(G);
end);

InstallMethod(DerivedSeriesOfGroup, "for a C-group", [CGROUPS_IsKnown],
G -> CGROUPS.Subgroups.Series(G, [1, CGROUPS.Known.Frame(G).a, Size(G)]));

# For the trivial group, the length of GAP's series depends on its kind and on
# the version. For an fp group the method of GAP 4.12 does not end.
InstallMethod(LowerCentralSeriesOfGroup, "for a C-group", [CGROUPS_IsKnown],
function(G)
  if Size(G) > 1 then
    return [G, DerivedSubgroup(G)];
  elif IsSubgroupFpGroup(G) then
    return [G];
  fi;
  TryNextMethod();
end);

InstallMethod(UpperCentralSeriesOfGroup, "for a C-group", [CGROUPS_IsKnown],
G -> CGROUPS.Subgroups.Series(G, [Size(G) / Size(Centre(G)), Size(G)]));
