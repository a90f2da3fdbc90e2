<Chapter Label="numbering"><Heading>The numbering of C-groups</Heading>

The IDs are those of the program published with <Cite Key="DietrichLow"/>. <E>They will never
change</E>, and nor will the canonical parameters: an ID or a triple that you write down names the
same group in every later release. This chapter defines both. The IDs of SmallGroups are others: see
Section <Ref Sect="smallgroups"/>.

<Section Label="keys"><Heading>The order of the groups</Heading>
<Index Subkey="of C-groups">numbering</Index><Index>cluster</Index>
Let <M>n_p</M> be the full power of the prime <M>p</M> in <M>n</M>. We say that <M>p</M> <E>acts
on</E> <M>q</M> with exponent <M>f > 0</M> if a Sylow <M>p</M>-subgroup induces an automorphism
group of order <M>p^f</M> on the Sylow <M>q</M>-subgroup. These triples <M>(p, q, f)</M>, sorted by
<M>p</M> and then by <M>q</M>, form the <E>cluster</E> of the group. No prime both acts and is acted
on. Let <M>e(p)</M> be the largest exponent with which <M>p</M> acts.
<P/>
Tuples are in <E>counter order</E> if they are compared by their last entries first, so that the
first entry runs fastest. Groups of order <M>n</M> are compared by these keys in turn, the smaller
coming first.
<Enum>
<Item>The <E>acting divisor</E> <M>d</M>, which is the product of <M>n_p</M> over the primes that
act. So the cyclic group is number 1.</Item>
<Item>The order of the <E>acting group</E>, which is the product of <M>p^{{e(p)}}</M> over the same
primes.</Item>
<Item>The cluster. List the primes <M>q</M> of <M>n/d</M> with <M>p \mid q - 1</M> in ascending
order. The <E>pattern</E> of <M>p</M> is the tuple of its exponents on them, with 0 where it does
not act. An exponent <M>f</M> can occur if <M>p^f</M> divides both <M>n</M> and <M>q - 1</M>. Two patterns are compared by the first place that holds <M>e(p)</M>; then by the entries
left of it, in counter order; then by those right of it, in counter order. A cluster is the tuple of
the patterns of the ascending acting primes, and these tuples are in counter order.</Item>
<Item>The <E>digits</E>, one for each triple of the cluster, in counter order. For a triple
<M>(p, q, f)</M> let <M>c</M> be the largest exponent in an earlier triple of <M>p</M>, or 0 if
there is none. Its digit runs from 0 to <M>\varphi(p^{{\min(f, c)}}) - 1</M>.</Item>
</Enum>
</Section>

<Section Label="presentation"><Heading>Parameters and presentation</Heading>
<Index>canonical parameters</Index>
Take a triple <M>(p, q, f)</M>. Number the positive integers prime to <M>p</M> from 0, and let <M>k</M> be
the one whose number is the digit. Let <M>g</M> be the least primitive root modulo
<M>n_q</M>; this need not be the least one modulo <M>q</M>. Then the Sylow generator <M>x_p</M>
conjugates the Sylow generator <M>y_q</M> to its power with exponent
<Display Mode="M">t = g^{{k \varphi(n_q) / p^f}}.</Display>
The <E>canonical parameters</E> are <M>b</M>, the product of <M>n_q</M> over the primes that are
acted on; <M>a = n/b</M>; and the <M>r</M> with <M>0 \leq r &lt; b</M> that, modulo each such
<M>n_q</M>, is the product of the <M>t</M> of all triples that act on <M>q</M>. A cyclic group has
<C>[n, 1, 0]</C>.
<P/>
The pc sequence has first the primes that act, then those that are acted on, and then the others,
each part ascending. Each prime <M>p</M> contributes its Sylow generator, the <M>p</M>-th power of
that, and so on.
</Section>

<Section><Heading>A worked example</Heading>
We find the group with the ID <C>[780, 13]</C>, where <M>780 = 4 \cdot 3 \cdot 5 \cdot 13</M>. The example for
<Ref Func="CGroupsInformation"/> shows which IDs of this order have which keys 1 and 2.
<Enum>
<Item>The acting divisors 1 and 3 have one group each, and 4 has the IDs 3 to 21. So <M>d = 4</M>, and only the
prime 2 acts.</Item>
<Item>The acting group has order 2 for the IDs 3 to 9, and order 4 from 10 on. So <M>e(2) = 2</M>.</Item>
<Item>A pattern of 2 lists its exponents on 3, 5 and 13. The first ones that hold a 2 are <M>(0, 2, 0)</M>,
<M>(0, 2, 1)</M> and <M>(0, 2, 2)</M>. The first two give one group each, with the IDs 10 and 11. The third is our
cluster, with the triples <M>(2, 5, 2)</M> and <M>(2, 13, 2)</M>.</Item>
<Item>The first of these triples has <M>c = 0</M>, and so only the digit 0. The second has <M>c = 2</M>, and so
<M>\varphi(4) = 2</M> digits. The ID 12 has the digits <M>(0, 0)</M>, and the ID 13 has <M>(0, 1)</M>.</Item>
</Enum>
The digits 0 and 1 stand for the odd numbers <M>k = 1</M> and <M>k = 3</M>, and the least primitive root is 2 for
both 5 and 13. So <M>t = 2^{{1 \cdot 4 / 4}} = 2</M> modulo 5, and <M>t = 2^{{3 \cdot 12 / 4}} \equiv 5</M> modulo 13.
The number with these residues is <M>r = 57</M>, with <M>b = 65</M> and <M>a = 780 / 65 = 12</M>.
<Example><![CDATA[
gap> List([10 .. 13], i -> CGroupCluster(780, i));
[ [ [ 2, 5, 2 ] ], [ [ 2, 5, 2 ], [ 2, 13, 1 ] ],
  [ [ 2, 5, 2 ], [ 2, 13, 2 ] ], [ [ 2, 5, 2 ], [ 2, 13, 2 ] ] ]
gap> CGroupParameters(780, 13);
[ 12, 65, 57 ]
]]></Example>
</Section>
</Chapter>
