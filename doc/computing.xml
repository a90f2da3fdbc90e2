<Chapter Label="computing"><Heading>Computing in a C-group</Heading>

<Index>known group</Index>
A group is <E>known</E> to be a C-group if this package made it, if a function such as
<Ref Prop="IsCGroup"/> or <Ref Attr="IdCGroup"/> has found it to be one, or if it was made as a subgroup or quotient of such a
group, or as a direct or semidirect product of such groups of coprime orders. <C>IsomorphismGroups</C> of a known
group and another one identifies that other one too, unless their stored sizes differ. For a known
group of any kind, &GAP;'s own operations work from the parameters wherever that gains much. Loading
the package changes nothing for other groups.

<Section Label="large"><Heading>Small and large groups</Heading>
<Index>large group</Index><Index>small group</Index>
A known group is <E>large</E> if it would cost &GAP; too much to list it, that is, if its order times
the cost of one element exceeds <M>10^5</M>. From there on &GAP;'s everyday operations take five to ten
times as long as ours. The cost of an element is
<List>
<Item>for a pc group, the sum of the relative orders of its collector;</Item>
<Item>for a permutation group, the degree;</Item>
<Item>for a group of <M>d \times d</M> matrices over a field with <M>q</M> elements,
<M>|G| + d^2 + q^2</M>;</Item>
<Item>for such a group over a cyclotomic field of degree <M>k</M>, <M>(|G| + d^2) k^2</M>.</Item>
</List>
Groups of any other kind, pcp and finitely presented ones among them, are always large. A subgroup
of a large group follows the same rule from the time that the package first finds its order.
Operations on two subgroups of a large group always use the parameters, as their result may be large.
<P/>
A small group is left to &GAP;'s methods, which are quick there. The package answers only where it is
about ten times as fast or more, or where this manual promises the result:
<List>
<Item>the lists of subgroups, the lists of maps and the numerical invariants of the next section;</Item>
<Item><C>RationalClasses</C>, <C>Epicentre</C> and <C>IdGroup</C>;</Item>
<Item><C>IsomorphismGroups</C>, <C>IsomorphismPermGroup</C> and <C>AutomorphismGroup</C>, and
<C>IsomorphismFpGroupByGenerators</C> for a pc group;</Item>
<Item>the characters and representations of Section <Ref Sect="characters"/>;</Item>
<Item>the refusal of images that define no homomorphism from a pc group, some of which &GAP;'s check
passes.</Item>
</List>
What it returns for a small group is made by &GAP;'s own constructors. For a large group some results
differ in kind from &GAP;'s: a pcgs of a permutation group has no stabiliser chain, a presentation of a
group that is no pc group has two generators, and a quotient of large degree is a pc group.
Representatives of classes and cosets, and the order of any list, may differ from those of a group that
is not known. The <C>String</C> of a homomorphism by images from a known group is a call of
<C>GroupHomomorphismByImages</C>, which can be read back wherever the strings of its groups can.
<P/>
Canonical choices do not change when a group becomes known. <C>CanonicalRightCosetElement</C> and the
order of homomorphisms are &GAP;'s own for pc and permutation groups of any size. For other kinds
&GAP; lists the elements, or the images of the basis vectors. It still does so, however slowly, up to
<M>10^6</M> elements, or vectors in one orbit. Beyond that the package chooses, and makes the same
choice for equal known groups. In a finitely presented group these choices follow the order of the
words, which is fixed for each presentation when two of them are first compared. If that happens after
the group was identified, it is the package's order, and need not be the one that &GAP; would have found.
</Section>

