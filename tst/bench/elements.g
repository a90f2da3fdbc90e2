# Our elements beside GAP's collector on the same presentation.

# For each of two sides the quickest of five runs of Work, on what Prepare makes
# anew for it. The sides take turns, since the machine's speed drifts.
Bench.Best := function(sides, Prepare, Work)
  local runs;
  runs := List([1 .. 5],
               _ -> List(sides, side -> Bench.Run(Prepare(side), Work)));
  return List([1, 2], function(k)
    SortBy(runs, pair -> pair[k].seconds);
    return runs[1][k];
  end);
end;

# The same seeded elements in any group with this presentation.
Bench.Sample := function(G, count)
  local source;
  source := RandomSource(IsMersenneTwister, 1);
  return List([1 .. count], _ -> PcElementByExponents(Pcgs(G),
    List(RelativeOrders(Pcgs(G)), p -> Random(source, 0, p - 1))));
end;

Bench.RingSample := function(G)
  local ring, embedding;
  ring := GroupRing(GF(2), G);
  embedding := Embedding(G, ring);
  return Sum(Bench.Sample(G, 60), g -> g ^ embedding);
end;

# Each has Prepare for a group, and Work on that, with a value to check.
Bench.workloads := [
  rec(name := "Elements", Prepare := IdFunc,
      Work := G -> ExtRepOfObj(Elements(G)[5])),
  rec(name := "sorting", Prepare := G -> Bench.Sample(G, 2000),
      Work := list -> ExtRepOfObj(SortedList(list)[700])),
  rec(name := "exponent vectors",
      Prepare := G -> rec(pcgs := Pcgs(G), list := Bench.Sample(G, 5000)),
      Work := s -> Sum(s.list, g -> ExponentsOfPcElement(s.pcgs, g)[2])),
  rec(name := "Action on the elements",
      Prepare := G -> rec(G := G, list := Elements(G)),
      Work := s -> GeneratorsOfGroup(Action(s.G, s.list, OnRight))),
  rec(name := "DoubleCosets", Prepare := IdFunc,
      Work := G -> Length(DoubleCosets(G, Group(G.1), Group(G.1)))),
  rec(name := "group ring", Prepare := Bench.RingSample,
      Work := u -> Length(CoefficientsAndMagmaElements(u * u)))];

Bench.Workloads := function(id, copies)
  local workload, runs;
  for workload in Bench.workloads do
    runs := Bench.Best([IdFunc, Bench.Recoded], Copy ->
      List([1 .. copies], _ -> workload.Prepare(Copy(CGroupById(id)))),
      workload.Work);
    Bench.Check(workload.name, runs[1].values = runs[2].values);
    Bench.Compare(STRINGIFY("  order ", id[1], ": ", workload.name), copies,
                  runs[1], runs[2], 4 / 5);
  od;
end;

# The collector's best case is the group of order 6.
Bench.Products := function(bits)
  local runs;
  runs := Bench.Best([CGroupById(2 * PrevPrimeInt(2 ^ bits), 2),
                      Bench.Recoded(CGroupById(6, 2))],
    G -> ListWithIdenticalEntries(1000, Bench.Sample(G, 1000)), function(list)
      local g, h;
      g := list[1];
      for h in list do
        g := h * g;
      od;
      return g;
    end);
  Bench.Compare(STRINGIFY("  products, prime of ", bits, " bits : order 6"),
                10 ^ 6, runs[1], runs[2], 1);
end;

Bench.Heading("our elements : GAP's collector");
Bench.Workloads([6, 2], 30);
Bench.Workloads([60, 6], 30);
Bench.Workloads([546, 20], 10);
Bench.Workloads([2062, 2], 3);
Bench.Workloads([15015, 10], 1);
Perform([2, 10, 30, 45, 59], Bench.Products);
