<Chapter Label="tour"><Heading>Getting started</Heading>

<Section><Heading>A tour</Heading>
<Index>C-group</Index><Index>Z-group</Index><Index>squarefree order</Index><Index>cyclic Sylow subgroups</Index>
<Index>square-free order</Index><Index>Zassenhaus metacyclic group</Index>
A <E>C-group</E>, or Z-group, is a finite group whose Sylow subgroups are all cyclic. Every group of
squarefree order is one. By a theorem of Hölder, Burnside and Zassenhaus, each is &metacyclic; for some
coprime <M>a</M> and <M>b</M>, where <M>y^x</M> is <M>x^{{-1}} y x</M>. We call <C>[a, b, r]</C> its
<E>parameters</E>. This package numbers the C-groups of each order <M>n</M>, so that each has an ID <C>[n, i]</C>. It stores no
library, so the order can be of almost any size.
<Example><![CDATA[
gap> NumberOfCGroups(60);
6
gap> G := Group((1, 2, 3, 4, 5), (2, 3, 5, 4)(6, 7), (6, 7, 8));;
gap> IdCGroup(G);
[ 60, 6 ]
gap> CGroupParameters(G);
[ 4, 15, 2 ]
gap> IsomorphismCGroups(G, CGroupById(60, 6)) <> fail;
true
]]></Example>
Once a C-group is built or identified, &GAP;'s own operations on it work from its parameters, so they stay
fast at large primes (Chapter <Ref Chap="computing"/>).
<Example><![CDATA[
gap> G := CGroupById(2 * (10 ^ 20 + 39), 2);;
gap> G.2 ^ G.1;
f2^100000000000000000038
gap> NrConjugacyClasses(G);
50000000000000000021
gap> IdCGroup(Group(G.1 * G.2, G.1));
[ 200000000000000000078, 2 ]
]]></Example>
The package also counts, builds and identifies all finite metacyclic groups, such as the quaternion groups
(Chapter <Ref Chap="metacyclic"/>). Chapter <Ref Chap="tasks"/> works through some common tasks.
<P/>
Scripts for the program that was published with <Cite Key="DietrichLow"/> get the same IDs and
presentations from <Ref Func="NumberOfCGroups"/>, <Ref Func="AllCGroups"/>,
<Ref Func="CGroupById"/> and <Ref Attr="IdCGroup"/>. They must no longer read that program's file,
since it defines the same names: put <C>LoadPackage("cgroups");</C> in its place.
</Section>

<Section><Heading>Installing and citing</Heading>
<Index>installation</Index><Index>Cite</Index>
You need a 64-bit &GAP; 4.12 or later with its headers, a C compiler, and Rust 1.85 or later. A
release archive has the Rust libraries with their licences in <F>vendor/</F>, and builds with no
network. In a clone, the first build downloads those that <F>Cargo.lock</F> lists. Put the package in a
<F>pkg</F> folder of &GAP;, and in the package's folder run
<Listing><![CDATA[
./configure [GAPROOT] && make
]]></Listing>
Without <C>GAPROOT</C>, it is the &GAP; two folders up, or else the <C>gap</C> on your path. Then
<C>LoadPackage("cgroups");</C> loads the package, and <C>TestPackage("cgroups");</C> tests it.
A release archive holds this manual ready built; in a clone, <C>make</C> builds it if <Package>GAPDoc</Package>
is installed.
<P/>
<C>Cite("cgroups");</C> prints a reference to the package, whose web address is still a placeholder.
 If you publish IDs of C-groups, please also cite
<Cite Key="DietrichLow"/>.
</Section>
</Chapter>
