# The subgroups that a C-group has by its shape alone, and their series.
#
# The subgroup <x^s, y^t> is normal exactly if r^s = 1 mod t. Throughout, m is
# the order of r modulo b, which is the order of the acting group.

CGROUPS.M := frame -> CGROUPS.ActingOrder(frame, frame.b);

CGROUPS.Radical := {frame, divisor} ->
  Product(CGROUPS.PrimesOf(frame, divisor));

CGROUPS.WithFrame(DerivedSubgroup, [],
{G, frame} -> CGROUPS.NormalSubgroup(G, frame, frame.a, 1));

CGROUPS.WithFrame(Centre, [], {G, frame} ->
  CGROUPS.NormalSubgroup(G, frame, CGROUPS.M(frame), frame.b));

CGROUPS.WithFrame(FittingSubgroup, [], {G, frame} ->
  CGROUPS.NormalSubgroup(G, frame, CGROUPS.M(frame), 1));

# The maximal subgroups are the conjugates of <x^p, y> and <x, y^q>.
CGROUPS.WithFrame(FrattiniSubgroup, [], {G, frame} ->
  CGROUPS.NormalSubgroup(G, frame,
    LcmInt(CGROUPS.M(frame), CGROUPS.Radical(frame, frame.a)),
    CGROUPS.Radical(frame, frame.b)));

# The subgroup of the Fitting subgroup whose order is the gcd with <order>.
CGROUPS.InFitting := function(G, frame, order)
  return CGROUPS.NormalSubgroup(G, frame,
    frame.a / GcdInt(frame.a / CGROUPS.M(frame), order),
    frame.b / GcdInt(frame.b, order));
end;

CGROUPS.WithFrame(Socle, [],
{G, frame} -> CGROUPS.InFitting(G, frame, CGROUPS.Radical(frame, 0)));

CGROUPS.AsPGroup := function(P, p)
  SetIsPGroup(P, true);
  if Size(P) > 1 then
    SetPrimePGroup(P, p);
  fi;
  return P;
end;

CGROUPS.WithFrame(PCoreOp, [IsPosInt], {G, frame, p} -> CGROUPS.AsPGroup(
  CGROUPS.InFitting(G, frame, CGROUPS.Part(frame.a * frame.b, p)), p));

CGROUPS.WithFrame(MinimalNormalSubgroups, [], {G, frame} ->
  List(CGROUPS.PrimesOf(frame,
                        frame.a / CGROUPS.M(frame) * frame.b),
       p -> CGROUPS.InFitting(G, frame, p)));

Perform([MaximalNormalSubgroups, NormalMaximalSubgroups], function(operation)
  CGROUPS.WithFrame(operation, [], {G, frame} -> List(
    CGROUPS.PrimesOf(frame, frame.a),
    p -> CGROUPS.NormalSubgroup(G, frame, p, 1)));
end);

CGROUPS.Method(SolvableRadical, [CGROUPS.known], IdFunc);

# These all permute with one another.
CGROUPS.HallSubgroup := {G, frame, primes} -> CGROUPS.Subgroup(G, frame,
  CGROUPS.OfIndex(frame, Product(
    Filtered(CGROUPS.FactorsOf(frame, 0), f -> not f.p in primes),
    f -> f.power)));

CGROUPS.WithFrame(HallSubgroupOp, [IsList], CGROUPS.HallSubgroup);

CGROUPS.WithFrame(SylowSubgroupOp, [IsPosInt],
{G, frame, p} -> CGROUPS.AsPGroup(CGROUPS.HallSubgroup(G, frame, [p]), p));

CGROUPS.WithFrame(SylowComplementOp, [IsPosInt], {G, frame, p} ->
  CGROUPS.HallSubgroup(G, frame, Difference(CGROUPS.PrimesOf(frame, 0), [p])));

# Subgroups that were stored before the group was known need not permute.
CGROUPS.WithFrame(SylowSystem, [], {G, frame} ->
  List(CGROUPS.PrimesOf(frame, 0),
       p -> CGROUPS.AsPGroup(CGROUPS.HallSubgroup(G, frame, [p]), p)));

CGROUPS.WithFrame(ComplementSystem, [], {G, frame} ->
  List(CGROUPS.FactorsOf(frame, 0),
       f -> CGROUPS.Subgroup(G, frame, CGROUPS.OfIndex(frame, f.power))));

CGROUPS.WithFrame(HallSystem, [], function(G, frame)
  CGROUPS.CheckSubgroupCount(2 ^ Length(CGROUPS.PrimesOf(frame, 0)));
  return List(Combinations(CGROUPS.PrimesOf(frame, 0)),
              primes -> CGROUPS.HallSubgroup(G, frame, primes));
end);

# A Sylow subgroup is cyclic, so it lies in N or in the complement.
CGROUPS.WithSubgroup(ComplementClassesRepresentatives, function(G, frame, N, _)
  local size;
  size := CGROUPS.TripleSize(frame, N);
  if N.moved > 1 then
    TryNextMethod();
  elif GcdInt(size, N.s * N.t) > 1 then
    return [];
  fi;
  return [CGROUPS.Subgroup(G, frame, CGROUPS.OfIndex(frame, size))];
end);

# The normal subgroups of these indices, each once.
CGROUPS.Series := {G, frame, indices} -> List(Set(indices), index ->
  CGROUPS.NormalSubgroup(G, frame, GcdInt(index, frame.a),
                         GcdInt(index, frame.b)));

CGROUPS.ChiefSeries := function(G, frame)
  local indices, factor;
  indices := [1];
  for factor in Concatenation(CGROUPS.FactorsOf(frame, frame.a),
                              CGROUPS.FactorsOf(frame, frame.b)) do
    Append(indices, Last(indices) * List([1 .. factor.e], e -> factor.p ^ e));
  od;
  return CGROUPS.Series(G, frame, indices);
end;

CGROUPS.WithFrame(ChiefSeries, [], CGROUPS.ChiefSeries);

CGROUPS.WithFrame(CompositionSeries, [], CGROUPS.ChiefSeries);

CGROUPS.Method(ElementaryAbelianSeries, [CGROUPS.known], function(G)
  if CGROUPS.SuitsGap(G) then
    TryNextMethod();
  fi;
  return ChiefSeries(G);
end);

CGROUPS.WithFrame(DerivedSeriesOfGroup, [],
{G, frame} -> CGROUPS.Series(G, frame, [1, frame.a, frame.a * frame.b]));

CGROUPS.Method(LowerCentralSeriesOfGroup, [CGROUPS.known], function(G)
  # For the trivial group the length of GAP's series depends on its kind.
  if IsTrivial(G) and not IsSubgroupFpGroup(G) then
    TryNextMethod();
  fi;
  return [G, DerivedSubgroup(G)];
end);

CGROUPS.WithFrame(UpperCentralSeriesOfGroup, [], {G, frame} -> CGROUPS.Series(G,
  frame, [CGROUPS.M(frame), frame.a] * frame.b));
