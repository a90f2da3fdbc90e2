<Chapter Label="speed"><Heading>Speed</Heading>

These figures are from <C>make bench</C>, which takes about twenty minutes, on &GAP; 4.12.1 with
SmallGrp 1.7.0, under Linux on a virtual machine with two Intel Xeon cores. Each ratio is from within one
run. <C>make bench-long</C> takes larger samples, and
adds the experiments of <Cite Key="DietrichLow"/>. Both fetch SmallGrp with <C>pip</C>, and print more
rows than stand here. Each side gets fresh groups, times are elapsed with garbage collection, and
results are checked. A ratio is the other side's time over ours. Single timings on this machine can
vary by a factor of two.

<Section><Heading>Counting, listing and identifying</Heading>
<Table Align="llrr">
<Row><Item>work</Item><Item>against</Item><Item>microseconds</Item><Item>ratio</Item></Row>
<HorLine/>
<Row><Item>Count</Item><Item><C>NumberSmallGroups</C></Item><Item>1.1</Item><Item>13</Item></Row>
<Row><Item>Sweep</Item><Item><C>NumberOfCGroups</C></Item><Item>0.07</Item><Item>45</Item></Row>
<Row><Item>List</Item><Item><C>AllSmallGroups</C></Item><Item>19</Item><Item>74</Item></Row>
<Row><Item>List and use</Item><Item>the same</Item><Item>33</Item><Item>42</Item></Row>
<Row><Item>Build by ID</Item><Item><C>GroupByRwsNC</C></Item><Item>16</Item><Item>16</Item></Row>
<Row><Item>Identify pc</Item><Item><C>IdSmallGroup</C></Item><Item>24</Item><Item>29</Item></Row>
<Row><Item>Identify, 50-500 points</Item><Item>size and Sylow</Item><Item>70</Item><Item>271</Item></Row>
<Row><Item>Identify, 3035 points</Item><Item>the same</Item><Item>490</Item><Item>6827</Item></Row>
<Row><Item>Map pc to pc</Item><Item><C>IsomorphismGroups</C></Item><Item>250</Item><Item>50</Item></Row>
<Row><Item>Map pc to perm.</Item><Item>the same</Item><Item>245</Item><Item>59</Item></Row>
<Row><Item>Map perm. to perm.</Item><Item>the same</Item><Item>158</Item><Item>136</Item></Row>
</Table>
The times are ours, for each order or group. The count makes one call for each squarefree order to
300000, and the sweep is <C>NumbersOfCGroups</C> for <M>10^7</M> orders near <M>8 \cdot 10^9</M>.
The lists, and the pc groups that are identified, are all groups of every seventh squarefree order to
20000; the latter are rebuilt by <C>PcGroupCode</C>. To <Q>use</Q> a group is to take its <C>Pcgs</C>
and one <C>Product</C>. The permutation groups have two generators, and <Q>size and Sylow</Q> is
<C>Size</C> and one <C>SylowSubgroup</C> for each prime. The maps are between nonabelian groups of order
up to 500.
<P/>
Listing takes 9.2 times its floor, which is to allocate the families, types and objects of a pc group
and leave them empty. The rest goes to counting the groups, to finding each one's parameters, and to
filling those objects. Identifying takes 3.3 times its floor, which is to read the relations and store
one attribute. The rest goes to finding the ID in the core, and to making the group known. These are
the best of five runs.
<P/>
A pc group held in a list takes 2226 bytes, against 5252 from <C>GroupByRwsNC</C>. A conversion of IDs
takes 8 microseconds at eight primes. At the product of the first 100 primes, the first
<C>CGroupById</C> takes 321 ms and the second 12 ms. As a finitely presented group, a full pc
presentation on 100 generators is identified in 0.25 s, which is 12 times as long as one on 30, for 11
times the relators.
</Section>

<Section><Heading>Identifying matrices and long permutations</Heading>
The generators are random elements that generate the group, conjugated at random. Each time is the best
of three. The unit is a product of two of the matrices, or a large power of a permutation with one long
cycle.
<Table Align="llrrr">
<Row><Item>group</Item><Item>unit</Item><Item>first two</Item><Item>each more,</Item><Item>each more,</Item></Row>
<Row><Item></Item><Item></Item><Item>generators</Item><Item>of 20</Item><Item>of 200</Item></Row>
<HorLine/>
<Row><Item><M>C_{{61}} : C_{{60}}</M> over <C>GF(367)</C>, dimension 61</Item><Item>product</Item><Item>50</Item><Item>11</Item><Item>8.4</Item></Row>
<Row><Item><M>C_q : C_6</M> on 100003 points</Item><Item>power</Item><Item>5.8</Item><Item>0.75</Item><Item>0.84</Item></Row>
<Row><Item><M>C_q : C_6</M> on 1000003 points</Item><Item>power</Item><Item>4.2</Item><Item>0.53</Item><Item>0.53</Item></Row>
</Table>
Against &GAP;'s <C>Size</C>, the dihedral group of order 82 has the ratio 0.9 as rational permutation
matrices, and 17 once those are conjugated by a unimodular matrix. The group <M>C_{{37}} : C_{{12}}</M>
in dimension 12 over the cyclotomics has the ratio 3364.
</Section>

