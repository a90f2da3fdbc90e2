# StructureDescription past order 2000.
gap> START_TEST("cgroups: names");
gap> ReadPackage("cgroups", "tst/support/helpers.g");;
gap> Described := {a, moduli, units} -> StructureDescription(
>   CGroupByParameters(a, Product(moduli), ChineseRem(moduli, units)));;
gap> Described(2003, [1], [0]);
"C2003"
gap> Described(2, [1009, 3], [-1, -1]);
"D6054"
gap> Described(4, [1009], [-1]);
"C1009 : C4"
gap> Described(2 * 1009, [3], [-1]);
"C1009 x S3"
gap> Described(6 * 11, [5, 7], [-1, 2]);
"C11 x D10 x (C7 : C3)"
gap> Described(6 * 11, [5, 7], [-1, 3]);
"C11 x (C35 : C6)"
gap> StructureDescription(CGroupByParameters(66, 35, 9) : short);
"11xD10x(7:3)"

#
gap> STOP_TEST("cgroups: names");
