# The shape of a pc group, from its relations.

CGROUPS.PcRelations := rec();

# The defining relations of the family of a pc group, read with no product: the
# relative orders; the words for the powers, if not trivial; and [j, i, u] for
# each exponent u other than 1 of g_j in g_j^g_i. It is fail where the collector
# is of another kind.
CGROUPS.PcRelations.Of := function(G)
  local collector, units, table, j, i, word, powers;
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
        if word[1] <> j then
          Add(units, [j, i, 0]);
        elif word[2] <> 1 then
          Add(units, [j, i, word[2]]);
        fi;
      fi;
    od;
  od;
  powers := collector![SCP_POWERS];
  return rec(orders := collector![SCP_RELATIVE_ORDERS], powers := powers,
             units := units);
end;

# A prime with a Sylow subgroup that is not cyclic, or fail if there is none.
#
# Going up the pc series, an element generates a Sylow p-subgroup of the term
# so far exactly if it generates the p-part of the highest factor that has one.
# Mostly the power relation shows this, and no product is needed.
CGROUPS.PcRelations.NonCyclicPrime := function(G, relations)
  local orders, factor, p, places, k, next, word;
  orders := relations.orders;
  if CGROUPS.Arith.AreCoprime(orders) then
    return fail;
  fi;
  for factor in Filtered(CGROUPS.Arith.PrimePowers(orders), f -> f.e > 1) do
    p := factor.p;
    places := PositionsProperty(orders, order -> order mod p = 0);
    for k in [1 .. Length(places) - 1] do
      if not IsBound(relations.powers[places[k]]) then
        return p;
      fi;
      next := places[k + 1];
      word := ExtRepOfObj(relations.powers[places[k]]);
      if IsEmpty(word) or word[1] > next
          or (word[1] = next and word[2] mod p = 0) then
        return p;
      elif word[1] < next then
        if Order(FamilyPcgs(G)[places[1]]) mod factor.power <> 0 then
          return p;
        fi;
        break;
      fi;
    od;
  od;
  return fail;
end;

# Whether the generators of a pc group plainly generate its whole family.
CGROUPS.PcRelations.IsWhole := function(G)
  local orders, seen, g, word;
  if HasIsWholeFamily(G) and IsWholeFamily(G) then
    return true;
  fi;
  orders := RelativeOrders(FamilyPcgs(G));
  seen := BlistList([1 .. Length(orders)], []);
  for g in GeneratorsOfGroup(G) do
    word := ExtRepOfObj(g);
    if not IsEmpty(word) and GcdInt(word[2], orders[word[1]]) = 1 then
      seen[word[1]] := true;
    fi;
  od;
  return not false in seen;
end;

# The shape of a pc group from its relations, or fail if it has none as it is.
CGROUPS.PcRelations.Shape := function(G)
  local relations, p;
  if not IsPcGroup(G) or not CGROUPS.PcRelations.IsWhole(G) then
    return fail;
  elif CGROUPS_IsFastElementCollection(G) then
    return ElementsFamily(FamilyObj(G))!.shape;
  fi;
  relations := CGROUPS.PcRelations.Of(G);
  if relations = fail then
    return fail;
  fi;
  p := CGROUPS.PcRelations.NonCyclicPrime(G, relations);
  if p <> fail then
    return Concatenation("its Sylow ", String(p), "-subgroups are not cyclic");
  fi;
  return CGROUPS.Core.Ask("shape of relations", relations.orders, relations.units);
end;

# The ID of a whole pc group of GAP's own that is a C-group, or else fail. This
# is the commonest question, so it takes one request and stores no shape.
CGROUPS.PcRelations.Id := function(G)
  local relations, id;
  if not (IsPcGroup(G) and HasSize(G) and CGROUPS.PcRelations.IsWhole(G))
      or HasIsCGroup(G) then
    return fail;
  fi;
  relations := CGROUPS.PcRelations.Of(G);
  if IsBool(relations) or CGROUPS.PcRelations.NonCyclicPrime(G, relations) <> fail then
    return fail;
  fi;
  id := CGROUPS.Core.Ask("id of relations", relations.orders, relations.units);
  if id[1] <> Size(G) then
    return fail;
  fi;
  SetIsCGroup(G, true);
  return id;
end;