<Section Label="fast"><Heading>Operations that are fast in a large group</Heading>
<Index Subkey="in a C-group">ConjugacyClasses</Index>
<Index Subkey="in a C-group">IsConjugate</Index>
<Index Subkey="in a C-group">RepresentativeAction</Index>
<Index Subkey="in a C-group">Normalizer</Index>
<Index Subkey="in a C-group">Centralizer</Index>
<Index Subkey="in a C-group">Intersection</Index>
<Index Subkey="in a C-group">Centre</Index>
<Index Subkey="in a C-group">SylowSubgroup</Index>
<Index Subkey="in a C-group">HallSubgroup</Index>
<Index Subkey="in a C-group">DerivedSubgroup</Index>
<Index Subkey="in a C-group">NormalSubgroups</Index>
<Index Subkey="in a C-group">ConjugacyClassesSubgroups</Index>
<Index Subkey="in a C-group">TableOfMarks</Index>
<Index Subkey="in a C-group">RightTransversal</Index>
<Index Subkey="in a C-group">DoubleCosets</Index>
<Index Subkey="in a C-group">GroupHomomorphismByImages</Index>
<Index Subkey="in a C-group">IsomorphismGroups</Index>
<Index Subkey="in a C-group">SemidirectProduct</Index>
<Index Subkey="in a C-group">GQuotients</Index>
<Index Subkey="in a C-group">StructureDescription</Index>
The time of the operations below grows with the size of the answer and with <M>\log n</M>, but not with the
primes. Section <Ref Sect="logarithms"/> has the exceptions, which concern most operations in a group of
matrices at a huge prime. An argument from outside the group goes to &GAP;'s general method.
<P/>
The formulas behind them follow from the presentation &metacyclic;. Each element is <M>x^i y^j</M>, and each
subgroup is a conjugate of some <M>\langle x^s, y^t \rangle</M> by a power of <M>y</M>. So a question about
them becomes one about congruences modulo <M>a</M> and <M>b</M>.
<List>
<Mark>Elements</Mark>
<Item><C>in</C> and <C>Random</C> are fast. In our pc groups, so are all arithmetic, <C>Order</C>, comparison,
printing, exponent vectors, and hashing by <Package>orb</Package>.</Item>

<Mark>Conjugation</Mark>
<Item>You can ask for <C>ConjugacyClasses</C>, <C>ConjugacyClass</C> and <C>RationalClasses</C>. For elements and
for subgroups there are <C>IsConjugate</C>, <C>RepresentativeAction</C>, <C>Stabilizer</C> and <C>OrbitLength</C>,
and <C>in</C> and <C>=</C> for their classes.</Item>

<Mark>Two subgroups</Mark>
<Item>The operations are <C>Normalizer</C>, <C>Centralizer</C>, <C>Core</C>, <C>NormalClosure</C>,
<C>Intersection</C>, <C>ClosureGroup</C>, <C>CommutatorSubgroup</C> and <C>Index</C>. The tests are <C>=</C>,
<C>IsSubset</C>, <C>IsNormal</C>, <C>IsSubnormal</C> and <C>IsCharacteristicSubgroup</C>.</Item>

<Mark>Named subgroups</Mark>
<Item>These are <C>DerivedSubgroup</C>, <C>Centre</C>, <C>Epicentre</C>, <C>FittingSubgroup</C>, <C>Socle</C>,
<C>PCore</C> and <C>FrattiniSubgroup</C>, and the Sylow and Hall subgroups and systems. The chief, composition,
derived and central series are fast too, as are <C>SpecialPcgs</C>, and <C>Pcgs</C> of a permutation group.</Item>

<Mark>Lists of subgroups</Mark>
<Item>You can list the normal, maximal, maximal normal and minimal normal subgroups, and complements. You can also
ask for <C>ConjugacyClassesSubgroups</C>, <C>LatticeSubgroups</C>, <C>IntermediateSubgroups</C> and
<C>TableOfMarks</C>.</Item>

<Mark>Cosets</Mark>
<Item><C>=</C>, <C>in</C> and <C>FactorCosetAction</C> are fast, and <C>RightTransversal</C> gives a lazy list
with a quick <C>in</C>. <C>CanonicalRightCosetElement</C> is fast except where &GAP; makes a list for
it. <C>DoubleCosets</C> and <C>DoubleCosetRepsAndSizes</C> are fast too, but the work in a double coset
is &GAP;'s.</Item>

