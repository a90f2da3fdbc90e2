# What the manual calls fast, on each kind of group: at a high power of a small prime, at many small
# primes, where q - 1 is smooth, and at a huge prime.
gap> START_TEST("cgroups: shapes");
gap> ReadPackage("cgroups", "tst/support/helpers.g");;
gap> ReadPackage("cgroups", "tst/support/shapes.g");
true
gap> level := InfoLevel(InfoPrimeInt);; SetInfoLevel(InfoPrimeInt, 0);
gap> Perform(CGroupsTest.Tier([7 ^ 10], [7 ^ 10, 3 ^ 9, 503 ^ 6, Product(Primes{[2 .. 8]}), 65537,
>                                        3 * 2 ^ 30 + 1, 10007, 10 ^ 20 + 39]), CGroupsTest.CompareKinds);
gap> SetInfoLevel(InfoPrimeInt, level);

# Out(G) needs logarithms modulo q, which are quick where q - 1 is smooth.
gap> Out := A -> Image(NaturalHomomorphismByNormalSubgroup(A, InnerAutomorphismsAutomorphismGroup(A)));;
gap> List([3 * 2 ^ 30 + 1, 503 ^ 6], b -> Size(Out(AutomorphismGroup(CGroupByParameters(2, b, -1))))) =
>    [3 * 2 ^ 29, 251 * 503 ^ 5];
true

# Holomorphs
gap> Set([IsPcGroup, IsFpGroup, IsMatrixGroup], function(filter)
>   local G;
>   G := CGroupByParameters(filter, 2, 251, -1);
>   return Size(SemidirectProduct(AutomorphismGroup(G), G));
> end);
[ 31500500 ]

#
gap> STOP_TEST("cgroups: shapes");
