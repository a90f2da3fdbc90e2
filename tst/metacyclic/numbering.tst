# The numbering of metacyclic groups: against its text in the manual, and against published lists.
gap> START_TEST("cgroups: metacyclic numbering");
gap> ReadPackage("cgroups", "tst/support/helpers.g");; ReadPackage("cgroups", "tst/support/numbering.g");;
gap> Check := function(n)
>   local expected;
>   expected := Concatenation(List([1 .. NumberOfCGroups(n)], i -> Concatenation(CGroupParameters(n, i), [0])),
>                             CGroupsTest.Naive.Parameters(n));
>   CGroupsTest.Same(n, List([1 .. NumberOfMetacyclicGroups(n)], i -> MetacyclicGroupParameters(n, i)), expected);
>   CGroupsTest.Same(n, List(expected, IdMetacyclicGroupByParameters), List([1 .. Length(expected)], i -> [n, i]));
> end;;
gap> Perform(CGroupsTest.Tier([1 .. 100], [1 .. 1000]), Check);
gap> Perform([1280, 1539, 1040, 2457], Check);
gap> Perform(CGroupsTest.Tier([], [4352, 8 * 17 * 41, 10080, 3 ^ 5 * 7 * 19, 3 ^ 6 * 109, 5 ^ 4 * 101, 4 * 7 ^ 3 * 29 * 3]), Check);

# Each published group has an ID of its own, and its invariants are our a, b and gcd(s, b).
gap> rows := CGroupsTest.Rows("metacyclic.txt");;
gap> ids := List(rows, row -> IdMetacyclicGroupByParameters(row{[2 .. 5]}));;
gap> SortedList(ids) = ListX(Set(rows, row -> row[1]), n -> [1 .. NumberOfMetacyclicGroups(n)], {n, i} -> [n, i]);
true
gap> Invariants := p -> [p[1], p[2], GcdInt(p[2], p[4])];;
gap> List(ids, id -> Invariants(MetacyclicGroupParameters(id))) = List(rows, row -> Invariants(row{[2 .. 5]}));
true

# The limits, which bind neither C-groups nor squarefree orders.
gap> n := Product(Primes{[1 .. 12]}) ^ 60;; i := NumberOfMetacyclicGroups(n) - 10 ^ 30;;
gap> IdMetacyclicGroupByParameters(MetacyclicGroupParameters(n, i)) = [n, i];
true
gap> n := CGroupsTest.Primorial(40);; i := NumberOfMetacyclicGroups(n);;
gap> [i = NumberOfCGroups(n), IdMetacyclicGroupByParameters(MetacyclicGroupParameters(n, i)) = [n, i]];
[ true, true ]
gap> [IdMetacyclicGroupByParameters(2 ^ 70, 3, 2)[2], IdMetacyclicGroupByParameters(2 ^ 35, 2 ^ 35, 1, 1)[2]];
[ 2, 1 ]

# A large prime that acts on one other needs no logarithm.
gap> p := NextPrimeInt(2 ^ 60);; q := First([2, 4 .. 600] * p + 1, IsPrimeInt);;
gap> ids := Set([2, 3], g -> IdMetacyclicGroupByParameters(2 * p, 2 * q, ChineseRem([2, q], [1, PowerModInt(g, (q - 1) / p, q)])));;
gap> List(ids, id -> Invariants(MetacyclicGroupParameters(id))) = [[2 * p, 2 * q, 2 * q]];
true

#
gap> STOP_TEST("cgroups: metacyclic numbering");
