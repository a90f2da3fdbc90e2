<Chapter Label="speed"><Heading>Speed</Heading>

<Index>benchmark</Index>
These figures are from <C>make bench</C>, which takes about 25 minutes, on &GAP; 4.12.1 with SmallGrp 1.7.0,
under Linux on a virtual machine with two AMD EPYC cores. It fetches SmallGrp with <C>pip</C>, and prints more rows
than stand here. <C>make bench-long</C> takes larger samples.
<P/>
Each side gets fresh groups, times are elapsed with garbage collection, and results are checked. A ratio is the
other side's time over ours, within one run. Single timings on such a machine can vary by a factor of two.

<Section><Heading>The tables of Dietrich and Low</Heading>
For each order in the two tables of <Cite Key="DietrichLow"/>, <Ref Func="AllCGroups"/> builds all groups, and
<Ref Attr="IdCGroup"/> identifies a copy of each with &GAP;'s own collector. Times are in seconds. The ratio is that
of building, against <C>AllSmallGroups</C>. The last two columns are the paper's times for its program, on
&GAP; 4.10 and an Intel i5-7500, so they compare only roughly. It gives none where finding the Sylow subgroups
took most of the time.
<Table Align="rrrrrrr">
<Row><Item></Item><Item></Item><Item></Item><Item></Item><Item></Item><Item>paper</Item><Item>paper</Item></Row>
<Row><Item>squarefree order</Item><Item>groups</Item><Item>build</Item><Item>ID</Item><Item>ratio</Item><Item>build</Item><Item>ID</Item></Row>
<HorLine/>
<Row><Item>4140806021907601450474046095</Item><Item>126</Item><Item>0.006</Item><Item>0.002</Item><Item>207</Item><Item>0.1</Item><Item>51.8</Item></Row>
<Row><Item>1054578325689038795758113</Item><Item>299</Item><Item>0.009</Item><Item>0.006</Item><Item>221</Item><Item>0.1</Item><Item>121</Item></Row>
<Row><Item>18246294181628283634185</Item><Item>1678</Item><Item>0.055</Item><Item>0.056</Item><Item>81</Item><Item>0.6</Item><Item>80.3</Item></Row>
<Row><Item>288580601323668153539638920527445</Item><Item>110</Item><Item>0.007</Item><Item>0.004</Item><Item>1000</Item><Item>0.06</Item><Item>none</Item></Row>
<Row><Item>4100698523844820373769891971054</Item><Item>1024</Item><Item>0.030</Item><Item>0.019</Item><Item>622</Item><Item>0.55</Item><Item>none</Item></Row>
<Row><Item>24898143467617960290</Item><Item>384</Item><Item>0.010</Item><Item>0.010</Item><Item>14200</Item><Item>0.2</Item><Item>none</Item></Row>
<Row><Item>2533036924228662499419966</Item><Item>3840</Item><Item>0.086</Item><Item>0.220</Item><Item>640</Item><Item>1.9</Item><Item>none</Item></Row>
</Table>
<Table Align="rrrrrr">
<Row><Item></Item><Item></Item><Item></Item><Item></Item><Item>paper</Item><Item>paper</Item></Row>
<Row><Item>other order</Item><Item>groups</Item><Item>build</Item><Item>ID</Item><Item>build</Item><Item>ID</Item></Row>
<HorLine/>
<Row><Item><M>5^5 \cdot 7^5 \cdot 11^5 \cdot 13^5 \cdot 197^7 \cdot 251^4 \cdot 677^8 \cdot 727^4</M></Item><Item>225</Item><Item>0.035</Item><Item>0.015</Item><Item>0.9</Item><Item>9.9</Item></Row>
<Row><Item><M>2^2 \cdot 31^2 \cdot 113^3 \cdot 227^4 \cdot 293^4 \cdot 373</M></Item><Item>276</Item><Item>0.019</Item><Item>0.010</Item><Item>0.3</Item><Item>1.9</Item></Row>
<Row><Item><M>2^5 \cdot 3^5 \cdot 101^3 \cdot 103 \cdot 313^2 \cdot 367^5</M></Item><Item>840</Item><Item>0.043</Item><Item>0.036</Item><Item>1.3</Item><Item>8.5</Item></Row>
<Row><Item><M>2^3 \cdot 173^2 \cdot 233^4 \cdot 241^2 \cdot 307^2 \cdot 337^2</M></Item><Item>1168</Item><Item>0.049</Item><Item>0.050</Item><Item>1.1</Item><Item>10.0</Item></Row>
<Row><Item><M>3^3 \cdot 5^3 \cdot 7^2 \cdot 11^3 \cdot 23^2 \cdot 43^2 \cdot 101^2 \cdot 127^2</M></Item><Item>1305</Item><Item>0.030</Item><Item>0.058</Item><Item>0.9</Item><Item>6.3</Item></Row>
<Row><Item><M>2^4 \cdot 5^4 \cdot 73 \cdot 101^2 \cdot 113^3 \cdot 349^3</M></Item><Item>2720</Item><Item>0.101</Item><Item>0.125</Item><Item>2.1</Item><Item>17.5</Item></Row>
<Row><Item><M>2^2 \cdot 3^5 \cdot 5 \cdot 61^2 \cdot 73^5 \cdot 349^4</M></Item><Item>4128</Item><Item>0.208</Item><Item>0.278</Item><Item>5.1</Item><Item>38.2</Item></Row>
<Row><Item><M>3^3 \cdot 5^2 \cdot 7^3 \cdot 29^3 \cdot 43^3 \cdot 59^2 \cdot 173^3 \cdot 233^3 \cdot 431^2</M></Item><Item>6006</Item><Item>0.521</Item><Item>0.430</Item><Item>4.6</Item><Item>73.9</Item></Row>
</Table>
</Section>

