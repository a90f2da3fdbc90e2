# Lists of subgroups. A C-group has one conjugacy class of them for each divisor
# of its order.

CGROUPS.Lattice := rec();

# The indices of the subgroups, descending. They are refused unless <weight>
# subgroups for each fit in memory.
CGROUPS.Lattice.Indices := function(frame, weight)
  local n;
  n := frame.a * frame.b;
  CGROUPS.Memory.CheckSubgroupCount(weight * CGROUPS.Shapes.Tau(frame, n));
  return Reversed(CGROUPS.Shapes.Divisors(frame, n));
end;

# The class of the subgroups of an <index>.
CGROUPS.Lattice.Class := function(G, index)
  local class;
  class := ConjugacyClassSubgroups(G, CGROUPS.Places.OfIndex(G, index));
  SetSize(class, CGROUPS.Triples.OfIndex(CGROUPS.Known.Frame(G), index).moved);
  return class;
end;

# The triple of the representative of any class of subgroups, or fail. GAP's
# classes do not show in their filters whether their group is large.
CGROUPS.Lattice.TripleOfClass := function(class)
  if not CGROUPS_IsKnownLarge(ActingDomain(class)) then
    return fail;
  fi;
  return CGROUPS.Places.Inside(ActingDomain(class), Representative(class));
end;

InstallMethod(\in, "for a group and a class of subgroups of a large C-group",
IsElmsColls, [IsGroup, IsConjugacyClassSubgroupsRep], CGROUPS.rank,
function(U, class)
  local triple, other;
  triple := CGROUPS.Lattice.TripleOfClass(class);
  if triple = fail then
    TryNextMethod();
  elif HasSize(U) and Size(U) <> Size(Representative(class)) then
    return false;
  fi;
  other := CGROUPS.Places.Inside(ActingDomain(class), U);
  if other = fail then
    TryNextMethod();
  fi;
  return triple.s = other.s and triple.t = other.t;
end);

InstallMethod(\=, "for two classes of subgroups of a large C-group",
IsIdenticalObj,
[IsConjugacyClassSubgroupsRep, IsConjugacyClassSubgroupsRep], CGROUPS.rank,
function(class, other)
  if CGROUPS.Lattice.TripleOfClass(class) = fail
      or ActingDomain(class) <> ActingDomain(other) then
    TryNextMethod();
  fi;
  return Representative(other) in class;
end);

InstallMethod(Size, "for a class of subgroups of a large C-group",
[IsConjugacyClassSubgroupsRep], CGROUPS.rank, function(class)
  local triple;
  triple := CGROUPS.Lattice.TripleOfClass(class);
  if triple = fail then
    TryNextMethod();
  fi;
  return triple.moved;
end);

InstallMethod(ConjugacyClassesSubgroups, "for a C-group", [CGROUPS_IsKnown],
G -> List(CGROUPS.Lattice.Indices(CGROUPS.Known.Frame(G), 3),
          index -> CGROUPS.Lattice.Class(G, index)));

InstallMethod(LatticeSubgroups, "for a C-group", [CGROUPS_IsKnown],
G -> LatticeFromClasses(G, ShallowCopy(ConjugacyClassesSubgroups(G))));

# The subgroup <x^s, y^t> is normal if the order of r modulo t divides s.
InstallMethod(NormalSubgroups, "for a C-group", [CGROUPS_IsKnown], function(G)
  local frame, indices, t, m;
  frame := CGROUPS.Known.Frame(G);
  CGROUPS.Memory.CheckSubgroupCount(CGROUPS.Shapes.Tau(frame, frame.b));
  indices := [];
  for t in CGROUPS.Shapes.Divisors(frame, frame.b) do
    m := CGROUPS.Shapes.OrderMod(frame, t);
    CGROUPS.Memory.CheckSubgroupCount(
      Length(indices) + CGROUPS.Shapes.Tau(frame, frame.a / m));
    Append(indices, m * t * CGROUPS.Shapes.Divisors(frame, frame.a / m));
  od;
  return Reversed(CGROUPS.Canonical.Series(G, indices));
end);

# The maximal subgroups are those of prime index.
InstallMethod(MaximalSubgroupClassReps, "for a C-group", [CGROUPS_IsKnown],
G -> List(CGROUPS.Canonical.Primes(G), p -> CGROUPS.Places.OfIndex(G, p)));

InstallMethod(CalcMaximalSubgroupClassReps, "for a C-group", [CGROUPS_IsKnown],
G -> ShallowCopy(MaximalSubgroupClassReps(G)));

