<Chapter Label="computing"><Heading>Computing in a C-group</Heading>

<Section><Heading>Elements</Heading>
In the pc groups that this package makes, and in their subgroups and quotients, these take time
polynomial in <M>\log n</M>: products, powers, inverses, conjugates, commutators, <C>Order</C>,
comparison, <C>Random</C>, membership, printing and exponent vectors.
<P/>
Where the primes are small, &GAP;'s kernel collector does the work. Otherwise elements are held as
<M>x^i y^j</M> and multiplied by a formula. Both give the same results; Section
<Ref Sect="crossover"/> says where one takes over from the other.
</Section>

<Section><Heading>Structure</Heading>
A group is <E>known</E> to be a C-group if this package made it, if <Ref Prop="IsCGroup"/> or
<Ref Attr="IdCGroup"/> has been called on it, or if it was made as a subgroup of such a group. For
these groups, of any kind, the following operations work from the parameters, at a cost that follows
the size of the answer and not that of the primes. Loading the package changes nothing for other
groups.
<List>
<Mark>Subgroups</Mark>
<Item><C>DerivedSubgroup</C>, <C>Centre</C>, <C>FittingSubgroup</C>, <C>FrattiniSubgroup</C>,
<C>SylowSubgroup</C>, <C>HallSubgroup</C>, <C>NormalSubgroups</C>, and
<C>ConjugacyClassesSubgroups</C>, which has one class for each divisor of the order.</Item>
<Mark>Invariants</Mark>
<Item><C>AbelianInvariants</C>, <C>Exponent</C>, <C>NrConjugacyClasses</C>,
<C>CharacterDegrees</C> in characteristic 0, <C>IsAbelian</C>, <C>IsCyclic</C>,
<C>IsNilpotentGroup</C>.</Item>
<Mark>Quotients</Mark>
<Item><C>NaturalHomomorphismByNormalSubgroup</C>, and so <C>G / N</C>.</Item>
</List>
<Example><![CDATA[
gap> G := CGroupById(4 * (10 ^ 12 + 39), 2);;
gap> List(NormalSubgroups(G), Size);
[ 1, 2, 1000000000039, 2000000000078, 4000000000156 ]
gap> CharacterDegrees(G / Centre(G));
[ [ 1, 2 ], [ 2, 500000000019 ] ]
]]></Example>
Everything else, such as conjugacy classes, normalisers, character tables, automorphism groups,
homomorphisms given by images and direct products, uses &GAP;'s general methods. They give the right answers, but their time and
memory can grow with the primes, and the new pc groups that they make have &GAP;'s own collector.
<P/>
Finitely presented groups and pcp groups keep the arithmetic of &GAP; and of
<Package>Polycyclic</Package>, which is slow at large primes. &GAP; prints a word letter by letter,
so look at a relator with a very large exponent through <C>ExtRepOfObj</C>.
</Section>
</Chapter>
