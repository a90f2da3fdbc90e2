# Questions about chosen generators of (C5 x Cq) : C12, beside GAP's general
# methods on a fresh copy.

Bench.ChosenSetting := function(q, Copy)
  local s, Known;
  s := Bench.Setting(q, Copy);
  s.A := AutomorphismGroup(s.G);
  s.tuple := [s.x, s.g];
  s.set := Set([s.x, s.x ^ -1, s.g, s.g ^ -1]);
  s.twenty := Set([1 .. 20], k -> s.x * s.y ^ (k ^ 2));
  s.other := Set([1 .. 20], k -> s.x * s.y ^ (1 - k ^ 2));
  Known := G -> GroupOfPcgs(DefiningPcgs(FamilyObj(Copy(G)(G.1))));
  s.H := Known(CGroupById(4, 1));
  s.N := Known(CGroupById(5 * q, 1));
  s.f := GroupHomomorphismByImages(s.N, s.N, Pcgs(s.N),
                                   List(Pcgs(s.N), Inverse));
  s.action := GroupHomomorphismByImages(s.H, Group(s.f), [s.H.1], [s.f]);
  return s;
end;

Bench.Operations(rec(
  StabilizerOfTuple := s -> Size(Stabilizer(s.A, s.tuple, OnTuples)),
  StabilizerOfSet := s -> Size(Stabilizer(s.A, s.set, OnSets)),
  OrbitLengthOfTwenty := s -> OrbitLength(s.A, s.twenty, OnSets),
  TupleToTuple := s ->
    RepresentativeAction(s.A, s.tuple, Reversed(s.tuple), OnTuples) = fail,
  TwentyToTwenty := s ->
    RepresentativeAction(s.A, s.twenty, s.other, OnSets) = fail,
  SemidirectProduct := s ->
    Size(Kernel(Projection(SemidirectProduct(s.H, s.action, s.N))))),
  Bench.ChosenSetting);

# These answers grow with q.
Bench.listWork := rec(
  DoubleCosetRepsAndSizes := s ->
    Collected(List(DoubleCosetRepsAndSizes(s.G, s.U, s.V), pair -> pair[2])),
  DoubleCosets := s -> Collected(List(DoubleCosets(s.G, s.U, s.V), Size)),
  PermutationCharacter := s -> Collected(PermutationCharacter(s.G, s.V)));
Perform(Set(RecNames(Bench.listWork)), function(name)
  Bench.Operation(name, Bench.listWork.(name), Bench.Setting, [7, 1009]);
end);
