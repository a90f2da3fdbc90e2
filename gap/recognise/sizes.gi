# The size that a group has stored: when it counts, and what follows from it.

CGROUPS.Sizes := rec();

# The stored size, or fail. That does not count where GAP itself gets it wrong:
# for presentations, and for pc sequences with composite relative orders.
CGROUPS.Sizes.Stored := function(G)
  if not HasSize(G) or IsSubgroupFpGroup(G)
      or (IsPcGroup(G) and not CGROUPS.Kinds.IsRefinedPc(G)) then
    return fail;
  fi;
  return Size(G);
end;

# The order that the shape of <G> gives, or else its stored size, or fail.
CGROUPS.Sizes.Trusted := function(G)
  if HasCGROUPS_Shape(G) and IsRecord(CGROUPS_Shape(G)) then
    return CGROUPS_Shape(G).a * CGROUPS_Shape(G).b;
  fi;
  return CGROUPS.Sizes.Stored(G);
end;

# Whether the stored sizes show that the order of <U> does not divide that of
# <G>, which is finite. That is GAP's cheap way out of many questions.
CGROUPS.Sizes.CannotDivide := function(U, G)
  local inner, outer;
  inner := CGROUPS.Sizes.Trusted(U);
  outer := CGROUPS.Sizes.Trusted(G);
  return inner <> fail and IsInt(outer)
         and (inner = infinity or outer mod inner <> 0);
end;

# Raises an error if a stored size contradicts the proved <size>.
CGROUPS.Sizes.Check := function(G, size)
  if HasSize(G) and Size(G) <> size and CGROUPS.Sizes.Stored(G) <> fail then
    CGROUPS.Errors.Raise("the group has the stored size ", Size(G), ", but ",
      "its generators give ", CGROUPS.Errors.Class(), " of order ", size);
  fi;
end;
