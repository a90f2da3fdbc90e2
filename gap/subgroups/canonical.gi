# The subgroups that a C-group has by its shape alone, and their series.
#
# The subgroup <x^s, y^t> is normal exactly if r^s = 1 mod t. Throughout, m is
# the order of r modulo b, which is the order of the acting group.

CGROUPS.Places.WithFrame(DerivedSubgroup, [],
{G, frame} -> CGROUPS.Places.NormalSubgroup(G, frame, frame.a, 1));

CGROUPS.Places.WithFrame(Centre, [], {G, frame} ->
  CGROUPS.Places.NormalSubgroup(G, frame, CGROUPS.Shapes.ActingOrder(frame), frame.b));

CGROUPS.Places.WithFrame(FittingSubgroup, [], {G, frame} ->
  CGROUPS.Places.NormalSubgroup(G, frame, CGROUPS.Shapes.ActingOrder(frame), 1));

# The maximal subgroups are the conjugates of <x^p, y> and <x, y^q>.
CGROUPS.Places.WithFrame(FrattiniSubgroup, [], {G, frame} ->
  CGROUPS.Places.NormalSubgroup(G, frame,
    LcmInt(CGROUPS.Shapes.ActingOrder(frame), CGROUPS.Shapes.Radical(frame, frame.a)),
    CGROUPS.Shapes.Radical(frame, frame.b)));

# The subgroup of the Fitting subgroup whose order is the gcd with <order>.
CGROUPS.Subgroups.InFitting := function(G, frame, order)
  return CGROUPS.Places.NormalSubgroup(G, frame,
    frame.a / GcdInt(frame.a / CGROUPS.Shapes.ActingOrder(frame), order),
    frame.b / GcdInt(frame.b, order));
end;

CGROUPS.Places.WithFrame(Socle, [],
{G, frame} -> CGROUPS.Subgroups.InFitting(G, frame, CGROUPS.Shapes.Radical(frame, 0)));

CGROUPS.Subgroups.AsPGroup := function(P, p)
  SetIsPGroup(P, true);
  if Size(P) > 1 then
    SetPrimePGroup(P, p);
  fi;
  return P;
end;

CGROUPS.Places.WithFrame(PCoreOp, [IsPosInt], {G, frame, p} -> CGROUPS.Subgroups.AsPGroup(
  CGROUPS.Subgroups.InFitting(G, frame, CGROUPS.Arith.Part(frame.a * frame.b, p)), p));

CGROUPS.Places.WithFrame(MinimalNormalSubgroups, [], {G, frame} ->
  List(CGROUPS.Shapes.Primes(frame,
                        frame.a / CGROUPS.Shapes.ActingOrder(frame) * frame.b),
       p -> CGROUPS.Subgroups.InFitting(G, frame, p)));

Perform([MaximalNormalSubgroups, NormalMaximalSubgroups], function(operation)
  CGROUPS.Places.WithFrame(operation, [], {G, frame} -> List(
    CGROUPS.Shapes.Primes(frame, frame.a),
    p -> CGROUPS.Places.NormalSubgroup(G, frame, p, 1)));
end);

CGROUPS.Errors.Method(SolvableRadical, [CGROUPS.Known.filter], G -> G);

# These all permute with one another.
CGROUPS.Subgroups.HallSubgroup := {G, frame, primes} -> CGROUPS.Places.Subgroup(G, frame,
  CGROUPS.Triples.OfIndex(frame, Product(
    Filtered(CGROUPS.Shapes.AllPrimePowers(frame), f -> not f.p in primes),
    f -> f.power)));

CGROUPS.Places.WithFrame(HallSubgroupOp, [IsList], CGROUPS.Subgroups.HallSubgroup);

CGROUPS.Places.WithFrame(SylowSubgroupOp, [IsPosInt],
{G, frame, p} -> CGROUPS.Subgroups.AsPGroup(CGROUPS.Subgroups.HallSubgroup(G, frame, [p]), p));

