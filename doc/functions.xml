<Chapter Label="functions"><Heading>The functions for C-groups</Heading>

<Section><Heading>Identifying a group</Heading>
<#Include Label="IsCGroup">
<#Include Label="IdCGroup">
<#Include Label="IdCGroupByParameters">
<#Include Label="CGroupParameters">
<#Include Label="CGroupCluster">
<#Include Label="CGroupGenerators">
<#Include Label="IsomorphismCGroups">
<#Include Label="CGroupHomomorphismClasses">
</Section>

<Section Label="kinds"><Heading>The kinds of group that can be identified</Heading>
<Index>matrix group</Index><Index>permutation group</Index><Index>infinite group</Index>
Every answer is proved, given that the primes above <M>2^{64}</M> are prime (Chapter <Ref Chap="limits"/>),
and nothing is random. Where finiteness cannot be decided, an error says so.
<List>
<Mark>Pc groups</Mark>
<Item>A pc group that was not made as a subgroup of another is identified from its relations, on any pc sequence and
also with composite relative orders.</Item>

<Mark>Groups of other elements</Mark>
<Item>These are identified from powers and commutators of their generators: permutations, pcp
elements, automorphisms, units, and matrices over finite fields, cyclotomics, <C>Integers mod m</C>
or rational functions. They may also be matrix objects, have memory, be straight line programs, or
be the components of tuples. A stored <C>Size</C> never takes the place of the proof. If it
contradicts what the generators show, there is an error and no ID.</Item>

<Mark>Elements that may have infinite order</Mark>
<Item>Infinite order is recognised for the kinds above, in number fields and other algebras of
characteristic 0 with structure constants, in matrices over those, and for the automorphisms of a free
group. For other kinds, such as the automorphisms of other infinite groups, up to <M>10^5</M> powers of an element
are tried, as long as they take at most 100 kB more memory than the element does. Then an error says that the question is
undecided.</Item>

<Mark>Presentations that are read directly</Mark>
<Item>The package reads metacyclic presentations, such as the dicyclic, Coxeter and binary polyhedral forms; abelian
ones; direct products; and pc presentations, consistent or not. The exponents may have any size,
orders may be only implied, and generators may be redundant, in chains of any length. It does not matter how the relators are
ordered, rotated or inverted. If such a group is infinite or no C-group, the answer is <K>false</K>
at once. Its subgroups that are given by generators are identified too.</Item>

<Mark>Other presentations</Mark>
<Item>These go through a coset enumeration, unless an abelian section or a small quotient shows that
the group is no C-group. If neither settles it within <C>CosetTableDefaultMaxLimit</C> cosets, an
error says that the question is undecided.</Item>
</List>
Once a finitely presented group is identified, its elements are compared, and the operations of
Chapter <Ref Chap="computing"/> work, with no further enumeration.
<Example><![CDATA[
gap> F := FreeGroup(IsSyllableWordsFamily, "s", "t");;
gap> n := 10 ^ 20 + 39;;
gap> G := F / [F.1 ^ n / F.2 ^ 2, F.1 ^ F.2 * F.1];;
gap> CGroupParameters(G) = [4, n, n - 1];
true
]]></Example>
</Section>

<Section><Heading>Constructing a group</Heading>
<#Include Label="CGroupById">
<#Include Label="CGroupByParameters">
<#Include Label="RandomCGroup">
</Section>

<Section Label="selection"><Heading>Counting, listing and searching</Heading>
<Index>selection</Index>
These functions select groups as <C>AllSmallGroups</C> does. The argument <A>n</A> is an order or a
list of orders, and may be preceded by <C>Size</C>. Then come pairs of a function and the value that
it must have. A list matches itself or any of its entries, and a function with no value must give
<K>true</K>. A value of the wrong kind for a filter, or for one of the functions named below, is an
error. The results come in the order of their IDs, each once. The <A>filter</A> is that of
<Ref Func="CGroupById"/>.
<P/>
Any function may select. Most need each group to be built, but these do not:
<List>
<Item>The order alone decides <C>Size</C>, <C>Exponent</C>, <C>IsTrivial</C>, <C>IsPerfectGroup</C>,
<C>IsSimpleGroup</C> and <C>IsPGroup</C>.</Item>
<Item>Every C-group has the properties <Ref Prop="IsCGroup"/>, <C>IsFinite</C>, <C>IsSolvableGroup</C>,
<C>IsSupersolvableGroup</C>, <C>IsMonomialGroup</C> and <C>IsPolycyclicGroup</C>.</Item>
<Item>The cluster (Section <Ref Sect="keys"/>) decides <C>IsAbelian</C>, <C>IsCyclic</C>,
<C>IsNilpotentGroup</C>, <C>DerivedLength</C>, <C>AbelianInvariants</C>, <C>NrConjugacyClasses</C>,
<C>CharacterDegrees</C>, <C>MinimalFaithfulPermutationDegree</C> and
<Ref Func="CGroupCluster"/>, for many groups at once.</Item>
</List>
The number of C-groups of an order comes from the formula of Murty and Murty, as given in
<Cite Key="DietrichLow"/>.
<#Include Label="NumberOfCGroups">
<#Include Label="NumbersOfCGroups">
<#Include Label="AllCGroups">
<#Include Label="OneCGroup">
<#Include Label="IdsOfAllCGroups">
<#Include Label="CGroupsIterator">
<#Include Label="CGroupsInformation">
<#Include Label="InfoCGroups">
</Section>

<Section Label="smallgroups"><Heading>The IDs of SmallGroups</Heading>
<Index>SmallGroups library</Index><Index Subkey="of a C-group">IdGroup</Index>
The SmallGroups library numbers all groups of an order, and by other rules. So its IDs differ from
ours, even where the order is squarefree and the groups are the same.
<#Include Label="IdSmallGroupByCGroupId">
</Section>
</Chapter>
