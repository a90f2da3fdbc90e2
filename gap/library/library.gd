# The C-groups as a library to count, list and search.

## <#GAPDoc Label="NumberOfCGroups">
## <ManSection>
## <Func Name="NumberOfCGroups" Arg="n[, func, value, ...]"/>
## <Func Name="NrCGroups" Arg="n[, func, value, ...]"/>
## <Description>
## Returns the number of selected groups, up to isomorphism. The two names are
## synonyms. Orders with no condition are counted as by
## <Ref Func="NumbersOfCGroups"/>, in bounded memory.
## <Example><![CDATA[
## gap> NumberOfCGroups(8574796230);
## 1243776
## gap> NrCGroups([1 .. 100000]);
## 576093
## ]]></Example>
## </Description>
## </ManSection>
## <#/GAPDoc>
DeclareGlobalFunction("NumberOfCGroups");
DeclareSynonym("NrCGroups", NumberOfCGroups);

## <#GAPDoc Label="NumbersOfCGroups">
## <ManSection>
## <Func Name="NumbersOfCGroups" Arg="orders"/>
## <Description>
## Returns the number of C-groups for each entry of a list or range of
## <A>orders</A>. A long range is sieved. The work is shared among all cores, or
## among <M>k</M> threads after
## <C>SetUserPreference("cgroups", "Threads", k)</C>. No thread outlives the
## call, so &GAP; may fork afterwards.
## <Example><![CDATA[
## gap> NumbersOfCGroups([30, 8, 30, 2 ^ 70 * 3]);
## [ 4, 1, 4, 2 ]
## gap> Maximum(NumbersOfCGroups([8574700000 .. 8574800000]));
## 1243776
## ]]></Example>
## </Description>
## </ManSection>
## <#/GAPDoc>
DeclareGlobalFunction("NumbersOfCGroups");

## <#GAPDoc Label="IdSmallGroupByCGroupId">
## <ManSection>
## <Func Name="IdSmallGroupByCGroupId" Arg="n, i"/>
## <Func Name="IdCGroupBySmallGroupId" Arg="n, k"/>
## <Description>
## These convert our ID to that of the SmallGroups library, and back. An ID may
## also be given as one list. For squarefree orders above 2000, and for orders
## with at most three prime factors, they build no group and need no
## <Package>SmallGrp</Package>, and <C>IdGroup</C> of a known C-group goes the
## same way. Other orders go through the installed <Package>SmallGrp</Package>.
## <Example><![CDATA[
## gap> IdSmallGroupByCGroupId(24898143467617960290, 300);
## [ 24898143467617960290, 167 ]
## gap> List([1 .. 4], k -> IdCGroupBySmallGroupId(30, k)[2]);
## [ 2, 4, 3, 1 ]
## ]]></Example>
## </Description>
## </ManSection>
## <#/GAPDoc>
DeclareGlobalFunction("IdSmallGroupByCGroupId");
DeclareGlobalFunction("IdCGroupBySmallGroupId");

## <#GAPDoc Label="AllCGroups">
## <ManSection>
## <Func Name="AllCGroups" Arg="[filter, ]n[, func, value, ...]"/>
## <Description>
## Returns the list of the selected groups. A list that cannot fit in &GAP;'s
## memory limit is refused: use <Ref Func="CGroupsIterator"/>.
## <Example><![CDATA[
## gap> List(AllCGroups(30), StructureDescription);
## [ "C30", "C5 x S3", "D30", "C3 x D10" ]
## gap> List(AllCGroups(IsPermGroup, 30, IsAbelian, false), NrMovedPoints);
## [ 8, 8, 8 ]
## ]]></Example>
## </Description>
## </ManSection>
## <#/GAPDoc>
DeclareGlobalFunction("AllCGroups");

## <#GAPDoc Label="OneCGroup">
## <ManSection>
## <Func Name="OneCGroup" Arg="[filter, ]n[, func, value, ...]"/>
## <Description>
## Returns the first selected group, or <K>fail</K> if there is none.
## <Example><![CDATA[
## gap> IdCGroup(OneCGroup([1, 3 .. 999], IsAbelian, false));
## [ 21, 2 ]
## ]]></Example>
## </Description>
## </ManSection>
## <#/GAPDoc>
DeclareGlobalFunction("OneCGroup");

## <#GAPDoc Label="IdsOfAllCGroups">
## <ManSection>
## <Func Name="IdsOfAllCGroups" Arg="n[, func, value, ...]"/>
## <Description>
## Returns the IDs of the selected groups.
## <Example><![CDATA[
## gap> IdsOfAllCGroups([1 .. 100], NrConjugacyClasses, 5);
## [ [ 5, 1 ], [ 14, 2 ], [ 20, 3 ], [ 21, 2 ] ]
## ]]></Example>
## </Description>
## </ManSection>
## <#/GAPDoc>
DeclareGlobalFunction("IdsOfAllCGroups");

## <#GAPDoc Label="CGroupsIterator">
## <ManSection>
## <Func Name="CGroupsIterator" Arg="[filter, ]n[, func, value, ...]"/>
## <Description>
## Returns an iterator over the selected groups, which makes them one at a time,
## in constant memory.
## <Example><![CDATA[
## gap> groups := CGroupsIterator(8574796230, IsAbelian, false);;
## gap> IdCGroup(NextIterator(groups));
## [ 8574796230, 2 ]
## ]]></Example>
## </Description>
## </ManSection>
## <#/GAPDoc>
DeclareGlobalFunction("CGroupsIterator");

## <#GAPDoc Label="RandomCGroup">
## <ManSection>
## <Func Name="RandomCGroup" Arg="[source, ]n"/>
## <Description>
## Returns a C-group of order <A>n</A> as a pc group, with every isomorphism
## type equally likely. The optional <A>source</A> is a random source.
## <Example><![CDATA[
## gap> Size(RandomCGroup(RandomSource(IsMersenneTwister, 1), 8574796230));
## 8574796230
## ]]></Example>
## </Description>
## </ManSection>
## <#/GAPDoc>
DeclareGlobalFunction("RandomCGroup");

## <#GAPDoc Label="CGroupsInformation">
## <ManSection>
## <Func Name="CGroupsInformation" Arg="n"/>
## <Description>
## Prints which IDs of order <A>n</A> have which acting divisor and acting
## group (Section <Ref Sect="keys"/>), as far as fits a screen.
## <Example><![CDATA[
## gap> CGroupsInformation(780);
## C-groups of order 780: 30
##        IDs  acting divisor  acting group
##          1               1            C1
##          2               3            C3
##     3 .. 9               4            C2
##   10 .. 21               4            C4
##   22 .. 24              12            C6
##   25 .. 30              12           C12
## ]]></Example>
## </Description>
## </ManSection>
## <#/GAPDoc>
DeclareGlobalFunction("CGroupsInformation");

## <#GAPDoc Label="InfoCGroups">
## <ManSection>
## <InfoClass Name="InfoCGroups"/>
## <Description>
## Level 1 reports the progress of long counts and searches, hard
## factorisations and coset enumerations. Level 2 also reports each order
## whose groups are listed or tested.
## <Example><![CDATA[
## gap> SetInfoLevel(InfoCGroups, 1);
## gap> NumberOfCGroups([1 .. 10 ^ 6]);;
## #I  8152310 groups up to order 1000000
## gap> SetInfoLevel(InfoCGroups, 0);
## ]]></Example>
## </Description>
## </ManSection>
## <#/GAPDoc>
DeclareInfoClass("InfoCGroups");
