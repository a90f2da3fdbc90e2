# Numbers and properties that follow from the shape.

CGROUPS.WithShape := function(operation, Func)
  CGROUPS.Method(operation, [CGROUPS.known],
                 G -> Func(ShallowCopy(CGROUPS.Shape("G", G))));
end;

CGROUPS.WithRequest := function(operation, request)
  CGROUPS.WithShape(operation,
                    shape -> CGROUPS.Ask(request, CGROUPS.Wire(shape)));
end;

CGROUPS.WithRequest(AbelianInvariants, "abelian invariants");
CGROUPS.WithRequest(NrConjugacyClasses, "class number");
CGROUPS.WithRequest(CharacterDegrees, "character degrees");

CGROUPS.WithShape(Exponent, shape -> shape.a * shape.b);

CGROUPS.WithShape(DerivedLength,
                  shape -> Number([shape.a, shape.b], k -> k > 1));

CGROUPS.WithShape(IsPerfectGroup, shape -> shape.a = 1);

CGROUPS.WithShape(IsSimpleGroup,
shape -> Sum(CGROUPS.FactorsOf(shape, 0), f -> f.e) = 1);

CGROUPS.WithShape(AbelianInvariantsMultiplier, _ -> []);

CGROUPS.WithShape(MinimalFaithfulPermutationDegree, function(shape)
  # For the trivial group it depends on the version of GAP.
  if shape.a = 1 then
    return MinimalFaithfulPermutationDegree(Group(()));
  fi;
  return CGROUPS.Ask("least degree", shape.parts,
                     CGROUPS.ActingOrder(shape, shape.b));
end);

Perform([IsAbelian, IsCyclic, IsNilpotentGroup], function(property)
  CGROUPS.WithShape(property, shape -> shape.b = 1);
end);

Perform([IsSolvableGroup, IsSupersolvableGroup, IsMonomialGroup],
function(property)
  CGROUPS.Method(property, [CGROUPS.known], ReturnTrue);
end);

# A tuple generates exactly if it generates G/G' and, for each prime q of b,
# lies in none of the q maximal subgroups of index q.
CGROUPS.Method(EulerianFunction, [CGROUPS.known, IsPosInt], function(G, k)
  local shape;
  shape := ShallowCopy(CGROUPS.Shape("G", G));
  CGROUPS.CheckFits(k * Log2Int(shape.a * shape.b),
                    ["a number of ", k * LogInt(Size(G), 10), " digits"], "");
  return Product(CGROUPS.FactorsOf(shape, 0),
    f -> f.power ^ k * (1 - f.p ^ (1 - SignInt(shape.b mod f.p) - k)));
end);

# In characteristic p the normal p-subgroup acts trivially, and of the a/d
# characters of degree d over an orbit, those that differ on a p-part coincide.
CGROUPS.Method(CharacterDegrees, [CGROUPS.known, IsInt], function(G, p)
  local shape;
  if p = 0 then
    return CharacterDegrees(G);
  elif p < 0 or not IsPrimeInt(p) then
    TryNextMethod();
  fi;
  shape := CGROUPS.Shape("G", G);
  shape := CGROUPS.Section(shape, shape.a, shape.b / CGROUPS.Part(shape.b, p),
                           shape.r);
  return List(CGROUPS.Ask("character degrees", CGROUPS.Wire(shape)),
              row -> [row[1], row[2] / CGROUPS.Part(shape.a / row[1], p)]);
end);
