# The kinds of group, and the one rule that says when GAP's own data structures
# serve for a known group.

CGROUPS.Kinds := rec();

# The package Polycyclic may be loaded after this one, or never.
CGROUPS.Kinds.IsPcpElement := g ->
  IsBoundGlobal("IsPcpElement") and ValueGlobal("IsPcpElement")(g);

# Whether <g> has memory, is a straight line program, or is a matrix object.
CGROUPS.Kinds.IsWrapped := g -> IsObjWithMemory(g) or IsStraightLineProgElm(g)
  or (IsMatrixObj(g) and not IsMatrix(g));

CGROUPS.Kinds.Unwrapped := function(g)
  if IsObjWithMemory(g) then
    return StripMemory(g);
  elif IsStraightLineProgElm(g) then
    return EvalStraightLineProgElm(g);
  elif CGROUPS.Kinds.IsWrapped(g) then
    return Unpack(g);
  fi;
  return g;
end;

CGROUPS.Kinds.HasWrapped := G ->
  ForAny(GeneratorsOfGroup(G), CGROUPS.Kinds.IsWrapped);

# GAP's FamilyPcgs has no method for a group that a nice monomorphism defines.
CGROUPS.Kinds.FamilyPcgs := G -> DefiningPcgs(ElementsFamily(FamilyObj(G)));

# Whether GAP's methods for pc groups apply to <G>.
CGROUPS.Kinds.IsRefinedPc := G -> IsPcGroup(G)
  and not CGROUPS.Kinds.HasWrapped(G)
  and IsPrimeOrdersPcgs(CGROUPS.Kinds.FamilyPcgs(G));

# The elements of GAP's own pc groups. Their frames need the collector as much
# as GAP's sifting does, and that keeps tables for later calls.
CGROUPS.Kinds.IsCollected := g -> IsNBitsPcWordRep(g)
  and IsPrimeOrdersPcgs(DefiningPcgs(FamilyObj(g)));

# At this cost of listing a group, GAP's everyday operations take nearly ten
# times as long as ours. The benchmark measures that.
CGROUPS.Kinds.limit := 10 ^ 5;

# The most elements or vectors that GAP can list at all, given some minutes.
CGROUPS.Kinds.listLimit := 10 ^ 6;

# The rule: whether a group is large, from its order and the cost of an element.
CGROUPS.Kinds.IsLarge := {order, cost} ->
  cost = infinity or order * cost > CGROUPS.Kinds.limit;

# What an element of a group <G> of this <size> costs GAP. Its tables of powers
# grow with the relative orders of a pc group, and a permutation with the
# degree. A matrix becomes a permutation of about as many vectors as the group
# has elements. Looking those up costs the square of the size of a finite field,
# and a product of cyclotomics the square of their degree. Other kinds have no
# bound: GAP may enumerate cosets, or fail.
CGROUPS.Kinds.ElementCost := function(G, size)
  if CGROUPS.Kinds.IsRefinedPc(G) then
    return Sum(RelativeOrders(CGROUPS.Kinds.FamilyPcgs(G)));
  elif CGROUPS.Kinds.HasWrapped(G) then
    return infinity;
  elif IsPermGroup(G) then
    return LargestMovedPoint(GeneratorsOfGroup(G));
  elif IsFFEMatrixGroup(G) then
    return size + Length(One(G)) ^ 2 + Characteristic(One(G)) ^
           (2 * Maximum(Flat([1, List(GeneratorsOfGroup(G), DegreeFFE)])));
  elif IsCyclotomicMatrixGroup(G) then
    return (size + Length(One(G)) ^ 2) *
           Phi(Conductor(Flat([1, GeneratorsOfGroup(G)]))) ^ 2;
  fi;
  return infinity;
end;

CGROUPS.Kinds.largeFilter := IsCGroup and CGROUPS_IsLarge;

# Makes <G> a known group of this <size>, which is large or not by the rule. One
# of its elements has this <cost>.
CGROUPS.Kinds.Classify := function(G, size, cost)
  if not HasSize(G) then
    SetSize(G, size);
  fi;
  if CGROUPS.Kinds.IsLarge(size, cost) then
    SetFilterObj(G, CGROUPS.Kinds.largeFilter);
    return;
  elif HasCGROUPS_IsLarge(G) then
    # It counted as large only because its parent is.
    ResetFilterObj(G, CGROUPS_IsLarge);
    ResetFilterObj(G, CGROUPS_IsKnownLarge);
  fi;
  SetIsCGroup(G, true);
end;

# The same, and stores what GAP's methods would find out on their way. That is
# due once one of ours runs in their place, since later calls count on it. It is
# no implication, which would send every known group to GAP's methods for
# soluble groups, also where plain GAP has a better one.
CGROUPS.Kinds.Settle := function(G, size, isCyclic)
  local facts, root;
  CGROUPS.Kinds.Classify(G, size, CGROUPS.Kinds.ElementCost(G, size));
  facts := CGROUPS_IsSettled and IsSupersolvableGroup and IsMonomialGroup;
  if size > 1 then
    facts := facts and IsNonTrivial;
  fi;
  if isCyclic then
    facts := facts and IsCyclic;
    root := SmallestRootInt(size);
    if IsProbablyPrimeInt(root) and root = size then
      facts := facts and IsPGroup and IsElementaryAbelian;
    elif IsProbablyPrimeInt(root) then
      facts := facts and IsPGroup;
    fi;
  fi;
  SetFilterObj(G, facts);
end;

# Makes <G> a known group with this <shape>. For permutations and words that
# already takes the place of GAP's methods: of Size, and of comparing elements.
CGROUPS.Kinds.SetKnown := function(G, shape)
  local size;
  size := shape.a * shape.b;
  if CGROUPS_IsSettled(G) then
    return;
  elif IsPermGroup(G) or IsSubgroupFpGroup(G) then
    CGROUPS.Kinds.Settle(G, size, shape.b = 1);
  else
    CGROUPS.Kinds.Classify(G, size, CGROUPS.Kinds.ElementCost(G, size));
  fi;
end;

InstallTrueMethod(CGROUPS_IsInLarge, CGROUPS_IsLarge);

Perform([IsCGroup, CGROUPS_IsLarge, CGROUPS_IsInLarge], function(property)
  InstallSubsetMaintenance(property, IsGroup and property, IsGroup);
end);

# A method may need the result of the method that GAP would use without this
# package. It then calls its operation again with the option CGROUPS_general,
# and steps aside in that call, where this function is true.
CGROUPS.Kinds.WantsGeneral := {} -> ValueOption("CGROUPS_general") = true;