<Section><Heading>Counting, listing and identifying</Heading>
<Table Align="llrr">
<Row><Item>work</Item><Item>against</Item><Item>microseconds</Item><Item>ratio</Item></Row>
<HorLine/>
<Row><Item>Count</Item><Item><C>NumberSmallGroups</C></Item><Item>0.56</Item><Item>14</Item></Row>
<Row><Item>Sweep</Item><Item><C>NumberOfCGroups</C></Item><Item>0.07</Item><Item>32</Item></Row>
<Row><Item>List</Item><Item><C>AllSmallGroups</C></Item><Item>15</Item><Item>54</Item></Row>
<Row><Item>List and use</Item><Item>the same</Item><Item>20</Item><Item>52</Item></Row>
<Row><Item>Build by ID</Item><Item><C>GroupByRwsNC</C></Item><Item>13</Item><Item>13</Item></Row>
<Row><Item>Identify pc</Item><Item><C>IdSmallGroup</C></Item><Item>16</Item><Item>34</Item></Row>
<Row><Item>Identify, 50-500 points</Item><Item>size and Sylow</Item><Item>50</Item><Item>331</Item></Row>
<Row><Item>Identify, 3035 points</Item><Item>the same</Item><Item>620</Item><Item>4030</Item></Row>
<Row><Item>Map pc to pc</Item><Item><C>IsomorphismGroups</C></Item><Item>190</Item><Item>46</Item></Row>
<Row><Item>Map pc to perm.</Item><Item>the same</Item><Item>180</Item><Item>51</Item></Row>
<Row><Item>Map perm. to perm.</Item><Item>the same</Item><Item>120</Item><Item>89</Item></Row>
<HorLine/>
<Row><Item>Identify metacyclic pc</Item><Item><C>IdSmallGroup</C></Item><Item>270</Item><Item>7.5</Item></Row>
<Row><Item>Build metacyclic</Item><Item><C>SmallGroup</C></Item><Item>210</Item><Item>2.1</Item></Row>
</Table>
The times are ours, for each order or group. The count makes one call for each squarefree order to
300000, and the sweep is <C>NumbersOfCGroups</C> for <M>10^7</M> orders near <M>8 \cdot 10^9</M>.
The lists, and the pc groups that are identified, are all groups of every seventh squarefree order to
20000; the latter are rebuilt by <C>PcGroupCode</C>. To <Q>use</Q> a group is to take its <C>Pcgs</C>
and one <C>Product</C>. The permutation groups have two generators, and <Q>size and Sylow</Q> is
<C>Size</C> and one <C>SylowSubgroup</C> for each prime. The maps are between nonabelian groups of order
up to 500. The last two rows are for the metacyclic groups of orders 600 to 640 that are no C-groups.
<P/>
Listing takes 8.9 times as long as it does to allocate the families, types and objects of as many empty pc groups.
Identifying takes 2.5 times as long as it does to read the relations and store one attribute. A pc group held in a
list takes 2125 bytes, against 5252 from <C>GroupByRwsNC</C>. A conversion to or from an ID of SmallGroups
takes 7 microseconds at eight primes.
<P/>
At the product of the first 100 primes, the first <C>CGroupById</C> takes 278 ms and the second 12 ms. As a
finitely presented group, a full pc presentation on 100 generators is identified in 0.19 s, which is 12 times as
long as one on 30, for 11 times the relators.
<P/>
Counting the 590 metacyclic groups of order 10080 is 27 times as fast as building one. At the order
219612700067080320000, with its 13 trillion metacyclic groups, the count and a conversion between an ID and its
parameters take under a millisecond each. At the 60th power of the product of the first twelve primes they take 9 to
21 ms.
</Section>

