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

# The milliseconds for Work on each of some <settings>, and its first value.
Bench.Time := function(settings, Work)
  local run;
  run := Bench.Run(settings, Work);
  return [1000 * run.seconds / Length(settings), run.values[1]];
end;

# A row with our time at each of the <primes>, the best of three, and the ratio
# at those up to 1009. Past that one product in GAP's collector takes longer
# than all of ours. GAP's side runs in a process of its own, which is ended
# after five seconds. At least four of them go to the work.
Bench.Operation := function(name, Work, Setting, primes)
  local cells, q, ours, other;
  cells := [];
  for q in primes do
    ours := Minimum(List([1 .. 3], _ ->
      Bench.Time(List([1 .. 50], _ -> Setting(q, _ -> IdFunc)), Work)));
    Add(cells, Bench.Decimal(ours[1]));
    if q <= 1009 then
      other := IO_CallWithTimeout(rec(seconds := 5), Bench.Time,
        List([0 .. QuoInt(70, q)], _ -> Setting(q, CGroupsTest.Copier)), Work);
      if other[1] = true then
        Bench.Check(name, ours[2] = other[2][2]);
        Add(cells, Bench.Decimal(other[2][1] / ours[1]));
      else
        Add(cells, STRINGIFY("> ", Int(4000 / (1 + QuoInt(70, q)) / ours[1])));
      fi;
    fi;
  od;
  Bench.Line(name, cells);
end;

# A table with a row for each of the operations in the record <works>.
Bench.Operations := function(works, Setting)
  local name;
  Print("\n");
  Bench.Line("our ms, and the ratio (targets 1 and 100), at q",
             ["7", "ratio", "1009", "ratio", "10^6", "10^20"]);
  for name in Set(RecNames(works)) do
    Bench.Operation(name, works.(name), Setting,
                    [7, 1009, 1000033, 10 ^ 20 + 129]);
  od;
end;

Bench.Operations(Bench.Toolbox, Bench.Setting);
