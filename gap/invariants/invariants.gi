# Numbers and properties of a known group that follow from its shape.

CGROUPS.Invariants := rec();

# The shape of a known group, as a mutable record.
CGROUPS.Invariants.Shape := function(G)
  local shape;
  shape := CGROUPS_Shape(G);
  if not CGROUPS_IsSettled(G) then
    CGROUPS.Kinds.Settle(G, shape.a * shape.b, shape.b = 1);
  fi;
  return ShallowCopy(shape);
end;

InstallMethod(AbelianInvariants, "for a C-group", [CGROUPS_IsKnown],
G -> CGROUPS.Core.Ask("abelian invariants", CGROUPS.Invariants.Shape(G)));

InstallMethod(NrConjugacyClasses, "for a C-group", [CGROUPS_IsKnown],
G -> CGROUPS.Core.Ask("class number", CGROUPS.Invariants.Shape(G)));

InstallMethod(CharacterDegrees, "for a C-group", [CGROUPS_IsKnown],
G -> CGROUPS.Core.Ask("character degrees", CGROUPS.Invariants.Shape(G)));

InstallMethod(Exponent, "for a C-group", [CGROUPS_IsKnown],
G -> CGROUPS.Invariants.Shape(G).a * CGROUPS.Invariants.Shape(G).b);

InstallMethod(DerivedLength, "for a large C-group", [CGROUPS_IsKnownLarge],
G -> Number([CGROUPS.Invariants.Shape(G).a, CGROUPS.Invariants.Shape(G).b],
            order -> order > 1));

InstallMethod(IsPerfectGroup, "for a large C-group", [CGROUPS_IsKnownLarge],
G -> CGROUPS.Invariants.Shape(G).a = 1);

InstallMethod(IsSimpleGroup, "for a large C-group", [CGROUPS_IsKnownLarge],
G -> Sum(CGROUPS.Shapes.AllPrimePowers(CGROUPS.Invariants.Shape(G)),
         factor -> factor.e) = 1);

InstallMethod(IsAbelian, "for a large C-group", [CGROUPS_IsKnownLarge],
G -> CGROUPS.Invariants.Shape(G).b = 1);

InstallMethod(IsCyclic, "for a large C-group", [CGROUPS_IsKnownLarge],
G -> CGROUPS.Invariants.Shape(G).b = 1);

InstallMethod(IsNilpotentGroup, "for a large C-group", [CGROUPS_IsKnownLarge],
G -> CGROUPS.Invariants.Shape(G).b = 1);

# The <value> that every C-group has, once <G> has stored what GAP would.
CGROUPS.Invariants.Always := function(G, value)
  CGROUPS.Invariants.Shape(G);
  return value;
end;

InstallMethod(IsSolvableGroup, "for a large C-group", [CGROUPS_IsKnownLarge],
G -> CGROUPS.Invariants.Always(G, true));

InstallMethod(IsSupersolvableGroup, "for a C-group", [CGROUPS_IsKnown],
G -> CGROUPS.Invariants.Always(G, true));

InstallMethod(IsMonomialGroup, "for a C-group", [CGROUPS_IsKnown],
G -> CGROUPS.Invariants.Always(G, true));

# The multiplier embeds in those of the Sylow subgroups, which are trivial.
InstallMethod(AbelianInvariantsMultiplier, "for a C-group", [CGROUPS_IsKnown],
G -> CGROUPS.Invariants.Always(G, []));

# Every element of <y> is the commutator of a power of y with x.
InstallMethod(CommutatorLength, "for a C-group", [CGROUPS_IsKnown],
G -> CGROUPS.Invariants.Always(G, 1));

InstallOtherMethod(MinimalFaithfulPermutationDegree, "for a C-group",
[CGROUPS_IsKnown], function(G)
  local shape;
  shape := CGROUPS.Invariants.Shape(G);
  # For the trivial group the value depends on the version of GAP.
  if shape.a = 1 then
    return MinimalFaithfulPermutationDegree(Group(()));
  fi;
  return Sum(CGROUPS.Perms.OrbitLengths(shape));
end);

# A tuple generates exactly if it generates G/G' and, for each prime q of b,
# lies in none of the q maximal subgroups of index q.
InstallMethod(EulerianFunction, "for a C-group and a positive integer",
[CGROUPS_IsKnown, IsPosInt], function(G, k)
  local shape, Share;
  shape := CGROUPS.Invariants.Shape(G);
  CGROUPS.Memory.CheckFits(k * Log2Int(shape.a * shape.b),
    ["a number of ", k * LogInt(shape.a * shape.b, 10), " digits"], "");
  Share := {m, e} ->
    Product(CGROUPS.Shapes.Primes(shape, m), p -> 1 - p ^ e);
  return (shape.a * shape.b) ^ k * Share(shape.a, -k) * Share(shape.b, 1 - k);
end);

# In characteristic p the normal p-subgroup acts trivially. Of the a/d
# characters of degree d over an orbit, those that differ on a p-part coincide.
InstallMethod(CharacterDegrees, "for a C-group and a characteristic",
[CGROUPS_IsKnown, IsInt], function(G, p)
  local shape, quotient;
  if p = 0 then
    return CharacterDegrees(G);
  elif p < 0 or not IsPrimeInt(p) then
    TryNextMethod();
  fi;
  shape := CGROUPS.Invariants.Shape(G);
  quotient := CGROUPS.Shapes.Section(shape, shape.a,
    shape.b / CGROUPS.Arith.Part(shape.b, p), shape.r);
  return List(CGROUPS.Core.Ask("character degrees", quotient),
    row -> [row[1], row[2] / CGROUPS.Arith.Part(shape.a / row[1], p)]);
end);
