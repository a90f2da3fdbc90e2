# The number theory, against its definitions.
gap> START_TEST("cgroups: integers");
gap> ReadPackage("cgroups", "tst/support/helpers.g");;
gap> Same := CGroupsTest.Same;; Arith := CGROUPS.Arith;;
gap> source := RandomSource(IsMersenneTwister, 1);;
gap> m := 0;; n := 0;; u := 0;; v := 0;;
gap> for k in [1 .. CGroupsTest.Tier(300, 3000)] do
>   m := Random(source, 1, 72); n := Random(source, 1, 72);
>   u := Random(source, -80, 80); v := Random(source, -80, 80);
>   Same([m, u], Arith.Part(m, u), Last(DivisorsInt(m), d -> ForAll(PrimeDivisors(d), p -> u mod p = 0)));
>   Same([m, u, v], Arith.Divide(u, v, m), First([0 .. m - 1], k -> (k * u - v) mod m = 0));
>   Same([m, n, u, v], Arith.ChineseRem(u, m, v, n),
>        First([0 .. m * n], k -> (k - u) mod m = 0 and (k - v) mod n = 0));
>   if Gcd(m, n) = 1 then
>     Same([m, n], Arith.Idempotent(m * n, n), First([0 .. m * n], k -> k mod m = 0 and (k - 1) mod n = 0));
>     Same([m, n, u], Arith.GeometricSum(n, u, m),
>          (Sum([0 .. u - 1], e -> n ^ e) - Sum([u .. -1], e -> n ^ e)) mod m);
>   fi;
> od;

# The least primitive root modulo 40487 is none modulo its square.
gap> ForAll([3, 7, 41, 40487], q -> OrderMod(Arith.PrimitiveRoot(q), q ^ 2) = q * (q - 1));
true

#
gap> STOP_TEST("cgroups: integers");
