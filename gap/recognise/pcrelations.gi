# The shape of a polycyclic group from its relations alone, with no frame and
# almost no product. This is how pc groups are identified.
#
# The relations of a consistent pc sequence g_1, g_2, ... are a record with
#   orders  the relative orders.
#   Power   a function that gives the power relation of g_k as a word in GAP's
#           external representation.
#   units   a list with [j, i, u] wherever g_j^g_i has an exponent u other than
#           1 at g_j. It has a meaning only for a C-group. There each subnormal
#           subgroup is normal, so that conjugate starts with g_j.
#   Order   a function that gives the order of g_k.

CGROUPS.PcRelations := rec();

# Whether the generators of a pc group plainly generate its whole family.
CGROUPS.PcRelations.IsWhole := function(G)
  local orders, seen, g, word;
  if HasIsWholeFamily(G) and IsWholeFamily(G) then
    return true;
  elif CGROUPS.Kinds.HasWrapped(G) then
    return false;
  fi;
  orders := RelativeOrders(CGROUPS.Kinds.FamilyPcgs(G));
  seen := BlistList([1 .. Length(orders)], []);
  for g in GeneratorsOfGroup(G) do
    word := ExtRepOfObj(g);
    if not IsEmpty(word) and GcdInt(word[2], orders[word[1]]) = 1 then
      seen[word[1]] := true;
    fi;
  od;
  return not false in seen;
end;

# The relations in the collector of a pc group, or fail if that is of a kind
# that we cannot read.
CGROUPS.PcRelations.OfCollector := function(G)
  local collector, units, table, j, i, word;
  collector := ElementsFamily(FamilyObj(G))!.rewritingSystem;
  if not IsSingleCollectorRep(collector) then
    return fail;
  fi;
  units := [];
  table := collector![SCP_CONJUGATES];
  for j in [2 .. Length(table)] do
    for i in [1 .. Length(table[j])] do
      if IsBound(table[j][i]) then
        word := ExtRepOfObj(table[j][i]);
        if word[2] <> 1 then
          Add(units, [j, i, word[2]]);
        fi;
      fi;
    od;
  od;
  return rec(orders := collector![SCP_RELATIVE_ORDERS], units := units,
    Order := k -> Order(CGROUPS.Kinds.FamilyPcgs(G)[k]),
    Power := function(k)
      if IsBound(collector![SCP_POWERS][k]) then
        return ExtRepOfObj(collector![SCP_POWERS][k]);
      fi;
      return [];
    end);
end;

# The relations of a consistent finite <tower>, whose levels come in reverse.
CGROUPS.PcRelations.OfTower := function(tower)
  local levels, ExtRep, units, i, action, k;
  levels := Reversed(PositionsProperty(tower.levels, level -> level.p > 1));
  ExtRep := u -> Concatenation(List(u, s -> [Position(levels, s.g), s.e]));
  units := [];
  for i in [1 .. Length(levels)] do
    action := tower.levels[levels[i]].forward[1];
    for k in PositionsBound(action) do
      if action[k][1].e <> 1 then
        Add(units, [Position(levels, k), i, action[k][1].e]);
      fi;
    od;
  od;
  return rec(orders := List(tower.levels{levels}, level -> level.p),
    units := Set(units), Power := k -> ExtRep(tower.levels[levels[k]].z),
    Order := k -> CGROUPS.Towers.Order(tower,
                    CGROUPS.Towers.Generator(tower, levels[k])));
end;

# A prime with a Sylow subgroup that is not cyclic, or fail if there is none.
#
# The Sylow p-subgroup is cyclic exactly if the first generator whose relative
# order p divides has an order with all of p in it. Mostly the power relations
# show this, since each such generator's power starts with the next one.
CGROUPS.PcRelations.NonCyclicPrime := function(relations)
  local factor, p, positions, k, next, word;
  if CGROUPS.Arith.AreCoprime(relations.orders) then
    return fail;
  fi;
  for factor in CGROUPS.Arith.PrimePowers(relations.orders) do
    p := factor.p;
    positions := PositionsProperty(relations.orders, order -> order mod p = 0);
    for k in [1 .. Length(positions) - 1] do
      next := positions[k + 1];
      word := relations.Power(positions[k]);
      if IsEmpty(word) or word[1] > next
          or (word[1] = next and word[2] mod p = 0) then
        return p;
      elif word[1] < next then
        if relations.Order(positions[1]) mod factor.power <> 0 then
          return p;
        fi;
        break;
      fi;
    od;
  od;
  return fail;
end;

# The shape for some relations, or the reason why there is none.
CGROUPS.PcRelations.Shape := function(relations)
  local p;
  p := CGROUPS.PcRelations.NonCyclicPrime(relations);
  if p <> fail then
    return Concatenation("its Sylow ", String(p), "-subgroups are not cyclic");
  fi;
  return CGROUPS.Core.Ask("shape of relations", relations.orders,
                          relations.units);
end;

InstallMethod(CGROUPS_Shape, "for a whole pc group, from its relations",
[IsPcGroup], function(G)
  local relations;
  if not CGROUPS.PcRelations.IsWhole(G) then
    TryNextMethod();
  elif CGROUPS_IsFastCollection(G) then
    return ElementsFamily(FamilyObj(G))!.shape;
  fi;
  relations := CGROUPS.PcRelations.OfCollector(G);
  if relations = fail then
    TryNextMethod();
  fi;
  return CGROUPS.PcRelations.Shape(relations);
end);

# From so many generators on, the search for a frame costs far more than reading
# the relators does.
CGROUPS.PcRelations.manyGenerators := 8;

# Whether <G> may be a long pc presentation, which has far more relators than
# generators.
CGROUPS.PcRelations.MayBeLongPc := G ->
  Length(GeneratorsOfGroup(G)) >= CGROUPS.PcRelations.manyGenerators
  and Length(RelatorsOfFpGroup(G)) >= 2 * Length(GeneratorsOfGroup(G));

# The core factors any number below this. A larger one may be hard to factor,
# which the search for a frame avoids.
CGROUPS.PcRelations.wordLimit := 2 ^ 64;

# Whether a <presentation> as it stands gives a finite tower with such orders.
CGROUPS.PcRelations.HasEasyTower := presentation ->
  CGROUPS.Tietze.FindsTower(presentation, CGROUPS.Tietze.Budget(presentation))
  and ForAll(presentation.tower.levels,
             level -> 0 < level.p and level.p < CGROUPS.PcRelations.wordLimit);

# Here the search for a frame waits until an element is asked about.
InstallMethod(CGROUPS_Shape, "for a pc presentation, from its relations",
[IsFpGroup], function(G)
  local presentation, frame, shape;
  if not CGROUPS.PcRelations.MayBeLongPc(G) then
    TryNextMethod();
  elif IsBound(FamilyObj(One(G))!.cgroupsView) then
    TryNextMethod();   # the work has been done
  fi;
  presentation := CGROUPS.Tietze.Presentation(G);
  if not CGROUPS.PcRelations.HasEasyTower(presentation) then
    frame := CGROUPS.Pipeline.OfWhole(G, presentation);
    if IsString(frame) then
      return frame;
    fi;
    return CGROUPS.Shapes.Copy(frame);
  fi;
  shape := CGROUPS.PcRelations.Shape(
             CGROUPS.PcRelations.OfTower(presentation.tower));
  if IsRecord(shape) then
    CGROUPS.FpViews.Store(G, function()
      CGROUPS.Pipeline.StoreView(G, presentation);
    end);
  fi;
  return shape;
end);
