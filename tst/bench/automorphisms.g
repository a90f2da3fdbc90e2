# Work in the automorphism group of (C5 x Cq) : C12, and on homomorphisms,
# beside GAP's general methods on a fresh copy.

Bench.AutSetting := function(q, Copy)
  local s, Auto;
  s := Bench.Setting(q, Copy);
  Auto := {v, w} -> GroupHomomorphismByImages(s.G, s.G, [s.x, s.y],
                                              [s.x * s.y ^ v, s.y ^ w]);
  s.f := Auto(0, -1);
  s.h := Auto(5, 2);
  s.A := AutomorphismGroup(s.G);
  s.B := Group(s.f, s.h);
  s.F := FreeGroup(2);
  s.F := s.F / [s.F.1 ^ 12, s.F.2 ^ 4];
  return s;
end;

Bench.autWork := rec(
  Size := s -> Size(s.B),
  In := s -> s.f ^ s.h in s.B,
  IsNormal := s -> IsNormal(s.A, s.B),
  Intersection := s ->
    Size(Intersection(s.B, InnerAutomorphismsAutomorphismGroup(s.A))),
  Centralizer := s -> Size(Centralizer(s.A, s.f)),
  Normalizer := s -> Size(Normalizer(s.A, Subgroup(s.A, [s.f]))),
  Centre := s -> Size(Centre(s.A)),
  DerivedSubgroup := s -> Size(DerivedSubgroup(s.A)),
  FittingSubgroup := s -> Size(FittingSubgroup(s.A)),
  SylowSubgroup := s -> Size(SylowSubgroup(s.A, 2)),
  AbelianInvariants := s -> AbelianInvariants(s.A),
  Exponent := s -> Exponent(s.A),
  NrConjugacyClasses := s -> NrConjugacyClasses(s.A),
  IsConjugate := s -> IsConjugate(s.A, s.f, s.f ^ s.h),
  Out := s -> AbelianInvariants(s.A / InnerAutomorphismsAutomorphismGroup(s.A)),
  Stabilizer := s -> Size(Stabilizer(s.A, s.x)),
  RepresentativeAction := s -> s.x ^ RepresentativeAction(s.A, s.x, s.g) = s.g,
  GQuotients := s -> Length(GQuotients(s.G, s.G)),
  IsomorphicSubgroups := s -> Length(IsomorphicSubgroups(s.G, s.V)),
  Presented := s -> Length(GQuotients(s.F, s.G)));

Bench.Operations(Bench.autWork, Bench.AutSetting);
