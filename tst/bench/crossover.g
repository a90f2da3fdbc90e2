# Where GAP's everyday operations begin to take ten times as long as ours. The
# rule for large groups puts that at a cost of 10^5 for listing the group.

Bench.Everyday := function(G)
  local U, map;
  U := Subgroup(G, [G.1]);
  map := GroupHomomorphismByImages(G, G, [G.1, G.2], [G.1 ^ G.2, G.2 ^ -1]);
  return [List([Normalizer(G, U), Centre(G), SylowSubgroup(G, 2),
                Intersection(U, U ^ G.2), G / DerivedSubgroup(G)], Size),
    IsConjugate(G, G.1, G.1 ^ G.2), Length(ConjugacyClasses(G)),
    Length(AsList(RightTransversal(G, U))),
    Length(List([1 .. 100], _ -> Image(map, Random(G))))];
end;

# For a fresh copy of the group with a <filter> and parameters <p>.
Bench.Crossover := function(name, filter, p)
  local Make, known, ours, other;
  Make := function(_)
    local G;
    G := CGroupByParameters(filter, p);
    if IsPcGroup(G) then
      return Group(List([G.1, G.2], CGroupsTest.Copier(G)));
    fi;
    return CGroupsTest.Fresh(G);
  end;
  known := List([1 .. 5], Make);
  ours := CGroupsTest.AsLarge({} ->
    Bench.Run(Filtered(known, IsCGroup), Bench.Everyday));
  other := Bench.Run(List([1 .. 5], Make), Bench.Everyday);
  Bench.Check(name, ours.values = other.values);
  Bench.Compare(STRINGIFY("  ", name, ", order ", Size(known[1]), ", cost ",
    Size(known[1]) * CGROUPS.Kinds.ElementCost(known[1], Size(known[1]))), 5,
    ours, other, fail);
end;

Bench.Heading("large : plain, by the cost of listing");
for p in [[22, 23, 5], [46, 47, 5], [100, 101, 2], [2, 71, -1], [2, 223, -1],
          [2, 701, -1], [2, 3 ^ 5, -1], [2, 1155, -1]] do
  Bench.Crossover("pc", IsPcGroup, p);
  Bench.Crossover("perm.", IsPermGroup, p);
od;
for p in [[2, 11, -1], [2, 23, -1], [2, 83, -1]] do
  Bench.Crossover("matrix", IsMatrixGroup, p);
od;
