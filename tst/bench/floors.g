# Listing and identifying, beside the least that GAP needs for either.

# The objects of a pc group with a family of its own, and nothing in them: two
# families, three types, the identity and the generators, a pcgs and the group.
Bench.EmptyGroup := function(blueprint, rank)
  local family, collections, type, generators, k, pcgs;
  family := CGROUPS.Assembly.Family(blueprint.family, blueprint.familyType);
  collections := CGROUPS.Assembly.Family(blueprint.collections,
                                         blueprint.collectionsType);
  type := NEW_TYPE(family, blueprint.packed, fail, fail);
  generators := EmptyPlist(rank + 1);
  for k in [1 .. rank + 1] do
    generators[k] := SET_TYPE_POSOBJ([0, 0], type);
  od;
  pcgs := SET_TYPE_COMOBJ(rec(pcSequence := generators),
                          NEW_TYPE(collections, blueprint.pcgs, fail, fail));
  return SET_TYPE_COMOBJ(rec(Pcgs := pcgs),
                         NEW_TYPE(collections, blueprint.group, fail, fail));
end;

# Reads each relation of a pc group, and stores a value, as an attribute must.
Bench.ReadRelations := function(G)
  local collector, row, word;
  collector := ElementsFamily(FamilyObj(G))!.rewritingSystem;
  for row in collector![SCP_CONJUGATES] do
    for word in row do
      ExtRepOfObj(word);
    od;
  od;
  SetIdCGroup(G, collector![SCP_RELATIVE_ORDERS]);
  return G;
end;

Bench.Floors := function(orders)
  local ids, ranks, blueprint, runs;
  ids := IdsOfAllCGroups(orders);
  ranks := List(ids, id -> Length(Factors(id[1])));
  blueprint := CGROUPS.Assembly.Blueprint(IsObject);
  runs := Bench.Best([{} -> List(orders, AllCGroups),
    {} -> List(ranks, rank -> Bench.EmptyGroup(blueprint, rank))],
    Make -> [Make], Make -> Length(Make()));
  Bench.Compare("AllCGroups : empty objects", Length(ids), runs[1], runs[2],
                10 / 13);
  runs := Bench.Best([IdCGroup, Bench.ReadRelations], Work -> [rec(Work := Work,
    groups := List(ids, id -> CGroupsTest.Plain(CGroupById(id))))],
    s -> Length(List(s.groups, s.Work)));
  Bench.Compare("IdCGroup : reading the relations", Length(ids), runs[1],
                runs[2], 10 / 13);
end;

Bench.Heading("ours : the floor");
Bench.Floors(CGroupsTest.Every(7, Difference(Bench.Squarefree(20000), [1])));
