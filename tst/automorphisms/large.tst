# Automorphisms and homomorphisms at large primes, where the values come from formulas.
gap> START_TEST("cgroups: large automorphism groups");
gap> ReadPackage("cgroups", "tst/support/helpers.g");; SizeScreen([4096]);;
gap> q := 10 ^ 20 + 129;;
gap> Unit := k -> PowerModInt(PrimitiveRootMod(q), (q - 1) / k, q);;
gap> Parts := n -> List(Collected(Factors(n)), factor -> factor[1] ^ factor[2]);;
gap> G := CGroupByParameters(18, 7 * q, ChineseRem([7, q], [2, Unit(6)]));; x := G.1;; y := G.2;;
gap> A := AutomorphismGroup(G);; inner := InnerAutomorphismsAutomorphismGroup(A);;
gap> Auto := {u, v, w} -> GroupHomomorphismByImages(G, G, [x, y], [x ^ u * y ^ v, y ^ w]);;
gap> List([DerivedSubgroup, Centre, FittingSubgroup], Of -> Size(Of(A))) = [7 * q, 3, 21 * q];
true
gap> AbelianInvariants(A) = SortedList(Concatenation([2, 3, 3], Parts(q - 1)));
true
gap> [Exponent(A), NrConjugacyClasses(A)] = [7 * q * (q - 1), 21 * q];
true
gap> StructureDescription(A) = STRINGIFY("C3 x (C7 : C6) x (C", q, " : C", q - 1, ")");
true
gap> [Size(A / inner), Size(A / inner)] = [3, 3] * (q - 1);
true
gap> B := Group(Auto(1, 0, -1), Auto(7, 7, -1));;
gap> [Size(B) / q, Auto(7, 14, 1) in B, Auto(1, 1, 1) in B, IdCGroup(B) = IdCGroupByParameters(6, q, -1)];
[ 6, true, false, true ]
gap> [Size(Intersection(B, inner)), Size(Normalizer(A, B)), Size(Centralizer(A, B))] = [q, Size(A) / 7, 18];
true
gap> [Size(Stabilizer(A, x)), OrbitLength(A, y), OrbitLength(G, y)] = [6 * (q - 1), 6 * (q - 1), 6];
true
gap> [x ^ RepresentativeAction(A, x, x ^ 7 * y) = x ^ 7 * y, RepresentativeAction(A, x, x ^ -1)];
[ true, fail ]
gap> [Order(InnerAutomorphism(G, y)) / q, Group(InnerAutomorphism(G, x), InnerAutomorphism(G, y)) = inner];
[ 7, true ]

# GAP's general methods work in a small subgroup.
gap> P := Group(Auto(1, 0, -1), Auto(7, q, 1));;
gap> [Length(Elements(P)), NrConjugacyClasses(P), StructureDescription(P), StructureDescription(Centre(A))];
[ 42, 15, "C3 x D14", "C3" ]

# No logarithm is taken where a large prime acts on one other, and a needed one is refused.
gap> p := NextPrimeInt(2 ^ 60);; primes := Filtered([2, 4 .. 600] * p + 1, IsPrimeInt){[1, 2]};;
gap> units := List(primes, q -> PowerModInt(3, (q - 1) / p, q));;
gap> A := AutomorphismGroup(CGroupByParameters(p, primes[1], units[1]));;
gap> inner := InnerAutomorphismsAutomorphismGroup(A);; f := Random(inner);;
gap> [f ^ 12345 in Group(f), Size(Intersection(Group(f), inner)) = Order(f), Size(A / inner) = (primes[1] - 1) / p,
>     IsOne(f ^ NaturalHomomorphismByNormalSubgroup(A, inner))];
[ true, true, true, true ]
gap> AddSet(Primes2, primes[1]);
gap> A := AutomorphismGroup(CGroupByParameters(p, Product(primes), ChineseRem(primes, units)));;
gap> [Size(Centre(A)), AbelianInvariants(SylowSubgroup(A, p)) = [p, p]];
[ 1, true ]
gap> A / InnerAutomorphismsAutomorphismGroup(A);
Error, cgroups: the answer needs a discrete logarithm modulo the prime 1152921504606847009, past the limit of 2^46
gap> RemoveSet(Primes2, primes[1]);

# Homomorphisms
gap> Make := CGroupByParameters;;
gap> List([Make(6, q, Unit(6)), Make(2, q, -1)], H -> Length(GQuotients(G, H)));
[ 1, 0 ]
gap> List([Make(9, q, Unit(3)), Make(3, q, Unit(3))], H -> Length(IsomorphicSubgroups(G, H)));
[ 1, 0 ]
gap> Collected(List(CGroupHomomorphismClasses(Make(9, 7, 2), G), map -> Size(Image(map))));
[ [ 1, 1 ], [ 3, 2 ], [ 9, 6 ], [ 63, 6 ] ]
gap> Length(AllHomomorphismClasses(G, SymmetricGroup(3)));
3
gap> F := FreeGroup(IsSyllableWordsFamily, 2);;
gap> List([q, q + 2], k -> Length(GQuotients(F / [F.1 ^ 2 / F.2 ^ k], Make(2, q, -1))));
[ 1, 0 ]
gap> GQuotients(F / [F.1], Make(p, primes[1], units[1]));
Error, cgroups: there are 1152921504606847008 maps onto the commutator factor group of <G> to try, past the limit of 2^24
gap> Length(GQuotients(FreeGroup(3), G : findall := false));
1
gap> CGroupHomomorphismClasses(SymmetricGroup(4), G);
Error, CGroupHomomorphismClasses: <G> must be a C-group, but it has a Sylow subgroup that is not cyclic

# Classes of subgroups and transversals
gap> U := Subgroup(G, [x]);; T := RightTransversal(G, U);;
gap> List([U ^ y, Subgroup(G, [x ^ 2])], V -> ConjugacyClassSubgroups(G, U) = ConjugacyClassSubgroups(G, V));
[ true, false ]
gap> [T[q] in T, x * T[q] in T, (1, 2) in T];
[ true, false, false ]

#
gap> STOP_TEST("cgroups: large automorphism groups");
