# The two tables of Dietrich and Low: all groups of an order are built, and a
# copy of each is identified. This runs in a process of its own, since the other
# rows leave a large heap, and SmallGrp leaves one here.

ReadPackage("cgroups", "tst/support/helpers.g");
ReadPackage("cgroups", "tst/bench/measure.g");

# The copies are GAP's own pc groups, built by SingleCollector and GroupByRwsNC.
# Identifying one should take no longer than building it. SmallGrp has only
# the squarefree orders.
Bench.TableRow := function(n, expected)
  local built, relations, free, copies, identified, cells, other;
  built := Bench.Run([n], AllCGroups);
  relations := List(built.values[1], CGroupsTest.Relations);
  Unbind(built.values);
  free := FreeGroup(IsSyllableWordsFamily, Length(relations[1][1]));
  copies := Bench.Run(relations, r -> CGroupsTest.Build(r, free));
  identified := Bench.Run(copies.values, IdCGroup);
  Bench.Check(n, identified.values = List([1 .. expected], i -> [n, i]));
  cells := [built.seconds, identified.seconds,
            copies.seconds / identified.seconds];
  if MoebiusMu(n) <> 0 then
    other := Bench.Run([n], AllSmallGroups);
    Bench.Check(n, Length(other.values[1]) = expected);
    Append(cells, [other.seconds, other.seconds / built.seconds]);
  fi;
  Bench.Line(String(n){[1 .. Minimum(44, Length(String(n)))]},
             Concatenation([expected], List(cells, Bench.Decimal)));
end;

Print("\n");
Bench.Line("the orders of the paper's tables",
           ["groups", "build s", "ID s", "copies:ID", "SmallGrp s", "ratio"]);
for row in CGroupsTest.Rows("counts.txt"){[1 .. 15]} do
  Bench.TableRow(row[1], row[2]);
od;