InstallMethod(ConjugacyClassesMaximalSubgroups, "for a C-group",
[CGROUPS_IsKnown],
G -> List(CGROUPS.Canonical.Primes(G), p -> CGROUPS.Lattice.Class(G, p)));

InstallMethod(MaximalSubgroups, "for a C-group", [CGROUPS_IsKnown], function(G)
  local frame;
  frame := CGROUPS.Known.Frame(G);
  return List(CGROUPS.Triples.Overgroups(frame,
      CGROUPS.Triples.Generated(frame, []), CGROUPS.Shapes.AllPrimes(frame)),
    triple -> CGROUPS.Places.Subgroup(G, frame, triple));
end);

# GAP numbers the subgroups by ascending size, with 0 for <U>, and lists the
# maximal inclusions. Those have prime index.
InstallMethod(IntermediateSubgroups, "for a C-group and a subgroup",
IsIdenticalObj, [CGROUPS_IsKnown, IsGroup], function(G, U)
  local frame, bottom, Key, triples, keys, inclusions, k, index, above;
  frame := CGROUPS.Known.Frame(G);
  bottom := CGROUPS.Places.Inside(G, U);
  if bottom = fail then
    TryNextMethod();
  elif bottom = CGROUPS.Triples.whole then
    return rec(subgroups := [], inclusions := [[0, 1]]);
  fi;
  index := bottom.s * bottom.t;
  CGROUPS.Memory.CheckSubgroupCount(CGROUPS.Shapes.Tau(frame, index));
  Key := triple -> [-triple.s * triple.t, triple.j];
  triples := CGROUPS.Triples.Overgroups(frame, bottom,
                                        CGROUPS.Shapes.Divisors(frame, index));
  keys := List(triples, Key);
  SortParallel(keys, triples);
  inclusions := [];
  for k in [1 .. Length(triples)] do
    index := triples[k].s * triples[k].t;
    for above in CGROUPS.Triples.Overgroups(frame, triples[k],
        List(CGROUPS.Shapes.Primes(frame, index), p -> index / p)) do
      Add(inclusions, [k, PositionSorted(keys, Key(above))] - 1);
    od;
  od;
  return rec(inclusions := Set(inclusions),
    subgroups := List(triples{[2 .. Length(triples) - 1]},
                      triple -> CGROUPS.Places.Subgroup(G, frame, triple)));
end);

# A subgroup T lies in a conjugate of S exactly if its order divides that of S.
# It then fixes s gcd(t, r^u - 1) cosets of S, where S = <x^s, y^t> and
# T = <x^u, y^v>.
InstallMethod(TableOfMarks, "for a C-group", [CGROUPS_IsKnown], function(G)
  local frame, triples, orders, Number, subs, generators, positions, S, pairs;
  frame := CGROUPS.Known.Frame(G);
  # Thirty marks take about as much room as a subgroup.
  CGROUPS.Memory.CheckSubgroupCount(QuoInt(Product(
    CGROUPS.Shapes.AllPrimePowers(frame), f -> Binomial(f.e + 2, 2)), 30));
  triples := List(CGROUPS.Lattice.Indices(frame, 1),
                  index -> CGROUPS.Triples.OfIndex(frame, index));
  orders := List(triples, S -> CGROUPS.Triples.Size(frame, S));
  Number := S -> PositionSorted(orders, CGROUPS.Triples.Size(frame, S));
  subs := List(orders, order -> List(CGROUPS.Shapes.Divisors(frame, order),
                                     d -> PositionSorted(orders, d)));
  generators := [];
  positions := [];
  for S in triples do
    pairs := CGROUPS.Triples.Generators(frame, S);
    Add(positions, Length(generators) + [1 .. Length(pairs)]);
    Append(generators, List(pairs, frame.Element));
  od;
  return ConvertToTableOfMarks(rec(SubsTom := subs, UnderlyingGroup := G,
    MarksTom := ListN(triples, subs, {S, below} -> List(triples{below},
      T -> S.s * CGROUPS.Shapes.FixedPart(frame, T.s, S.t))),
    NormalizersTom :=
      List(triples, S -> Number(CGROUPS.Triples.Normalizer(frame, S))),
    DerivedSubgroupsTomUnique :=
      List(triples, S -> Number(CGROUPS.Triples.Commutator(frame, S, S))),
    GeneratorsSubgroupsTom := [generators, positions]));
end);
