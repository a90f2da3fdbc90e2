# Direct products of coprime orders, and covers.
gap> START_TEST("cgroups: products");
gap> ReadPackage("cgroups", "tst/support/helpers.g");;
gap> Check := function(groups)
>   local D, k, g, all;
>   D := DirectProduct(groups);
>   all := [1 .. Length(groups)];
>   CGroupsTest.Same(groups, [HasIsCGroup(D), IdCGroup(D), Size(Centre(D))], [true,
>     IdCGroup(DirectProduct(List(groups, G -> CGroupById(IdCGroup(G))))), Product(groups, G -> Size(Centre(G)))]);
>   for k in all do
>     g := Random(groups[k]);
>     CGroupsTest.Same([groups, k], [(g ^ Embedding(D, k)) ^ Projection(D, k), Size(Kernel(Projection(D, k))),
>       Number(all, l -> IsOne((g ^ Embedding(D, k)) ^ Projection(D, l)) or l = k)],
>       [g, Size(D) / Size(groups[k]), Length(all)]);
>   od;
> end;;
gap> Make := CGroupByParameters;; big := 10 ^ 20 + 39;;
gap> for filter in [IsPcGroup, IsPermGroup, IsFpGroup] do
>   Check([Make(filter, 4, 5, 2), Make(filter, 9, 7, 2), Make(filter, 11, 1, 0)]);
>   Check([Make(filter, 2, 1009, -1), Make(filter, 3, 7, 4)]);
> od;
gap> Check([Make(3, 7, 2), Make(1, 1, 0), DerivedSubgroup(Make(2, 5 * big, -1))]);
gap> Check([Make(IsFpGroup, 2, big, -1), Make(IsFpGroup, 3, 7, 2)]);
gap> Check([Make(2, big, -1), Make(IsPermGroup, 3, 7, 2)]);
gap> IdCGroup(DirectProduct(Make(4, 5, 2), Make(3, 7, 2))) = IdCGroupByParameters(12, 35, 2);
true
gap> HasIsCGroup(DirectProduct(Make(2, 3, 2), Make(2, 5, 4)));
false

# The group is its own cover.
gap> id := fail;; G := fail;;
gap> for id in IdsOfAllCGroups([2, 12, 20]) do
>   G := CGroupsTest.AsLarge({} -> CGroupById(id)); P := CGroupsTest.Plain(G);
>   map := CGroupsTest.AsLarge({} -> EpimorphismSchurCover(G));
>   CGroupsTest.Same(id, [IsFpGroup(Source(map)), IsBijective(map), Size(SchurCover(G)), Size(Epicentre(G)), CommutatorLength(G)],
>                        [true, true, Size(SchurCover(P)), Size(Epicentre(P)), CommutatorLength(P)]);
> od;

#
gap> STOP_TEST("cgroups: products");
