# Identifying matrices and long permutations, against the cost of reading them.
# The generators are random words, conjugated at random. Each time is the best
# of three.

Bench.source := RandomSource(IsMersenneTwister, 25);

Bench.BestSeconds := Work -> Minimum(List([1 .. 3],
                                          _ -> Bench.Run([0], Work).seconds));

# So many generators of <x> : <y>, whose orders are <a> and <b>. The first two
# generate it.
Bench.Generators := function(x, y, a, b, count)
  local Word;
  Word := i -> x ^ i * y ^ Random(Bench.source, 1, b - 1);
  return Concatenation([Word(1), Word(-1)],
    List([3 .. count], _ -> Word(Random(Bench.source, 1, a))));
end;

Bench.IdSeconds := {generators, id} -> Bench.BestSeconds(function(_)
  Bench.Check("the ID", IdCGroup(GroupWithGenerators(generators)) = id);
  return true;
end);

Bench.Cost := function(label, cost, unit, target)
  local verdict;
  verdict := "at most";
  if cost > target then
    verdict := "MISS";
  fi;
  Bench.Line(label, [Bench.Decimal(Maximum(cost, 0)), unit, verdict,
                     Bench.Decimal(target)]);
end;

# Rows for the first two generators, and for each further one up to 20 and 200.
Bench.ByGenerators := function(label, generators, id, unit, targets)
  local first, count;
  first := Bench.IdSeconds(generators{[1, 2]}, id);
  Bench.Cost(Concatenation(label, ", two generators"), first / unit.seconds,
             unit.name, targets[1]);
  for count in [20, 200] do
    Bench.Cost(STRINGIFY("  each further one, of ", count),
      (Bench.IdSeconds(generators{[1 .. count]}, id) - first) / (count - 2) /
      unit.seconds, unit.name, targets[2]);
  od;
end;

Bench.OverFiniteField := function()
  local c, xy, generators;
  c := RandomInvertibleMat(Bench.source, 61, GF(367));
  xy := List([PermList(List([0 .. 60], k -> 1 + 2 * k mod 61)),
              PermList(List([0 .. 60], k -> 1 + (k + 1) mod 61))],
             g -> PermutationMat(g, 61, GF(367)) ^ c);
  generators := Bench.Generators(xy[1], xy[2], 60, 61, 200);
  Bench.ByGenerators("C61 : C60 over GF(367)", generators,
    IdCGroupByParameters(60, 61, 2), rec(name := "products", seconds :=
      Bench.BestSeconds(_ -> List([1 .. 100], _ -> xy[1] * xy[2])) / 100),
    [100, 30]);
end;

Bench.OnPoints := function(q)
  local r, G, c, generators;
  r := PowerModInt(PrimitiveRootMod(q), (q - 1) / 6, q);
  G := CGroupByParameters(IsPermGroup, 6, q, r);
  c := PermList(Shuffle(List([1 .. q])));
  generators := OnTuples(Bench.Generators(G.1, G.2, 6, q, 200), c);
  c := G.2 ^ c;
  Bench.ByGenerators(STRINGIFY("Cq : C6 on ", q, " points"), generators,
    IdCGroupByParameters(6, q, r), rec(name := "powers", seconds :=
      Bench.BestSeconds(_ -> List([3 .. 7], k -> c ^ QuoInt(q, k))) / 5),
    [5, 1]);
end;

# A row for a group of matrices with the parameters <p>, against GAP's Size.
Bench.AgainstSize := function(label, xy, p, c, target)
  local generators, Best;
  generators := OnTuples(Bench.Generators(xy[1], xy[2], p[1], p[2], 2), c);
  Best := seconds -> rec(seconds := seconds, bytes := 0);
  Bench.Compare(label, 1,
    Best(Bench.IdSeconds(generators, IdCGroupByParameters(p))),
    Best(Bench.BestSeconds(_ -> Size(Group(generators)))), target);
end;

Bench.Rational := function(label, c)
  Bench.AgainstSize(label,
    List(GeneratorsOfGroup(CGroupByParameters(IsPermGroup, 2, 41, -1)),
         g -> PermutationMat(g, 41)), [2, 41, -1], c, 1 / 3);
end;

Bench.Heading("IdCGroup : Size");
Bench.Rational("D82 as rational permutation matrices",
  PermutationMat(Random(Bench.source, SymmetricGroup(41)), 41));
Bench.Rational("  conjugated by a unimodular matrix",
               RandomUnimodularMat(Bench.source, 41));
Bench.AgainstSize("C37 : C12 over the cyclotomics",
  GeneratorsOfGroup(CGroupsTest.Matrices(12, 37, 8, E)), [12, 37, 8],
  PermutationMat(Random(Bench.source, SymmetricGroup(12)), 12), 500);
Print("\n");
Bench.OverFiniteField();
Perform([100003, 1000003], Bench.OnPoints);
