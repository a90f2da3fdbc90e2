# Many primes and long ranges.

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

Bench.Sweep := function(last, length)
  local orders, ours, other;
  orders := [last - length + 1 .. last];
  ours := Bench.Run([orders], NumbersOfCGroups);
  other := Bench.Run(orders, NumberOfCGroups);
  Bench.Check("sweep", ours.values[1] = other.values);
  Bench.Compare("NumbersOfCGroups : a loop, near 8 * 10^9", length, ours, other,
                40);
end;

Bench.Conversions := function(n)
  local ids, there, back;
  ids := List([1 .. 1000], _ -> [n, Random(1, NumberOfCGroups(n))]);
  there := Bench.Seconds("1000 times IdSmallGroupByCGroupId, 8 primes",
                         {} -> List(ids, IdSmallGroupByCGroupId));
  back := Bench.Seconds("  and back",
                        {} -> List(there, IdCGroupBySmallGroupId));
  Bench.Check("conversions", back = ids);
end;

Bench.Heading("sweeps");
Bench.Sweep(8 * 10 ^ 9, 10 ^ 7);

Print("\n");
Bench.Conversions(24898143467617960290);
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
