# The operations that the manual calls fast, on orders of every shape and on
# groups of every kind. Each takes a group with its x and y, of orders a and b,
# and gives a value that does not depend on the kind.

CGroupsTest.fast := rec(
  Elements := {G, x, y} -> [Random(G) in G, x * y in G, y in Subgroup(G, [x])],
  Conjugate := {G, x, y} -> [IsConjugate(G, x, x * y), IsConjugate(G, x, y),
    x ^ RepresentativeAction(G, x, x * y) = x * y, Size(Stabilizer(G, y)),
    OrbitLength(G, x), x * y in ConjugacyClass(G, x), x ^ G = (x * y) ^ G],
  Rational := {G, x, y} -> CGroupsTest.Sizes(RationalClasses(G)),
  ConjugateSubgroups := function(G, x, y)
    local U, V;
    U := Subgroup(G, [x]);
    V := Subgroup(G, [x * y]);
    return [IsConjugate(G, U, V), U ^ RepresentativeAction(G, U, V) = V,
            V in ConjugacyClassSubgroups(G, U), OrbitLength(G, U)];
  end,
  TwoSubgroups := {G, x, y} -> List([Normalizer, Centralizer, NormalClosure,
    Intersection, ClosureGroup, CommutatorSubgroup], Operation ->
      Size(Operation(Subgroup(G, [x]), Subgroup(G, [x * y])))),
  InGroup := {G, x, y} -> List([Normalizer, Centralizer, Core, NormalClosure],
    Operation -> Size(Operation(G, Subgroup(G, [x])))),
  Relations := {G, x, y} -> List([\=, Index, IsSubset, IsNormal, IsSubnormal,
    IsCharacteristicSubgroup], Operation -> Operation(G, Subgroup(G, [x]))),
  InSubgroup := {G, x, y} -> List([Centre, DerivedSubgroup, AutomorphismGroup,
    FrattiniSubgroup, U -> ConjugacyClasses(U)[1], U -> U / U, U -> U ^ y],
    Operation -> Size(Operation(Subgroup(G, [x * y])))),
  Named := {G, x, y} -> List([DerivedSubgroup, Centre, Epicentre, Socle,
    FittingSubgroup, FrattiniSubgroup, U -> PCore(U, 3),
    U -> SylowSubgroup(U, 2)], Operation -> Size(Operation(G))),
  Lists := {G, x, y} -> List([SylowSystem, ChiefSeries, CompositionSeries,
    DerivedSeriesOfGroup, UpperCentralSeriesOfGroup, NormalSubgroups,
    MaximalSubgroupClassReps, MinimalNormalSubgroups, MaximalNormalSubgroups,
    ConjugacyClassesSubgroups,
    U -> ComplementClassesRepresentatives(U, DerivedSubgroup(U))],
    Operation -> CGroupsTest.Sizes(Operation(G))),
  Special := {G, x, y} -> RelativeOrders(SpecialPcgs(G)),
  Cosets := function(G, x, y)
    local U, list;
    U := Subgroup(G, [x]);
    list := RightTransversal(G, U);
    return [Length(list), Last(list) in list, x * y in RightCoset(U, y),
      RightCoset(U, y) = RightCoset(U, x * y),
      Size(Image(FactorCosetAction(G, Subgroup(G, [y]))))];
  end,
  DoubleCosets := {G, x, y} -> CGroupsTest.Sizes(
    DoubleCosets(G, Subgroup(G, [x * y]), Subgroup(G, [y]))),
  Words := function(G, x, y)
    local epi;
    epi := EpimorphismFromFreeGroup(Subgroup(G, [x * y, y ^ 2]));
    return [Image(epi, PreImagesRepresentative(epi, x * y ^ 7)) = x * y ^ 7,
            Size(Range(IsomorphismFpGroupByGenerators(G, [x * y, y ^ 2])))];
  end,
  Tuples := {G, x, y} -> [
    OrbitLength(AutomorphismGroup(G), [x, x * y], OnPairs),
    Size(Stabilizer(AutomorphismGroup(G), Set([x, x * y]), OnSets))],
  Semidirect := function(G, x, y)
    local N, f, P;
    N := CGroupById(101, 1);
    f := GroupHomomorphismByImages(N, N, [N.1], [N.1 ^ -1]);
    P := SemidirectProduct(G,
      GroupHomomorphismByImages(G, Group(f), [x, y], [f, One(f)]), N);
    return [IdCGroup(P), (x * y) ^ (Embedding(P, 1) * Projection(P)) = x * y];
  end,
  ByImages := function(G, x, y)
    local map;
    map := GroupHomomorphismByImages(G, G, [x, y], [x * y, y ^ -1]);
    return [Size(Kernel(map)), y ^ (map ^ -1) = y ^ -1, map * map = map,
            Size(PreImage(map, Subgroup(G, [x]))), Order(map)];
  end,
  Isomorphisms := {G, x, y} -> List([IsomorphismPcGroup, IsomorphismFpGroup,
    U -> IsomorphismGroups(U, CGroupById(IdCGroup(U))),
    U -> NaturalHomomorphismByNormalSubgroup(U, DerivedSubgroup(U))],
    Operation -> [Size(Image(Operation(G))), Order(x ^ Operation(G))]),
  Cover := {G, x, y} -> [Size(SchurCover(G)),
                         Size(Image(EpimorphismSchurCover(G)))],
  Product := function(G, x, y)
    local D;
    D := DirectProduct(G, CGroupById(IsPermGroup, 101, 1));
    return [Size(Centre(D)), Size(Kernel(Projection(D, 1))),
            Size(Image(Embedding(D, 1)))];
  end,
  Quotients := {G, x, y} -> [Length(GQuotients(G, CyclicGroup(2))),
    Length(IsomorphicSubgroups(G, SymmetricGroup(3))),
    Length(CGroupHomomorphismClasses(G, SymmetricGroup(3)))],
  FromPresented := {G, x, y} ->
    Length(GQuotients(FreeProduct(CyclicGroup(2), CyclicGroup(2)), G)),
  Lattice := {G, x, y} -> [OrdersTom(TableOfMarks(G)),
    Length(IntermediateSubgroups(G, Subgroup(G, [x])).subgroups)],
  Invariants := {G, x, y} -> List([AbelianInvariants, Exponent, IsAbelian,
    NrConjugacyClasses, CharacterDegrees, StructureDescription, IsSimpleGroup,
    MinimalFaithfulPermutationDegree, U -> Length(MinimalGeneratingSet(U))],
    Operation -> Operation(G)),
  Automorphisms := function(G, x, y)
    local A, B, inner;
    A := AutomorphismGroup(G);
    inner := InnerAutomorphismsAutomorphismGroup(A);
    B := Group(InnerAutomorphism(G, x), InnerAutomorphism(G, y));
    return [Size(A), B = inner, Random(A) in A, AbelianInvariants(A),
      Size(Centralizer(A, B)), Size(ClosureGroup(Centre(A), B)),
      Size(Stabilizer(A, x)), IdCGroup(B), NrConjugacyClasses(A),
      Size(Image(NaturalHomomorphismByNormalSubgroup(A, inner)))];
  end);