CGROUPS.Places.WithFrame(SylowComplementOp, [IsPosInt], {G, frame, p} ->
  CGROUPS.Subgroups.HallSubgroup(G, frame, Difference(CGROUPS.Shapes.AllPrimes(frame), [p])));

# Subgroups that were stored before the group was known need not permute.
CGROUPS.Places.WithFrame(SylowSystem, [], {G, frame} ->
  List(CGROUPS.Shapes.AllPrimes(frame),
       p -> CGROUPS.Subgroups.AsPGroup(CGROUPS.Subgroups.HallSubgroup(G, frame, [p]), p)));

CGROUPS.Places.WithFrame(ComplementSystem, [], {G, frame} ->
  List(CGROUPS.Shapes.AllPrimePowers(frame),
       f -> CGROUPS.Places.Subgroup(G, frame, CGROUPS.Triples.OfIndex(frame, f.power))));

CGROUPS.Places.WithFrame(HallSystem, [], function(G, frame)
  CGROUPS.Memory.CheckSubgroupCount(2 ^ Length(CGROUPS.Shapes.AllPrimes(frame)));
  return List(Combinations(CGROUPS.Shapes.AllPrimes(frame)),
              primes -> CGROUPS.Subgroups.HallSubgroup(G, frame, primes));
end);

# A Sylow subgroup is cyclic, so it lies in N or in the complement.
CGROUPS.Places.WithSubgroup(ComplementClassesRepresentatives, function(G, frame, N, _)
  local size;
  size := CGROUPS.Triples.Size(frame, N);
  if N.moved > 1 then
    TryNextMethod();
  elif GcdInt(size, N.s * N.t) > 1 then
    return [];
  fi;
  return [CGROUPS.Places.Subgroup(G, frame, CGROUPS.Triples.OfIndex(frame, size))];
end);

# The normal subgroups of these indices, each once.
CGROUPS.Subgroups.Series := {G, frame, indices} -> List(Set(indices), index ->
  CGROUPS.Places.NormalSubgroup(G, frame, GcdInt(index, frame.a),
                         GcdInt(index, frame.b)));

CGROUPS.Subgroups.ChiefSeries := function(G, frame)
  local indices, factor;
  indices := [1];
  for factor in Concatenation(CGROUPS.Shapes.PrimePowers(frame, frame.a),
                              CGROUPS.Shapes.PrimePowers(frame, frame.b)) do
    Append(indices, Last(indices) * List([1 .. factor.e], e -> factor.p ^ e));
  od;
  return CGROUPS.Subgroups.Series(G, frame, indices);
end;

CGROUPS.Places.WithFrame(ChiefSeries, [], CGROUPS.Subgroups.ChiefSeries);

CGROUPS.Places.WithFrame(CompositionSeries, [], CGROUPS.Subgroups.ChiefSeries);

CGROUPS.Errors.Method(ElementaryAbelianSeries, [CGROUPS.Known.filter], function(G)
  if CGROUPS.Subgroups.SuitsGap(G) then
    TryNextMethod();
  fi;
  return ChiefSeries(G);
end);

CGROUPS.Places.WithFrame(DerivedSeriesOfGroup, [],
{G, frame} -> CGROUPS.Subgroups.Series(G, frame, [1, frame.a, frame.a * frame.b]));

CGROUPS.Errors.Method(LowerCentralSeriesOfGroup, [CGROUPS.Known.filter], function(G)
  # For the trivial group the length of GAP's series depends on its kind.
  if IsTrivial(G) and not IsSubgroupFpGroup(G) then
    TryNextMethod();
  fi;
  return [G, DerivedSubgroup(G)];
end);

CGROUPS.Places.WithFrame(UpperCentralSeriesOfGroup, [], {G, frame} -> CGROUPS.Subgroups.Series(G,
  frame, [CGROUPS.Shapes.ActingOrder(frame), frame.a] * frame.b));
