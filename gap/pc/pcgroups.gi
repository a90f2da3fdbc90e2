# The pc group of a shape: assembled if this GAP allows, or else by GroupByRws.

CGROUPS.PcGroups := rec();

# Stores its shape in the new group <G>, and its <id> unless that is fail.
CGROUPS.PcGroups.Label := function(G, shape, id)
  SetCGROUPS_Shape(G, shape);
  CGROUPS.Kinds.SetKnown(G, shape);
  if id <> fail then
    SetIdCGroup(G, id);
  fi;
  return G;
end;

# An immutable shape for an ID or for another shape, whose parts are the
# relative orders of a pc sequence. That takes the <primes> in turn, or is the
# canonical one if the list is empty. Each prime must first occur before those
# on which it acts, as it does in any pcgs of the group. Where a and b fit
# machine words, a further component, packed, has them as a string for the
# kernel.
CGROUPS.PcGroups.Shape := {idOrShape, primes} ->
  MakeImmutable(CGROUPS.Core.Ask("pc shape", idOrShape, primes));

# The blueprints for small and for large groups. They have what GAP's filters
# imply today, so they note how many of those there are.
CGROUPS.PcGroups.Blueprints := {} -> rec(filters := Length(FILTERS),
  small := CGROUPS.Assembly.Blueprint(IsObject),
  large := CGROUPS.Assembly.Blueprint(CGROUPS_IsLarge));

# Whether filters have been declared since, as by another package, or whether
# the old ones now imply more for a group.
CGROUPS.PcGroups.AreStale := blueprints -> blueprints.filters < Length(FILTERS)
  or WITH_IMPS_FLAGS(blueprints.small.group) <> blueprints.small.group;

# New blueprints, if a group of each representation that is assembled behaves as
# GAP's own does. Otherwise fail.
CGROUPS.PcGroups.CheckedBlueprints := function()
  local Fingerprint, Check, saved, outcome;
  # Values that pass through each part of a group of order 20.
  Fingerprint := function(G)
    local pcgs, g, h, induced;
    pcgs := Pcgs(G);
    g := PcElementByExponents(pcgs, [1, 1, 2]);
    h := pcgs[3] * pcgs[1];
    induced := InducedPcgsByPcSequence(pcgs, [pcgs[2] * pcgs[3], pcgs[3]]);
    return [Size(G), IsPcGroup(G), RelativeOrders(pcgs), g < h, Order(g),
      List([g * h, g ^ h, g ^ -1, One(G), pcgs[1] ^ 2, G.3], ExtRepOfObj),
      ExponentsOfConjugate(pcgs, 3, 1), ExponentsOfRelativePower(pcgs, 1),
      ExponentsOfPcElement(induced, g / pcgs[1]),
      ExtRepOfObj(UnderlyingElement(g)), FamilyPcgs(Group(g)) = pcgs];
  end;
  Check := function()
    local blueprint, packed, expected;
    blueprint := CGROUPS.Assembly.Blueprint(IsObject);
    packed := CGROUPS.PcGroups.Shape(CGROUPS.Shapes.New([20], 4, 5, 2), []);
    expected := Fingerprint(GroupByRws(CGROUPS.Collectors.New(packed)));
    # The copy is not packed, so it gets big elements.
    if ForAll([packed, CGROUPS.Shapes.Copy(packed)], shape -> expected =
        Fingerprint(CGROUPS.Assembly.Group(blueprint, shape, fail))) then
      return CGROUPS.PcGroups.Blueprints();
    fi;
    return fail;
  end;
  saved := [BreakOnError, SilentNonInteractiveErrors];
  BreakOnError := false;
  SilentNonInteractiveErrors := true;
  outcome := CALL_WITH_CATCH(Check, []);
  BreakOnError := saved[1];
  SilentNonInteractiveErrors := saved[2];
  if outcome[1] and IsRecord(outcome[2]) then
    return outcome[2];
  fi;
  Info(InfoCGroups, 1, "this GAP's pc groups have changed inside, so cgroups ",
       "uses GroupByRws, which is slower");
  return fail;
end;

# The next two give the group of a shape from CGROUPS.PcGroups.Shape. The <id>
# may be fail.

CGROUPS.PcGroups.InCollector := {shape, id} -> CGROUPS.PcGroups.Label(
  CGROUPS.Collectors.Group(CGROUPS.Collectors.New(shape)), shape, id);

CGROUPS.PcGroups.New := function(shape, id)
  local blueprints, G;
  if not IsBound(CGROUPS.PcGroups.blueprints) then
    CGROUPS.PcGroups.blueprints := CGROUPS.PcGroups.CheckedBlueprints();
  fi;
  blueprints := CGROUPS.PcGroups.blueprints;
  if IsBool(blueprints) then
    return CGROUPS.PcGroups.InCollector(shape, id);   # the check has failed
  elif shape.a = 1 then
    return CGROUPS.PcGroups.InCollector(shape, id);   # no blueprint is trivial
  elif CGROUPS.PcGroups.AreStale(blueprints) then
    blueprints := CGROUPS.PcGroups.Blueprints();
    CGROUPS.PcGroups.blueprints := blueprints;
  fi;
  if CGROUPS.Kinds.IsLarge(shape.a * shape.b, Sum(shape.parts)) then
    G := CGROUPS.Assembly.Group(blueprints.large, shape, id);
  else
    G := CGROUPS.Assembly.Group(blueprints.small, shape, id);
  fi;
  # The package ANUPQ reads the collector of a p-group straight from its family.
  if shape.parts[1] = shape.parts[Length(shape.parts)]
      and shape.parts[1] <= CGROUPS.Collectors.limit then
    CGROUPS.Collectors.OfFamily(FamilyObj(One(G)));
  fi;
  return G;
end;

# A pc group with just the a, b and r of any shape. Its pc sequence takes the
# <primes> in turn, or is the canonical one if the list is empty.
CGROUPS.PcGroups.Like := {shape, primes} ->
  CGROUPS.PcGroups.New(CGROUPS.PcGroups.Shape(shape, primes), fail);
