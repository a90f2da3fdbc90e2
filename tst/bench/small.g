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

# The methods that serve small groups although the manual does not promise their
# results. Each must be ten times as fast as GAP's, on fresh groups. GAP's
# CharacterDegrees is missing, as it is random and in 4.12 fails now and then.
Bench.keptForSmall := rec(
  AbelianInvariants := AbelianInvariants,
  AbelianInvariantsMultiplier := AbelianInvariantsMultiplier,
  AutomorphismGroup := G -> Size(AutomorphismGroup(G)),
  CommutatorLength := CommutatorLength,
  ConjugacyClassesSubgroups := G -> Length(ConjugacyClassesSubgroups(G)),
  Epicentre := G -> Size(Epicentre(G)),
  EulerianFunction := G -> EulerianFunction(G, 2),
  Exponent := Exponent,
  GQuotients := G -> Length(GQuotients(G, SymmetricGroup(3))),
  IsomorphicSubgroups := G -> Length(IsomorphicSubgroups(G, SymmetricGroup(3))),
  IsSupersolvableGroup := IsSupersolvableGroup,
  NrConjugacyClasses := NrConjugacyClasses,
  RationalClasses := G -> Length(RationalClasses(G)));

Bench.CompareKept := function(name)
  local ids, runs;
  ids := CGroupsTest.Every(15, IdsOfAllCGroups([30 .. 120], IsAbelian, false));
  runs := List([true, false], known -> Bench.Run(Filtered(
    List(ids, id -> CGroupsTest.Fresh(CGroupById(IsPermGroup, id))),
    G -> not known or IsCGroup(G)), Bench.keptForSmall.(name)));
  Bench.Check(name, runs[1].values = runs[2].values);
  Bench.Compare(STRINGIFY("  ", name), Length(ids), runs[1], runs[2], 10);
end;

Bench.Heading("known : plain, kept for orders to 120");
Perform(Set(RecNames(Bench.keptForSmall)), Bench.CompareKept);
