# Published counts and IDs.
gap> START_TEST("cgroups: reference");
gap> ReadPackage("cgroups", "tst/support/helpers.g");; SizeScreen([4096]);;
gap> Same := CGroupsTest.Same;;

# Counts
gap> for row in CGroupsTest.Rows("counts.txt") do
>   Same(row, NumberOfCGroups(row[1]), row[2]);
> od;
gap> for row in CGroupsTest.Rows("primorial-counts.txt") do
>   Same(row, NrCGroups(CGroupsTest.Primorial(row[1])), row[2]);
> od;
gap> NumberOfCGroups([1 .. 100000]);
576093
gap> squarefree := Filtered([1 .. 250000], n -> MoebiusMu(n) <> 0);;
gap> NumberOfCGroups(Filtered(squarefree, n -> n <= 100000));
208014
gap> Sum(squarefree, NumberOfCGroups);
566801

# An order that GAP's default effort does not factor
gap> NumberOfCGroups(2 * 1000000000163 * 100000000000000000129);
4

# IDs, in both directions. The products of the first pc generators of the primes
# of a and of b satisfy exactly the published relation.
gap> SylowProduct := function(G, m)
>   local orders;
>   orders := RelativeOrders(Pcgs(G));
>   return Product(Filtered(Set(orders), p -> m mod p = 0),
>                  p -> Pcgs(G)[Position(orders, p)], One(G));
> end;;
gap> for row in CGroupsTest.Every(CGroupsTest.Tier(13, 1), CGroupsTest.Rows("ids.txt")) do
>   id := row{[1, 2]};
>   Same(row, CGroupParameters(id), row{[3 .. 5]});
>   Same(row, IdCGroupByParameters(row[3], row[4], row[5]), id);
>   Same(row, IdCGroup(CGroupsTest.Fp(row[3], row[4], row[5])), id);
>   G := CGroupById(id);
>   Same(row, [Size(G), IdCGroup(G)], [row[1], id]);
>   Same(row, IdCGroup(CGroupsTest.Fresh(G)), id);
>   xy := [SylowProduct(G, row[3]), SylowProduct(G, row[4])];
>   Same(row, xy[2] ^ xy[1], xy[2] ^ row[5]);
>   H := CGroupsTest.Scrambled(G);
>   Same(row, CGroupParameters(H), row{[3 .. 5]});
>   xy := CGroupGenerators(H);
>   Same(row, List(xy, Order), row{[3, 4]});
>   Same(row, xy[2] ^ xy[1], xy[2] ^ row[5]);
> od;

# The presentation: acting primes, primes acted on, the rest
gap> CGroupParameters(300, 5);
[ 12, 25, 7 ]
gap> CGroupsTest.Relations(CGroupById(300, 5));
[ [ 2, 2, 5, 5, 3 ], [ [ 1, 0, [ 2, 1 ] ], [ 3, 0, [ 4, 1 ] ], [ 3, 1, [ 3, 2, 4, 1 ] ], [ 3, 2, [ 3, 4, 4, 4 ] ], [ 4, 1, [ 4, 2 ] ], [ 4, 2, [ 4, 4 ] ] ] ]

# The order of clusters, as in Example 3.1 of Dietrich and Low
gap> DuplicateFreeList(List([10 .. 21], i -> CGroupCluster(780, i)));
[ [ [ 2, 5, 2 ] ], [ [ 2, 5, 2 ], [ 2, 13, 1 ] ], [ [ 2, 5, 2 ], [ 2, 13, 2 ] ], [ [ 2, 3, 1 ], [ 2, 5, 2 ] ], [ [ 2, 3, 1 ], [ 2, 5, 2 ], [ 2, 13, 1 ] ], [ [ 2, 3, 1 ], [ 2, 5, 2 ], [ 2, 13, 2 ] ], [ [ 2, 13, 2 ] ], [ [ 2, 3, 1 ], [ 2, 13, 2 ] ], [ [ 2, 5, 1 ], [ 2, 13, 2 ] ], [ [ 2, 3, 1 ], [ 2, 5, 1 ], [ 2, 13, 2 ] ] ]

# Many primes
gap> for k in [50, 70] do
>   n := CGroupsTest.Primorial(k);
>   id := [n, Random(1, NumberOfCGroups(n))];
>   Same(k, IdCGroup(CGroupsTest.Scrambled(CGroupById(id))), id);
> od;

#
gap> STOP_TEST("cgroups: reference");
