# Character tables beside GAP's default method on a fresh copy.

Bench.Tables := function(label, ids, target)
  local runs;
  runs := List([IdFunc, Bench.Recoded], Copy ->
    Bench.Run(List(ids, id -> Copy(CGroupById(id))), Irr));
  Bench.Check(label, ForAll(ListN(runs[1].values, runs[2].values,
    {ours, other} -> Set(ours, Collected) = Set(other, Collected)), IdFunc));
  Bench.Compare(label, Length(ids), runs[1], runs[2], target);
end;

Bench.Heading("Irr : GAP's default");
Bench.Tables("  orders 2 to 40", IdsOfAllCGroups([2 .. 40]), 1);
Bench.Tables("  dihedral of order 602", [IdCGroupByParameters(2, 301, -1)], 50);
Bench.Tables("  all nonabelian of orders 600 to 606",
             IdsOfAllCGroups([600 .. 606], IsAbelian, false), 50);
for id in [IdCGroupByParameters(2, 3997, -1), [2000, 1],
           IdCGroupByParameters(3 * 101, 61, 13)] do
  Bench.Seconds(STRINGIFY("  ", NrConjugacyClasses(CGroupById(id)),
                          " classes, order ", id[1]),
                          {} -> Irr(CGroupById(id)));
od;

# The other side is a table of the same values with no group.
Bench.ScalarProducts := function(G)
  local irr, chi, bare, ours, other;
  irr := Irr(G);
  chi := irr[3] * irr[7] + irr[2];
  bare := ConvertToCharacterTableNC(rec(UnderlyingCharacteristic := 0,
    Size := Size(G), NrConjugacyClasses := Length(irr),
    SizesConjugacyClasses := SizesConjugacyClasses(CharacterTable(G))));
  ours := Bench.Run([chi], chi -> MatScalarProducts(irr, [chi]));
  other := Bench.Run([chi], chi -> MatScalarProducts(bare, irr, [chi]));
  Bench.Check("scalar products", ours.values = other.values);
  Bench.Compare("MatScalarProducts : GAP's sum, order 2018", Length(irr), ours,
                other, 30);
end;

Bench.ScalarProducts(CGroupById(2018, 2));
