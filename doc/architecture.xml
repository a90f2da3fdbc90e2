<Chapter Label="architecture"><Heading>For contributors</Heading>

<Section><Heading>The core</Heading>
The Rust core in <F>src/</F> does what concerns only numbers, and knows nothing of &GAP;. One kernel
function takes it a named request and returns the answer; the others are the arithmetic of elements.
No Rust pointer is kept in a &GAP; object, so workspaces can be saved.
<Table Align="ll">
<Row><Item><F>count.rs</F>, <F>sieve.rs</F></Item><Item>Murty and Murty's formula, for one order and for many</Item></Row>
<Row><Item><F>divisors/</F></Item><Item>keys 1 and 2: by a table, or meeting in the middle</Item></Row>
<Row><Item><F>cluster.rs</F></Item><Item>key 3: one walk for rank and unrank</Item></Row>
<Row><Item><F>numbering.rs</F></Item><Item>key 4, and rank and unrank as a whole</Item></Row>
<Row><Item><F>small_groups/</F></Item><Item>the numbering of SmallGroups</Item></Row>
<Row><Item><F>law.rs</F></Item><Item>the arithmetic of <M>x^i y^j</M> where <M>a, b &lt; 2^{60}</M></Item></Row>
<Row><Item><F>gap/</F></Item><Item>the requests, which only convert values</Item></Row>
<Row><Item><F>ffi/</F></Item><Item>the C interface, and all unsafe code</Item></Row>
<Row><Item><F>glue/</F></Item><Item>the kernel module, in C</Item></Row>
</Table>
</Section>

<Section><Heading>The &GAP; code</Heading>
Each folder of <F>gap/</F> uses only those above it in this table, and a test checks that.
<Table Align="ll">
<Row><Item><F>bridge/</F></Item><Item>requests to the core, errors, and checks of input</Item></Row>
<Row><Item><F>numbers/</F></Item><Item>elements, subgroups and automorphisms as numbers</Item></Row>
<Row><Item><F>pc/</F></Item><Item>our pc groups and their elements</Item></Row>
<Row><Item><F>frames/</F></Item><Item>the translation between elements and numbers</Item></Row>
<Row><Item><F>presentations/</F></Item><Item>arithmetic in finitely presented groups</Item></Row>
<Row><Item><F>recognise/</F></Item><Item>whether a group is a C-group, and which</Item></Row>
<Row><Item><F>construct/</F></Item><Item>a group from its ID or parameters</Item></Row>
<Row><Item><F>subgroups/</F></Item><Item>subgroups, series and cosets</Item></Row>
<Row><Item><F>classes/</F></Item><Item>conjugacy and rational classes</Item></Row>
<Row><Item><F>invariants/</F></Item><Item>numerical invariants and names</Item></Row>
<Row><Item><F>maps/</F></Item><Item>homomorphisms and automorphisms</Item></Row>
<Row><Item><F>characters/</F></Item><Item>character tables and representations</Item></Row>
<Row><Item><F>library/</F></Item><Item>counting, selecting, and the IDs of SmallGroups</Item></Row>
</Table>
A group's <E>shape</E> is any parameters that fit it. An element is a <E>pair</E> <M>(i, j)</M>, for
<M>x^i y^j</M>, and a subgroup is a <E>triple</E> <M>(s, t, j)</M>, for the conjugate of
<M>\langle x^s, y^t \rangle</M> by <M>y^j</M>. A <E>frame</E> translates between a group's elements
and pairs. It reads them through a <E>view</E>, a homomorphism to elements whose orders and
logarithms we can find. So a new kind of element needs one method for <C>CGROUPS_View</C>, and a new
operation needs a function on numbers and a few lines that install it through
<F>recognise/places.gi</F>. That also puts the operation's name into any error.
<P/>
For speed, <F>pc/assembly.gi</F> puts groups together from undocumented parts of &GAP;. On first use
such groups are compared with one from <C>GroupByRws</C>. If they differ, the package uses &GAP;'s
public constructors instead, and says so at info level 1.
<P/>
<C>IsomorphismGroups</C> is a plain function and can have no methods, so it is wrapped. &GAP;'s own
gets every call in which no group is known.
<P/>
What Chapters <Ref Chap="functions"/> and <Ref Chap="numbering"/> and <F>include/cgroups.h</F>
describe keeps working in later releases. Names that start with <C>CGROUPS</C> at the &GAP; prompt
are private, and so are the symbols of the kernel module that start with <C>cgroups_private</C>.
</Section>

<Section><Heading>Tests</Heading>
The folders of <F>tst/</F> mirror those of <F>gap/</F>. <C>make test</C> runs the Rust tests and
<F>tst/testall.g</F>, which includes the examples of this manual. <C>make test-long</C> runs the same
tests on many more groups. Give each new method a line in <F>tst/support/operations.g</F>: every
operation there must answer on known groups of all kinds as it does on fresh copies.
<P/>
<F>.ci/run</F> runs both tiers, and adds the linters, &GAP; 4.16, the tests that need a process of
their own, the C library under valgrind, and installation from the archive and from a clone.
<C>make dist</C> writes the archive, and needs &LaTeX; for the PDF manual.
</Section>

<Section><Heading>The C library</Heading>
<C>make library</C> builds <F>target/library/release/libcgroups.so</F>, which needs no &GAP;. It
counts the groups of a factored order, and converts between IDs and parameters.
<F>include/cgroups.h</F> is its documentation, and <F>tst/library.c</F> is an example. The header is
generated: after a change to <F>src/ffi/library.rs</F>, run <C>make header</C>.
</Section>
</Chapter>
