<Chapter Label="speed"><Heading>Speed</Heading>

These figures are from one run of <C>make bench-long</C>, which takes a quarter of an hour, on
&GAP; 4.12.1 with SmallGrp 1.7.0, under Linux on a virtual machine with two AMD EPYC cores.
<C>make bench</C> is the quick form, on samples. Both fetch SmallGrp with <C>pip</C>. Each side gets
fresh groups, times are elapsed seconds with garbage collection, and results are checked. A ratio is
the other side's time over ours. Single timings on this machine can vary by a factor of two.

<Section><Heading>Beside SmallGrp and GAP</Heading>
<Table Align="llrrrr">
<Row><Item>work</Item><Item>against</Item><Item>items</Item><Item>ours</Item><Item>other</Item><Item>ratio</Item></Row>
<HorLine/>
<Row><Item>Count</Item><Item><C>NumberSmallGroups</C></Item><Item>182378</Item><Item>0.384</Item><Item>4.672</Item><Item>12</Item></Row>
<Row><Item>List</Item><Item><C>AllSmallGroups</C></Item><Item>35544</Item><Item>2.479</Item><Item>93.134</Item><Item>38</Item></Row>
<Row><Item>List and use</Item><Item>the same</Item><Item>35544</Item><Item>3.016</Item><Item>86.789</Item><Item>29</Item></Row>
<Row><Item>By ID</Item><Item><C>AllCGroups</C></Item><Item>35545</Item><Item>1.991</Item><Item>2.442</Item><Item>1.2</Item></Row>
<Row><Item>By ID</Item><Item><C>GroupByRwsNC</C></Item><Item>35544</Item><Item>1.443</Item><Item>11.680</Item><Item>8.1</Item></Row>
<Row><Item>Identify pc</Item><Item><C>IdSmallGroup</C></Item><Item>35544</Item><Item>1.505</Item><Item>49.436</Item><Item>33</Item></Row>
<Row><Item>Identify, 50-500 points</Item><Item>size and Sylow</Item><Item>1400</Item><Item>0.160</Item><Item>53.869</Item><Item>337</Item></Row>
<Row><Item>Identify, 3035 points</Item><Item>the same</Item><Item>7</Item><Item>0.005</Item><Item>31.950</Item><Item>6273</Item></Row>
<Row><Item>Map pc to pc</Item><Item><C>IsomorphismGroups</C></Item><Item>350</Item><Item>0.065</Item><Item>6.719</Item><Item>103</Item></Row>
<Row><Item>Map pc to perm.</Item><Item>the same</Item><Item>350</Item><Item>0.062</Item><Item>8.650</Item><Item>139</Item></Row>
<Row><Item>Map perm. to perm.</Item><Item>the same</Item><Item>350</Item><Item>0.031</Item><Item>8.037</Item><Item>258</Item></Row>
</Table>
The count makes one call for each squarefree order to 300000. The lists, and the pc groups that are
identified, are all groups of squarefree order to 20000; the latter are rebuilt by
<C>PcGroupCode</C>. To <Q>use</Q> a group is to take its <C>Pcgs</C> and one product. The
permutation groups have two generators, and <Q>size and Sylow</Q> is <C>Size</C> and one
<C>SylowSubgroup</C> for each prime. The maps are between nonabelian groups of order up to 500.
<P/>
A pc group held in a list takes 2370 bytes, against 5144 from <C>GroupByRwsNC</C>. The process, with
the lists of both sides, peaked at 1.2 GB.
</Section>

<Section Label="crossover"><Heading>Arithmetic</Heading>
In groups of order 24898143467617960290, eight products of random elements were 1100 times as fast as with
&GAP;'s collector. For small primes the table has the ratio of the collector's time to that of the
formula. Its <E>steps</E> are the sum, over the nontrivial conjugate relations, of the product of
the two relative orders. The algorithms are a centraliser, the maximal subgroups and an
intersection. For them, a group that needs words of 32 bits has the formula on both sides, so the
last rows may understate the collector's lead.
<Table Align="rrr">
<Row><Item>steps</Item><Item>products</Item><Item>algorithms</Item></Row>
<HorLine/>
<Row><Item>16 to 32</Item><Item>0.7</Item><Item>0.9</Item></Row>
<Row><Item>64 to 128</Item><Item>0.8</Item><Item>0.6</Item></Row>
<Row><Item>256 to 512</Item><Item>1.1</Item><Item>1.0</Item></Row>
<Row><Item>1024 to 2048</Item><Item>2.3</Item><Item>0.8</Item></Row>
<Row><Item>4096 to 8192</Item><Item>12</Item><Item>0.5</Item></Row>
<Row><Item>16384 to 32768</Item><Item>46</Item><Item>0.1</Item></Row>
</Table>
Products break even near 256 steps. The general algorithms favour the kernel's words throughout,
since they tabulate and take apart many elements. So the collector is kept below 2048 steps, where
its products still take only microseconds. It is never used where the exponents need words of 32
bits, on which &GAP;'s <C>CanonicalPcElement</C> gives wrong results.
</Section>

