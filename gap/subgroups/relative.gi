# Operations on a C-group and another subgroup or element of the same root.

# The group for a triple of the root: G or <other> itself, or else a new one.
CGROUPS.Subgroups.Result := function(both, H, G, other)
  if H = both.G then
    return G;
  elif CGROUPS.Triples.IsSubset(both.G, H) then
    return CGROUPS.Places.Subgroup(G, both.root, H);
  elif H = both.H and IsGroup(other) then
    return other;
  fi;
  return CGROUPS.Places.Store(GroupWithGenerators(
    List(CGROUPS.Triples.Generators(both.root, H), both.root.Element), One(G)),
    rec(root := both.root, triple := H));
end;

# Installs a method whose value is the subgroup Triple(root, G, H).
CGROUPS.Subgroups.SubgroupMethod := function(operation, filter, Triple)
  CGROUPS.Places.WithBoth(operation, filter, {both, G, other} ->
    CGROUPS.Subgroups.Result(both, Triple(both.root, both.G, both.H), G, other));
end;

CGROUPS.Subgroups.element := IsMultiplicativeElementWithInverse;

CGROUPS.Subgroups.SubgroupMethod(NormalizerOp, IsGroup,
{root, G, H} -> CGROUPS.Triples.Intersection(root, G, CGROUPS.Triples.Normalizer(root, H)));

Perform([IsGroup, CGROUPS.Subgroups.element], function(filter)
  CGROUPS.Subgroups.SubgroupMethod(CentralizerOp, filter,
    {root, G, H} -> CGROUPS.Triples.Intersection(root, G, CGROUPS.Triples.Centralizer(root, H)));
end);

CGROUPS.Subgroups.SubgroupMethod(CoreOp, IsGroup, CGROUPS.Triples.Core);

CGROUPS.Subgroups.SubgroupMethod(NormalClosureOp, IsGroup,
{root, G, H} -> CGROUPS.Triples.Closure(root, H, CGROUPS.Triples.Commutator(root, G, H)));

CGROUPS.Subgroups.SubgroupMethod(Intersection2, IsGroup, CGROUPS.Triples.Intersection);

CGROUPS.Subgroups.SubgroupMethod(CommutatorSubgroup, IsGroup, CGROUPS.Triples.Commutator);

# As in GAP, the closure and the conjugate keep the generators.
CGROUPS.Subgroups.Closure := function(both, G, generators)
  if CGROUPS.Triples.IsSubset(both.G, both.H) then
    return G;
  fi;
  return CGROUPS.Places.Store(
    GroupWithGenerators(Concatenation(GeneratorsOfGroup(G), generators)),
    rec(root := both.root, triple := CGROUPS.Triples.Closure(both.root, both.G, both.H)));
end;

CGROUPS.Places.WithBoth(ClosureGroup, IsGroup,
{both, G, H} -> CGROUPS.Subgroups.Closure(both, G, GeneratorsOfGroup(H)));

CGROUPS.Places.WithBoth(ClosureGroup, CGROUPS.Subgroups.element,
{both, G, g} -> CGROUPS.Subgroups.Closure(both, G, [g]));

CGROUPS.Errors.Method(ConjugateGroup, [CGROUPS.Known.filter, CGROUPS.Subgroups.element], function(G, g)
  local root, pair, H;
  root := CGROUPS.Places.Of(G).root;
  pair := CGROUPS.Places.Pair(root, G, g);
  if pair = fail then
    TryNextMethod();
  fi;
  H := GroupWithGenerators(OnTuples(GeneratorsOfGroup(G), g), One(G));
  return CGROUPS.Places.Store(H, rec(root := root,
    triple := CGROUPS.Triples.Conjugate(root, CGROUPS_Place(G).triple, pair)));
end);

CGROUPS.Places.WithBoth(IsSubset, IsGroup,
{both, G, H} -> CGROUPS.Triples.IsSubset(both.G, both.H));

CGROUPS.Places.WithBoth(\=, IsGroup, {both, G, H} -> both.G = both.H);

CGROUPS.Errors.Method(\=, [IsGroup, CGROUPS.Known.filter], function(H, G)
  if CGROUPS.Known.Is(H) then
    TryNextMethod();
  fi;
  return G = H;
end);

CGROUPS.Places.WithBoth(IsNormalOp, IsGroup, {both, G, H} ->
  CGROUPS.Triples.IsSubset(CGROUPS.Triples.Normalizer(both.root, both.H), both.G));

# A subnormal subgroup is the only one of its order.
Perform([IsSubnormal, IsCharacteristicSubgroup], function(operation)
  CGROUPS.Places.WithSubgroup(operation, {G, frame, H, _} -> H.moved = 1);
end);

Perform([IndexOp, IndexNC], function(operation)
  CGROUPS.Places.WithSubgroup(operation, {G, frame, H, _} -> H.s * H.t);
end);
