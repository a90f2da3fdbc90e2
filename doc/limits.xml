<Chapter Label="limits"><Heading>Limits</Heading>

Input past a limit is refused with an error that names the limit, and at once unless this chapter says
otherwise. An error starts with the name
of the function of this package that was called, or else with <C>cgroups</C>. Ctrl-C ends any call, in
the Rust core too, and <C>return;</C> resumes it.

<Section><Heading>Limits for all groups</Heading>
<Index>limits</Index><Index>factoring</Index><Index>memory</Index>
<List>
<Mark>Orders</Mark>
<Item>An order must be below <M>2^{131072}</M> and have at most 2000 different primes.</Item>

<Mark>Factoring</Mark>
<Item>The order must be factored. So must <M>q - 1</M> if a primitive root modulo <M>q</M> is
needed, as it is for an automorphism group, but never for the ID of an action of order 2.
What is left after trial division, if composite and above <M>2^{64}</M>, goes to &GAP;'s
<C>Factors</C>. Alone that finds factors of up to about 14 digits, and gives up after <M>2^{24}</M>
steps of Pollard's method. This refusal is not immediate: it takes most of a minute,
and reports its progress as a warning. It helps to load <Package>FactInt</Package>, or to name a prime
that you know with <C>AddSet(Primes2, p)</C>. Above <M>2^{64}</M>, a number that passes the
Baillie-PSW test is taken to be prime.</Item>

<Mark>Counting</Mark>
<Item>A count may take <M>2^{28}</M> steps. The product of the first 2000 primes is within
this; a chain of 30 primes, each of which can act on the next, is not.</Item>

<Mark>Numbering</Mark>
<Item>IDs other than <C>[n, 1]</C> need tables that grow with the number of primes that can act,
that is, that divide <M>q - 1</M> for another prime <M>q</M> of the order. The tables may take 512
MB, and have at most <M>2^{20}</M> rows each. That suffices for about 35 such primes, and for the
products of the first primes up to the first 113. The tables of the latest order are kept, and
at most 64 MB for earlier ones.</Item>

<Mark>Discrete logarithms</Mark>
<Item>A logarithm in a cyclic group of prime order <M>p</M> costs about <M>\sqrt{{p}}</M> steps, and is taken for
<M>p &lt; 2^{46}</M>. Section <Ref Sect="logarithms"/> names the operations that need one.</Item>

<Mark>SmallGroups IDs</Mark>
<Item>At an order <M>pqr</M>, where <M>p</M> acts on both other primes, the library's rule needs the
least element of order <M>p</M> modulo each of them. That search may take <M>2^{26}</M> steps, which
suffices if <M>p</M> is below that, or if <M>q/p</M> and <M>r/p</M> are well below it.</Item>

<Mark>Automorphism groups</Mark>
<Item>As a pc group, an automorphism group has &GAP;'s collector, and its primes must be below
<M>2^{20}</M>.</Item>

<Mark>Quotients of a presented group</Mark>
<Item><C>GQuotients(F, G)</C> tries at most <M>2^{24}</M> maps of <C>F</C> onto <M>G/G'</M>, counted
up to automorphisms of <C>G</C>. Past that, a group <C>G</C> of up to <M>10^6</M> elements goes to
&GAP;'s search, and a larger one is refused.</Item>

<Mark>Characters</Mark>
<Item>The values of a table or a representation must lie in a field within
<C>GetCyclotomicsLimit()</C>. <C>CharacterDegrees</C> needs no table, and gives up to <M>2^{20}</M>
different degrees.</Item>

<Mark>Presentations</Mark>
<Item>A pc presentation may have 4096 generators, and <M>2^{22}</M> syllables in its conjugates.
Relators that go to a coset enumeration may have <M>10^7</M> letters, and the word for an element
as many syllables. That also holds for a word in chosen generators, and for all the relators on those
together; in a free group that stores letters, it counts letters. For large exponents, make the free group with <C>IsSyllableWordsFamily</C>.</Item>