<Mark>Maps</Mark>
<Item><C>GroupHomomorphismByImages</C> into any group is fast, with its kernel, images, preimages, products,
inverses and <C>=</C>. So are <C>G/N</C>, <C>SchurCover</C> and <C>EpimorphismSchurCover</C>, and
<C>IsomorphismGroups</C> if either group is known. To change the kind of a group, use
<C>IsomorphismPcGroup</C>, <C>IsomorphismFpGroup</C> or <C>IsomorphismPermGroup</C>, which gives the
least degree.</Item>

<Mark>Products</Mark>
<Item>A <C>DirectProduct</C> or <C>SemidirectProduct</C> of coprime orders is fast, with its embeddings and
projections. One factor of a semidirect product may also be a pc, permutation or automorphism group that is not
yet known.</Item>

<Mark>Lists of maps</Mark>
<Item><C>GQuotients(G, H)</C>, <C>IsomorphicSubgroups(G, H)</C> and
<Ref Func="CGroupHomomorphismClasses"/> are fast where <C>H</C> is a C-group or small.
<C>GQuotients(F, G)</C> for any finitely presented <C>F</C> solves linear equations modulo <M>b</M>, the Fox
derivatives of the relators, for each map of <C>F</C> onto <M>G/G'</M>. It decides nothing about <C>F</C>, and
heeds the option <C>findall := false</C>.</Item>

<Mark>Invariants</Mark>
<Item>The parameters give <C>AbelianInvariants</C>, <C>Exponent</C>, <C>NrConjugacyClasses</C>,
<C>CharacterDegrees</C> in any characteristic, <C>EulerianFunction</C>, <C>MinimalGeneratingSet</C>,
<C>AbelianInvariantsMultiplier</C>, <C>CommutatorLength</C>, <C>StructureDescription</C> and
<C>MinimalFaithfulPermutationDegree</C>. They also show whether the group is abelian, nilpotent, supersoluble,
monomial or simple.</Item>
</List>
<Example><![CDATA[
gap> G := CGroupByParameters(6, 10 ^ 20 + 39, -1);;
gap> StructureDescription(G);
"C3 x D200000000000000000078"
gap> Size(Normalizer(G, Subgroup(G, [G.1 * G.2])));
6
gap> Size(AutomorphismGroup(G));
20000000000000000015400000000000000002964
gap> CharacterDegrees(G / Centre(G));
[ [ 1, 2 ], [ 2, 50000000000000000019 ] ]
]]></Example>
Up to order 2000, <C>StructureDescription</C> is &GAP;'s own. Beyond, it names the direct factors:
first a cyclic one, then each dihedral one as <C>D</C> (or <C>S3</C>) and any other as
<C>Cb : Ca</C>.
</Section>

<Section Label="automorphisms"><Heading>Automorphisms</Heading>
<Index Subkey="of a C-group">AutomorphismGroup</Index><Index>outer automorphism group</Index><Index>holomorph</Index>
Take parameters for which <M>y</M> generates the derived subgroup, as the canonical ones do. It follows from the
presentation that the automorphisms are the maps <M>x \mapsto x^u y^v</M>, <M>y \mapsto y^w</M>. Here <M>v</M> is
any residue and <M>w</M> any unit modulo <M>b</M>, and <M>u</M> is a unit modulo <M>a</M> with <M>r^u \equiv r</M>
modulo <M>b</M>. The package computes with these three numbers.
<P/>
For a small group <C>G</C>, the package gives generators of <C>AutomorphismGroup(G)</C>, its size and a
faithful action on few points, in which &GAP; does all further work. A group <C>Group(f, g)</C> of
automorphisms gets only its size from the package; for more, <C>Subgroup(A, [f, g])</C> is far quicker.
For a large group the package does more.
<List>
<Mark>Any automorphism</Mark>
<Item><C>Order</C> is fast, also if &GAP; made the automorphism. So is <C>&lt;</C>, except where &GAP; makes a list
for it.</Item>

