# A group from its ID or its parameters.

## <#GAPDoc Label="CGroupById">
## <ManSection>
## <Func Name="CGroupById" Arg="[filter, ]n, i"/>
## <Description>
## Returns the C-group with ID <C>[<A>n</A>, <A>i</A>]</C>, which may also be
## given as one list. The group knows its size and its ID. The <A>filter</A> is
## one of:
## <List>
## <Mark><C>IsPcGroup</C></Mark>
## <Item>the default, with the presentation of Section
## <Ref Sect="presentation"/>;</Item>
## <Mark><C>IsPermGroup</C></Mark>
## <Item>a permutation group of least degree;</Item>
## <Mark><C>IsMatrixGroup</C></Mark>
## <Item>a faithful irreducible monomial group whose degree is the order
## <M>m</M> of <M>r</M> modulo <M>b</M>, over the least prime field that has the
## <M>(n/m)</M>-th roots of unity;</Item>
## <Mark><C>IsFpGroup</C></Mark>
## <Item>the presentation on <M>x</M> and <M>y</M> with the canonical
## parameters;</Item>
## <Mark><C>IsPcpGroup</C></Mark>
## <Item>the pc presentation again, if <Package>Polycyclic</Package> is
## loaded.</Item>
## </List>
## <Example><![CDATA[
## gap> CGroupById(42, 6);
## <pc group of size 42 with 3 generators>
## gap> GeneratorsOfGroup(CGroupById(IsPermGroup, [20, 3]));
## [ (2,3,5,4), (1,2,3,4,5) ]
## gap> RelatorsOfFpGroup(CGroupById(IsFpGroup, 21, 2));
## [ x^3, y^7, x^-1*y*x*y^-2 ]
## ]]></Example>
## </Description>
## </ManSection>
## <#/GAPDoc>
DeclareGlobalFunction("CGroupById");

## <#GAPDoc Label="CGroupByParameters">
## <ManSection>
## <Func Name="CGroupByParameters" Arg="[filter, ]a, b, r"/>
## <Description>
## Returns the group &metacyclic; as a known C-group (Chapter
## <Ref Chap="computing"/>) whose two generators are just these <M>x</M> and
## <M>y</M>. The parameters are those of
## <Ref Func="IdCGroupByParameters"/>, and the <A>filter</A> is that of
## <Ref Func="CGroupById"/>. No ID is computed until you ask for it, so the
## limits of the numbering do not apply.
## <Example><![CDATA[
## gap> G := CGroupByParameters(3, 7, 4);;
## gap> [Order(G.1), Order(G.2), G.2 ^ G.1 = G.2 ^ 4, IdCGroup(G)];
## [ 3, 7, true, [ 21, 2 ] ]
## ]]></Example>
## </Description>
## </ManSection>
## <#/GAPDoc>
DeclareGlobalFunction("CGroupByParameters");
