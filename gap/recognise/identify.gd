# Whether a group is a C-group, and which.

## <#GAPDoc Label="IsCGroup">
## <ManSection>
## <Prop Name="IsCGroup" Arg="G"/>
## <Prop Name="IsZGroup" Arg="G"/>
## <Description>
## Returns whether the group <A>G</A> is finite and all its Sylow subgroups are
## cyclic. The two names are synonyms. Section <Ref Sect="kinds"/> lists the
## kinds of group that are understood.
## <Example><![CDATA[
## gap> List([DihedralGroup(10), DihedralGroup(12), FreeGroup(1)], IsCGroup);
## [ true, false, false ]
## gap> IsZGroup(Units(Integers mod 49));
## true
## ]]></Example>
## </Description>
## </ManSection>
## <#/GAPDoc>
DeclareProperty("IsCGroup", IsGroup);
DeclareSynonymAttr("IsZGroup", IsCGroup);

## <#GAPDoc Label="IdCGroup">
## <ManSection>
## <Attr Name="IdCGroup" Arg="G"/>
## <Description>
## Returns the ID <C>[n, i]</C> of the C-group <A>G</A>. Two C-groups are
## isomorphic exactly if their IDs are equal. For any other group an error says
## why it has no ID.
## <Example><![CDATA[
## gap> IdCGroup(SymmetricGroup(3));
## [ 6, 2 ]
## gap> IdCGroup(Group([[[1, 1], [0, 1]], [[3, 0], [0, 1]]] * Z(7) ^ 0));
## [ 42, 6 ]
## ]]></Example>
## </Description>
## </ManSection>
## <#/GAPDoc>
DeclareAttribute("IdCGroup", IsGroup);

## <#GAPDoc Label="IdCGroupByParameters">
## <ManSection>
## <Func Name="IdCGroupByParameters" Arg="a, b, r"/>
## <Description>
## Returns the ID of &metacyclic;, found without building a group. The positive
## integers <A>a</A> and <A>b</A> must be coprime, and the integer <A>r</A> must
## satisfy <M>r^a \equiv 1</M> modulo <A>b</A>. The three may also be given as
## one list.
## <Example><![CDATA[
## gap> IdCGroupByParameters(3, 7, 2) = IdCGroupByParameters(3, 7, 4);
## true
## gap> IdCGroupByParameters(2, 15, 4);
## [ 30, 4 ]
## ]]></Example>
## </Description>
## </ManSection>
## <#/GAPDoc>
DeclareGlobalFunction("IdCGroupByParameters");

## <#GAPDoc Label="CGroupParameters">
## <ManSection>
## <Func Name="CGroupParameters" Arg="G"/>
## <Func Name="CGroupParameters" Arg="n, i" Label="for an ID"/>
## <Description>
## Returns the canonical parameters <C>[a, b, r]</C> of a C-group (Section
## <Ref Sect="presentation"/>). The form for an ID builds no group.
## <Example><![CDATA[
## gap> CGroupParameters(30, 4);
## [ 6, 5, 4 ]
## gap> CGroupParameters(CyclicGroup(30));
## [ 30, 1, 0 ]
## ]]></Example>
## </Description>
## </ManSection>
## <#/GAPDoc>
DeclareGlobalFunction("CGroupParameters");

## <#GAPDoc Label="CGroupCluster">
## <ManSection>
## <Func Name="CGroupCluster" Arg="G"/>
## <Func Name="CGroupCluster" Arg="n, i" Label="for an ID"/>
## <Description>
## Returns the sorted list of the triples <C>[p, q, e]</C> for which a Sylow
## <M>p</M>-subgroup acts on the Sylow <M>q</M>-subgroup as a group of order
## <M>p^e > 1</M>. The form for an ID builds no group.
## <Example><![CDATA[
## gap> CGroupCluster(42, 6);
## [ [ 2, 7, 1 ], [ 3, 7, 1 ] ]
## ]]></Example>
## </Description>
## </ManSection>
## <#/GAPDoc>
DeclareGlobalFunction("CGroupCluster");

## <#GAPDoc Label="CGroupGenerators">
## <ManSection>
## <Func Name="CGroupGenerators" Arg="G"/>
## <Description>
## Returns elements <C>[x, y]</C> that generate the C-group <A>G</A>, have the
## orders <M>a</M> and <M>b</M>, and satisfy <M>y^x = y^r</M>, for the canonical
## parameters of <A>G</A>.
## <Example><![CDATA[
## gap> G := Group((1, 2, 3, 4, 5), (2, 4, 5, 3));;
## gap> CGroupParameters(G);
## [ 4, 5, 2 ]
## gap> xy := CGroupGenerators(G);;
## gap> xy[2] ^ xy[1] = xy[2] ^ 2;
## true
## ]]></Example>
## </Description>
## </ManSection>
## <#/GAPDoc>
DeclareGlobalFunction("CGroupGenerators");