<Mark>Any group of automorphisms</Mark>
<Item>This may be <C>AutomorphismGroup(G)</C>, the inner ones, a subgroup, or <C>Group(f, g)</C> for
maps whose source is <C>G</C> itself. It has fast methods for <C>Size</C>, <C>in</C>, uniform <C>Random</C>, <C>=</C>,
<C>IsSubset</C>, <C>IsNormal</C>, <C>Intersection</C>, <C>Centralizer</C>, <C>Normalizer</C>,
<C>Core</C>, <C>NormalClosure</C>, <C>ClosureGroup</C>, <C>CommutatorSubgroup</C>, <C>Centre</C>,
<C>DerivedSubgroup</C>, <C>FittingSubgroup</C>, Sylow and Hall subgroups, <C>AbelianInvariants</C>,
<C>Exponent</C>, <Ref Prop="IsCGroup"/> and <Ref Attr="IdCGroup"/>. <C>Stabilizer</C> and
<C>OrbitLength</C> are fast on the elements of <C>G</C>, and on tuples and sets of them.</Item>

<Mark>The whole automorphism group</Mark>
<Item>It also has fast methods for <C>NrConjugacyClasses</C>, <C>StructureDescription</C>, <C>IsConjugate</C>,
<C>RepresentativeAction</C> on elements, tuples, sets and automorphisms, and the natural map by the inner ones.
For primes up to about <M>10^4</M>, <C>IsomorphismPcGroup</C> and <C>IsomorphismPermGroup</C> of it are
quick, and so is the <C>SemidirectProduct</C> that makes a holomorph.</Item>
</List>
The outer automorphism group of a large group is a pc group while its primes, and those of the acting
group, are below <M>2^{14}</M>. Beyond, it is given as a group of automorphisms of a cyclic group, for
which all of the above holds.
<Example><![CDATA[
gap> A := AutomorphismGroup(G);;
gap> map := NaturalHomomorphismByNormalSubgroup(A,
>             InnerAutomorphismsAutomorphismGroup(A));;
gap> StructureDescription(Image(map));
"C100000000000000000038"
gap> f := GroupHomomorphismByImages(G, G, [G.1, G.2], [G.1 ^ 5, G.2 ^ -1]);;
gap> [Order(f ^ map), IsOne(InnerAutomorphism(G, G.1) ^ map)];
[ 2, true ]
]]></Example>
</Section>

<Section Label="chosen"><Heading>Questions about chosen generators</Heading>
<Index Subkey="in a C-group">Stabilizer</Index>
<Index Subkey="in a C-group">EpimorphismFromFreeGroup</Index>
<Index Subkey="in a C-group">IsomorphismFpGroupByGenerators</Index>
<Index>generating set</Index>
Two generating tuples are equivalent if an automorphism takes one to the other. For a large group,
<C>RepresentativeAction</C>, <C>Stabilizer</C> and <C>OrbitLength</C> with <C>OnTuples</C> or
<C>OnPairs</C> solve linear congruences. With <C>OnSets</C> they search through the images of a few
members that generate the rest, so their time grows with the set, and not with the primes.
<Example><![CDATA[
gap> x := G.1;; y := G.2;;
gap> f := RepresentativeAction(A, [x, x * y], [x * y, x * y ^ 8], OnTuples);;
gap> y ^ f = y ^ 7;
true
gap> Size(Stabilizer(A, Set([x, x * y, x * y ^ 2]), OnSets));
2
]]></Example>
A preimage under <C>EpimorphismFromFreeGroup</C> writes an element as a word in the generators of a large
group, and <C>IsomorphismFpGroupByGenerators</C> gives a presentation on them. The words come from
reduced lattices, and need not be the shortest. Some must be long: in a dihedral group, a rotation takes
up to <M>b</M> letters in two reflections. Chapter <Ref Chap="limits"/> gives the limit.
A permutation group, or a matrix group over a finite field, keeps &GAP;'s own presentation up to order
20000, since that is better for a coset enumeration.
<Example><![CDATA[
gap> epi := EpimorphismFromFreeGroup(Subgroup(G, [x * y, y ^ 2]));;
gap> ExtRepOfObj(PreImagesRepresentative(epi, x * y ^ 1001));
[ 1, 1, 2, 500 ]
]]></Example>
After <C>SetReducedMultiplication</C> on a known finitely presented group, each element has one word.
Below order 50000 that is &GAP;'s shortest word, and from there on it is the package's normal form.
</Section>

