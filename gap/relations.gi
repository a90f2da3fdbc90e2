# The shape of a pc group, from its relations.

# A prime with a Sylow subgroup that is not cyclic, or fail if there is none.
#
# Going up the pc series, an element generates a Sylow p-subgroup of the term
# so far exactly if it generates the p-part of the highest factor that has one.
# Mostly the power relation shows this, and no product is needed.
CGROUPS.NonCyclicPrime := function(name, G, relations)
  local orders, factor, p, places, k, next, word;
  orders := relations.orders;
  if CGROUPS.AreCoprime(orders) then
    return fail;
  fi;
  for factor in Filtered(CGROUPS.Factors(name, orders), f -> f[2] > 1) do
    p := factor[1];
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
        if Order(FamilyPcgs(G)[places[1]]) mod p ^ factor[2] <> 0 then
          return p;
        fi;
        break;
      fi;
    od;
  od;
  return fail;
end;

# Whether the generators of a pc group plainly generate its whole family.
CGROUPS.IsWholePcGroup := function(G)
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
CGROUPS.ShapeOfRelations := function(name, G)
  local relations, p;
  if not IsPcGroup(G) or not CGROUPS.IsWholePcGroup(G) then
    return fail;
  fi;
  relations := CGROUPS.Relations(G);
  if relations = fail then
    return fail;
  fi;
  p := CGROUPS.NonCyclicPrime(name, G, relations);
  if p <> fail then
    return Concatenation("its Sylow ", String(p), "-subgroups are not cyclic");
  fi;
  return Concatenation([relations.orders], CGROUPS.Ask(name,
    "shape of relations", [relations.orders, relations.units]));
end;
