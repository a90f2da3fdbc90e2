<Chapter Label="architecture"><Heading>For contributors</Heading>

<Section><Heading>The core</Heading>
The Rust core in <F>src/</F> counts and numbers the groups, factors, and takes logarithms. It knows nothing
of &GAP;. One kernel function takes it a named request and returns the answer; the others are the arithmetic of
elements. The arithmetic of subgroups, classes and automorphisms is in &GAP;, although it too concerns only
numbers: it is a few greatest common divisors and powers, which cost less than a request does.
No Rust pointer is kept in a &GAP; object, so workspaces can be saved.
<Table Align="ll">
<Row><Item><F>count.rs</F>, <F>sieve.rs</F></Item><Item>Murty and Murty's formula, for one order and for many</Item></Row>
<Row><Item><F>divisors/</F></Item><Item>keys 1 and 2: by a table, or meeting in the middle</Item></Row>
<Row><Item><F>cluster.rs</F></Item><Item>key 3: one walk for rank and unrank</Item></Row>
<Row><Item><F>numbering.rs</F></Item><Item>key 4, and rank and unrank as a whole</Item></Row>
<Row><Item><F>small_groups/</F></Item><Item>the numbering of SmallGroups</Item></Row>
<Row><Item><F>metacyclic/</F></Item><Item>count, rank, unrank and canonical form of metacyclic groups</Item></Row>
<Row><Item><F>law.rs</F></Item><Item>the arithmetic of <M>x^i y^j</M> where <M>a, b &lt; 2^{60}</M></Item></Row>
<Row><Item><F>gap/</F></Item><Item>the requests, which only convert values</Item></Row>
<Row><Item><F>ffi/</F></Item><Item>the C interface, and all unsafe code</Item></Row>
<Row><Item><F>glue/</F></Item><Item>the kernel module, in C</Item></Row>
</Table>
</Section>

<Section><Heading>The &GAP; code</Heading>
Each folder of <F>gap/</F> uses only those above it in this table, and a test checks that.
<Table Align="ll">
<Row><Item><F>bridge/</F></Item><Item>requests to the core, errors, and the rule for large groups</Item></Row>
<Row><Item><F>numbers/</F></Item><Item>elements, subgroups and classes as numbers</Item></Row>
<Row><Item><F>pc/</F></Item><Item>our pc groups and their elements</Item></Row>
<Row><Item><F>frames/</F></Item><Item>the translation between elements and numbers</Item></Row>
<Row><Item><F>presentations/</F></Item><Item>arithmetic in finitely presented groups</Item></Row>
<Row><Item><F>recognise/</F></Item><Item>whether a group is a C-group, and which</Item></Row>
<Row><Item><F>construct/</F></Item><Item>a group from its ID or parameters</Item></Row>
<Row><Item><F>subgroups/</F></Item><Item>subgroups, series and cosets</Item></Row>
<Row><Item><F>classes/</F></Item><Item>conjugacy and rational classes</Item></Row>
<Row><Item><F>invariants/</F></Item><Item>numerical invariants and names</Item></Row>
<Row><Item><F>maps/</F></Item><Item>single homomorphisms, quotients and products</Item></Row>
<Row><Item><F>words/</F></Item><Item>words and presentations in chosen generators</Item></Row>
<Row><Item><F>automorphisms/</F></Item><Item>groups of automorphisms, and semidirect products</Item></Row>
<Row><Item><F>homomorphisms/</F></Item><Item>lists of homomorphisms</Item></Row>
<Row><Item><F>characters/</F></Item><Item>character tables and representations</Item></Row>
<Row><Item><F>library/</F></Item><Item>counting, selecting, and the IDs of SmallGroups</Item></Row>
<Row><Item><F>metacyclic/</F></Item><Item>finding and building all metacyclic groups</Item></Row>
</Table>
The private functions are in one record for each file, which has its name: <C>CGROUPS.Triples</C> is in
<F>numbers/triples.gi</F>.
<P/>
Each method is installed with a description and a function of its own. Its rank comes from a filter
such as <C>CGROUPS_IsKnown</C>, or is <C>CGROUPS.rank</C> where no filter of the arguments can show
that a group is known. The few at <C>SUM_FLAGS</C> say why. A method that cannot help calls
<C>TryNextMethod()</C> itself; a function that it calls returns <K>fail</K> instead. Operations that
differ only in a formula share one method, which a table of rows installs.
<P/>
For speed, <F>pc/assembly.gi</F> puts groups together from undocumented parts of &GAP;. On first use
such groups are compared with one from <C>GroupByRws</C>. If they differ, the package uses &GAP;'s
public constructors instead, and says so at info level 1.
<P/>
<C>IsomorphismGroups</C> is a plain function and can have no methods, so it is wrapped. &GAP;'s own
gets every call in which no group is known.
<P/>
What Chapters <Ref Chap="functions"/>, <Ref Chap="numbering"/> and <Ref Chap="metacyclic"/> and <F>include/cgroups.h</F>
describe keeps working in later releases. Names that start with <C>CGROUPS</C> at the &GAP; prompt
are private, and so are the symbols of the kernel module that start with <C>cgroups_private</C>.
</Section>

