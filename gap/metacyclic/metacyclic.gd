# All finite metacyclic groups.

## <#GAPDoc Label="IdentifyMetacyclic">
## <ManSection>
## <Prop Name="IsFiniteMetacyclicGroup" Arg="G"/>
## <Description>
## Returns whether the group <A>G</A> is finite, and has a cyclic normal
## subgroup with a cyclic quotient.
## <Example><![CDATA[
## gap> List([QuaternionGroup(8), AlternatingGroup(4), FreeGroup(1)],
## >         IsFiniteMetacyclicGroup);
## [ true, false, false ]
## ]]></Example>
## </Description>
## </ManSection>
##
## <ManSection>
## <Attr Name="IdMetacyclicGroup" Arg="G"/>
## <Func Name="IdMetacyclicGroupByParameters" Arg="a, b, r[, s]"/>
## <Description>
## Returns the ID <C>[n, i]</C> of a finite metacyclic group. Two such groups
## are isomorphic exactly if their IDs are equal. For any other group an error
## says why it has no ID. The second function builds no group, and also takes
## its arguments as one list.
## <Example><![CDATA[
## gap> IdMetacyclicGroup(DihedralGroup(IsPermGroup, 24));
## [ 24, 9 ]
## gap> IdMetacyclicGroupByParameters(2, 12, -1);
## [ 24, 9 ]
## ]]></Example>
## </Description>
## </ManSection>
##
## <ManSection>
## <Func Name="MetacyclicGroupParameters" Arg="G"/>
## <Func Name="MetacyclicGroupParameters" Arg="n, i" Label="for an ID"/>
## <Description>
## Returns the canonical parameters <C>[a, b, r, s]</C> (Section
## <Ref Sect="metacyclic-numbering"/>). The form for an ID builds no group.
## They need not be those of a textbook, and a group with <M>s \neq 0</M> may
## still be a split extension.
## <Example><![CDATA[
## gap> MetacyclicGroupParameters(QuaternionGroup(16));
## [ 2, 8, 7, 4 ]
## gap> MetacyclicGroupParameters(60, 6);
## [ 4, 15, 2, 0 ]
## ]]></Example>
## </Description>
## </ManSection>
##
## <ManSection>
## <Func Name="IsomorphismMetacyclicGroups" Arg="G, H"/>
## <Description>
## Returns an isomorphism between the finite metacyclic groups <A>G</A> and
## <A>H</A>, or <K>fail</K> if there is none. The two may be of different kinds.
## Between pc or permutation groups it is one of &GAP;'s maps by images.
## Otherwise images and preimages come from the normal form <M>x^i y^j</M>.
## <Example><![CDATA[
## gap> G := MetacyclicGroupByParameters(4, 8, 5, 2);;
## gap> H := MetacyclicGroupByParameters(IsPermGroup, 2, 16, 9);;
## gap> Order(Image(IsomorphismMetacyclicGroups(G, H), G.1));
## 16
## ]]></Example>
## </Description>
## </ManSection>
## <#/GAPDoc>
DeclareProperty("IsFiniteMetacyclicGroup", IsGroup);
DeclareAttribute("IdMetacyclicGroup", IsGroup);
DeclareGlobalFunction("IdMetacyclicGroupByParameters");
DeclareGlobalFunction("MetacyclicGroupParameters");
DeclareGlobalFunction("IsomorphismMetacyclicGroups");

## <#GAPDoc Label="BuildMetacyclic">
## <ManSection>
## <Func Name="MetacyclicGroupById" Arg="[filter, ]n, i"/>
## <Func Name="MetacyclicGroupByParameters" Arg="[filter, ]a, b, r[, s]"/>
## <Description>
## Returns the metacyclic group with this ID, or the one on just the generators
## <M>x</M> and <M>y</M> of these parameters. The group knows its size. For a
## C-group, the result is of the kind that <Ref Func="CGroupById"/> gives. For
## other groups the <A>filter</A> is one of these.
## <List>
## <Mark><C>IsPcGroup</C></Mark>
## <Item>the default. Its pc sequence has the <M>p</M>-parts of <M>x</M>, and
## then those of <M>y</M>, each followed by its powers;</Item>
## <Mark><C>IsPermGroup</C></Mark>
## <Item>a permutation group with at most two orbits for each prime, whose
## degree need not be the least;</Item>
## <Mark><C>IsMatrixGroup</C></Mark>
## <Item>a monomial group over a prime field, whose degree is one more than the
## order of <M>r</M> modulo <M>b</M>;</Item>
## <Mark><C>IsFpGroup</C></Mark>
## <Item>the presentation on <M>x</M> and <M>y</M>;</Item>
## <Mark><C>IsPcpGroup</C></Mark>
## <Item>the pc presentation again, if <Package>Polycyclic</Package> is
## loaded.</Item>
## </List>
## <Example><![CDATA[
## gap> StructureDescription(MetacyclicGroupById(27, 3));
## "C9 : C3"
## gap> RelatorsOfFpGroup(MetacyclicGroupByParameters(IsFpGroup, 2, 4, 3, 2));
## [ x^2*y^-2, y^4, x^-1*y*x*y ]
## ]]></Example>
## </Description>
## </ManSection>
##
## <ManSection>
## <Func Name="RandomMetacyclicGroup" Arg="[source, ]n"/>
## <Description>
## Returns a metacyclic group of order <A>n</A> as a pc group, with every
## isomorphism type equally likely. If the group that is drawn is past the
## limits for pc groups, there is an error. At such an order, give a random
## number to <Ref Func="MetacyclicGroupById"/> with <C>IsFpGroup</C>.
## <Example><![CDATA[
## gap> Size(RandomMetacyclicGroup(720720));
## 720720
## ]]></Example>
## </Description>
## </ManSection>
## <#/GAPDoc>
DeclareGlobalFunction("MetacyclicGroupById");
DeclareGlobalFunction("MetacyclicGroupByParameters");
DeclareGlobalFunction("RandomMetacyclicGroup");

## <#GAPDoc Label="ListMetacyclic">
## <ManSection>
## <Func Name="NumberOfMetacyclicGroups" Arg="n[, func, value, ...]"/>
## <Func Name="AllMetacyclicGroups" Arg="[filter, ]n[, func, value, ...]"/>
## <Func Name="MetacyclicGroupsIterator" Arg="[filter, ]n[, func, value, ...]"/>
## <Description>
## Returns the number of the selected groups, their list, and an iterator over
## them. The arguments are those of Section <Ref Sect="selection"/>. No group is
## built for <C>Size</C>, for <Ref Prop="IsCGroup"/>, or for what holds of every
## metacyclic group. Any other function is called on each group in turn.
## <Example><![CDATA[
## gap> NumberOfMetacyclicGroups(219612700067080320000);
## 13115269516692
## gap> List(AllMetacyclicGroups(8, IsAbelian, false), StructureDescription);
## [ "Q8", "D8" ]
## gap> groups := MetacyclicGroupsIterator(720720, IsCGroup, false);;
## gap> IdMetacyclicGroup(NextIterator(groups))[2] - NumberOfCGroups(720720);
## 1
## ]]></Example>
## </Description>
## </ManSection>
## <#/GAPDoc>
DeclareGlobalFunction("NumberOfMetacyclicGroups");
DeclareGlobalFunction("AllMetacyclicGroups");
DeclareGlobalFunction("MetacyclicGroupsIterator");
