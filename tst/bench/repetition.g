# A thousand calls on one large group, where GAP gets quicker with repetition.
# They may take at most twice as long on a known group as on a plain one.

Bench.Images := {map, elements} -> Number(elements, g -> IsOne(Image(map, g)));

Bench.Automorphism := G ->
  GroupHomomorphismByImages(G, G, [G.1, G.2], [G.1 ^ G.2, G.2 ^ -1]);

# Each has Work on a group and a list of its elements, with a value to check.
Bench.repeatedWork := [
  rec(name := "g in G", Work := {G, list} -> Number(list, g -> g in G)),
  rec(name := "g in a small subgroup", Work := function(G, list)
    local U;
    U := Subgroup(G, [G.1]);
    return Number(list, g -> g in U);
  end),
  rec(name := "images as permutations",
      Work := {G, list} -> Bench.Images(IsomorphismPermGroup(G), list)),
  rec(name := "images under an automorphism",
      Work := {G, list} -> Bench.Images(Bench.Automorphism(G), list)),
  rec(name := "preimages", Work := function(G, list)
    local map;
    map := Bench.Automorphism(G);
    return Number(list, g -> IsOne(PreImagesRepresentative(map, g)));
  end),
  rec(name := "positions of cosets", Work := function(G, list)
    local transversal;
    transversal := RightTransversal(G, Subgroup(G, [G.1]));
    return Length(Set(list, g -> PositionCanonical(transversal, g)));
  end)];

Bench.repeatedGroups := [
  rec(name := "pc", Make := function()
    local G;
    G := CGroupByParameters(6, 223, 40);
    return Group(List([G.1, G.2], CGroupsTest.Copier(G)));
  end),
  rec(name := "perm.", Make := {} -> CGroupsTest.Perm(6, 601, 577)),
  rec(name := "matrix",
      Make := {} -> Group([[[5, 0], [0, 1]], [[1, 1], [0, 1]]] * Z(23) ^ 0))];

Bench.CompareRepeated := function(group, work)
  local Settings, runs;
  Settings := known -> List([1 .. 3], function(_)
    local G;
    G := group.Make();
    Bench.Check("known", not known or IsCGroup(G));
    return rec(G := G,
               list := List([1 .. 1000], k -> G.1 ^ k * G.2 ^ (k mod 40)));
  end);
  runs := Bench.Best([true, false], Settings, s -> work.Work(s.G, s.list));
  Bench.Check(work.name, runs[1].values = runs[2].values);
  Bench.Compare(STRINGIFY("  ", group.name, ": ", work.name), 3000, runs[1],
                runs[2], 1 / 2);
  return true;
end;

Bench.Heading("known : plain, a thousand calls");
ListX(Bench.repeatedGroups, Bench.repeatedWork, Bench.CompareRepeated);
