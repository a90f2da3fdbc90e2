<Chapter Label="functions"><Heading>The functions</Heading>

<Section><Heading>Identifying a group</Heading>
<#Include Label="IsCGroup">
<#Include Label="IdCGroup">
<#Include Label="IdCGroupByParameters">
<#Include Label="CGroupParameters">
<#Include Label="CGroupCluster">
<#Include Label="CGroupGenerators">
<#Include Label="IsomorphismCGroups">
</Section>

<Section Label="kinds"><Heading>Which groups can be identified</Heading>
A pc group that is its whole family is identified from its relations, on any pc sequence and also
with composite relative orders. Any other group is identified from powers and commutators of its
generators: permutation groups, matrix groups, pcp groups, subgroups of pc groups, automorphism
groups, groups of units. The answer is proved, and nothing is random.
<P/>
A presentation &metacyclic; is read directly, at any order, however its relators are ordered,
rotated, inverted or spelled. Other presentations go through a coset enumeration, unless an abelian
section or a small quotient shows that the group is no C-group. If neither settles it within
<C>CosetTableDefaultMaxLimit</C> cosets, an error says that the question is undecided. Once a
finitely presented group is identified, its elements are compared without further enumeration.
</Section>

<Section><Heading>Constructing a group</Heading>
<#Include Label="CGroupById">
<#Include Label="RandomCGroup">
</Section>

<Section><Heading>Counting, listing and searching</Heading>
These functions select groups as <C>AllSmallGroups</C> does. The argument <A>n</A> is an order or a
list of orders, and may be preceded by <C>Size</C>. Then come pairs of a function and the value that
it must have. A list of values means any of them, and a function with no value must give
<K>true</K>. The results come in the order of their IDs, each once. The <A>filter</A> is that of
<Ref Func="CGroupById"/>.
<P/>
Any function may select. These are decided for whole clusters or larger blocks, with no group built:
<C>IsAbelian</C>, <C>IsCyclic</C>, <C>IsNilpotentGroup</C>, <C>AbelianInvariants</C>,
<C>NrConjugacyClasses</C>, <C>CharacterDegrees</C> and <Ref Func="CGroupCluster"/>.
<#Include Label="NumberOfCGroups">
<#Include Label="AllCGroups">
<#Include Label="OneCGroup">
<#Include Label="IdsOfAllCGroups">
<#Include Label="CGroupsIterator">
<#Include Label="CGroupsInformation">
<#Include Label="InfoCGroups">
</Section>
</Chapter>
