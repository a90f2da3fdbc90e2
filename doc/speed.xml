<Chapter Label="speed"><Heading>Speed</Heading>

These figures are from one run of <C>make bench</C>, which takes a quarter of an hour, on &GAP; 4.12.1
with SmallGrp 1.7.0, under Linux on a virtual machine with two Intel Xeon cores. Other work ran on the
second core, which lowers the ratio of the sweep most. <C>make bench-long</C> takes larger samples, and
adds the experiments of <Cite Key="DietrichLow"/>. Both fetch SmallGrp with <C>pip</C>, and print more
rows than stand here. Each side gets fresh groups, times are elapsed with garbage collection, and
results are checked. A ratio is the other side's time over ours. Single timings on this machine can
vary by a factor of two.

<Section><Heading>Counting, listing and identifying</Heading>
<Table Align="llrr">
<Row><Item>work</Item><Item>against</Item><Item>microseconds</Item><Item>ratio</Item></Row>
<HorLine/>
<Row><Item>Count</Item><Item><C>NumberSmallGroups</C></Item><Item>2.6</Item><Item>13</Item></Row>
<Row><Item>Sweep</Item><Item><C>NumberOfCGroups</C></Item><Item>0.18</Item><Item>29</Item></Row>
<Row><Item>List</Item><Item><C>AllSmallGroups</C></Item><Item>28</Item><Item>92</Item></Row>
<Row><Item>List and use</Item><Item>the same</Item><Item>36</Item><Item>45</Item></Row>
<Row><Item>Build by ID</Item><Item><C>GroupByRwsNC</C></Item><Item>13</Item><Item>15</Item></Row>
<Row><Item>Identify pc</Item><Item><C>IdSmallGroup</C></Item><Item>15</Item><Item>58</Item></Row>
<Row><Item>Identify, 50-500 points</Item><Item>size and Sylow</Item><Item>105</Item><Item>241</Item></Row>
<Row><Item>Identify, 3035 points</Item><Item>the same</Item><Item>685</Item><Item>9703</Item></Row>
<Row><Item>Map pc to pc</Item><Item><C>IsomorphismGroups</C></Item><Item>394</Item><Item>43</Item></Row>
<Row><Item>Map pc to perm.</Item><Item>the same</Item><Item>296</Item><Item>62</Item></Row>
<Row><Item>Map perm. to perm.</Item><Item>the same</Item><Item>199</Item><Item>121</Item></Row>
</Table>
The times are ours, for each order or group. The count makes one call for each squarefree order to
300000, and the sweep is <C>NumbersOfCGroups</C> for <M>10^7</M> orders near <M>8 \cdot 10^9</M>.
The lists, and the pc groups that are identified, are all groups of every seventh squarefree order to
20000; the latter are rebuilt by <C>PcGroupCode</C>. To <Q>use</Q> a group is to take its <C>Pcgs</C>
and one <C>Product</C>. The permutation groups have two generators, and <Q>size and Sylow</Q> is
<C>Size</C> and one <C>SylowSubgroup</C> for each prime. The maps are between nonabelian groups of order
up to 500.
<P/>
Listing takes 6.0 times its floor, which is to allocate the families, types and objects of a pc group
and leave them empty. The rest goes to counting the groups, to finding each one's parameters, and to
filling those objects. Identifying takes 3.0 times its floor, which is to read the relations and store
one attribute. The rest goes to finding the ID in the core, and to making the group known. These are
the best of five runs.
<P/>
A pc group held in a list takes 1908 bytes, against 5252 from <C>GroupByRwsNC</C>. A conversion of IDs
takes 14 microseconds at eight primes. At the product of the first 100 primes, the first
<C>CGroupById</C> takes 646 ms and the second 25 ms. As a finitely presented group, a full pc
presentation on 100 generators is identified in 0.28 s, which is 12 times as long as one on 30, for 11
times the relators.
</Section>

<Section><Heading>Computing in a group</Heading>
The group is <M>(C_5 \times C_q) : C_{{12}}</M>, and the other side is &GAP;'s general method on a
copy with its collector. Our times are in milliseconds. The last rows are in its automorphism group.
<Table Align="lrrrr">
<Row><Item></Item><Item>time</Item><Item>time</Item><Item>ratio</Item><Item>ratio</Item></Row>
<Row><Item><M>q</M> near</Item><Item><M>10^3</M></Item><Item><M>10^{20}</M></Item><Item>10</Item><Item><M>10^3</M></Item></Row>
<HorLine/>
<Row><Item><C>IsConjugate</C></Item><Item>0.02</Item><Item>0.02</Item><Item>247</Item><Item>398</Item></Row>
<Row><Item><C>Intersection</C></Item><Item>0.08</Item><Item>0.08</Item><Item>6.2</Item><Item>30</Item></Row>
<Row><Item><C>Normalizer</C></Item><Item>0.09</Item><Item>0.10</Item><Item>50</Item><Item>86</Item></Row>
<Row><Item><C>ChiefSeries</C></Item><Item>0.37</Item><Item>0.28</Item><Item>3.0</Item><Item>11</Item></Row>
<Row><Item><C>TableOfMarks</C></Item><Item>1.35</Item><Item>1.56</Item><Item>154</Item><Item>7897</Item></Row>
<Row><Item><C>GroupHomomorphismByImages</C></Item><Item>0.17</Item><Item>0.20</Item><Item>3.5</Item><Item>16</Item></Row>
<Row><Item><C>IsomorphismGroups</C></Item><Item>0.06</Item><Item>0.06</Item><Item>390</Item><Item>112630</Item></Row>
<Row><Item><C>AutomorphismGroup</C></Item><Item>0.67</Item><Item>0.96</Item><Item>419</Item><Item>1298</Item></Row>
<HorLine/>
<Row><Item><C>AbelianInvariants</C></Item><Item>0.52</Item><Item>0.76</Item><Item>241</Item><Item>over 7600</Item></Row>
<Row><Item><C>Centralizer</C></Item><Item>1.04</Item><Item>1.60</Item><Item>79</Item><Item>906</Item></Row>
<Row><Item><C>Centre</C></Item><Item>1.25</Item><Item>1.67</Item><Item>75</Item><Item>1029</Item></Row>
</Table>
Against &GAP;'s default, <C>Irr</C> has the ratio 8.8 at the orders 2 to 40, and 1486 for the
nonabelian groups of orders 600 to 606. A table with 2000 classes takes 0.5 to 0.7 s. For the dihedral
group of order 2018, <C>MatScalarProducts(Irr(G), [chi])</C> has the ratio 90 against &GAP;'s sum.
<P/>
In a permutation group of degree 100013, <C>Pcgs</C> takes the time of 13 products, and a canonical
coset element that of 39. In a group of matrices the latter takes that of 297.
<P/>
On the nonabelian pc and permutation groups of order up to 100, a known group has a ratio between 0.8
and 1.6 against a plain one for images, preimages, <C>in</C> a subgroup, <C>Random</C> and the natural
map, and over 60 for <C>in</C> a class.
<P/>
At primes of up to 59 bits, a product of our pc elements is 2.6 to 3.1 times as fast as one by
&GAP;'s collector in the group of order 6. On the same presentation, at orders from 6 to 15015, the
ratio is between 0.5 and 4.6 for listing and sorting elements, exponent vectors, the regular action,
double cosets and group rings. The figures of these two paragraphs are the best of five runs.
</Section>
</Chapter>
