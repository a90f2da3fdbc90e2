<Chapter Label="computing"><Heading>Computing in a C-group</Heading>

A group is <E>known</E> to be a C-group if this package made it, if <Ref Prop="IsCGroup"/> or
<Ref Attr="IdCGroup"/> has been called on it, or if it was made as a subgroup or quotient of such a
group. For a known group of any kind, &GAP;'s own operations work from the parameters. Loading the
package changes nothing for other groups.

<Section Label="fast"><Heading>What is fast</Heading>
The cost of these follows the size of the answer and <M>\log n</M>, and not the size of the primes.
Their results are ordinary &GAP; objects. An argument from outside the group goes to &GAP;'s general
method.
<Table Align="ll">
<Row><Item>Elements</Item><Item><C>in</C>, <C>Random</C>; in our pc groups all arithmetic, <C>Order</C>,</Item></Row>
<Row><Item></Item><Item>comparison, printing, exponent vectors, hashing by <Package>orb</Package></Item></Row>
<HorLine/>
<Row><Item>Classes</Item><Item><C>ConjugacyClasses</C>, <C>ConjugacyClass</C>, <C>RationalClasses</C>,</Item></Row>
<Row><Item></Item><Item><C>IsConjugate</C>, <C>RepresentativeAction</C> (also of subgroups)</Item></Row>
<HorLine/>
<Row><Item>Pairs of</Item><Item><C>Normalizer</C>, <C>Centralizer</C>, <C>Core</C>, <C>NormalClosure</C>,</Item></Row>
<Row><Item>subgroups</Item><Item><C>Intersection</C>, <C>ClosureGroup</C>, <C>CommutatorSubgroup</C>, <C>Index</C>,</Item></Row>
<Row><Item></Item><Item><C>=</C>, <C>IsSubset</C>, <C>IsNormal</C>, <C>IsSubnormal</C>,</Item></Row>
<Row><Item></Item><Item><C>IsCharacteristicSubgroup</C></Item></Row>
<HorLine/>
<Row><Item>Named</Item><Item><C>DerivedSubgroup</C>, <C>Centre</C>, <C>FittingSubgroup</C>, <C>Socle</C>, <C>PCore</C>,</Item></Row>
<Row><Item>subgroups</Item><Item><C>FrattiniSubgroup</C>, <C>SpecialPcgs</C>; Sylow and Hall subgroups</Item></Row>
<Row><Item></Item><Item>and systems; chief, composition, derived and central</Item></Row>
<Row><Item></Item><Item>series</Item></Row>
<HorLine/>
<Row><Item>Lists of</Item><Item>normal, maximal, maximal normal and minimal normal</Item></Row>
<Row><Item>subgroups</Item><Item>ones, complements, <C>ConjugacyClassesSubgroups</C>,</Item></Row>
<Row><Item></Item><Item><C>LatticeSubgroups</C>, <C>IntermediateSubgroups</C>, <C>TableOfMarks</C></Item></Row>
<HorLine/>
<Row><Item>Cosets</Item><Item><C>=</C>, <C>in</C>, <C>RightTransversal</C> (a lazy list),</Item></Row>
<Row><Item></Item><Item><C>FactorCosetAction</C></Item></Row>
<HorLine/>
<Row><Item>Maps</Item><Item><C>GroupHomomorphismByImages</C> into any group, with kernel,</Item></Row>
<Row><Item></Item><Item>images, preimages, products, inverses and <C>=</C>; <C>G/N</C>;</Item></Row>
<Row><Item></Item><Item><C>IsomorphismGroups</C> if either group is known;</Item></Row>
<Row><Item></Item><Item><C>IsomorphismPcGroup</C>, <C>IsomorphismFpGroup</C>,</Item></Row>
<Row><Item></Item><Item><C>IsomorphismPermGroup</C> (of least degree)</Item></Row>
<HorLine/>
<Row><Item>Aut(G)</Item><Item><C>AutomorphismGroup</C>, with <C>Size</C>, products, <C>Order</C>, <C>in</C>,</Item></Row>
<Row><Item></Item><Item>uniform <C>Random</C> and inner automorphisms</Item></Row>
<HorLine/>
<Row><Item>Invariants</Item><Item><C>AbelianInvariants</C>, <C>Exponent</C>, <C>NrConjugacyClasses</C>,</Item></Row>
<Row><Item></Item><Item><C>CharacterDegrees</C> in any characteristic,</Item></Row>
<Row><Item></Item><Item><C>EulerianFunction</C>, <C>MinimalGeneratingSet</C>,</Item></Row>
<Row><Item></Item><Item><C>AbelianInvariantsMultiplier</C>, <C>StructureDescription</C>,</Item></Row>
<Row><Item></Item><Item><C>MinimalFaithfulPermutationDegree</C>; whether it is</Item></Row>
<Row><Item></Item><Item>abelian, nilpotent, supersoluble, monomial or simple</Item></Row>
</Table>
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
<P/>
For primes up to about <M>10^4</M>, <C>IsomorphismPcGroup</C> and <C>IsomorphismPermGroup</C> of an
automorphism group are quick, and so is the <C>SemidirectProduct</C> that makes a holomorph.
</Section>

