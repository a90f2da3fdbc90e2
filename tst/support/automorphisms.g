# Compares groups of automorphisms with their action on the elements of the
# group, as permutation groups for which GAP uses its general methods.

# Parameters with b = 9, 21 and 25, with a prime that divides both b and the
# order of the units, with powers of 2 in a, and of cyclic groups.
CGroupsTest.AutParameters := {} -> CGroupsTest.Tier(
  [[2, 9, -1], [4, 21, -1], [4, 25, 7], [16, 3, 2]],
  [[2, 9, -1], [4, 21, -1], [4, 25, 7], [16, 3, 2], [2, 27, -1], [2, 63, -1],
   [9, 7, 2], [3, 91, 16], [8, 15, 2], [4, 45, 17], [14, 9, -1], [72, 1, 0],
   [4, 65, 8], [4, 65, 12], [2, 1, 0], [1, 1, 0], [32, 5, 4], [6, 35, 24]]);

# A record with a known group G, its automorphism group A, the function Perm
# from a map or a group of maps to permutations, and Some for random
# automorphisms.
CGroupsTest.AutSetting := function(G, source)
  local s;
  s := rec(G := G, A := AutomorphismGroup(G), elements := AsSSortedList(G));
  s.Perm := function(value)
    local P;
    if not IsGroup(value) then
      return Permutation(value, s.elements);
    fi;
    P := Group(List(GeneratorsOfGroup(value), s.Perm), ());
    CGroupsTest.Same("a stored size", Size(value), Size(P));
    return P;
  end;
  s.Some := count -> List([1 .. count], _ ->
    Random(source, s.A) ^ Random(source, [1, 1, 2, 3, 4, 6]));
  return s;
end;

# Operations on two groups B and C of automorphisms, and on one automorphism f.
# Their values are groups, or else the same for either side.
CGroupsTest.autOperations := rec(
  Size := {B, C, f} -> Size(B),
  In := {B, C, f} -> f in B,
  Equal := {B, C, f} -> B = C,
  IsSubset := {B, C, f} -> IsSubset(B, C),
  IsNormal := {B, C, f} -> IsNormal(B, C),
  IsFixed := {B, C, f} -> B = B ^ f,
  Random := {B, C, f} -> Random(B) in B,
  Order := {B, C, f} -> Order(f),
  AbelianInvariants := {B, C, f} -> AbelianInvariants(B),
  Exponent := {B, C, f} -> Exponent(B),
  IsAbelian := {B, C, f} -> IsAbelian(B),
  IsCyclic := {B, C, f} -> IsCyclic(B),
  IsNilpotent := {B, C, f} -> IsNilpotentGroup(B),
  DerivedLength := {B, C, f} -> DerivedLength(B),
  Sylow := {B, C, f} -> List([2, 3, 5, 7], p -> [Size(SylowSubgroup(B, p)),
    IsSubset(B, SylowSubgroup(B, p)), Size(HallSubgroup(B, [p, 13]))]),
  Intersection := {B, C, f} -> Intersection(B, C),
  Conjugate := {B, C, f} -> Intersection(B, B ^ f),
  Normalizer := {B, C, f} -> Normalizer(B, C),
  Centralizer := {B, C, f} -> Centralizer(B, C),
  Core := {B, C, f} -> Core(B, C),
  NormalClosure := {B, C, f} -> NormalClosure(B, C),
  Commutator := {B, C, f} -> CommutatorSubgroup(B, C),
  OfOne := {B, C, f} -> Centralizer(B, f),
  Closure := {B, C, f} -> ClosureGroup(ClosureGroup(B, f), C),
  Centre := {B, C, f} -> Centre(B),
  Derived := {B, C, f} -> DerivedSubgroup(B),
  Fitting := {B, C, f} -> FittingSubgroup(B),
  Id := function(B, C, f)
    if not IsCGroup(B) then
      return false;
    fi;
    return [IdCGroup(B), List(CGroupGenerators(B), Order),
            NrConjugacyClasses(B)];
  end);

