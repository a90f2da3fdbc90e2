<Chapter Label="tasks"><Heading>Worked tasks</Heading>

<Section><Heading>Sorting groups into isomorphism types</Heading>
<Index>isomorphism types</Index>
Two groups are isomorphic exactly if they have the same ID, so a list is sorted with one call for each
group, and no comparison of pairs. The list may mix pc, permutation, matrix and other groups. If all are C-groups,
use <Ref Attr="IdCGroup"/>. Here the dihedral group is metacyclic but no C-group, and the alternating group is
neither, so we drop it. These IDs are not those of <C>IdGroup</C>.
<Example><![CDATA[
gap> groups := [SymmetricGroup(3), CyclicGroup(6), SL(2, 2),
>      DihedralGroup(12), Units(Integers mod 7), AlternatingGroup(4)];;
gap> groups := Filtered(groups, IsFiniteMetacyclicGroup);;
gap> ids := List(groups, IdMetacyclicGroup);
[ [ 6, 2 ], [ 6, 1 ], [ 6, 2 ], [ 12, 4 ], [ 6, 1 ] ]
gap> List(Set(ids), id -> Positions(ids, id));
[ [ 2, 5 ], [ 1, 3 ], [ 4 ] ]
]]></Example>
</Section>

<Section><Heading>Testing a conjecture on all groups of some orders</Heading>
<Index>conjecture</Index><Index>counterexample</Index>
Write the claim as a function, and ask for a group on which it is false. Does the order of a nonabelian
C-group always divide that of its automorphism group? <Ref Func="OneCGroup"/> gives the least counterexample.
<Example><![CDATA[
gap> Holds := G -> Size(AutomorphismGroup(G)) mod Size(G) = 0;;
gap> G := OneCGroup([1 .. 1000], IsAbelian, false, Holds, false);;
gap> StructureDescription(G);
"C5 x S3"
]]></Example>
The answer <K>fail</K> means that there is none. Here is Burnside's congruence for the number of classes, on all
groups of odd squarefree order below 2000. Every group of squarefree order is a C-group, so none is missed.
<Example><![CDATA[
gap> orders := Filtered([1, 3 .. 1999], n -> MoebiusMu(n) <> 0);;
gap> Holds := G -> (Size(G) - NrConjugacyClasses(G)) mod 16 = 0;;
gap> OneCGroup(orders, Holds, false);
fail
]]></Example>
</Section>

<Section><Heading>Naming a group that is given by a presentation</Heading>
<Index>presentation</Index><Index>finitely presented group</Index>
Identify the group first, even if you want only its size or its name. For a C-group, &GAP; then needs no coset
enumeration. The relators need not state the orders of the generators: here the order 511 of
<M>v</M> is implied.
<Example><![CDATA[
gap> F := FreeGroup("u", "v");;
gap> G := F / ParseRelators(F, "u^9, u^-1 v u = v^2");;
gap> IdCGroup(G);
[ 4599, 7 ]
gap> StructureDescription(G);
"C511 : C9"
gap> CGroupParameters(G);
[ 9, 511, 2 ]
]]></Example>
Groups that are not isomorphic can have the same description, so publish the ID or the parameters with it. If
<Ref Prop="IsCGroup"/> is false, the group may still be metacyclic, with a fourth parameter for the
relation <M>x^a = y^s</M> (Chapter <Ref Chap="metacyclic"/>). &GAP; then learns only its size, so do further work
in the pc group with its ID.
<Example><![CDATA[
gap> G := F / ParseRelators(F, "u^6 = v^2 = (uv)^2");;
gap> IsCGroup(G);
false
gap> MetacyclicGroupParameters(G);
[ 2, 12, 11, 6 ]
gap> Size(Centre(MetacyclicGroupById(IdMetacyclicGroup(G))));
2
]]></Example>
</Section>

<Section><Heading>Finding the dihedral quotients of a knot group</Heading>
<Index>knot group</Index><Index>dihedral group</Index>
For odd <M>b</M>, the dihedral group of order <M>2b</M> is the C-group with the parameters
<C>[2, b, -1]</C>. <C>GQuotients</C> gives the maps onto it, one for each kernel. It solves linear
equations, so the knot group may be infinite and <M>b</M> may be huge. The group of the figure-eight knot
has just one such quotient in this range, as the determinant of that knot is 5.
<Example><![CDATA[
gap> K := F / ParseRelators(F, "u^-1 v u v^-1 u = v u^-1 v u v^-1");;
gap> Maps := b -> GQuotients(K, CGroupByParameters(2, b, -1));;
gap> Filtered([3, 5 .. 99], b -> not IsEmpty(Maps(b)));
[ 5 ]
gap> map := Maps(5)[1];;
gap> List(GeneratorsOfGroup(K), g -> Order(g ^ map));
[ 2, 2 ]
]]></Example>
</Section>

<Section><Heading>Deciding whether two connection sets are equivalent</Heading>
<Index>Cayley graph</Index><Index>connection set</Index>
If an automorphism of the group takes one connection set to another, then their Cayley graphs are
isomorphic. <C>RepresentativeAction</C> finds such an automorphism, or gives <K>fail</K>. Each set
must be a <C>Set</C> in &GAP;'s sense. Here each has three reflections of a huge dihedral group.
<Example><![CDATA[
gap> D := CGroupByParameters(2, 10 ^ 20 + 39, -1);; x := D.1;; y := D.2;;
gap> A := AutomorphismGroup(D);;
gap> S := k -> Set([x, x * y, x * y ^ k]);;
gap> f := RepresentativeAction(A, S(3), S(-2), OnSets);;
gap> y ^ f = y ^ -1;
true
gap> RepresentativeAction(A, S(3), S(4), OnSets);
fail
]]></Example>
The answer <K>fail</K> is about the group only: the two graphs might be isomorphic in some other way.
Section <Ref Sect="chosen"/> has more on chosen generators.
</Section>

<Section><Heading>Listing the metacyclic groups with some property</Heading>
Give the order, and then each function with the value that it must have. These are the metacyclic groups
of order 48 whose centre has order 2.
<Example><![CDATA[
gap> groups := AllMetacyclicGroups(48, G -> Size(Centre(G)), 2);;
gap> List(groups, MetacyclicGroupParameters);
[ [ 2, 24, 11, 12 ], [ 2, 24, 23, 12 ], [ 2, 24, 23, 0 ] ]
gap> StructureDescription(groups[3]);
"D48"
]]></Example>
Where there are too many groups for a list, or you want only the first counterexample, take them one at a time from
<Ref Func="MetacyclicGroupsIterator"/>.
</Section>
</Chapter>
