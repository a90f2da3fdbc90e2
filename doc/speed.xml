<Chapter Label="speed"><Heading>Speed</Heading>

These figures are from one run of <C>make bench-long</C>, which takes a quarter of an hour, on
&GAP; 4.12.1 with SmallGrp 1.7.0, under Linux on a virtual machine with two Intel Xeon cores.
<C>make bench</C> is the quick form, on samples. Both fetch SmallGrp with <C>pip</C>, and print more
rows than stand here. Each side gets fresh groups, times are elapsed with garbage collection, and
results are checked. A ratio is the other side's time over ours. Single timings on this machine can
vary by a factor of two.

<Section><Heading>Counting, listing and identifying</Heading>
<Table Align="llrr">
<Row><Item>work</Item><Item>against</Item><Item>microseconds</Item><Item>ratio</Item></Row>
<HorLine/>
<Row><Item>Count</Item><Item><C>NumberSmallGroups</C></Item><Item>0.8</Item><Item>16</Item></Row>
<Row><Item>Sweep</Item><Item><C>NumberOfCGroups</C></Item><Item>0.06</Item><Item>42</Item></Row>
<Row><Item>List</Item><Item><C>AllSmallGroups</C></Item><Item>17</Item><Item>65</Item></Row>
<Row><Item>List and use</Item><Item>the same</Item><Item>28</Item><Item>43</Item></Row>
<Row><Item>Build by ID</Item><Item><C>GroupByRwsNC</C></Item><Item>20</Item><Item>10</Item></Row>
<Row><Item>Identify pc</Item><Item><C>IdSmallGroup</C></Item><Item>11</Item><Item>63</Item></Row>
<Row><Item>Identify, 50-500 points</Item><Item>size and Sylow</Item><Item>48</Item><Item>448</Item></Row>
<Row><Item>Identify, 3035 points</Item><Item>the same</Item><Item>470</Item><Item>8305</Item></Row>
<Row><Item>Map pc to pc</Item><Item><C>IsomorphismGroups</C></Item><Item>130</Item><Item>107</Item></Row>
<Row><Item>Map pc to perm.</Item><Item>the same</Item><Item>115</Item><Item>137</Item></Row>
<Row><Item>Map perm. to perm.</Item><Item>the same</Item><Item>80</Item><Item>248</Item></Row>
</Table>
The times are ours, for each order or group. The count makes one call for each squarefree order to
300000, and the sweep is <C>NumbersOfCGroups</C> for <M>10^7</M> orders near <M>8 \cdot 10^9</M>.
The lists, and the pc groups that are identified, are all groups of squarefree order to 20000; the
latter are rebuilt by <C>PcGroupCode</C>. To <Q>use</Q> a group is to take its <C>Pcgs</C> and one
<C>Product</C>. The permutation groups have two generators, and <Q>size and Sylow</Q> is <C>Size</C>
and one <C>SylowSubgroup</C> for each prime. The maps are between nonabelian groups of order up to
500.
<P/>
A pc group held in a list takes 1936 bytes, against 5144 from <C>GroupByRwsNC</C>. A conversion of
IDs takes 7 microseconds at eight primes. At the product of the first 100 primes, the first
<C>CGroupById</C> takes 329 ms and the second 13 ms. The 576093 groups of order up to 100000, which
are the largest experiment of <Cite Key="DietrichLow"/>, take 7.7 s to build and 7.5 s to identify.
<P/>
Outside the benchmark, <C>NumberOfCGroups([1 .. 8574796230])</C> took 9.2 minutes.
</Section>

<Section><Heading>Computing in a group</Heading>
The group is <M>(C_5 \times C_q) : C_{{12}}</M>, and the other side is &GAP;'s general method on a
copy with its collector. Our times are in milliseconds.
<Table Align="lrrrr">
<Row><Item></Item><Item>time</Item><Item>time</Item><Item>ratio</Item><Item>ratio</Item></Row>
<Row><Item><M>q</M> near</Item><Item><M>10^3</M></Item><Item><M>10^{20}</M></Item><Item>10</Item><Item><M>10^3</M></Item></Row>
<HorLine/>
<Row><Item><C>IsConjugate</C></Item><Item>0.01</Item><Item>0.01</Item><Item>285</Item><Item>870</Item></Row>
<Row><Item><C>Intersection</C></Item><Item>0.06</Item><Item>0.07</Item><Item>13</Item><Item>117</Item></Row>
<Row><Item><C>Normalizer</C></Item><Item>0.08</Item><Item>0.08</Item><Item>46</Item><Item>206</Item></Row>
<Row><Item><C>ChiefSeries</C></Item><Item>0.28</Item><Item>0.31</Item><Item>3.7</Item><Item>27</Item></Row>
<Row><Item><C>TableOfMarks</C></Item><Item>0.59</Item><Item>0.69</Item><Item>177</Item><Item>8770</Item></Row>
<Row><Item><C>GroupHomomorphismByImages</C></Item><Item>0.25</Item><Item>0.26</Item><Item>3.7</Item><Item>30</Item></Row>
<Row><Item><C>IsomorphismGroups</C></Item><Item>0.14</Item><Item>0.16</Item><Item>122</Item><Item>28506</Item></Row>
<Row><Item><C>AutomorphismGroup</C></Item><Item>0.28</Item><Item>0.34</Item><Item>440</Item><Item>1670</Item></Row>
</Table>
Against &GAP;'s default, <C>Irr</C> has the ratio 16 at the orders 2 to 40, and 937 for the
nonabelian groups of orders 600 to 606. A table with 2000 classes takes 0.4 to 0.6 s.
<P/>
At primes of up to 59 bits, a product of our pc elements is 2.5 to 2.9 times as fast as one by
&GAP;'s collector in the group of order 6. On the same presentation, at orders from 6 to 15015, the
ratio is between 0.8 and 4.7 for listing and sorting elements, exponent vectors, the regular action,
double cosets and group rings. Each of these is the best of five runs.
</Section>
</Chapter>