<Section Label="border"><Heading>Rules for methods of &GAP;'s operations</Heading>
A method gets the filter <C>CGROUPS_IsKnownLarge</C>, unless it is ten times as fast as &GAP;'s on small
groups or the manual promises its result. What it returns for a small group must come from &GAP;'s
public constructors, and no object may claim a filter whose methods it cannot bear. Before you compute
something in &GAP;'s place, read &GAP;'s method, and ask five questions.
<Enum>
<Item>Does your method keep a list that the caller owns? Then copy it.</Item>
<Item>Does it make a canonical choice, such as an element of a coset or the order of maps? That must be
&GAP;'s own wherever &GAP; can compute it at all, even if that is slow. Beyond that size equal groups get
the same choice, and no family keeps a group alive for it: see <F>subgroups/choices.gi</F>.</Item>
<Item>What does &GAP;'s method store on the way, such as <C>IsSolvableGroup</C> or a family's collector?
Store that too. <C>CGROUPS.Kinds.Settle</C> stores the properties of the group.</Item>
<Item>Does &GAP; have a cheap way out, such as two different sizes? Take it first. Where a limit of
ours is reached and &GAP; may still succeed, pass the call on.</Item>
<Item>Does &GAP; get quicker with repetition, through a stabiliser chain or a cache? Then a thousand calls
may take at most twice its time. <F>tst/bench/repetition.g</F> measures that.</Item>
</Enum>
</Section>

<Section><Heading>From a group to numbers and back</Heading>
The code uses these words. The first three are numbers alone.
<List>
<Mark>shape</Mark>
<Item>Parameters <M>a, b, r</M> of &metacyclic;, canonical or not, where <M>\langle y \rangle</M> is
the derived subgroup. Its <C>parts</C> are factors of <M>ab</M> that are easier to factor.</Item>
<Mark>pair</Mark>
<Item>The element <M>x^i y^j</M>, as a record with <C>i</C> and <C>j</C>.</Item>
<Mark>triple</Mark>
<Item>The subgroup <M>\langle x^s, y^t \rangle</M> conjugated by <M>y^j</M>, as a record with <C>s</C>,
<C>t</C> and <C>j</C>.</Item>
<Mark>frame</Mark>
<Item>A shape with a choice of <M>x</M> and <M>y</M> in a group: its functions <C>Element</C> and
<C>Coordinates</C> translate between pairs and elements.</Item>
<Mark>place</Mark>
<Item>Where a subgroup lies: a frame, and its triple there.</Item>
<Mark>view</Mark>
<Item>How to find orders and logarithms for one kind of element, which is all that the search for a
frame needs. A new kind of element needs only a method for <C>CGROUPS_View</C>.</Item>
<Mark>span</Mark>
<Item>In <F>automorphisms/</F>, a group of automorphisms as numbers.</Item>
<Mark>tower</Mark>
<Item>In <F>presentations/</F>, a polycyclic presentation that was read from relators.</Item>
</List>
Take <C>Normalizer(G, U)</C> for a finitely presented group <C>G</C> of order 20 with <M>y^x = y^2</M>, and
<C>U</C> generated by <M>x^2 y</M>.
<Enum>
<Item>&GAP; calls <C>NormalizerOp</C>, and finds our method in <F>subgroups/relative.gi</F>.</Item>
<Item><C>CGROUPS.Places.Both</C> asks for the place of <C>G</C>. If it has no frame yet,
<F>frames/search.gi</F> finds one through the view of its elements. The shape is <M>(4, 5, 2)</M>, and
<C>G</C> is the triple <M>(1, 1, 0)</M>.</Item>
<Item>The frame gives the generator of <C>U</C> the pair <M>(2, 1)</M>. That is <M>x^2</M> conjugated by
<M>y^3</M>, so <C>CGROUPS.Triples.Generated</C> gives the triple <M>(2, 5, 3)</M>. Had the generator no
pair, the call would go on to &GAP;'s method.</Item>
<Item><C>CGROUPS.Triples.Normalizer</C> gives <M>(1, 5, 3)</M>, and the intersection with the triple of
<C>G</C> leaves that as it is.</Item>
<Item><C>CGROUPS.Places.Subgroup</C> has the frame spell the generator <M>x y^2</M> of this triple, calls
<C>SubgroupNC</C>, and stores the size 4 and the place in the result.</Item>
</Enum>
A homomorphism is described by a frame of its image, and an automorphism by three numbers. The first
comments of <F>maps/maps.gi</F> and <F>automorphisms/affine.gi</F> explain those.
</Section>

