# Scalar products against their definition, also for functions that are no characters.
gap> START_TEST("cgroups: scalar products");
gap> ReadPackage("cgroups", "tst/support/helpers.g");;
gap> source := RandomSource(IsMersenneTwister, 21);;
gap> ByDefinition := {T, chi, psi} -> Sum([1 .. Length(chi)],
>   c -> chi[c] * ComplexConjugate(psi[c]) / SizesCentralizers(T)[c]);;
gap> irr := [];; T := fail;; psi := fail;;
gap> for p in CGroupsTest.Tier([[9, 37, 10]], [[9, 37, 10], [2, 101, -1], [60, 1, 0], [12, 65, 8], [4, 125, 57]]) do
>   T := CharacterTable(CGroupByParameters(p));
>   irr := Irr(T);
>   Some := {} -> Random(source, irr);
>   chi := Some() * Some() - Some() / 2;
>   functions := [Some(), chi, ValuesOfClassFunction(chi), E(3) * chi, E(11) * Some()];
>   # One value is wrong, in each class in turn, though the function claims to be a character.
>   for c in [1 .. Length(irr)] do
>     values := ShallowCopy(ValuesOfClassFunction(Some()));
>     values[c] := values[c] + E(OrdersClassRepresentatives(T)[c]);
>     Add(functions, Character(T, values));
>   od;
>   for psi in functions do
>     columns := [Some(), Some(), chi];
>     expected := List(columns, chi -> ByDefinition(T, chi, psi));
>     CGroupsTest.Same(p, [MatScalarProducts(T, columns, [psi]), List(columns, chi -> ScalarProduct(T, chi, psi))],
>                      [[expected], expected]);
>   od;
>   CGroupsTest.Same(p, MatScalarProducts([chi, irr[2]]),
>     [[ByDefinition(T, chi, chi)], [ByDefinition(T, irr[2], chi), 1]]);
>   CGroupsTest.Same(p, ConstituentsOfCharacter(irr[2] + 3 * Last(irr)), Set([irr[2], Last(irr)]));
>   CGroupsTest.Same(p, List(functions{[1 .. 5]}, chi -> CGROUPS.ScalarProducts.IsRational(T, chi)),
>                    [true, true, true, false, false]);
> od;

# Each value is a conjugate of the first, but not one that conjugation by x keeps.
gap> G := CGroupByParameters(2, 101, -1);; T := CharacterTable(G);; chi := Irr(T)[3];;
gap> psi := ListWithIdenticalEntries(Length(chi), 0);;
gap> for k in [1 .. 50] do
>   psi[PositionProperty(ConjugacyClasses(T), class -> Representative(ConjugacyClasses(T)[2]) ^ k in class)] := E(101) ^ k;
> od;
gap> ScalarProduct(T, chi, psi) = ByDefinition(T, chi, psi);
true

#
gap> STOP_TEST("cgroups: scalar products");
