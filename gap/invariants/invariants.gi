# Numbers and properties that follow from the shape.

CGROUPS.Invariants := rec();

CGROUPS.Invariants.WithShape := function(operation, Func)
  CGROUPS.Errors.Method(operation, [CGROUPS.Known.filter],
                 G -> Func(ShallowCopy(CGROUPS.Known.Shape("G", G))));
end;

CGROUPS.Invariants.WithRequest := function(operation, request)
  CGROUPS.Invariants.WithShape(operation,
                    shape -> CGROUPS.Core.Ask(request, shape));
end;

CGROUPS.Invariants.WithRequest(AbelianInvariants, "abelian invariants");
CGROUPS.Invariants.WithRequest(NrConjugacyClasses, "class number");
CGROUPS.Invariants.WithRequest(CharacterDegrees, "character degrees");

CGROUPS.Invariants.WithShape(Exponent, shape -> shape.a * shape.b);

CGROUPS.Invariants.WithShape(DerivedLength,
                  shape -> Number([shape.a, shape.b], k -> k > 1));

CGROUPS.Invariants.WithShape(IsPerfectGroup, shape -> shape.a = 1);

CGROUPS.Invariants.WithShape(IsSimpleGroup,
shape -> Sum(CGROUPS.Shapes.AllPrimePowers(shape), f -> f.e) = 1);

CGROUPS.Invariants.WithShape(AbelianInvariantsMultiplier, _ -> []);

CGROUPS.Invariants.WithShape(MinimalFaithfulPermutationDegree, function(shape)
  # For the trivial group it depends on the version of GAP.
  if shape.a = 1 then
    return MinimalFaithfulPermutationDegree(Group(()));
  fi;
  return CGROUPS.Core.Ask("least degree", shape.parts,
                     CGROUPS.Shapes.OrderMod(shape, shape.b));
end);

Perform([IsAbelian, IsCyclic, IsNilpotentGroup], function(property)
  CGROUPS.Invariants.WithShape(property, shape -> shape.b = 1);
end);

Perform([IsSolvableGroup, IsSupersolvableGroup, IsMonomialGroup],
function(property)
  CGROUPS.Errors.Method(property, [CGROUPS.Known.filter], _ -> true);
end);

# A tuple generates exactly if it generates G/G' and, for each prime q of b,
# lies in none of the q maximal subgroups of index q.
CGROUPS.Errors.Method(EulerianFunction, [CGROUPS.Known.filter, IsPosInt], function(G, k)
  local shape;
  shape := ShallowCopy(CGROUPS.Known.Shape("G", G));
  CGROUPS.Memory.CheckFits(k * Log2Int(shape.a * shape.b),
                    ["a number of ", k * LogInt(Size(G), 10), " digits"], "");
  return Product(CGROUPS.Shapes.AllPrimePowers(shape),
    f -> f.power ^ k * (1 - f.p ^ (1 - SignInt(shape.b mod f.p) - k)));
end);

# In characteristic p the normal p-subgroup acts trivially, and of the a/d
# characters of degree d over an orbit, those that differ on a p-part coincide.
CGROUPS.Errors.Method(CharacterDegrees, [CGROUPS.Known.filter, IsInt], function(G, p)
  local shape;
  if p = 0 then
    return CharacterDegrees(G);
  elif p < 0 or not IsPrimeInt(p) then
    TryNextMethod();
  fi;
  shape := CGROUPS.Known.Shape("G", G);
  shape := CGROUPS.Shapes.Section(shape, shape.a, shape.b / CGROUPS.Arith.Part(shape.b, p),
                           shape.r);
  return List(CGROUPS.Core.Ask("character degrees", shape),
              row -> [row[1], row[2] / CGROUPS.Arith.Part(shape.a / row[1], p)]);
end);
