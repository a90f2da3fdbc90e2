# Operations on a C-group and another subgroup or element of the same root.

# The group for a triple of the root: G or <other> itself, or else a new one.
CGROUPS.Result := function(both, H, G, other)
  if H = both.G then
    return G;
  elif CGROUPS.Contains(both.G, H) then
    return CGROUPS.Subgroup(G, both.root, H);
  elif H = both.H and IsGroup(other) then
    return other;
  fi;
  return CGROUPS.Placed(GroupWithGenerators(
    List(CGROUPS.TriplePairs(both.root, H), both.root.Element), One(G)),
    rec(root := both.root, triple := H));
end;

# Installs a method whose value is the subgroup Triple(root, G, H).
CGROUPS.SubgroupMethod := function(operation, filter, Triple)
  CGROUPS.WithBoth(operation, filter, {both, G, other} ->
    CGROUPS.Result(both, Triple(both.root, both.G, both.H), G, other));
end;

CGROUPS.element := IsMultiplicativeElementWithInverse;

CGROUPS.SubgroupMethod(NormalizerOp, IsGroup,
{root, G, H} -> CGROUPS.Meet(root, G, CGROUPS.Normaliser(root, H)));

Perform([IsGroup, CGROUPS.element], function(filter)
  CGROUPS.SubgroupMethod(CentralizerOp, filter,
    {root, G, H} -> CGROUPS.Meet(root, G, CGROUPS.Centraliser(root, H)));
end);

CGROUPS.SubgroupMethod(CoreOp, IsGroup, CGROUPS.Core);

CGROUPS.SubgroupMethod(NormalClosureOp, IsGroup,
{root, G, H} -> CGROUPS.Join(root, H, CGROUPS.Commutator(root, G, H)));

CGROUPS.SubgroupMethod(Intersection2, IsGroup, CGROUPS.Meet);

CGROUPS.SubgroupMethod(CommutatorSubgroup, IsGroup, CGROUPS.Commutator);

# As in GAP, the closure and the conjugate keep the generators.
CGROUPS.Closure := function(both, G, generators)
  if CGROUPS.Contains(both.G, both.H) then
    return G;
  fi;
  return CGROUPS.Placed(
    GroupWithGenerators(Concatenation(GeneratorsOfGroup(G), generators)),
    rec(root := both.root, triple := CGROUPS.Join(both.root, both.G, both.H)));
end;

CGROUPS.WithBoth(ClosureGroup, IsGroup,
{both, G, H} -> CGROUPS.Closure(both, G, GeneratorsOfGroup(H)));

CGROUPS.WithBoth(ClosureGroup, CGROUPS.element,
{both, G, g} -> CGROUPS.Closure(both, G, [g]));

CGROUPS.Method(ConjugateGroup, [CGROUPS.known, CGROUPS.element], function(G, g)
  local root, pair, H;
  root := CGROUPS.Place(G).root;
  pair := CGROUPS.PairOf(root, G, g);
  if pair = fail then
    TryNextMethod();
  fi;
  H := GroupWithGenerators(OnTuples(GeneratorsOfGroup(G), g), One(G));
  return CGROUPS.Placed(H, rec(root := root,
    triple := CGROUPS.Conjugate(root, CGROUPS_Place(G).triple, pair)));
end);

CGROUPS.WithBoth(IsSubset, IsGroup,
{both, G, H} -> CGROUPS.Contains(both.G, both.H));

CGROUPS.WithBoth(\=, IsGroup, {both, G, H} -> both.G = both.H);

CGROUPS.Method(\=, [IsGroup, CGROUPS.known], function(H, G)
  if CGROUPS.IsKnown(H) then
    TryNextMethod();
  fi;
  return G = H;
end);

CGROUPS.WithBoth(IsNormalOp, IsGroup, {both, G, H} ->
  CGROUPS.Contains(CGROUPS.Normaliser(both.root, both.H), both.G));

# A subnormal subgroup is the only one of its order.
Perform([IsSubnormal, IsCharacteristicSubgroup], function(operation)
  CGROUPS.WithSubgroup(operation, {G, frame, H, _} -> H.moved = 1);
end);

Perform([IndexOp, IndexNC], function(operation)
  CGROUPS.WithSubgroup(operation, {G, frame, H, _} -> H.s * H.t);
end);