<Section><Heading>Identifying matrices and long permutations</Heading>
The generators are random elements that generate the group, conjugated at random. Each time is the best
of three. The unit is a product of two of the matrices, or a large power of a permutation with one long
cycle.
<Table Align="llrrr">
<Row><Item>group</Item><Item>unit</Item><Item>first two</Item><Item>each more,</Item><Item>each more,</Item></Row>
<Row><Item></Item><Item></Item><Item>generators</Item><Item>of 20</Item><Item>of 200</Item></Row>
<HorLine/>
<Row><Item><M>C_{{61}} : C_{{60}}</M> over <C>GF(367)</C>, dimension 61</Item><Item>product</Item><Item>52</Item><Item>8.4</Item><Item>8.9</Item></Row>
<Row><Item><M>C_q : C_6</M> on 100003 points</Item><Item>power</Item><Item>7.3</Item><Item>0.74</Item><Item>0.78</Item></Row>
<Row><Item><M>C_q : C_6</M> on 1000003 points</Item><Item>power</Item><Item>2.8</Item><Item>0.29</Item><Item>0.32</Item></Row>
</Table>
Against &GAP;'s <C>Size</C>, the dihedral group of order 82 has the ratio 0.8 as rational permutation
matrices, and 15 once those are conjugated by a unimodular matrix. The group <M>C_{{37}} : C_{{12}}</M>
in dimension 12 over the cyclotomics has the ratio 2500.
</Section>