<Section Label="characters"><Heading>Characters and representations</Heading>
<Index Subkey="of a C-group">Irr</Index>
<Index Subkey="of a C-group">CharacterTable</Index>
<Index Subkey="of a C-group">IrreducibleRepresentations</Index>
By Clifford's theorem, each irreducible character is induced from a linear character of some
<M>\langle x^k, y \rangle</M>. So <C>Irr</C>, <C>LinearCharacters</C> and <C>CharacterTable</C> come from the
parameters, with no search. The trivial
character is first, and the columns follow <C>ConjugacyClasses(G)</C>, whenever that was computed or
set. The table's class sizes, element orders, power maps, indicators and fusions from subgroups
come from the parameters too, which makes restriction and induction quick, and so does
<C>PermutationCharacter(G, U)</C> for a large group. <C>ScalarProduct</C>,
<C>MatScalarProducts</C> and <C>ConstituentsOfCharacter</C> take one term for each order of an element.
A class function that is no rational combination of characters is recognised, and gets &GAP;'s full sum.

<Example><![CDATA[
gap> G := CGroupByParameters(3, 7, 2);;
gap> T := CharacterTable(G);; SetIdentifier(T, "7:3"); Display(T);
7:3

     3  1  1  .  1  .
     7  1  .  1  .  1

       1a 3a 7a 3b 7b
    2P 1a 3b 7a 3a 7b
    3P 1a 1a 7b 1a 7a
    5P 1a 3b 7b 3a 7a
    7P 1a 3a 1a 3b 1a

X.1     1  1  1  1  1
X.2     1  A  1 /A  1
X.3     1 /A  1  A  1
X.4     3  .  B  . /B
X.5     3  . /B  .  B

A = E(3)
  = (-1+Sqrt(-3))/2 = b3
B = E(7)+E(7)^2+E(7)^4
  = (-1+Sqrt(-7))/2 = b7
]]></Example>
<C>IrreducibleRepresentations</C> gives homomorphisms to monomial matrices over the cyclotomics, in
the order of <C>Irr</C>. For matrices over a finite field, see the filter <C>IsMatrixGroup</C> of
<Ref Func="CGroupById"/>.
<Example><![CDATA[
gap> Image(IrreducibleRepresentations(G)[4], G.2);
[ [ E(7), 0, 0 ], [ 0, E(7)^4, 0 ], [ 0, 0, E(7)^2 ] ]
]]></Example>
</Section>

<Section><Heading>Operations that are left to &GAP;</Heading>
Everything else uses &GAP;'s general methods. Their time and memory can grow with the primes, and at a
huge prime they may end in an error of &GAP;'s own, such as that a range is too long. This holds for
<C>AllHomomorphismClasses</C> into a large group, for which there is
<Ref Func="CGroupHomomorphismClasses"/>; for the classes and the subgroup lists of an automorphism
group; and for the pc groups that &GAP; makes with its own collector, such as other direct products
and holomorphs. Beware that with relative orders in the thousands, &GAP;'s own pc groups can
get wrong results from <C>CanonicalPcElement</C>, in versions up to 4.16 at least. The groups that
this package makes do not.
<P/>
Pcp groups keep the arithmetic of <Package>Polycyclic</Package>, which is slow at large primes. Its maps
from a finitely presented group spell out a word for each pcp generator, which can be very long.
Operations on a finitely presented group that need another presentation may still enumerate cosets.
&GAP; prints a word letter by letter, so look at one with
a very large exponent through <C>ExtRepOfObj</C>.
</Section>
</Chapter>
