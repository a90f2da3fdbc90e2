<Chapter Label="metacyclic"><Heading>All metacyclic groups</Heading>

<Index>metacyclic group</Index><Index>quaternion group</Index><Index>dicyclic group</Index>
A finite group is <E>metacyclic</E> if it has a cyclic normal subgroup with a cyclic quotient. Every
C-group is metacyclic, and so are the dihedral and quaternion groups of any order. Each such group has
the form
<Display Mode="M">\langle x, y \mid x^a = y^s, y^b, y^x = y^r \rangle,</Display>
where <M>r^a \equiv 1</M> and <M>s (r - 1) \equiv 0</M> modulo <M>b</M>. Its order is then <M>ab</M>. We
call <C>[a, b, r, s]</C> its <E>parameters</E>. Where <M>s</M> is left out, it is 0.
<P/>
The functions of this chapter count these groups, build the <M>i</M>-th one, and find the ID of a given
one, all with no list of groups. The C-groups of an order come first, with the IDs and parameters that
they have as C-groups. The rest follows the classification by García-Blázquez and del Río
<Cite Key="GarciaDelRio"/>.
<P/>
A group that turns out to be a C-group becomes known, as Chapter <Ref Chap="computing"/> describes. Any
other group stays a plain group of &GAP;'s that has stored its size: all further work in it is done by
&GAP;'s general methods. Section <Ref Sect="metacyclic-limits"/> has the limits.

<Section><Heading>Identifying a metacyclic group</Heading>
The group may be of any kind in Section <Ref Sect="kinds"/>, and a presentation of the form above is read
at any size of exponent. Every answer is proved, and nothing is random. For an infinite group, or for another
presentation on which coset enumeration fails, the answer is <K>false</K> or an error says that the question is
undecided.
<#Include Label="IdentifyMetacyclic">
</Section>

<Section><Heading>Constructing, counting and searching</Heading>
<#Include Label="BuildMetacyclic">
<#Include Label="ListMetacyclic">
</Section>

