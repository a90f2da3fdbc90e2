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

CGROUPS.Kinds.HasWrapped := function(G)
  local g;
  for g in GeneratorsOfGroup(G) do
    if CGROUPS.Kinds.IsWrapped(g) then
      return true;
    fi;
  od;
  return false;
end;

# Whether GAP's methods for pc groups apply to <G>.
CGROUPS.Kinds.IsRefinedPc := G -> IsPcGroup(G)
  and not CGROUPS.Kinds.HasWrapped(G) and IsPrimeOrdersPcgs(FamilyPcgs(G));

CGROUPS.Kinds.limit := 500;

# Whether some numbers add up to more than the limit.
CGROUPS.Kinds.AreLarge := function(numbers)
  local sum, m;
  sum := 0;
  for m in numbers do
    sum := sum + m;
  od;
  return sum > CGROUPS.Kinds.limit;
end;

# The rule. GAP's tables of powers grow with the relative orders of a pc
# group, its stabiliser chains with the degree, and the orbits of a matrix group
# with its order. A group is large if these are. For other kinds GAP may
# enumerate cosets or elements, or fail, so they are all large.
CGROUPS.Kinds.IsLarge := function(G)
  local costs;
  if CGROUPS.Kinds.IsRefinedPc(G) then
    costs := RelativeOrders(FamilyPcgs(G));
  elif CGROUPS.Kinds.HasWrapped(G) then
    return true;
  elif IsPermGroup(G) then
    costs := [LargestMovedPoint(GeneratorsOfGroup(G))];
  elif IsFFEMatrixGroup(G) or IsCyclotomicMatrixGroup(G) then
    costs := [Size(G)];
  else
    return true;
  fi;
  return CGROUPS.Kinds.AreLarge(costs);
end;

# Makes <G> a known group of this <size>. Its subgroups inherit both filters.
CGROUPS.Kinds.SetKnown := function(G, size)
  if not HasSize(G) then
    SetSize(G, size);
  fi;
  if HasIsCGroup(G) and (HasCGROUPS_IsLarge(G) or IsPcGroup(G)) then
    return;
  elif CGROUPS.Kinds.IsLarge(G) then
    SetCGROUPS_IsLarge(G, true);
  fi;
  SetIsCGroup(G, true);
end;

InstallSubsetMaintenance(IsCGroup, IsGroup and IsCGroup, IsGroup);

InstallSubsetMaintenance(CGROUPS_IsLarge, IsGroup and CGROUPS_IsLarge, IsGroup);

# A method may need the result of the method that GAP would use without this
# package. It then calls its operation again with the option CGROUPS_general,
# and steps aside in that call, where this function is true.
CGROUPS.Kinds.WantsGeneral := {} -> ValueOption("CGROUPS_general") = true;
