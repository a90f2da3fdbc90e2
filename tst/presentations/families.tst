# Presentations as people write them. None may need a coset enumeration.
gap> START_TEST("cgroups: families");
gap> ReadPackage("cgroups", "tst/support/helpers.g");;
gap> Same := CGroupsTest.Same;;
gap> SetAssertionLevel(1);
gap> Id := IdCGroupByParameters;;
gap> big := 10 ^ 20 + 39;;
gap> source := RandomSource(IsMersenneTwister, 5);;
gap> Fp := function(k, Relators)
>   local F;
>   F := FreeGroup(IsSyllableWordsFamily, k);
>   return F / CallFuncList(Relators, GeneratorsOfGroup(F));
> end;;

# The same group with its generators renamed and inverted, its relators shuffled,
# conjugated and inverted, and some redundant generators.
gap> Respelled := function(G, extra)
>   local rank, F, letters, Word, relators, k;
>   rank := Length(GeneratorsOfGroup(G));
>   F := FreeGroup(IsSyllableWordsFamily, rank + extra);
>   letters := List(Permuted(GeneratorsOfGroup(F), Random(source, SymmetricGroup(rank + extra))),
>                   g -> g ^ Random(source, [-1, 1]));
>   Word := k -> Product([1 .. 3], _ -> letters[Random(source, 1, k)] ^ Random(source, -2, 2));
>   relators := List(RelatorsOfFpGroup(G), w -> CGROUPS.Words.Evaluate(w, letters, One(F)));
>   for k in [rank + 1 .. rank + extra] do
>     Add(relators, letters[k] / Word(k - 1));
>   od;
>   relators := List(relators, w -> (w ^ Word(rank)) ^ Random(source, [-1, 1]));
>   return F / Permuted(relators, Random(source, SymmetricGroup(Length(relators))));
> end;;
gap> Answer := G -> CGroupsTest.WithoutEnumeration(function()
>   if IsCGroup(G) then
>     return IdCGroup(G);
>   fi;
>   return false;
> end);;
gap> Check := function(name, G, expected)
>   local extra;
>   for extra in CGroupsTest.Tier([0, 2], [0, 0, 0, 0, 1, 1, 2, 2, 3]) do
>     Same([name, extra], Answer(Respelled(G, extra)), expected);
>   od;
> end;;

# Metacyclic groups
gap> for n in [501, big] do
>   Check("dicyclic", Fp(2, {a, b} -> [a ^ (2 * n), b ^ 2 / a ^ n, a ^ b * a]), Id(4, n, -1));
>   Check("binary", Fp(2, {a, b} -> [a ^ n / b ^ 2, b ^ 2 / (a * b) ^ 2]), Id(4, n, -1));
>   Check("three", Fp(3, {r, s, t} -> [r ^ 2 / (r * s * t), s ^ 2 / (r * s * t),
>                                      t ^ n / (r * s * t)]), Id(4, n, -1));
>   Check("dihedral", Fp(2, {s, r} -> [s ^ 2, r ^ n, (s * r) ^ 2]), Id(2, n, -1));
>   Check("quaternion", Fp(2, {a, b} -> [a ^ (2 * n) / b ^ 2, a ^ b * a]), false);
>   Check("collapse", Fp(2, {x, y} -> [x ^ (2 * n), y ^ (7 * n), y ^ x * y, (x * y) ^ 10]),
>         Id(2, 7 * n, -1));
> od;
gap> Check("Coxeter", Fp(2, {s, t} -> [s ^ 2, t ^ 2, (s * t) ^ 1003]), Id(2, 1003, -1));
gap> Check("Coxeter", Fp(2, {s, t} -> [s ^ 2, t ^ 2, (s * t) ^ 1004]), false);
gap> Check("long", Fp(2, {s, t} -> [s ^ 2 / t ^ 2, t ^ 2 / (s * t) ^ 301]), Id(4 * 300, 301, -1));
gap> Check("implied", Fp(2, {x, y} -> [x ^ 61, y ^ x / y ^ 2]), Id(61, 2 ^ 61 - 1, 2));
gap> Check("ratio", Fp(2, {x, y} -> [x ^ 7, (y ^ 2) ^ x / y ^ 3]), Id(7, 2059, 3 / 2 mod 2059));
gap> Check("x implied", Fp(2, {x, y} -> [y ^ 1009, y ^ x * y, (x * y) ^ 4]), Id(4, 1009, -1));
gap> Check("both implied", Fp(2, {x, y} -> [y ^ x / y ^ 2, (x * y) ^ 13]), Id(13, 8191, 2));
gap> q := 6 * big * 13 + 1;; while not IsPrimeInt(q) do q := q + 2 * big; od;
gap> r := PowerModInt(2, (q - 1) / big, q);;
gap> Check("large actor", Fp(2, {x, y} -> [x ^ big, y ^ q, y ^ x / y ^ r]), [big * q, 2]);

