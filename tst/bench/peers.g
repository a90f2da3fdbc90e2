# The package beside SmallGrp and GAP's general algorithms.

Bench.Counting := function(orders)
  local ours, other;
  ours := Bench.Run(orders, NumberOfCGroups);
  other := Bench.Run(orders, NumberSmallGroups);
  Bench.Check("counts", ours.values = other.values);
  Bench.Compare("NumberOfCGroups : NumberSmallGroups", Length(orders), ours,
                other, 3);
end;

Bench.Constructing := function(label, orders, Use, target)
  local ours, other, lengths;
  ours := Bench.Run(orders, n -> Use(AllCGroups(n)));
  lengths := List(ours.values, Length);
  Unbind(ours.values);
  other := Bench.Run(orders, n -> Use(AllSmallGroups(n)));
  Bench.Check(label, lengths = List(other.values, Length));
  Bench.Compare(label, Sum(lengths), ours, other, target);
end;

Bench.FirstUse := groups ->
  List(groups, G -> [G, Product(Pcgs(G){[Length(Pcgs(G)), 1]})]);

Bench.ById := function(orders)
  local ids, ours, other;
  ids := IdsOfAllCGroups(orders);
  ours := Bench.Run(ids, CGroupById);
  ours.values := List(ours.values, IdCGroup);
  other := Bench.Run(orders, AllCGroups);
  Bench.Check("IDs", ours.values = List(Concatenation(other.values), IdCGroup));
  Bench.Compare("CGroupById : AllCGroups", Length(ids), ours, other, 7 / 10);
end;

Bench.IdentifyingPc := function(label, orders, target)
  local ids, Copies, ours, other;
  ids := IdsOfAllCGroups(orders);
  Copies := {} -> List(ids, id -> Bench.Recoded(CGroupById(id)));
  ours := Bench.Run(Copies(), IdCGroup);
  other := Bench.Run(Copies(), IdSmallGroup);
  Bench.Check(label, ours.values = ids and Set(other.values) = ids);
  Bench.Compare(label, Length(ids), ours, other, target);
end;

# Random nonabelian groups whose least degree is in the range.
Bench.RandomIds := function(count, orders, degrees)
  local ids, id;
  ids := [];
  while Length(ids) < count do
    id := IdCGroup(RandomCGroup(Random(orders)));
    if id[2] > 1 and Maximum(Factors(id[1])) <= Last(degrees)
        and LargestMovedPoint(CGroupById(IsPermGroup, id)) in degrees then
      Add(ids, id);
    fi;
  od;
  return ids;
end;

# The two generators x and y, on shuffled points. On random generators GAP's own
# methods take far longer, which would flatter the ratios.
Bench.Permutations := function(id)
  local G;
  G := CGroupById(IsPermGroup, id);
  return OnTuples(GeneratorsOfGroup(G),
                  PermList(Shuffle([1 .. LargestMovedPoint(G)])));
end;

Bench.IdentifyingPerm := function(label, ids, target)
  local generators, ours, other;
  generators := List(ids, Bench.Permutations);
  ours := Bench.Run(List(generators, Group), IdCGroup);
  other := Bench.Run(List(generators, Group),
    G -> List(PrimeDivisors(Size(G)), p -> SylowSubgroup(G, p)));
  Bench.Check(label, ours.values = ids and List(ids, id -> id[1])
                     = List(other.values, sylows -> Product(sylows, Size)));
  Bench.Compare(label, Length(ids), ours, other, target);
end;

Bench.Isomorphisms := function(label, ids, First, Second)
  local Pairs, ours, other, map, generators;
  Pairs := {} -> List(ids, id -> [First(id), Second(id)]);
  ours := Bench.Run(Pairs(), pair -> IsomorphismCGroups(pair[1], pair[2]));
  other := Bench.Run(Pairs(), pair -> IsomorphismGroups(pair[1], pair[2]));
  for map in ours.values do
    generators := GeneratorsOfGroup(Source(map));
    Bench.Check(label, IsBijective(GroupHomomorphismByImages(
      CGroupsTest.Fresh(Source(map)), CGroupsTest.Fresh(Range(map)), generators,
      List(generators, g -> Image(map, g)))));
  od;
  Bench.Check(label, not fail in other.values);
  Bench.Compare(label, Length(ids), ours, other, 50);
end;

# Both sides share one free group for each number of generators.
Bench.Memory := function(orders)
  local ids, relations, free, ours, other;
  ids := IdsOfAllCGroups(orders);
  relations := List(ids, id -> CGroupsTest.Relations(CGroupById(id)));
  free := List([1 .. 10], k -> FreeGroup(IsSyllableWordsFamily, k));
  ours := Bench.Run(ids, CGroupById);
  other := Bench.Run(relations, r -> CGroupsTest.Build(r, free[Length(r[1])]));
  Bench.Compare("CGroupById : GroupByRwsNC", Length(ids), ours, other, fail);
  Print("  bytes for each group held: ", QuoInt(ours.bytes, Length(ids)),
        " against ", QuoInt(other.bytes, Length(ids)), "\n");
end;

# The larger the step, the smaller the samples.
Bench.Peers := function(step)
  local n, orders, ids, Pc, Perm;
  n := 30 * 421 * 541 * 601 * 661 * 811;
  orders := CGroupsTest.Every(step,
                              Difference(Bench.Squarefree(20000), [1]));
  Bench.Heading("ours : other");
  Bench.Counting(Bench.Squarefree(300000));
  Bench.Constructing("AllCGroups : AllSmallGroups", orders, IdFunc, 55);
  Bench.Constructing("  then Pcgs and one product", orders, Bench.FirstUse, 45);
  Bench.ById(Bench.Squarefree(20000));
  Bench.IdentifyingPc("IdCGroup : IdSmallGroup", orders, 60);
  Bench.IdentifyingPerm("IdCGroup : Size and Sylow, 50 to 500 points",
    Bench.RandomIds(QuoInt(1400, step), [1 .. 100000], [50 .. 500]), 15);
  Bench.IdentifyingPerm("IdCGroup : Size and Sylow, 3035 points",
    List([1 .. Maximum(2, QuoInt(7, step))], k -> [n, NumberOfCGroups(n) - k]),
    100);
  ids := Bench.RandomIds(QuoInt(350, step), [1 .. 500], [1 .. 100]);
  Pc := id -> Bench.Recoded(CGroupById(id));
  Perm := id -> Group(Bench.Permutations(id));
  Bench.Isomorphisms("IsomorphismCGroups : -Groups, pc to pc", ids, Pc, Pc);
  Bench.Isomorphisms("  pc to permutations", ids, Pc, Perm);
  Bench.Isomorphisms("  permutations to permutations", ids, Perm, Perm);
  Bench.Memory(orders);
end;

if long then
  Bench.Peers(1);
else
  Bench.Peers(7);
fi;
