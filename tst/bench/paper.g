# The experiments of Section 4 of Dietrich and Low, apart from its tables.

# Builds all groups of the orders and identifies a copy of each, holding few.
Bench.Range := function(label, orders, expected)
  local count, built, identified, start, n, groups, copies, ids;
  count := 0;
  built := 0;
  identified := 0;
  for n in orders do
    start := NanosecondsSinceEpoch();
    groups := AllCGroups(n);
    built := built + NanosecondsSinceEpoch() - start;
    copies := List(groups, CGroupsTest.Fresh);
    start := NanosecondsSinceEpoch();
    ids := List(copies, IdCGroup);
    identified := identified + NanosecondsSinceEpoch() - start;
    Bench.Check(label, ids = List([1 .. Length(groups)], i -> [n, i]));
    count := count + Length(groups);
  od;
  Bench.Check(label, count = expected);
  Bench.Line(label, [count, Bench.Decimal(built / 10 ^ 9),
                     Bench.Decimal(identified / 10 ^ 9)]);
end;

Print("\n");
Bench.Line("all groups of", ["groups", "build s", "ID s"]);
Bench.Range("squarefree order to 100000", Bench.Squarefree(100000), 208014);
Bench.Range("squarefree order to 250000", Bench.Squarefree(250000), 566801);
Bench.Range("order to 100000", [1 .. 100000], 576093);

Bench.Heading("every 50th squarefree order");
Bench.Constructing("AllCGroups : AllSmallGroups, to 250000",
  CGroupsTest.Every(50, Bench.Squarefree(250000)), IdFunc, fail);
Bench.IdentifyingPc("IdCGroup : IdSmallGroup, to 100000",
  CGroupsTest.Every(50, Bench.Squarefree(100000)), fail);
