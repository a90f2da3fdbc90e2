# The homomorphisms from a C-group.

## <#GAPDoc Label="CGroupHomomorphismClasses">
## <ManSection>
## <Func Name="CGroupHomomorphismClasses" Arg="G, H"/>
## <Description>
## Returns the homomorphisms from the C-group <A>G</A> to the finite group
## <A>H</A>, up to conjugacy in <A>H</A>. &GAP;'s
## <C>AllHomomorphismClasses</C> gives the same, but first lists the conjugacy
## classes of <A>H</A>. If <A>H</A> is a C-group, this function lists none, and
## works at large primes too. Otherwise it calls that of &GAP;.
## <Example><![CDATA[
## gap> H := CGroupByParameters(2, 3 * (10 ^ 20 + 39), -1);;
## gap> maps := CGroupHomomorphismClasses(SymmetricGroup(3), H);;
## gap> List(maps, map -> Size(Image(map)));
## [ 1, 2, 6 ]
## ]]></Example>
## </Description>
## </ManSection>
## <#/GAPDoc>
DeclareGlobalFunction("CGroupHomomorphismClasses");
