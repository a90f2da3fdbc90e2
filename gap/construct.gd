# A group from its ID.

## <#GAPDoc Label="CGroupById">
## <ManSection>
## <Func Name="CGroupById" Arg="[filter, ]n, i"/>
## <Description>
## The C-group with ID <C>[<A>n</A>, <A>i</A>]</C>, which may also be given as
## one list. The group knows its size and its ID. The <A>filter</A> is one of:
## <List>
## <Mark><C>IsPcGroup</C></Mark>
## <Item>the default, with the presentation of Section
## <Ref Sect="presentation"/>;</Item>
## <Mark><C>IsPermGroup</C></Mark>
## <Item>a permutation group of least degree;</Item>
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
