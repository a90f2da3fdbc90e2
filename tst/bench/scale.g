# Large primes, many primes and long ranges.

# Products of the same random elements, in the fast arithmetic and in GAP's own.
Bench.Products := function(label, groups, count, target)
  local exponents, runs;
  exponents := List(groups, G -> List([0 .. count],
    _ -> ExponentsOfPcElement(Pcgs(G), Random(G))));
  runs := List([groups, List(groups, CGroupsTest.Plain)], function(groups)
    local elements, run;
    elements := List([1 .. Length(groups)], k -> List(exponents[k],
      e -> PcElementByExponents(Pcgs(groups[k]), e)));
    run := Bench.Run(elements, g -> List([1 .. count], k -> g[k] * g[k + 1]));
    run.values := List(Concatenation(run.values), ExtRepOfObj);
    return run;
  end);
  Bench.Check(label, runs[1].values = runs[2].values);
  Bench.Compare(label, count * Length(groups), runs[1], runs[2], target);
end;

# Some of GAP's general algorithms, which compare and decompose elements too.
Bench.Algorithms := function(ids)
  local runs;
  runs := List([true, false], fast -> Bench.Run(
    CGroupsTest.WithFast(fast, {} -> List(ids, CGroupById)),
    G -> [Size(Centralizer(G, Product(Pcgs(G)))),
          Length(MaximalSubgroupClassReps(G)),
          Size(Intersection(Group(G.1 * G.2), Group(G.1)))]));
  Bench.Check("algorithms", runs[1].values = runs[2].values);
  Bench.Compare("    general algorithms", Length(ids), runs[1], runs[2], fail);
end;

Bench.Crossover := function()
  local ids, steps, low, chosen;
  ids := IdsOfAllCGroups([6, 11 .. 60001], IsAbelian, false);
  steps := List(ids, function(id)
    local presentation;
    presentation := CGROUPS.Ask("benchmark", "presentation", id);
    return CGROUPS.CollectorSteps(CGROUPS.RelativeOrders(presentation[1]),
                                  presentation[2]);
  end);
  for low in List([2 .. 7], k -> 4 ^ k) do
    chosen := ids{PositionsProperty(steps, s -> low <= s and s < 2 * low)};
    chosen := Shuffle(chosen){[1 .. 40]};
    Bench.Products(Concatenation("  ", String(low), " to ", String(2 * low),
                                 " collector steps"),
      CGroupsTest.WithFast(true, {} -> List(chosen, CGroupById)), 1000, fail);
    Bench.Algorithms(chosen);
  od;
end;

Bench.Seconds := function(label, Work)
  local start, value;
  start := NanosecondsSinceEpoch();
  value := Work();
  Bench.Line(label, [Bench.Decimal((NanosecondsSinceEpoch() - start) / 10 ^ 6),
                     "ms"]);
  return value;
end;

Bench.ManyPrimes := function(k)
  local n, count, ids, G;
  n := CGroupsTest.Primorial(k);
  count := Bench.Seconds(Concatenation(String(k), " primes: NumberOfCGroups"),
                         {} -> NumberOfCGroups(n));
  Bench.Check("count", [k, count] in CGroupsTest.Rows("primorial-counts.txt"));
  ids := List([1, 2], _ -> [n, Random(1, count)]);
  G := Bench.Seconds("  CGroupById, first call", {} -> CGroupById(ids[1]));
  Bench.Seconds("  CGroupById, second call", {} -> CGroupById(ids[2]));
  Bench.Check("ID", ids[1] = Bench.Seconds("  IdCGroup",
                               {} -> IdCGroup(CGroupsTest.Fresh(G))));
end;

Bench.Level := function(last)
  local orders, built, copies, identified, count;
  orders := CGroupsTest.Every(QuoInt(last, 5000) + 1, Bench.Squarefree(last));
  built := Bench.Run(orders, AllCGroups);
  copies := List(Concatenation(built.values), CGroupsTest.Fresh);
  identified := Bench.Run(copies, IdCGroup);
  Bench.Check("IDs", identified.values = IdsOfAllCGroups(orders));
  count := Length(copies);
  Bench.Line(Concatenation("squarefree orders to ", String(last)),
    [count, Bench.Decimal(10 ^ 6 * built.seconds / count),
     Bench.Decimal(10 ^ 6 * identified.seconds / count),
     QuoInt(built.bytes, count)]);
end;

Bench.Heading("products, fast arithmetic : GAP's collector");
Bench.Products("order 24898143467617960290",
  List([100, 200, 300, 384], i -> CGroupById(24898143467617960290, i)), 2, 200);
Bench.Crossover();

Print("\n");
Bench.ManyPrimes(50);
Bench.ManyPrimes(100);
Bench.Check("sieve", 8152310 = Bench.Seconds("NumberOfCGroups([1 .. 10^6])",
                                 {} -> NumberOfCGroups([1 .. 10 ^ 6])));
Bench.Seconds("NumberOfCGroups([1 .. 10^7])",
              {} -> NumberOfCGroups([1 .. 10 ^ 7]));

Print("\n");
Bench.Line("for each group", ["groups", "build us", "ID us", "bytes"]);
Bench.Level(20000);
Bench.Level(200000);
