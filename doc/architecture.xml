<Chapter Label="architecture"><Heading>For contributors</Heading>

<Section><Heading>Architecture</Heading>
The Rust core does all that concerns numbers, and knows nothing of groups. The &GAP; code does all
that needs a group. Between them is one kernel function, which takes a named request with nested
lists of integers and returns a status and an answer. No Rust pointer is kept in a &GAP; object, so
workspaces can be saved.
<Table Align="ll">
<Row><Item><F>src/count.rs</F></Item><Item>Murty and Murty's formula, as a walk over a forest</Item></Row>
<Row><Item><F>src/divisors/</F></Item><Item>keys 1 and 2: by a table, or meeting in the middle</Item></Row>
<Row><Item><F>src/cluster.rs</F></Item><Item>key 3: one walk for rank and unrank</Item></Row>
<Row><Item><F>src/numbering.rs</F></Item><Item>key 4, and rank and unrank as a whole</Item></Row>
<Row><Item><F>src/ffi/</F></Item><Item>the C interface, and all unsafe code</Item></Row>
<Row><Item><F>src/gap/</F></Item><Item>the C glue, the requests, and what only they need</Item></Row>
<Row><Item><F>gap/identify.gi</F></Item><Item>a group's <E>shape</E>: any parameters that fit it</Item></Row>
<Row><Item><F>gap/frames.gi</F></Item><Item>its <E>frame</E>: a shape with elements x and y</Item></Row>
<Row><Item><F>gap/fp.gi</F></Item><Item>a <E>model</E> for a finitely presented group</Item></Row>
<Row><Item><F>gap/elements.gi</F></Item><Item>the arithmetic for large primes</Item></Row>
<Row><Item><F>gap/internals.gi</F></Item><Item>all that uses the insides of &GAP;'s pc groups</Item></Row>
</Table>
What Chapters <Ref Chap="functions"/> and <Ref Chap="numbering"/> and <F>include/cgroups.h</F>
describe keeps working in later releases. Names that start with <C>CGROUPS</C> at the &GAP; prompt
are private, and so is the symbol <C>cgroups_private_request</C> of the kernel module.
<P/>
<C>make test</C> runs the Rust tests, the &GAP; tests and the examples of this manual. <F>.ci/run</F>
adds the linters, &GAP; 4.16, the tests that need a process of their own, the C library under
valgrind, and installation from the archive and from a clone. <C>make dist</C> writes the archive,
and needs &LaTeX; for the PDF manual.
</Section>

<Section><Heading>The C library</Heading>
<C>make library</C> builds <F>target/library/release/libcgroups.so</F>, which needs no &GAP;. It
counts the groups of a factored order, and converts between IDs and parameters.
<F>include/cgroups.h</F> is its documentation, and <F>tst/library.c</F> is an example. The header is
generated: after a change to <F>src/ffi/library.rs</F>, run <C>make header</C>.
</Section>
</Chapter>