<Section Label="characters"><Heading>Characters and representations</Heading>
<C>Irr</C>, <C>LinearCharacters</C> and <C>CharacterTable</C> come from the parameters. The trivial
character is first, and the columns follow <C>ConjugacyClasses(G)</C>, whenever that was computed or
set. The table's class sizes, element orders, power maps, indicators and fusions from subgroups
come from the parameters too, which makes restriction and induction quick.
<Example><![CDATA[
gap> G := CGroupByParameters(3, 7, 2);;
gap> T := CharacterTable(G);; SetIdentifier(T, "7:3"); Display(T);
7:3

     3  1  .  .  1  1
     7  1  1  1  .  .

       1a 7a 7b 3a 3b
    2P 1a 7a 7b 3b 3a
    3P 1a 7b 7a 1a 1a
    5P 1a 7b 7a 3b 3a
    7P 1a 1a 1a 3a 3b

X.1     1  1  1  1  1
X.2     1  1  1  B /B
X.3     1  1  1 /B  B
X.4     3  A /A  .  .
X.5     3 /A  A  .  .

A = E(7)+E(7)^2+E(7)^4
  = (-1+Sqrt(-7))/2 = b7
B = E(3)
  = (-1+Sqrt(-3))/2 = b3
]]></Example>
<C>IrreducibleRepresentations</C> gives homomorphisms to monomial matrices over the cyclotomics, in
the order of <C>Irr</C>. For matrices over a finite field, see the filter <C>IsMatrixGroup</C> of
<Ref Func="CGroupById"/>.
<Example><![CDATA[
gap> Image(IrreducibleRepresentations(G)[4], G.2);
[ [ E(7), 0, 0 ], [ 0, E(7)^4, 0 ], [ 0, 0, E(7)^2 ] ]
]]></Example>
</Section>

<Section><Heading>What is not</Heading>
Everything else uses &GAP;'s general methods. They give the right answers, but their time and memory
can grow with the primes. This holds for scalar products of characters, for subgroups of an
automorphism group, and for the pc groups that &GAP; makes with its own collector, such as direct
products and holomorphs. Beware that with relative orders in the thousands, &GAP;'s own pc groups can
get wrong results from <C>CanonicalPcElement</C>, in versions up to 4.16 at least. The groups that
this package makes do not.
<P/>
Pcp groups keep the arithmetic of <Package>Polycyclic</Package>, which is slow at large primes.
Operations on a finitely presented group that need another presentation, such as
<C>SchurCover</C>, still enumerate cosets. &GAP; prints a word letter by letter, so look at one with
a very large exponent through <C>ExtRepOfObj</C>.
</Section>
</Chapter>
