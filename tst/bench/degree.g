# Work in known groups whose elements are costly, in the time of one product.

Bench.InProducts := function(label, filter, q, Work)
  local Make, G, unit, run;
  Make := function(_)
    G := CGroupsTest.Fresh(CGroupByParameters(filter, 6, 7 * q, 7 * q - 1));
    IsCGroup(G);
    return G;
  end;
  run := Minimum(List([1 .. 3], _ ->
    Bench.Run(List([1 .. 5], Make), Work).seconds)) / 5;
  unit := Minimum(List([1 .. 3], _ ->
    Bench.Run([1 .. 1000], _ -> IsBool(G.1 * G.2)).seconds)) / 1000;
  Bench.Line(label, [Int(run / unit), "products"]);
end;

Bench.Canonical := G ->
  CanonicalRightCosetElement(Subgroup(G, [G.1 ^ 3, G.2 ^ 7]), G.1 * G.2);

Print("\n");
Bench.InProducts("Pcgs, degree 100013", IsPermGroup, 100003, Pcgs);
Bench.InProducts("a canonical coset element, degree 100013", IsPermGroup,
                 100003, Bench.Canonical);
Bench.InProducts("  of matrices, for the prime 2000003", IsMatrixGroup,
                 2000003, Bench.Canonical);