<Mark>Memory</Mark>
<Item>A list, table, matrix or permutation group is refused if its estimated size exceeds &GAP;'s
options <C>-o</C> or <C>-K</C>, the machine's memory, the limit of a Linux control group, or half
the address space that <C>ulimit -v</C> allows. <Ref Func="NumbersOfCGroups"/> takes fewer threads where there is no room
for all. A permutation group must also have a degree below <M>2^{31}</M>.
Where a function that needs the groups does the selecting, the length is
not known beforehand, and the list is refused once it has grown too long.</Item>
</List>
</Section>

<Section Label="logarithms"><Heading>Operations that need a discrete logarithm</Heading>
<Index>discrete logarithm</Index>
Most operations work at any size of prime, but these do not. Each raises an error that names the limit if it needs a
logarithm for a prime <M>p</M> above <M>2^{46}</M>. A prime that is only acted on, such as the large prime of a
dihedral group, counts only in the last two items.
<List>
<Mark>If <M>p</M> acts</Mark>
<Item>To match two actions of <M>p</M> takes a logarithm, unless they already agree. That holds for
<Ref Func="CGroupGenerators"/>, <Ref Func="IsomorphismCGroups"/>, <C>IsomorphismGroups</C> and
<Ref Func="IsomorphismMetacyclicGroups"/>, and for <C>GQuotients</C>, <C>IsomorphicSubgroups</C> and
<Ref Func="CGroupHomomorphismClasses"/> between C-groups. To find a conjugating element also takes one, in
<C>RepresentativeAction</C> on elements and in <C>ConjugatorOfConjugatorIsomorphism</C>.</Item>

<Mark>If <M>p</M> acts on two primes or more</Mark>
<Item>Then the ID and the canonical parameters need one, and so do <C>IdGroup</C> and the conversions of
Section <Ref Sect="smallgroups"/>. So do <C>IsConjugate</C> on elements, <C>in</C> and <C>=</C> for their classes, and
<C>IsInnerAutomorphism</C>. In a metacyclic group, one of the two primes may be <M>p</M> itself.</Item>

<Mark>In a group of automorphisms</Mark>
<Item>Any operation may need one if some automorphism has a <M>p</M>-part that acts on two Sylow subgroups, or that
acts on one and also moves <M>x</M> by an element of order <M>p</M>. A preimage of an outer automorphism needs one
for an acting prime <M>p</M> if <M>q - 1</M> has a higher power of <M>p</M> than acts on <M>q</M>.</Item>

<Mark>In a group of matrices or other elements</Mark>
<Item>To write an element as <M>x^i y^j</M> takes a logarithm for each prime of its order, and so do most operations on
elements and subgroups. To identify the group can take them too. The logarithms are read off, with no limit, for
permutations, pc and pcp elements, words of a presentation and unipotent matrices.</Item>
</List>
</Section>

<Section Label="metacyclic-limits"><Heading>Further limits for metacyclic groups</Heading>
These bind only the groups that are no C-groups, and the counts that include them.
<List>
<Mark>Orders</Mark>
<Item>For counts and IDs, an order that is not squarefree may have 12 different primes, each with an exponent of up to 60.</Item>

<Mark>Pc and pcp groups</Mark>
<Item>They have the collectors of &GAP; and <Package>Polycyclic</Package>, in which a product takes about
<M>pq</M> steps if a prime <M>p</M> acts on a prime <M>q</M>. So each such <M>pq</M> must be at most
<M>2^{30}</M>, and each prime at most <M>2^{20}</M>. Beyond that, use <C>IsFpGroup</C> or work with the
parameters. At such sizes a finitely presented group serves the functions of Chapter <Ref Chap="metacyclic"/>, but
&GAP;'s own methods cannot even compare its elements.</Item>

<Mark>Orbits</Mark>
<Item>In groups of matrices, units or automorphisms, the package lists orbits of up to <M>10^6</M> vectors or
elements. To identify a group, it does so in each Sylow subgroup that is not cyclic. So no element there may have
a larger order, as one in <C>Units(Integers mod 2^50)</C> has. An image under an isomorphism needs an orbit of the
whole group. An orbit may be refused only after shorter ones were listed, which can take some seconds.</Item>
</List>
</Section>
</Chapter>
