# Semidirect products with a known normal subgroup that are no C-groups, such as
# the holomorph.

# This is where SemidirectProduct ends. GAP would check the relations by
# collecting, which at a large prime takes longer than all else.
InstallOtherMethod(SplitExtension, "for a group, an action and a large C-group",
[CanEasilyComputePcgs, IsGroupHomomorphism,
 CGROUPS_IsKnownLarge and CanEasilyComputePcgs], function(G, action, N)
  local top, low, maps, H;
  top := Pcgs(G);
  low := Pcgs(N);
  if top = fail
      or ForAny(RelativeOrders(low), p -> p > CGROUPS.Collectors.limit) then
    TryNextMethod();
  fi;
  maps := List(top, g -> Image(action, g));
  H := CGROUPS.Collectors.Stacked([top, low], {k, h} -> Image(maps[k], h));
  SetModuleOfExtension(H,
                       Subgroup(H, Pcgs(H){Length(top) + [1 .. Length(low)]}));
  return H;
end);

# GAP gives a presentation here, and would find its size by enumerating cosets.
InstallMethod(SemidirectProduct, "for a group, an action and an fp C-group",
[IsGroup, IsGroupHomomorphism, CGROUPS_IsKnown and IsSubgroupFpGroup],
function(G, action, N)
  local H;
  if CGROUPS.Kinds.WantsGeneral() or CGROUPS.Sizes.Trusted(G) = fail then
    TryNextMethod();
  fi;
  H := SemidirectProduct(G, action, N : CGROUPS_general);
  SetSize(H, CGROUPS.Sizes.Trusted(G) * Size(N));
  return H;
end);