# The kinds of group that can have the parameters <p>: functions that give a
# known group on its x and y. GAP's and Polycyclic's collectors need small
# primes, and permutations small prime powers.
CGroupsTest.FastKinds := function(p)
  local factors, Identified, kinds;
  factors := Collected(Factors(p[2]));
  Identified := function(G)
    Assert(0, IsCGroup(G));
    return G;
  end;
  kinds := rec(pc := {} -> CGroupByParameters(p),
    fp := {} -> Identified(CallFuncList(CGroupsTest.Fp, p)),
    matrix := {} -> CGroupByParameters(IsMatrixGroup, p));
  if ForAll(factors, factor -> factor[1] ^ factor[2] < 10 ^ 5) then
    kinds.perm := {} ->
      Identified(CGroupsTest.Fresh(CGroupByParameters(IsPermGroup, p)));
  fi;
  if Last(factors)[1] < 100 then
    kinds.collector := {} -> Identified(Group(List(GeneratorsOfGroup(
      CGroupByParameters(p)), CGroupsTest.Copier(CGroupByParameters(p)))));
    if CGroupsTest.Has("polycyclic") then
      kinds.pcp := {} -> CGroupByParameters(ValueGlobal("IsPcpGroup"), p);
    fi;
  fi;
  return kinds;
end;

# The value of Work(), or the text of its error.
CGroupsTest.Outcome := function(Work)
  local text, saved, outcome;
  text := "";
  saved := [ERROR_OUTPUT, BreakOnError, SilentNonInteractiveErrors];
  if IsReadOnlyGlobal("ERROR_OUTPUT") then
    MakeReadWriteGlobal("ERROR_OUTPUT");
  fi;
  ERROR_OUTPUT := OutputTextString(text, true);
  SetPrintFormattingStatus(ERROR_OUTPUT, false);
  BreakOnError := false;
  SilentNonInteractiveErrors := false;
  outcome := CALL_WITH_CATCH(Work, []);
  ERROR_OUTPUT := saved[1];
  BreakOnError := saved[2];
  SilentNonInteractiveErrors := saved[3];
  if outcome[1] then
    return outcome[2];
  fi;
  return text;
end;

# Compares each kind with our pc group, for the dihedral group of order 2 <b>.
# Matrices may instead name the limit on logarithms, if <b> is past it.
CGroupsTest.CompareKinds := function(b)
  local kinds, name, Value, expected, kind, found;
  kinds := CGroupsTest.FastKinds([2, b, -1]);
  for name in Set(RecNames(CGroupsTest.fast)) do
    Value := G -> CGroupsTest.fast.(name)(G, G.1, G.2);
    expected := Value(kinds.pc());
    for kind in Difference(RecNames(kinds), ["pc"]) do
      # Polycyclic's map would spell out a preimage of each of its generators.
      if kind = "pcp" and name = "FromPresented" then
        continue;
      fi;
      found := CGroupsTest.Outcome({} -> Value(kinds.(kind)()));
      if not (kind = "matrix" and b > 2 ^ 46 and IsString(found)
              and PositionSublist(found, "past the limit of 2^46") <> fail) then
        CGroupsTest.Same([b, name, kind], found, expected);
      fi;
    od;
  od;
end;
