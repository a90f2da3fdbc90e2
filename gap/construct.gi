# A group from its ID, in each representation.

# GAP's kernel collector is used while CGROUPS.CollectorSteps is below this.
# The manual's chapter on speed has the measurements.
CGROUPS.crossover := 2048;

# To multiply, the collector conjugates by one letter at a time, and conjugates
# a power one letter at a time.
CGROUPS.CollectorSteps := function(orders, conjugates)
  local steps, relation;
  steps := 0;
  for relation in conjugates do
    steps := steps + orders[relation[2]] * orders[relation[1]];
  od;
  return steps;
end;

CGROUPS.RelativeOrders := function(blocks)
  local orders, block, k;
  orders := [];
  for block in blocks do
    for k in [1 .. block[2]] do
      Add(orders, block[1]);
    od;
  od;
  return MakeImmutable(orders);
end;

# Tells a group what it is. The ID may be fail.
CGROUPS.Label := function(G, shape, id)
  SetSize(G, shape[2] * shape[3]);
  SetCGROUPS_Shape(G, shape);
  SetIsCGroup(G, true);
  if id <> fail then
    SetIdCGroup(G, id);
  fi;
  return G;
end;

CGROUPS.PcGroup := function(presentation, id)
  local orders, fast;
  orders := CGROUPS.RelativeOrders(presentation[1]);
  if Length(orders) = 0 then
    return CGROUPS.Label(GroupByRws(SingleCollector(FreeGroup(0), [])),
                         [[], 1, 1, 0], id);
  fi;
  fast := CGROUPS.CollectorSteps(orders, presentation[2]) >= CGROUPS.crossover;
  return CGROUPS.AssemblePcGroup(presentation, orders, fast, id);
end;

# The pc group of a shape, with a frame of just that shape. Its pc sequence
# takes the <primes> in turn, or is the canonical one if there are none.
CGROUPS.PcGroupOfShape := function(name, shape, primes)
  local presentation, G, pair, k, block, side;
  presentation := CGROUPS.Ask(name, "presentation",
                              Concatenation(shape, [primes]));
  G := CGROUPS.PcGroup(presentation, fail);
  pair := [One(G), One(G)];
  k := 1;
  for block in presentation[1] do
    side := PositionProperty(presentation[3], m -> m mod block[1] = 0);
    pair[side] := pair[side] * FamilyPcgs(G)[k];
    k := k + block[2];
  od;
  SetCGROUPS_Frame(G, CGROUPS.NewFrame(CGROUPS_Shape(G), pair[1], pair[2]));
  return G;
end;

CGROUPS.ShapeOfId := {name, id} ->
  Concatenation([[id[1]]], CGROUPS.Ask(name, "parameters", id));

CGROUPS.DegreeFits := degree -> degree < 2 ^ 31 and CGROUPS.Fits(32 * degree);

# Where a single group is too large, it is left to its own error to say so.
CGROUPS.PermBytes := function(factors)
  local degree;
  degree := Sum(factors, f -> f[1] ^ f[2]);
  if not CGROUPS.DegreeFits(degree) then
    return 0;
  fi;
  return 500 + 8 * degree;
end;

# The least degree takes an orbit for each Sylow subgroup of the derived
# subgroup, and one for each other Sylow subgroup that is not faithful on those.
CGROUPS.PermGroup := function(name, id)
  local shape, a, b, r, sizes, degree, x, y, size, start, k;
  shape := CGROUPS.ShapeOfId(name, id);
  a := shape[2];
  b := shape[3];
  r := shape[4];
  sizes := List(Filtered(CGROUPS.Factors(name, id[1]),
                  f -> b mod f[1] = 0 or PowerModInt(r, a / f[1], b) = 1 mod b),
                f -> f[1] ^ f[2]);
  degree := Sum(sizes);
  if not CGROUPS.DegreeFits(degree) then
    CGROUPS.TooLarge(name, Concatenation("the least degree is ", String(degree),
                     ", which"), "; use IsPcGroup");
  fi;
  x := EmptyPlist(degree);
  y := EmptyPlist(degree);
  for size in sizes do
    start := Length(x) + 1;
    if b mod size = 0 then
      for k in [0 .. size - 1] do
        Add(x, start + k * r mod size);
        Add(y, start + (k + 1) mod size);
      od;
    else
      for k in [0 .. size - 1] do
        Add(x, start + (k + 1) mod size);
        Add(y, start + k);
      od;
    fi;
  od;
  return CGROUPS.Label(
    GroupWithGenerators(Filtered([PermList(x), PermList(y)], g -> g <> ()), ()),
    shape, id);