<Section Label="metacyclic-numbering"><Heading>The numbering of metacyclic groups</Heading>
<Index Subkey="of metacyclic groups">numbering</Index>
These IDs and canonical parameters will never change. After the C-groups of order <M>n</M> come the other
metacyclic groups, in the order that this section defines.
<P/>
Let <M>N</M> be the nilpotent residual of such a group, that is, the last term of its lower central series.
It is cyclic of odd order <M>c</M>. The group is <M>N : H</M>, where <M>H</M> is the direct product of
<M>p</M>-groups <M>H_p</M>. Each <M>H_p</M> induces a cyclic group of automorphisms on <M>N</M>, and has
generators <M>x_p</M> and <M>y_p</M> of which <M>y_p</M> centralises <M>N</M>. Their parameters are
<Display Mode="M">[p^\nu, p^\mu, \varepsilon + u p^\rho, p^\sigma].</Display>
Each prime <M>p</M> of <M>n</M> has a <E>key</E>, which is the list of the following numbers. Two groups are
compared by the keys of the largest prime first, then by those of the next largest, and so on. Two keys
are compared by their first different entry, and the smaller comes first.
<Enum>
<Item>The exponent <M>\beta</M> of <M>p</M> in <M>c</M>. So <M>p^{{\beta + \mu + \nu}}</M> is the full power of
<M>p</M> in <M>n</M>.</Item>
<Item>The product of the primes <M>q \neq p</M> of <M>c</M> whose Sylow subgroup of <M>N</M> is not centralised by
<M>H_p</M>. So <M>p</M> divides each <M>q - 1</M>. Each prime of <M>c</M> divides this entry for some <M>p</M>.</Item>
<Item>The <M>e</M> for which <M>H_p</M> induces a group of order <M>p^e</M> on <M>N</M>.</Item>
<Item>The <E>type</E> of <M>H_p</M>: the four numbers <M>\mu</M>, <M>\sigma</M>, <M>\varepsilon</M> and <M>\rho</M>, in
this order. The types are listed below.</Item>
<Item>The number <M>u</M>. It is prime to <M>p</M>, and <M>1 \leq u \leq p^d</M> for the <M>d</M> that is given with
the type.</Item>
<Item>The <E>pivot</E>: the least prime <M>q</M> of <M>c</M> on whose Sylow subgroup of <M>N</M> the group
<M>H_p</M> acts with the full order <M>p^e</M>. It is 1 if <M>e = 0</M>.</Item>
<Item>The numbers <M>l_q</M>, in ascending order of <M>q</M>. Here <M>q</M> runs through the primes of the second
entry, and <M>p</M> itself if <M>\beta > 0</M>. For <M>q \neq p</M>, let <M>g</M> be the
least primitive root modulo the full power of <M>q</M> in <M>n</M>. Then <M>l_q</M> is the least
<M>l \geq 0</M> such that <M>x_p</M> raises the elements of order <M>q</M> in <M>N</M> to the power <M>g^l</M>.
Likewise, <M>l_p</M> is the least <M>l \geq 0</M> such that <M>x_p</M> raises the Sylow <M>p</M>-subgroup of
<M>N</M> to the power <M>(1 + p)^l</M>. We choose <M>x_p</M> so that the <M>l_q</M> of the pivot is as small as
possible.</Item>
</Enum>
A type has <M>0 \leq \sigma \leq \mu</M> and <M>e \leq \nu</M>. It has <M>\min(\mu, 1) \leq \rho \leq \mu</M>, and
also <M>\min(\mu, 2) \leq \rho</M> if <M>p = 2</M>. If <M>\beta > 0</M>, then <M>\mu = 0</M>. Beyond that it is of one of two kinds.
<List>
<Mark><M>\varepsilon = 1</M></Mark>
<Item>Here <M>\mu - \rho \leq \sigma \leq \nu</M>, and <M>\rho \leq \sigma</M> or <M>\nu &lt; \sigma + e</M>.
The <M>d</M> of the type is the least of <M>e</M>, <M>\mu - \rho</M> and
<M>\max(0, \sigma - \rho, \sigma + e - \nu)</M>.</Item>
<Mark><M>\varepsilon = -1</M></Mark>
<Item>Here <M>p = 2</M>, <M>\mu \geq 2</M>, <M>\nu \geq 1</M>, <M>\mu - \rho \leq \nu</M>,
<M>\sigma \geq \mu - 1</M> and <M>\sigma \neq \nu + \rho</M>. If <M>\nu \geq 2</M>, <M>\mu \geq 3</M> and
<M>e &lt; \nu</M>, then also <M>\rho \leq \sigma</M>. The <M>d</M> of the type is 0 if <M>e \leq 1</M> or
<M>\mu \leq \rho + 1</M>. Otherwise it is <M>\min(e, \mu - \rho - 1)</M> if <M>e &lt; \nu</M>,
<M>\sigma = \mu - 1</M> and <M>\mu &lt; \nu + \rho</M>, and else <M>\min(e, \mu - \rho)</M>.</Item>
</List>
Each metacyclic group has exactly one list of keys. To get them all, let each <M>x_p</M> raise <M>N</M> to any power
whose order modulo <M>c</M> is a power of <M>p</M>, and take each type and each <M>u</M> that these rules allow.
The group is a C-group exactly if, for each prime, <M>\mu = 0</M> and one of <M>\beta</M> and <M>\nu</M> is 0.
<P/>
In the <E>canonical parameters</E>, <M>a</M> is the product of the <M>p^\nu</M>, and <M>b</M> is that of the
<M>p^{{\beta + \mu}}</M>. The number <M>s</M> is the product of the <M>p^{{\beta + \sigma}}</M>, or 0 if that is
<M>b</M>. The number <M>r</M> has <M>0 \leq r &lt; b</M>, and is <M>\varepsilon + u p^\rho</M> modulo each
<M>p^\mu</M>. Modulo <M>c</M> it is the power to which the product of all <M>x_p</M> raises <M>N</M>. The numbers
<M>a</M>, <M>b</M> and <M>\gcd(s, b)</M> are the invariants of <Cite Key="GarciaDelRio"/>.
<P/>
For example, at order 16 we have <M>c = 1</M>, so only the type matters. After the cyclic group, the types
<M>(\mu, \sigma, \varepsilon, \rho)</M> are <M>(1, 1, 1, 1)</M>, <M>(2, 1, -1, 2)</M>, <M>(2, 2, -1, 2)</M>,
<M>(2, 2, 1, 2)</M>, <M>(3, 2, -1, 2)</M>, <M>(3, 2, -1, 3)</M> and <M>(3, 3, -1, 3)</M>. The last three are the
semidihedral, quaternion and dihedral groups.
<Example><![CDATA[
gap> List([2 .. 8], i -> MetacyclicGroupParameters(16, i));
[ [ 8, 2, 1, 0 ], [ 4, 4, 3, 2 ], [ 4, 4, 3, 0 ], [ 4, 4, 1, 0 ],
  [ 2, 8, 3, 4 ], [ 2, 8, 7, 4 ], [ 2, 8, 7, 0 ] ]
]]></Example>
</Section>
</Chapter>
