# Selecting metacyclic groups, and the errors of all the functions for them.
gap> START_TEST("cgroups: metacyclic lists and errors");
gap> ReadPackage("cgroups", "tst/support/helpers.g");; ReadPackage("cgroups", "tst/support/shapes.g");; SizeScreen([4096]);;
gap> all := AllMetacyclicGroups([1 .. 40]);;
gap> Check := function(Func, wanted)
>   local expected, iterator;
>   expected := List(Filtered(all, G -> Func(CGroupsTest.Fresh(G)) in wanted), IdMetacyclicGroup);
>   CGroupsTest.Same([NameFunction(Func), wanted], [List(AllMetacyclicGroups([1 .. 40], Func, wanted), IdMetacyclicGroup),
>     List(MetacyclicGroupsIterator(IsPermGroup, Size, [1 .. 40], Func, wanted), IdMetacyclicGroup),
>     NumberOfMetacyclicGroups([1 .. 40], Func, wanted)], [expected, expected, Length(expected)]);
> end;;
gap> for f in [IsCGroup, IsAbelian, IsCyclic, IsNilpotentGroup, IsSolvableGroup, IsFiniteMetacyclicGroup] do
>   Check(f, [true]); Check(f, [false]);
> od;
gap> Check(IsCGroup, [true, false]); Check(Exponent, [4, 6]); Check(Size, [8 .. 16]); Check(NrConjugacyClasses, [5]);
gap> NumberOfMetacyclicGroups(48, IsCGroup, true, IsCGroup, false);
0
gap> source := RandomSource(IsMersenneTwister, 28);;
gap> Set([1 .. 100], _ -> IdMetacyclicGroup(RandomMetacyclicGroup(source, 16))[2]);
[ 1, 2, 3, 4, 5, 6, 7, 8 ]
gap> MetacyclicGroupsIterator(8);
<iterator of metacyclic groups>

# Bad input
gap> IsFiniteMetacyclicGroup(3);
Error, IsFiniteMetacyclicGroup: <G> must be a group, not 3
gap> IdMetacyclicGroup(AlternatingGroup(4));
Error, IdMetacyclicGroup: <G> must be a finite metacyclic group, but it has no cyclic normal subgroup with a cyclic quotient
gap> IdMetacyclicGroup(FreeGroup(2));
Error, IdMetacyclicGroup: <G> must be a finite metacyclic group, but it is infinite
gap> IsomorphismMetacyclicGroups(CyclicGroup(8), SL(2, Integers));
Error, IsomorphismMetacyclicGroups: <H> must be a finite metacyclic group, but it is infinite
gap> G := Group((1, 2), (3, 4));; SetSize(G, 8); MetacyclicGroupParameters(G);
Error, MetacyclicGroupParameters: the group has the stored size 8, but its generators give a metacyclic group of order 4
gap> IdMetacyclicGroupByParameters(2, 4);
Error, IdMetacyclicGroupByParameters: the arguments must be <a>, <b>, <r>[, <s>]
gap> IdMetacyclicGroupByParameters(2, 0, 1);
Error, IdMetacyclicGroupByParameters: <b> must be a positive integer, not 0
gap> IdMetacyclicGroupByParameters(2, 4, 3, "s");
Error, IdMetacyclicGroupByParameters: <s> must be an integer, not a string
gap> IdMetacyclicGroupByParameters(9, 3, 1 / 2);
Error, IdMetacyclicGroupByParameters: <r> must be an integer, not 1/2
gap> IdMetacyclicGroupByParameters(2, 4, 3, 1);
Error, IdMetacyclicGroupByParameters: <s> (<r> - 1) must be 0 modulo <b>, but is 2; the arguments would be valid with <a> and <b> swapped
gap> MetacyclicGroupByParameters(7, 3, 2);
Error, MetacyclicGroupByParameters: <r>^<a> must be 1 modulo <b>, but is 2; the arguments would be valid with <a> and <b> swapped
gap> MetacyclicGroupById(8, 5);
Error, MetacyclicGroupById: <i> must be at most 4, the number of metacyclic groups of order <n>
gap> MetacyclicGroupById(30, 5);
Error, MetacyclicGroupById: <i> must be at most 4, the number of metacyclic groups of order <n>
gap> MetacyclicGroupById(IsGroup, 8, 1);
Error, MetacyclicGroupById: <filter> must be IsPcGroup, IsPermGroup, IsMatrixGroup, IsFpGroup or IsPcpGroup
gap> AllMetacyclicGroups(IsAbelian, false);
Error, AllMetacyclicGroups: the order <n> is missing
gap> NumberOfMetacyclicGroups(8, IsCGroup, "false");
Error, NumberOfMetacyclicGroups: <value> for IsCGroup must be true or false, not a string
gap> RandomMetacyclicGroup(0);
Error, RandomMetacyclicGroup: <n> must be a positive integer, not 0

# Limits
gap> NumberOfMetacyclicGroups(2 ^ 61);
Error, NumberOfMetacyclicGroups: the order has the factor 2^61, past the limit of 60 on exponents for metacyclic groups
gap> IdMetacyclicGroupByParameters(2, CGroupsTest.Primorial(13), -1);
Error, IdMetacyclicGroupByParameters: the order has 13 primes, past the limit of 12 for metacyclic groups of an order that is not squarefree
gap> MetacyclicGroupByParameters(2, 2 * NextPrimeInt(2 ^ 20), -1);
Error, MetacyclicGroupByParameters: the prime 1048583 is past the limit of 2^20 for a pc group that is no C-group; use IsFpGroup, or work with the parameters
gap> MetacyclicGroupByParameters(1000003, 1000003 ^ 2, 1000004);
Error, MetacyclicGroupByParameters: the prime 1000003 acts on 1000003, and their product is past the limit of 2^30 for a pc group that is no C-group; use IsFpGroup, or work with the parameters
gap> MetacyclicGroupByParameters(2, 2 ^ 5000, -1);
Error, MetacyclicGroupByParameters: the pc presentation has 5001 generators and about 12500000 syllables, and the limits are 4096 and 2^22; use IsFpGroup, or work with the parameters
gap> CGroupsTest.With("Memory.Limit", {} -> 2 ^ 30, {} -> CGroupsTest.Outcome({} -> MetacyclicGroupByParameters(IsPermGroup, 2, 2 ^ 40, -1)));
"Error, MetacyclicGroupByParameters: the degree is 1099511627776, which does not fit in GAP's memory limit of 1024 MB; use IsFpGroup\n"
gap> CGroupsTest.With("Memory.Limit", {} -> 2 ^ 30, {} -> CGroupsTest.Outcome({} -> AllMetacyclicGroups(219612700067080320000)));
"Error, AllMetacyclicGroups: a list of 13115269516692 entries does not fit in GAP's memory limit of 1024 MB; use MetacyclicGroupsIterator\n"
gap> IdMetacyclicGroup(CGroupsTest.Fresh(MetacyclicGroupByParameters(IsMatrixGroup, 2, 2 ^ 30, -1)));
Error, IdMetacyclicGroup: the group is no C-group, and needs an orbit of 1073741824 vectors or elements, which is past the limit of 10^6

#
gap> STOP_TEST("cgroups: metacyclic lists and errors");
