# GAP's operations from the parameters, beside its general methods on a fresh
# copy. The group is (C5 x Cq) : C12, where x acts with order 4 and with order
# 6.

Bench.Toolbox := rec(
  Normalizer := s -> Size(Normalizer(s.G, s.U)),
  Centralizer := s -> Size(Centralizer(s.G, s.g)),
  Core := s -> Size(Core(s.G, s.U)),
  NormalClosure := s -> Size(NormalClosure(s.G, s.U)),
  Intersection := s -> Size(Intersection(s.U, s.V)),
  ClosureGroup := s -> Size(ClosureGroup(s.U, s.V)),
  CommutatorSubgroup := s -> Size(CommutatorSubgroup(s.U, s.V)),
  IsNormal := s -> IsNormal(s.G, s.U),
  IsSubset := s -> IsSubset(s.U, s.V),
  IsConjugate := s -> IsConjugate(s.G, s.g, s.x),
  RepresentativeAction := s -> s.g ^ RepresentativeAction(s.G, s.g, s.x) = s.x,
  MaximalSubgroupClassReps := s -> Length(MaximalSubgroupClassReps(s.G)),
  MinimalNormalSubgroups := s -> Length(MinimalNormalSubgroups(s.G)),
  ChiefSeries := s -> Length(ChiefSeries(s.G)),
  SylowSystem := s -> Length(SylowSystem(s.G)),
  IntermediateSubgroups := s ->
    Length(IntermediateSubgroups(s.G, s.V).subgroups),
  TableOfMarks := s -> MarksTom(TableOfMarks(s.G)),
  RightTransversal := s -> Length(RightTransversal(s.G, s.U)),
  RationalClasses := s -> Length(RationalClasses(s.G)),
  GroupHomomorphismByImages := s -> Size(Kernel(
    GroupHomomorphismByImages(s.G, s.G, [s.x, s.y], [s.g, s.y ^ 5]))),
  IsomorphismGroups := s -> IsomorphismGroups(s.G, s.G) <> fail,
  AutomorphismGroup := s -> Size(AutomorphismGroup(s.G)),
  MinimalGeneratingSet := s -> Length(MinimalGeneratingSet(s.G)));

Bench.Setting := function(q, Copy)
  local G, x, y;
  G := CGroupByParameters(12, 5 * q,
    ChineseRem([5, q], [2, PowerModInt(PrimitiveRootMod(q), (q - 1) / 6, q)]));
  x := Copy(G)(G.1);
  y := ObjByExtRep(FamilyObj(x), ExtRepOfObj(G.2));
  G := GroupOfPcgs(DefiningPcgs(FamilyObj(x)));
  return rec(G := G, x := x, y := y, g := x * y ^ 7,
             U := Subgroup(G, [(x ^ 2) ^ y]), V := Subgroup(G, [x * y ^ 3]));
end;

Bench.Operation := function(name)
  local Time, cells, q, ours, other;
  Time := function(q, Copy, count)
    local run;
    run := Bench.Run(List([1 .. count], _ -> Bench.Setting(q, Copy)),
                     Bench.Toolbox.(name));
    return rec(ms := 1000 * run.seconds / count, value := run.values[1]);
  end;
  cells := [];
  for q in [7, 1009, 1000033, 10 ^ 20 + 129] do
    ours := Time(q, _ -> IdFunc, 150);
    Add(cells, Bench.Decimal(ours.ms));
    # At 1009, GAP's RationalClasses gives no answer in ten minutes.
    if q = 7 or (q = 1009 and name <> "RationalClasses") then
      other := Time(q, CGroupsTest.Copier, 1 + QuoInt(70, q));
      Bench.Check(name, ours.value = other.value);
      Add(cells, Bench.Decimal(other.ms / ours.ms));
    elif q = 1009 then
      Add(cells, "");
    fi;
  od;
  Bench.Line(name, cells);
end;

# Past 10^3 a single product in GAP's collector takes longer than all of these.
Print("\n");
Bench.Line("our ms, and the ratio (targets 1 and 100), at q",
           ["7", "ratio", "1009", "ratio", "10^6", "10^20"]);
Perform(Set(RecNames(Bench.Toolbox)), Bench.Operation);
