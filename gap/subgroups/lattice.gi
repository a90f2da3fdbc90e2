# Lists of subgroups. There is one conjugacy class for each divisor of the
# order.

CGROUPS.Lattice := rec();

# The class of the subgroups of an index.
CGROUPS.Lattice.Class := function(G, frame, index)
  local H, class;
  H := CGROUPS.Triples.OfIndex(frame, index);
  class := ConjugacyClassSubgroups(G, CGROUPS.Places.Subgroup(G, frame, H));
  SetSize(class, H.moved);
  return class;
end;

CGROUPS.Errors.Method(\in, [IsGroup, IsConjugacyClassSubgroupsRep], function(U, class)
  local G, frame, H, K;
  G := ActingDomain(class);
  if not CGROUPS.Known.Is(G) then
    TryNextMethod();
  fi;
  frame := CGROUPS.Known.Frame(G);
  H := CGROUPS.Places.Inside(frame, G, Representative(class));
  if H <> fail and HasSize(U) and Size(U) <> CGROUPS.Triples.Size(frame, H) then
    return false;
  fi;
  K := CGROUPS.Places.Inside(frame, G, U);
  if H = fail or K = fail then
    TryNextMethod();
  fi;
  return H.s = K.s and H.t = K.t;
end);

CGROUPS.Errors.Method(Size, [IsConjugacyClassSubgroupsRep], function(class)
  local G;
  G := ActingDomain(class);
  if not CGROUPS.Known.Is(G) then
    TryNextMethod();
  fi;
  return Size(G) / Size(Normalizer(G, Representative(class)));
end);

# The indices of the subgroups, descending. Each is about to cost <weight>.
CGROUPS.Lattice.Indices := function(frame, weight)
  CGROUPS.Memory.CheckSubgroupCount(weight * CGROUPS.Shapes.Tau(frame, frame.a * frame.b));
  return Reversed(CGROUPS.Shapes.Divisors(frame, frame.a * frame.b));
end;

CGROUPS.Places.WithFrame(ConjugacyClassesSubgroups, [], {G, frame} -> List(
  CGROUPS.Lattice.Indices(frame, 3), index -> CGROUPS.Lattice.Class(G, frame, index)));

CGROUPS.Errors.Method(LatticeSubgroups, [CGROUPS.Known.filter],
G -> LatticeFromClasses(G, ShallowCopy(ConjugacyClassesSubgroups(G))));

CGROUPS.Places.WithFrame(NormalSubgroups, [], function(G, frame)
  local indices, t, m;
  CGROUPS.Memory.CheckSubgroupCount(CGROUPS.Shapes.Tau(frame, frame.b));
  indices := [];
  for t in CGROUPS.Shapes.Divisors(frame, frame.b) do
    m := CGROUPS.Shapes.OrderMod(frame, t);
    CGROUPS.Memory.CheckSubgroupCount(Length(indices) +
                               CGROUPS.Shapes.Tau(frame, frame.a / m));
    Append(indices, m * t * CGROUPS.Shapes.Divisors(frame, frame.a / m));
  od;
  return Reversed(CGROUPS.Subgroups.Series(G, frame, indices));
end);

Perform([MaximalSubgroupClassReps, CalcMaximalSubgroupClassReps],
function(operation)
  CGROUPS.Places.WithFrame(operation, [], {G, frame} ->
    List(CGROUPS.Shapes.AllPrimes(frame),
         p -> CGROUPS.Places.Subgroup(G, frame, CGROUPS.Triples.OfIndex(frame, p))));
end);

CGROUPS.Places.WithFrame(ConjugacyClassesMaximalSubgroups, [], {G, frame} ->
  List(CGROUPS.Shapes.AllPrimes(frame), p -> CGROUPS.Lattice.Class(G, frame, p)));

CGROUPS.Places.WithFrame(MaximalSubgroups, [], {G, frame} ->
  List(CGROUPS.Triples.Overgroups(frame, CGROUPS.Triples.Generated(frame, []),
                     CGROUPS.Shapes.AllPrimes(frame)),
       H -> CGROUPS.Places.Subgroup(G, frame, H)));

# Maximal inclusions have prime index. The subgroup has the number 0.
CGROUPS.Places.WithSubgroup(IntermediateSubgroups, function(G, frame, H, _)
  local Key, triples, keys, inclusions, k, index, K;
  if H = CGROUPS.Triples.whole then
    return rec(subgroups := [], inclusions := [[0, 1]]);
  fi;
  CGROUPS.Memory.CheckSubgroupCount(CGROUPS.Shapes.Tau(frame, H.s * H.t));
  Key := K -> [-K.s * K.t, K.j];
  triples := CGROUPS.Triples.Overgroups(frame, H, CGROUPS.Shapes.Divisors(frame, H.s * H.t));
  keys := List(triples, Key);
  SortParallel(keys, triples);
  inclusions := [];
  for k in [1 .. Length(triples)] do
    index := triples[k].s * triples[k].t;
    for K in CGROUPS.Triples.Overgroups(frame, triples[k],
                           List(CGROUPS.Shapes.Primes(frame, index),
                                p -> index / p)) do
      Add(inclusions, [k, PositionSorted(keys, Key(K))] - 1);
    od;
  od;
  return rec(inclusions := Set(inclusions),
    subgroups := List(triples{[2 .. Length(triples) - 1]},
                      K -> CGROUPS.Places.Subgroup(G, frame, K)));
end);

# A subgroup <x^u, y^v> of a conjugate of H fixes s gcd(t, r^u - 1) of its
# cosets.
CGROUPS.Places.WithFrame(TableOfMarks, [], function(G, frame)
  local n, triples, orders, Place, subs, generators, positions, H, pairs;
  n := frame.a * frame.b;
  CGROUPS.Memory.CheckSubgroupCount(QuoInt(Product(CGROUPS.Shapes.AllPrimePowers(frame),
                                            f -> Binomial(f.e + 2, 2)), 30));
  triples := List(CGROUPS.Lattice.Indices(frame, 1), k -> CGROUPS.Triples.OfIndex(frame, k));
  orders := CGROUPS.Shapes.Divisors(frame, n);
  Place := H -> PositionSorted(orders, CGROUPS.Triples.Size(frame, H));
  subs := List(orders, order -> List(CGROUPS.Shapes.Divisors(frame, order),
                                     k -> PositionSorted(orders, k)));
  generators := [];
  positions := [];
  for H in triples do
    pairs := CGROUPS.Triples.Generators(frame, H);
    Add(positions, Length(generators) + [1 .. Length(pairs)]);
    Append(generators, List(pairs, frame.Element));
  od;
  return ConvertToTableOfMarks(rec(SubsTom := subs, UnderlyingGroup := G,
    MarksTom := ListN(triples, subs, {H, below} ->
      List(triples{below}, K -> H.s * CGROUPS.Shapes.FixedPart(frame, K.s, H.t))),
    NormalizersTom := List(triples, H -> Place(CGROUPS.Triples.Normalizer(frame, H))),
    DerivedSubgroupsTomUnique :=
      List(triples, H -> Place(CGROUPS.Triples.Commutator(frame, H, H))),
    GeneratorsSubgroupsTom := [generators, positions]));
end);