end;

CGROUPS.FpGroup := function(name, id)
  local shape, F, x, y, G;
  shape := CGROUPS.ShapeOfId(name, id);
  # GAP's methods work best on words stored letter by letter, while those fit.
  if shape[2] + shape[3] < 2 ^ 16 then
    F := FreeGroup("x", "y");
  else
    F := FreeGroup(IsSyllableWordsFamily, "x", "y");
  fi;
  x := F.1;
  y := F.2;
  G := F / [x ^ shape[2], y ^ shape[3], y ^ x / y ^ shape[4]];
  CGROUPS.CompareInModel(name, G);
  return CGROUPS.Label(G, shape, id);
end;

CGROUPS.PcpGroup := function(name, id)
  local presentation, orders, collector, k, relation;
  presentation := CGROUPS.Ask(name, "presentation", id);
  orders := CGROUPS.RelativeOrders(presentation[1]);
  collector := ValueGlobal("FromTheLeftCollector")(Length(orders));
  for k in [1 .. Length(orders)] do
    SetRelativeOrder(collector, k, orders[k]);
    if k < Length(orders) and orders[k + 1] = orders[k] then
      SetPower(collector, k, [k + 1, 1]);
    fi;
  od;
  for relation in presentation[2] do
    SetConjugate(collector, relation[1], relation[2], relation[3]);
  od;
  UpdatePolycyclicCollector(collector);
  return CGROUPS.Label(ValueGlobal("PcpGroupByCollectorNC")(collector),
                       Concatenation([orders], presentation[3]), id);
end;

# For each representation: the function that builds a group from its ID, and
# roughly the bytes that such a group takes, from the factors of its order.
CGROUPS.representations := rec(
  IsPcGroup := rec(
    Build := {name, id} -> CGROUPS.PcGroup(
                             CGROUPS.Ask(name, "presentation", id), id),
    Bytes := factors -> 2500 + 400 * Sum(factors, f -> f[2])),
  IsPermGroup := rec(
    Build := CGROUPS.PermGroup,
    Bytes := CGROUPS.PermBytes),
  IsFpGroup := rec(Build := CGROUPS.FpGroup, Bytes := _ -> 12000),
  IsPcpGroup := rec(
    Build := CGROUPS.PcpGroup,
    Bytes := factors -> 4000 + 1000 * Sum(factors, f -> f[2])));

# Removes a leading filter from the arguments, and returns its representation.
CGROUPS.TakeRepresentation := function(name, arguments)
  local filter;
  if Length(arguments) = 0 or not IsFilter(arguments[1]) then
    return CGROUPS.representations.IsPcGroup;
  fi;
  for filter in RecNames(CGROUPS.representations) do
    if IsBoundGlobal(filter)
        and IsIdenticalObj(ValueGlobal(filter), arguments[1]) then
      Remove(arguments, 1);
      return CGROUPS.representations.(filter);
    fi;
  od;
  CGROUPS.Error(name, "<filter> must be IsPcGroup, IsPermGroup, IsFpGroup ",
                "or IsPcpGroup");
end;

InstallGlobalFunction(CGroupById, function(arguments...)
  local name, representation;
  name := "CGroupById";
  representation := CGROUPS.TakeRepresentation(name, arguments);
  return representation.Build(name,
    CGROUPS.ReadId(name, arguments, "[<filter>, ]<n>, <i>"));
end);