<Section><Heading>Scale</Heading>
For the product of the first 50 and 100 primes, in milliseconds:
<Table Align="lrr">
<Row><Item></Item><Item>50 primes</Item><Item>100 primes</Item></Row>
<HorLine/>
<Row><Item><C>NumberOfCGroups</C></Item><Item>0.2</Item><Item>0.3</Item></Row>
<Row><Item><C>CGroupById</C>, first call</Item><Item>123</Item><Item>700</Item></Row>
<Row><Item><C>CGroupById</C>, second call</Item><Item>0.4</Item><Item>145</Item></Row>
<Row><Item><C>IdCGroup</C> after that</Item><Item>1.3</Item><Item>13</Item></Row>
</Table>
<C>NumberOfCGroups([1 .. N])</C> takes 0.18 s for <M>N = 10^6</M> and 2.1 s for <M>N = 10^7</M>. From
squarefree orders to 20000 to those to 200000, sampled, a group takes 38 and then 33 microseconds to
build, 25 and 27 to identify, and 2364 and 2397 bytes.
</Section>

<Section><Heading>The experiments of Dietrich and Low</Heading>
Section 4 of <Cite Key="DietrichLow"/> builds and identifies all groups in these ranges. Here the
groups that are identified are made afresh from the same generators.
<Table Align="lrrr">
<Row><Item>orders</Item><Item>groups</Item><Item>build</Item><Item>identify</Item></Row>
<HorLine/>
<Row><Item>squarefree, to 100000</Item><Item>208014</Item><Item>6.218</Item><Item>6.077</Item></Row>
<Row><Item>squarefree, to 250000</Item><Item>566801</Item><Item>16.672</Item><Item>16.129</Item></Row>
<Row><Item>all, to 100000</Item><Item>576093</Item><Item>18.740</Item><Item>21.914</Item></Row>
</Table>
On every 50th squarefree order, the ratio is 209 against <C>AllSmallGroups</C> to 250000, and 71
against <C>IdSmallGroup</C> to 100000.
<P/>
For the 15 orders of its two tables, all groups are built, copied by <C>SingleCollector</C> and
<C>GroupByRwsNC</C>, and the copies identified. The ratio is that of copying to identifying. The
paper has no identification times for the rows marked <Q>syl</Q>.
<Table Align="lrrrrr">
<Row><Item>table</Item><Item>groups</Item><Item>build</Item><Item>identify</Item><Item>copy</Item><Item>ratio</Item></Row>
<HorLine/>
<Row><Item>1, row 1</Item><Item>126</Item><Item>0.021</Item><Item>0.008</Item><Item>0.068</Item><Item>8.1</Item></Row>
<Row><Item>1, row 2</Item><Item>299</Item><Item>0.023</Item><Item>0.016</Item><Item>0.172</Item><Item>11</Item></Row>
<Row><Item>1, row 3</Item><Item>1678</Item><Item>0.121</Item><Item>0.113</Item><Item>0.740</Item><Item>6.5</Item></Row>
<Row><Item>1, row 4 (syl)</Item><Item>110</Item><Item>0.021</Item><Item>0.007</Item><Item>0.068</Item><Item>9.2</Item></Row>
<Row><Item>1, row 5 (syl)</Item><Item>1024</Item><Item>0.086</Item><Item>0.074</Item><Item>0.495</Item><Item>6.7</Item></Row>
<Row><Item>1, row 6 (syl)</Item><Item>384</Item><Item>0.025</Item><Item>0.026</Item><Item>0.192</Item><Item>7.3</Item></Row>
<Row><Item>1, row 7 (syl)</Item><Item>3840</Item><Item>0.434</Item><Item>0.285</Item><Item>2.395</Item><Item>8.4</Item></Row>
<Row><Item>2, row 1</Item><Item>225</Item><Item>0.070</Item><Item>0.031</Item><Item>0.660</Item><Item>21</Item></Row>
<Row><Item>2, row 2</Item><Item>276</Item><Item>0.039</Item><Item>0.027</Item><Item>0.238</Item><Item>9.0</Item></Row>
<Row><Item>2, row 3</Item><Item>840</Item><Item>0.106</Item><Item>0.071</Item><Item>0.864</Item><Item>12</Item></Row>
<Row><Item>2, row 4</Item><Item>1168</Item><Item>0.125</Item><Item>0.133</Item><Item>0.979</Item><Item>7.3</Item></Row>
<Row><Item>2, row 5</Item><Item>1305</Item><Item>0.134</Item><Item>0.137</Item><Item>1.332</Item><Item>9.7</Item></Row>
<Row><Item>2, row 6</Item><Item>2720</Item><Item>0.430</Item><Item>0.277</Item><Item>3.048</Item><Item>11</Item></Row>
<Row><Item>2, row 7</Item><Item>4128</Item><Item>0.470</Item><Item>0.376</Item><Item>4.603</Item><Item>12</Item></Row>
<Row><Item>2, row 8</Item><Item>6006</Item><Item>0.700</Item><Item>0.606</Item><Item>5.809</Item><Item>9.6</Item></Row>
</Table>
</Section>
</Chapter>