# Chains of generators, each a power of the one before
gap> for n in CGroupsTest.Tier([14, 100], [14, 100, 400]) do
>   Check("chain", Fp(n + 1, {g...} -> Concatenation(List([2 .. n], k -> g[k - 1] ^ 2 / g[k]),
>     [g[n] ^ 2, g[n + 1] ^ big, g[n + 1] ^ g[1] * g[n + 1]])), Id(2 ^ n, big, -1));
>   Check("chain below", Fp(n + 1, {g...} -> Concatenation(List([2 .. n], k -> g[k - 1] ^ 3 * g[k]),
>     [g[n] ^ 3, g[n + 1] ^ 2, g[1] ^ g[n + 1] * g[1]])), Id(2, 3 ^ n, -1));
> od;

# Infinite ones
gap> Check("infinite", Fp(2, {x, y} -> [x ^ (2 * big), y ^ x * y]), false);
gap> Check("infinite", Fp(2, {x, y} -> [y ^ big, y ^ x / y ^ 2]), false);
gap> Check("infinite", Fp(2, {x, y} -> [x ^ 3, y ^ x / y ^ -1 / y ^ 2]), false);

# Abelian groups, direct products, and a generator for each Sylow subgroup
gap> Commuting := list -> List(Combinations(list, 2), pair -> Comm(pair[1], pair[2]));;
gap> Check("abelian", Fp(3, {a, b, c} -> Concatenation([a ^ big, b ^ 4 * c ^ 6, c ^ 19 / a],
>       Commuting([a, b, c]))), [76 * big, 1]);
gap> Check("abelian", Fp(2, {a, b} -> [a ^ big, b ^ (2 * big), Comm(a, b)]), false);
gap> Product4 := {m, n, k} -> Fp(4, {s, t, x, y} -> [s ^ 2, t ^ 2, (s * t) ^ m, x ^ 3, y ^ n,
>   y ^ x / y ^ k, Comm(s, x), Comm(s, y), Comm(t, x), Comm(t, y)]);;
gap> Check("product", Product4(101, 7, 2), Id(6, 707, ChineseRem([101, 7], [-1, 2])));
gap> Check("product", Product4(77, 7, 2), false);
gap> q := 10 ^ 20 + 129;; r := PowerModInt(PrimitiveRootMod(q), (q - 1) / 3, q);;
gap> Sylows := n -> Fp(4, {a, b, c, d} -> [a ^ 4, b ^ 3, c ^ n, d ^ q, Comm(a, b), Comm(c, d),
>   c ^ a * c, d ^ a * d, Comm(b, c), d ^ b / d ^ r]);;
gap> Check("Sylow", Sylows(big), Id(12, big * q, ChineseRem([big, q], [-1, -r])));
gap> Check("Sylow", Sylows(q), false);
gap> Check("matrix", Fp(3, {x, a, b} -> [x ^ 3, a ^ big, b ^ big, Comm(a, b), a ^ x / b,
>                                        b ^ x * a * b]), false);

# Pc presentations on random sequences, of any group
gap> Relators := G -> Image(IsomorphismFpGroupByPcgs(Pcgs(G), "f"));;
gap> for id in IdsOfAllCGroups(CGroupsTest.Tier([180], [180, 600, 819, 1360, 12 * 37 * 13])) do
>   Check(id, Relators(CGroupsTest.RandomPc(CGroupById(id))), id);
> od;
gap> for G in [SymmetricGroup(4), SL(2, 3), GL(2, 3), WreathProduct(Group((1, 2, 3, 4, 5)), Group((1, 2, 3)))] do
>   Check(G, Relators(Image(IsomorphismPcGroup(G))), false);
> od;