# A call that makes the automorphism <map> of the group G of a setting.
CGroupsTest.AutString := function(s, map)
  local Word;
  Word := g -> First(ListX([0 .. Order(s.G.1) - 1], [0 .. Order(s.G.2) - 1],
    {i, j} -> s.G.1 ^ i * s.G.2 ^ j = g,
    {i, j} -> STRINGIFY("G.1^", i, "*G.2^", j)));
  return STRINGIFY("GroupHomomorphismByImages(G, G, [G.1, G.2], [",
                   Word(s.G.1 ^ map), ", ", Word(s.G.2 ^ map), "])");
end;

# A difference is printed with the <label>, which must be the call that makes G,
# and with the call of the operation.
CGroupsTest.CompareAutSubgroups := function(s, source, label)
  local maps, f, Call, g, name, B, C, found, expected, P;
  maps := List([1, 2], _ -> s.Some(Random(source, 1, 3)));
  f := s.Some(1)[1];
  Call := function(name)
    local lists;
    lists := List([maps[1], maps[2], [f]], list -> JoinStringsWithSeparator(
      List(list, map -> CGroupsTest.AutString(s, map)), ", "));
    return STRINGIFY("G := ", label, ";; CGroupsTest.autOperations.", name,
      "(Group(", lists[1], "), Subgroup(AutomorphismGroup(G), [", lists[2],
      "]), ", lists[3], ")");
  end;
  for name in Set(RecNames(CGroupsTest.autOperations)) do
    B := Group(maps[1]);
    C := Subgroup(s.A, maps[2]);
    found := CGroupsTest.autOperations.(name)(B, C, f);
    if IsGroup(found) then
      found := s.Perm(found);
    fi;
    expected :=
      CGroupsTest.autOperations.(name)(s.Perm(B), s.Perm(C), s.Perm(f));
    if found <> expected then
      CGroupsTest.Same(Call(name), found, expected);
    fi;
  od;
  g := Random(source, s.elements);
  P := Stabilizer(s.Perm(B), Position(s.elements, g));
  CGroupsTest.Same([label, "Stabilizer"],
    [s.Perm(Stabilizer(B, g)), OrbitLength(B, g)], [P, Size(B) / Size(P)]);
end;

CGroupsTest.CompareWholeAut := function(s, source, label)
  local Same, P, inner, map, f, g, h, image;
  Same := function(name, found, expected)
    CGroupsTest.Same([label, name], found, expected);
  end;
  P := s.Perm(s.A);
  Same("numbers", [NrConjugacyClasses(s.A), AbelianInvariants(s.A)],
       [NrConjugacyClasses(P), AbelianInvariants(P)]);
  inner := InnerAutomorphismsAutomorphismGroup(s.A);
  map := NaturalHomomorphismByNormalSubgroup(s.A, inner);
  Same("Out", AbelianInvariants(Image(map)),
       AbelianInvariants(P / s.Perm(inner)));
  for f in s.Some(8) do
    h := s.Some(1)[1];
    Same("natural map", [(f * h) ^ map, IsOne(f ^ map),
                         PreImagesRepresentative(map, f ^ map) / f in inner],
         [f ^ map * h ^ map, s.Perm(f) in s.Perm(inner), true]);
    Same("inner", IsOne(Random(source, inner) ^ map), true);
    Same("conjugator", f ^ RepresentativeAction(s.A, f, f ^ h), f ^ h);
    h := f * Random(source, DerivedSubgroup(s.A));
    Same("conjugate", IsConjugate(s.A, f, h),
         IsConjugate(P, s.Perm(f), s.Perm(h)));
    g := Random(source, s.elements);
    for image in [g ^ f, g ^ 5, Random(source, s.elements)] do
      h := RepresentativeAction(s.A, g, image);
      Same("transporter", h <> fail,
           Position(s.elements, image) in Orbit(P, Position(s.elements, g)));
      Same("image", h = fail or (h in s.A and g ^ h = image), true);
    od;
  od;
end;
