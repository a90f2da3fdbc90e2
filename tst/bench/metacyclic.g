# The metacyclic groups that are no C-groups, beside SmallGrp.

Bench.Heading("metacyclic groups of orders 600 to 640");
CallFuncList(function()
  local ids, small, Fresh, runs, count, build, n, parameters;
  ids := ListX([600 .. 640],
    n -> [NumberOfCGroups(n) + 1 .. NumberOfMetacyclicGroups(n)],
    {n, i} -> [n, i]);
  small := List(ids, id -> IdSmallGroup(MetacyclicGroupById(id)));
  Bench.Check("different groups", IsDuplicateFree(small));
  Fresh := {} -> List(small, id -> Bench.Recoded(SmallGroup(id)));
  runs := Bench.Best([IdMetacyclicGroup, IdSmallGroup],
    Identify -> List(Fresh(), G -> {} -> Identify(G)), Work -> Work());
  Bench.Check("IDs", [runs[1].values, runs[2].values] = [ids, small]);
  Bench.Compare("  identify pc : IdSmallGroup", Length(ids), runs[1], runs[2],
                5);
  runs := Bench.Best([[MetacyclicGroupById, ids], [SmallGroup, small]],
    side -> List(side[2], id -> {} -> side[1](id)), Work -> Work());
  Bench.Compare("  build : SmallGroup", Length(ids), runs[1], runs[2], 2);

  count := _ -> NumberOfMetacyclicGroups(10080);
  build := i -> MetacyclicGroupById(10080, i);
  runs := Bench.Best([count, build], Work -> List(
    [NumberOfCGroups(10080) + 1 .. 590], i -> {} -> Work(i)), Work -> Work());
  Bench.Check("count", Set(runs[1].values) = [590]);
  Bench.Compare("  order 10080, count : build one", Length(runs[1].values),
                runs[1], runs[2], 1);

  for n in [219612700067080320000, Product(Primes{[1 .. 12]}) ^ 60] do
    Print("  at an order with ", Length(PrimeDivisors(n)), " primes\n");
    count := Bench.Seconds("    count", {} -> NumberOfMetacyclicGroups(n));
    parameters := Bench.Seconds("    parameters of an ID",
      {} -> MetacyclicGroupParameters(n, QuoInt(3 * count, 4)));
    Bench.Check("round trip", [n, QuoInt(3 * count, 4)] = Bench.Seconds(
      "    ID of parameters", {} -> IdMetacyclicGroupByParameters(parameters)));
  od;
end, []);