<Section><Heading>Computing in a group</Heading>
The group is <M>(C_5 \times C_q) : C_{{12}}</M>, and the other side is &GAP;'s general method on a
copy with its collector. Our times are in milliseconds, the best of three. The last rows are in its
automorphism group. At <M>q = 7</M> the group is small, so a ratio near 1 is that of &GAP;'s own method.
<Table Align="lrrrr">
<Row><Item></Item><Item>time</Item><Item>time</Item><Item>ratio</Item><Item>ratio</Item></Row>
<Row><Item><M>q</M> near</Item><Item><M>10^3</M></Item><Item><M>10^{20}</M></Item><Item>10</Item><Item><M>10^3</M></Item></Row>
<HorLine/>
<Row><Item><C>IsConjugate</C></Item><Item>0.02</Item><Item>0.02</Item><Item>1.4</Item><Item>386</Item></Row>
<Row><Item><C>Intersection</C></Item><Item>0.17</Item><Item>0.13</Item><Item>1.2</Item><Item>10</Item></Row>
<Row><Item><C>Normalizer</C></Item><Item>0.14</Item><Item>0.11</Item><Item>1.7</Item><Item>32</Item></Row>
<Row><Item><C>ChiefSeries</C></Item><Item>0.30</Item><Item>0.35</Item><Item>1.3</Item><Item>6.1</Item></Row>
<Row><Item><C>TableOfMarks</C></Item><Item>0.66</Item><Item>0.75</Item><Item>215</Item><Item>over 6100</Item></Row>
<Row><Item><C>GroupHomomorphismByImages</C></Item><Item>0.27</Item><Item>0.20</Item><Item>1.1</Item><Item>7.8</Item></Row>
<Row><Item><C>IsomorphismGroups</C></Item><Item>0.10</Item><Item>0.11</Item><Item>204</Item><Item>40342</Item></Row>
<Row><Item><C>AutomorphismGroup</C></Item><Item>0.38</Item><Item>0.69</Item><Item>282</Item><Item>1917</Item></Row>
<HorLine/>
<Row><Item><C>AbelianInvariants</C></Item><Item>0.21</Item><Item>0.42</Item><Item>36</Item><Item>over 18000</Item></Row>
<Row><Item><C>Centralizer</C></Item><Item>0.39</Item><Item>0.68</Item><Item>34</Item><Item>1279</Item></Row>
<Row><Item><C>Centre</C></Item><Item>0.51</Item><Item>0.77</Item><Item>28</Item><Item>1692</Item></Row>
</Table>
Against &GAP;'s default, <C>Irr</C> has the ratio 12 at the orders 2 to 40, and 336 for the
nonabelian groups of orders 600 to 606. A table with 2000 classes takes 0.6 to 1.1 s. For the dihedral
group of order 2018, <C>MatScalarProducts(Irr(G), [chi])</C> has the ratio 93 against &GAP;'s sum.
<P/>
In a permutation group of degree 100013, <C>Pcgs</C> takes the time of 22 products, and a new subgroup with
a canonical coset element that of 131. In a group of matrices at the prime 2000003 the latter takes that
of 2120.
<P/>
At primes of up to 59 bits, a product of our pc elements is 2.0 to 3.6 times as fast as one by
&GAP;'s collector in the group of order 6. On the same presentation, at orders from 6 to 15015, the
ratio is between 0.9 and 3.2 for listing and sorting elements, the regular action, double cosets and
group rings. These figures are the best of five runs.
</Section>

<Section><Heading>Small groups, and where large ones begin</Heading>
The rule of Section <Ref Sect="large"/> comes from a round of everyday work: five subgroups and
quotients, the classes, a transversal, and a hundred images under a map. With the methods for large groups,
pc and permutation groups have a ratio of 4 to 6 where listing them costs about <M>10^4</M>, of 7 to 9 at
<M>10^5</M>, and of 7 to 49 at <M>10^6</M>.
<P/>
On the nonabelian pc and permutation groups of order up to 100, a known group has a ratio between 0.8
and 1.6 against a plain one for images, preimages, <C>in</C> a subgroup or a class, <C>Random</C> and the
natural map. The methods that serve small groups too have ratios from 13 up, on fresh permutation groups
of orders 30 to 120. For a thousand images, preimages, positions of cosets or tests of membership in one
large group, where &GAP; gains from its tables, the ratio is between 0.8 and 13.
</Section>
</Chapter>