<Section><Heading>Computing in a group</Heading>
The group is <M>(C_5 \times C_q) : C_{{12}}</M>, and the other side is &GAP;'s general method on a
copy with its collector, which is stopped after five seconds. Our times are in milliseconds, the best of three. The
second block of rows is in the automorphism group, and the third has the questions about chosen generators. At
<M>q = 7</M> the group is small, so a low ratio there can be that of &GAP;'s own method.
<Table Align="lrrrr">
<Row><Item></Item><Item>time</Item><Item>time</Item><Item>ratio</Item><Item>ratio</Item></Row>
<Row><Item><M>q</M> near</Item><Item><M>10^3</M></Item><Item><M>10^{20}</M></Item><Item>10</Item><Item><M>10^3</M></Item></Row>
<HorLine/>
<Row><Item><C>IsConjugate</C></Item><Item>0.02</Item><Item>0.02</Item><Item>1.5</Item><Item>433</Item></Row>
<Row><Item><C>Intersection</C></Item><Item>0.12</Item><Item>0.09</Item><Item>2.3</Item><Item>31</Item></Row>
<Row><Item><C>Normalizer</C></Item><Item>0.11</Item><Item>0.11</Item><Item>5.3</Item><Item>49</Item></Row>
<Row><Item><C>ChiefSeries</C></Item><Item>0.25</Item><Item>0.36</Item><Item>1.5</Item><Item>15</Item></Row>
<Row><Item><C>TableOfMarks</C></Item><Item>0.47</Item><Item>0.56</Item><Item>190</Item><Item>8261</Item></Row>
<Row><Item><C>GroupHomomorphismByImages</C></Item><Item>0.19</Item><Item>0.17</Item><Item>1.6</Item><Item>22</Item></Row>
<Row><Item><C>IsomorphismGroups</C></Item><Item>0.09</Item><Item>0.10</Item><Item>200</Item><Item>35786</Item></Row>
<Row><Item><C>AutomorphismGroup</C></Item><Item>0.52</Item><Item>0.38</Item><Item>473</Item><Item>1152</Item></Row>
<HorLine/>
<Row><Item><C>AbelianInvariants</C></Item><Item>0.17</Item><Item>0.27</Item><Item>28</Item><Item>over 24000</Item></Row>
<Row><Item><C>Centralizer</C></Item><Item>0.47</Item><Item>0.48</Item><Item>29</Item><Item>1269</Item></Row>
<Row><Item><C>Centre</C></Item><Item>0.34</Item><Item>0.91</Item><Item>40</Item><Item>2219</Item></Row>
<HorLine/>
<Row><Item><C>Stabilizer</C> of a pair</Item><Item>0.12</Item><Item>0.14</Item><Item>2.8</Item><Item>over 34000</Item></Row>
<Row><Item><C>Stabilizer</C> of a set of 4</Item><Item>0.84</Item><Item>1.1</Item><Item>4.1</Item><Item>over 4700</Item></Row>
<Row><Item><C>OrbitLength</C> of a set of 20</Item><Item>31</Item><Item>42</Item><Item>6.5</Item><Item>over 128</Item></Row>
<Row><Item><C>RepresentativeAction</C> on such sets</Item><Item>2.1</Item><Item>2.6</Item><Item>1.2</Item><Item>over 1900</Item></Row>
<Row><Item><C>SemidirectProduct</C></Item><Item>0.41</Item><Item>0.53</Item><Item>1.3</Item><Item>40</Item></Row>
<Row><Item><C>DoubleCosetRepsAndSizes</C></Item><Item>0.96</Item><Item></Item><Item>2.3</Item><Item>142</Item></Row>
<Row><Item><C>DoubleCosets</C></Item><Item>2.1</Item><Item></Item><Item>2.0</Item><Item>108</Item></Row>
<Row><Item><C>PermutationCharacter</C></Item><Item>3.3</Item><Item></Item><Item>1.6</Item><Item>662</Item></Row>
</Table>
The last three answers grow with <M>q</M>, so they are not measured at <M>10^{20}</M>.
<P/>
Against &GAP;'s default, <C>Irr</C> has the ratio 5.8 at the orders 2 to 40, and 377 for the
nonabelian groups of orders 600 to 606. A table with 2000 classes takes half a second. For the dihedral
group of order 2018, <C>MatScalarProducts(Irr(G), [chi])</C> has the ratio 68 against &GAP;'s sum.
<P/>
In a permutation group of degree 100013, <C>Pcgs</C> takes the time of 23 products, and a new subgroup with
a canonical coset element that of 30. In a group of matrices at the prime 2000003 the latter takes that
of 631.
<P/>
At primes of up to 59 bits, a product of our pc elements is about 3 times as fast as one by
&GAP;'s collector in the group of order 6. On the same presentation, at orders from 6 to 15015, the
ratio is between 0.8 and 3.2 for listing and sorting elements, the regular action and
group rings. These figures are the best of five runs.
</Section>

<Section><Heading>Small groups, and where large ones begin</Heading>
The rule of Section <Ref Sect="large"/> comes from a round of everyday work: five subgroups and
quotients, the classes, a transversal, and a hundred images under a map. With the methods for large groups,
pc and permutation groups have a ratio of 4 to 12 where listing them costs about <M>10^4</M>, of 5 to 10 at
<M>10^5</M>, and of 7 to 44 at <M>10^6</M>.
<P/>
On the nonabelian pc and permutation groups of order up to 100, a known group has a ratio between 0.8
and 1.9 against a plain one for images, preimages, <C>in</C> a subgroup or a class, <C>Random</C> and the
natural map. The methods that serve small groups too have ratios from 7.6 up, on fresh permutation groups
of orders 30 to 120. For a thousand images, preimages, positions of cosets or tests of membership in one
large group, where &GAP; gains from its tables, the ratio is between 0.8 and 14.
</Section>
</Chapter>
