# Isomorphisms between C-groups.

## <#GAPDoc Label="IsomorphismCGroups">
## <ManSection>
## <Func Name="IsomorphismCGroups" Arg="G, H"/>
## <Description>
## Returns an isomorphism from the C-group <A>G</A> to the C-group <A>H</A>, or
## <K>fail</K> if there is none. The two may be of different kinds. If either is
## large (Section <Ref Sect="large"/>), images and preimages come from the
## normal form <M>x^i y^j</M>, with no stabiliser chain or list of elements.
## <Example><![CDATA[
## gap> map := IsomorphismCGroups(SymmetricGroup(3), CGroupById(6, 2));;
## gap> Order(Image(map, (1, 2, 3)));
## 3
## gap> IsomorphismCGroups(SymmetricGroup(3), CyclicGroup(6));
## fail
## ]]></Example>
## </Description>
## </ManSection>
## <#/GAPDoc>
DeclareGlobalFunction("IsomorphismCGroups");