<Section Label="pipeline"><Heading>Finitely presented groups</Heading>
A presentation goes through one pipeline, which <F>presentations/pipeline.gi</F> runs.
<Enum>
<Item>If the abelian quotient is infinite or not cyclic, the group is no C-group.</Item>
<Item>The generators are changed until the relators show that each normalises the later ones. That
gives a tower. Its levels are checked from the bottom up, and each relation that fails lowers a relative
order, until the tower is consistent. It then presents the same group.</Item>
<Item>If no tower is found, the cosets of a cyclic subgroup are enumerated, and products are read from
their table. Meanwhile a small quotient may show that the group is no C-group.</Item>
<Item>Either way we can now compute in the group. The search for a frame runs as for any other kind of
element, and proves the answer.</Item>
</Enum>
</Section>

<Section><Heading>Tests</Heading>
The folders of <F>tst/</F> mirror those of <F>gap/</F>. <C>make test</C> runs the Rust tests and
<F>tst/testall.g</F>, which includes the examples of this manual. <C>make test-long</C> runs the same
tests on many more groups. Any one <F>.tst</F> file runs alone with <C>Test</C>, once the package is
loaded. A fault that is mended goes into <F>tst/bugfix.tst</F> as a transcript. Give each new method a line in <F>tst/support/operations.g</F>: every
operation there must answer on known groups of all kinds as it does on fresh copies.
<P/>
The <E>census</E> in <F>tst/census/</F> finds what no such list foresees. It takes every operation that
the running &GAP; declares, and calls it on plain groups, on known ones, on known ones that are all
treated as large, and on what is made from them. These are findings, unless <F>exceptions.g</F> gives the reason:
<List>
<Item>an error, a stall, or another value on a known side, where <F>choices.g</F> says which parts of an
answer are free;</Item>
<Item>a result that changes when a list that was passed is changed afterwards;</Item>
<Item>a property that the plain group stores after the call, and the known one does not;</Item>
<Item>a choice that was made before the group was identified, and does not hold after it.</Item>
</List>
The long tier runs a seeded sample, and <C>make census</C> the whole; both need <Package>IO</Package>.
The first comment of <F>run.g</F> says how to run a part. Beside it, <F>packages.g</F> does everyday work
in six other packages, and <F>tst/support/shapes.g</F> runs the list of Section <Ref Sect="fast"/> on each
kind of group and each shape of order.
<P/>
<F>.ci/run</F> runs both tiers, and adds the linters, &GAP; 4.16 with those packages, the tests that need
a process of their own, the C library under valgrind, and installation from the archive and from a
clone.
</Section>

<Section><Heading>Publishing a release</Heading>
The version stands in <F>Cargo.toml</F>, <F>Cargo.lock</F> and <F>PackageInfo.g</F>, and the date in the last.
<C>make dist</C> writes the archive, and needs &LaTeX; for the PDF manual. Of the crates that only
tests or other systems need, it keeps just the manifest and the licence, so the Rust tests fetch
theirs.
<P/>
The package has no home page or contact address yet. Whoever publishes it must fill in these fields of
<F>PackageInfo.g</F>:
<List>
<Item>The variable <C>home</C> is a placeholder. <C>PackageWWWHome</C>, <C>README_URL</C>,
<C>PackageInfoURL</C> and <C>ArchiveURL</C> come from it, and <C>Cite</C> prints it.</Item>
<Item><C>Persons</C> names the team as the author. It needs a maintainer, with <C>IsMaintainer := true</C> and
an <C>Email</C>.</Item>
<Item><C>SourceRepository</C> and <C>IssueTrackerURL</C> are missing.</Item>
<Item><C>NeededSystemPackages</C> names <C>cargo</C> for Ubuntu. Check that this gives Rust 1.85 or later on the
machines that test the distribution.</Item>
<Item><C>Status</C> is <C>"dev"</C>, and becomes <C>"deposited"</C> in the &GAP; distribution.</Item>
</List>
</Section>

<Section><Heading>The C library</Heading>
<C>make library</C> builds <F>target/library/release/libcgroups.so</F>, which needs no &GAP;. It
counts the C-groups and the metacyclic groups of a factored order, and converts between IDs and parameters.
<F>include/cgroups.h</F> is its documentation, and <F>tst/library.c</F> is an example. The header is
generated: after a change to <F>src/ffi/library.rs</F>, run <C>make header</C>.
</Section>
</Chapter>
