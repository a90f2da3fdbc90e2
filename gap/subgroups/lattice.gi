# Lists of subgroups. There is one conjugacy class for each divisor of the
# order.

# The class of the subgroups of an index.
CGROUPS.SubgroupClass := function(G, frame, index)
  local H, class;
  H := CGROUPS.OfIndex(frame, index);
  class := ConjugacyClassSubgroups(G, CGROUPS.Subgroup(G, frame, H));
  SetSize(class, H.moved);
  return class;
end;

CGROUPS.Method(\in, [IsGroup, IsConjugacyClassSubgroupsRep], function(U, class)
  local G, frame, H, K;
  G := ActingDomain(class);
  if not CGROUPS.IsKnown(G) then
    TryNextMethod();
  fi;
  frame := CGROUPS.Frame(G);
  H := CGROUPS.Inside(frame, G, Representative(class));
  if H <> fail and HasSize(U) and Size(U) <> CGROUPS.TripleSize(frame, H) then
    return false;
  fi;
  K := CGROUPS.Inside(frame, G, U);
  if H = fail or K = fail then
    TryNextMethod();
  fi;
  return H.s = K.s and H.t = K.t;
end);

CGROUPS.Method(Size, [IsConjugacyClassSubgroupsRep], function(class)
  local G;
  G := ActingDomain(class);
  if not CGROUPS.IsKnown(G) then
    TryNextMethod();
  fi;
  return Size(G) / Size(Normalizer(G, Representative(class)));
end);

# The indices of the subgroups, descending. Each is about to cost <weight>.
CGROUPS.Indices := function(frame, weight)
  CGROUPS.CheckSubgroupCount(weight * CGROUPS.Tau(frame, frame.a * frame.b));
  return Reversed(CGROUPS.Divisors(frame, frame.a * frame.b));
end;

CGROUPS.WithFrame(ConjugacyClassesSubgroups, [], {G, frame} -> List(
  CGROUPS.Indices(frame, 3), index -> CGROUPS.SubgroupClass(G, frame, index)));

CGROUPS.Method(LatticeSubgroups, [CGROUPS.known],
G -> LatticeFromClasses(G, ShallowCopy(ConjugacyClassesSubgroups(G))));

CGROUPS.WithFrame(NormalSubgroups, [], function(G, frame)
  local indices, t, m;
  CGROUPS.CheckSubgroupCount(CGROUPS.Tau(frame, frame.b));
  indices := [];
  for t in CGROUPS.Divisors(frame, frame.b) do
    m := CGROUPS.ActingOrder(frame, t);
    CGROUPS.CheckSubgroupCount(Length(indices) +
                               CGROUPS.Tau(frame, frame.a / m));
    Append(indices, m * t * CGROUPS.Divisors(frame, frame.a / m));
  od;
  return Reversed(CGROUPS.Series(G, frame, indices));
end);

Perform([MaximalSubgroupClassReps, CalcMaximalSubgroupClassReps],
function(operation)
  CGROUPS.WithFrame(operation, [], {G, frame} ->
    List(CGROUPS.PrimesOf(frame, 0),
         p -> CGROUPS.Subgroup(G, frame, CGROUPS.OfIndex(frame, p))));
end);

CGROUPS.WithFrame(ConjugacyClassesMaximalSubgroups, [], {G, frame} ->
  List(CGROUPS.PrimesOf(frame, 0), p -> CGROUPS.SubgroupClass(G, frame, p)));

# The triples above H with these indices.
CGROUPS.Above := function(frame, H, indices)
  CGROUPS.CheckSubgroupCount(Sum(indices, function(index)
    index := CGROUPS.OfIndex(frame, index).moved;
    return index / GcdInt(index, H.moved);
  end));
  return Concatenation(List(indices, k -> CGROUPS.Overgroups(frame, H, k)));
end;

CGROUPS.WithFrame(MaximalSubgroups, [], {G, frame} ->
  List(CGROUPS.Above(frame, CGROUPS.Span(frame, []),
                     CGROUPS.PrimesOf(frame, 0)),
       H -> CGROUPS.Subgroup(G, frame, H)));

# Maximal inclusions have prime index. The subgroup has the number 0.
CGROUPS.WithSubgroup(IntermediateSubgroups, function(G, frame, H, _)
  local Key, triples, keys, inclusions, k, index, K;
  if H = CGROUPS.whole then
    return rec(subgroups := [], inclusions := [[0, 1]]);
  fi;
  CGROUPS.CheckSubgroupCount(CGROUPS.Tau(frame, H.s * H.t));
  Key := K -> [-K.s * K.t, K.j];
  triples := CGROUPS.Above(frame, H, CGROUPS.Divisors(frame, H.s * H.t));
  keys := List(triples, Key);
  SortParallel(keys, triples);
  inclusions := [];
  for k in [1 .. Length(triples)] do
    index := triples[k].s * triples[k].t;
    for K in CGROUPS.Above(frame, triples[k],
                           List(CGROUPS.PrimesOf(frame, index),
                                p -> index / p)) do
      Add(inclusions, [k, PositionSorted(keys, Key(K))] - 1);
    od;
  od;
  return rec(inclusions := Set(inclusions),
    subgroups := List(triples{[2 .. Length(triples) - 1]},
                      K -> CGROUPS.Subgroup(G, frame, K)));
end);

# A subgroup <x^u, y^v> of a conjugate of H fixes s gcd(t, r^u - 1) of its
# cosets.
CGROUPS.WithFrame(TableOfMarks, [], function(G, frame)
  local n, triples, orders, Place, subs, generators, positions, H, pairs;
  n := frame.a * frame.b;
  CGROUPS.CheckSubgroupCount(QuoInt(Product(CGROUPS.FactorsOf(frame, 0),
                                            f -> Binomial(f.e + 2, 2)), 30));
  triples := List(CGROUPS.Indices(frame, 1), k -> CGROUPS.OfIndex(frame, k));
  orders := CGROUPS.Divisors(frame, n);
  Place := H -> PositionSorted(orders, CGROUPS.TripleSize(frame, H));
  subs := List(orders, order -> List(CGROUPS.Divisors(frame, order),
                                     k -> PositionSorted(orders, k)));
  generators := [];
  positions := [];
  for H in triples do
    pairs := CGROUPS.TriplePairs(frame, H);
    Add(positions, Length(generators) + [1 .. Length(pairs)]);
    Append(generators, List(pairs, frame.Element));
  od;
  return ConvertToTableOfMarks(rec(SubsTom := subs, UnderlyingGroup := G,
    MarksTom := ListN(triples, subs, {H, below} ->
      List(triples{below}, K -> H.s * CGROUPS.Fixed(frame, K.s, H.t))),
    NormalizersTom := List(triples, H -> Place(CGROUPS.Normaliser(frame, H))),
    DerivedSubgroupsTomUnique :=
      List(triples, H -> Place(CGROUPS.Commutator(frame, H, H))),
    GeneratorsSubgroupsTom := [generators, positions]));
end);
