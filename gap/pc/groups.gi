# The pc group of a shape: assembled if this GAP allows, or else by GroupByRws.

CGROUPS.PcGroups := rec();

# Tells a group what it is. The ID may be fail.
CGROUPS.PcGroups.Label := function(G, shape, id)
  SetSize(G, shape.a * shape.b);
  SetCGROUPS_Shape(G, shape);
  SetIsCGroup(G, true);
  if id <> fail then
    SetIdCGroup(G, id);
  fi;
  return G;
end;

# The pc shape of an ID, or of a shape on the wire. Its pc sequence takes the
# <primes> in turn, or is the canonical one if there are none.
CGROUPS.PcGroups.Shape := {group, primes} ->
  MakeImmutable(CGROUPS.Core.Ask("pc shape", group, primes));

# What passes through each part of an assembled group.
CGROUPS.PcGroups.Fingerprint := function(G)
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

# The blueprint if a group of each kind that is assembled from it behaves as
# GAP's own does, and otherwise fail.
CGROUPS.PcGroups.CheckedBlueprint := function()
  local Check, saved, outcome;
  Check := function()
    local blueprint, word, expected;
    blueprint := CGROUPS.Assembly.Blueprint();
    word := CGROUPS.PcGroups.Shape([20, 4, 5, 2], []);
    expected := CGROUPS.PcGroups.Fingerprint(GroupByRws(CGROUPS.Collectors.New(word)));
    if ForAll([word, CGROUPS.Shapes.Copy(word)], shape -> expected =
        CGROUPS.PcGroups.Fingerprint(CGROUPS.Assembly.Group(blueprint, shape, fail))) then
      return blueprint;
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

CGROUPS.PcGroups.New := function(shape, id)
  if not IsBound(CGROUPS.PcGroups.blueprint) then
    CGROUPS.PcGroups.blueprint := CGROUPS.PcGroups.CheckedBlueprint();
  fi;
  if IsIdenticalObj(CGROUPS.PcGroups.blueprint, fail) or shape.a = 1 then
    return CGROUPS.PcGroups.Label(CGROUPS.Collectors.Group(CGROUPS.Collectors.New(shape)),
                         shape, id);
  fi;
  return CGROUPS.Assembly.Group(CGROUPS.PcGroups.blueprint, shape, id);
end;

# A pc group with just the r of a shape, whose pc sequence takes <primes> in
# turn.
CGROUPS.PcGroups.Like := {shape, primes} ->
  CGROUPS.PcGroups.New(CGROUPS.PcGroups.Shape(CGROUPS.Core.Wire(shape), primes), fail);