# Inconsistent ones and random metacyclic ones, against a coset enumeration
gap> Oracle := function(G)
>   local F, P;
>   F := FreeGroup(Length(GeneratorsOfGroup(G)));
>   P := Group(List(CosetTableFromGensAndRels(GeneratorsOfGroup(F),
>     List(RelatorsOfFpGroup(G), w -> CGROUPS.Words.Evaluate(w, GeneratorsOfGroup(F), One(F))), []), PermList));
>   return Answer(P);
> end;;
gap> RandomPresentation := function(rank)
>   local F, g, Tail, relators, i, j;
>   F := FreeGroup(IsSyllableWordsFamily, rank);
>   g := GeneratorsOfGroup(F);
>   Tail := k -> Product([k .. rank], l -> g[l] ^ Random(source, [0, 0, 0, 1, 2, 6]), One(F));
>   relators := [];
>   for i in [1 .. rank] do
>     Add(relators, g[i] ^ Random(source, [2, 3, 3, 4, 5, 7, 7, 21]) / Tail(i + 1));
>     for j in [i + 1 .. rank] do
>       Add(relators, Comm(g[j], g[i]) / Tail(Random(source, [i + 1, j, j, j + 1])));
>     od;
>   od;
>   return F / relators;
> end;;
gap> for k in [1 .. CGroupsTest.Tier(40, 1500)] do
>   G := RandomPresentation(2 + k mod 3);
>   Same(RelatorsOfFpGroup(G), Answer(Respelled(G, k mod 2)), Oracle(G));
> od;

# Subgroups, also of groups that are infinite or no C-groups
gap> G := Fp(2, {x, y} -> [x ^ 2, y ^ (2 * big), y ^ x * y]);;
gap> List([G, Subgroup(G, [G.1, G.2 ^ 2]), Group(G.1, G.2 ^ big)], Answer) = [false, Id(2, big, -1), false];
true
gap> G := Fp(2, {x, y} -> [x ^ 4, y ^ x * y]);;
gap> List([[G.1 * G.2 ^ big], [G.2], [G.1, G.1 ^ G.2]], list -> Answer(Group(list)));
[ [ 4, 1 ], false, false ]

# The top generator has infinite order, or so has the one that it acts on.
gap> G := Fp(2, {x, y} -> [y ^ big, (y ^ 2) ^ x / y ^ 3]);;
gap> Answer(Group(G.2 ^ G.1)) = [big, 1];
true
gap> G := Fp(3, {x, y, z} -> [y ^ x * y, z ^ big, Comm(z, y), z ^ x * z]);;
gap> Answer(Group(G.3 ^ (G.2 / G.1))) = [big, 1];
true
gap> G := Fp(2, {x, y} -> [x ^ 8, y ^ (x ^ 3) * y]);;
gap> Answer(Group(G.1 * G.2 ^ big));
[ 8, 1 ]

# A redundant generator is a conjugate, and has a large exponent.
gap> Answer(Fp(3, {x, y, z} -> [x ^ 4, z / y ^ x, z ^ big, y ^ big, z ^ 2 * y ^ 2])) = Id(4, big, -1);
true

# The rules of conjugation are given for a generator that is a power of another.
gap> Answer(Fp(4, {x, y, z, w} -> [z ^ 9, x / z ^ 2, y ^ 7 / w ^ 2, w ^ 7, Comm(y, w),
>      y ^ x / (y ^ 2 * w), w ^ x / w ^ 2])) = Id(9, 49, 30);
true

# One relator is long, and no change of generators shortens it.
gap> Answer(Fp(3, {x, y, z} -> [x ^ 2, y ^ big, z ^ 3, Comm(z, x), Comm(z, y), (x * y) ^ 2,
>      (z * x * y * z ^ 2 * x) ^ 500 / (x * z * y * x / z) ^ 500])) = Id(6, big, -1);
true

# Many generators, one of which has a huge order or none.
gap> orders := [2, 3, 5, 7, 11, 13, 17, big];;
gap> List([8, 7], k -> Answer(Fp(8, {g...} -> Concatenation(List([1 .. k], l -> g[l] ^ orders[l]),
>      List(Combinations(g, 2), pair -> Comm(pair[1], pair[2])))))) = [[Product(orders), 1], false];
true

# The budget grows with the relators.
gap> orders := Filtered([1 .. 2000], IsPrimeInt){[1 .. 200]};;
gap> Answer(Fp(200, {g...} -> Concatenation(ListN(g, orders, \^),
>      List(Combinations(g, 2), pair -> Comm(pair[1], pair[2]))))) = [Product(orders), 1];
true

#
gap> STOP_TEST("cgroups: families");
