# Everyday work on small groups, where a known group should cost no more than a
# plain one. The groups are the nonabelian ones of order up to 100.

# Each has Work on a setting, with a value to check.
Bench.smallWork := [
  rec(name := "an image of each element", Work := s ->
    Number(s.elements, g -> IsOne(ImagesRepresentative(s.map, g)))),
  rec(name := "a preimage of each element", Work := s ->
    Number(s.elements, g -> IsOne(PreImagesRepresentative(s.map, g)))),
  rec(name := "g in class, for each class", Work := s ->
    Sum(s.classes, class -> Number(s.elements, g -> g in class))),
  rec(name := "g in U", Work := s -> Number(s.elements, g -> g in s.U)),
  rec(name := "Random",
      Work := s -> Number(s.elements, _ -> IsAssociativeElement(Random(s.G)))),
  rec(name := "the natural map", Work := function(s)
    local map;
    map := NaturalHomomorphismByNormalSubgroup(s.G, s.N);
    return Number(s.elements, g -> IsOne(ImagesRepresentative(map, g)));
  end)];

Bench.SmallSetting := function(G, x, y)
  local s;
  s := rec(G := G, elements := Elements(CGroupsTest.Fresh(G)),
    U := Subgroup(G, [x * y]), N := Subgroup(G, [y]),
    classes := ConjugacyClasses(G),
    map := GroupHomomorphismByImages(G, G, [x, y], [x ^ y, y ^ -1]));
  # Each side builds its data for a map at another moment, so that is left out.
  PreImagesRepresentative(s.map, ImagesRepresentative(s.map, x));
  return s;
end;

# The settings for a <kind>, which is "built" for the package's own pc groups.
Bench.SmallSettings := {kind, known} -> List(
  IdsOfAllCGroups([1 .. 100], IsAbelian, false), function(id)
    local G, generators;
    if kind = "permutations" then
      G := CGroupsTest.Fresh(CGroupById(IsPermGroup, id));
      generators := GeneratorsOfGroup(G);
    else
      G := CGroupById(id);
      generators := CGroupGenerators(G);
      if kind = "pc" or not known then
        generators := List(generators, CGroupsTest.Copier(G));
        G := GroupOfPcgs(DefiningPcgs(FamilyObj(generators[1])));
      fi;
    fi;
    Bench.Check("known", not known or IsCGroup(G));
    return Bench.SmallSetting(G, generators[1], generators[2]);
  end);

Bench.Heading("known : plain, orders to 100");
for kind in ["pc", "built", "permutations"] do
  for work in Bench.smallWork do
    runs := Bench.Best([true, false], known -> Bench.SmallSettings(kind, known),
                       work.Work);
    Bench.Check(work.name, runs[1].values = runs[2].values);
    Bench.Compare(STRINGIFY("  ", kind, ": ", work.name),
                  Length(runs[1].values), runs[1], runs[2], 10 / 11);
  od;
od;
