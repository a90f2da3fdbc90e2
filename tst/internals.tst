# The pc groups that are put together from parts, against GroupByRws.
gap> START_TEST("cgroups: internals");
gap> Same := CGroupsTest.Same;;

gap> Entries := function(collector)
>   local Words;
>   Words := list -> List(PositionsBound(list), k -> [k, ExtRepOfObj(list[k])]);
>   return [collector![SCP_RELATIVE_ORDERS], collector![SCP_AVECTOR],
>           Words(collector![SCP_POWERS]), Words(collector![SCP_INVERSES]),
>           List(collector![SCP_CONJUGATES], Words)];
> end;;
gap> Flags := object -> TRUES_FLAGS(FlagsObj(object));;
gap> for id in IdsOfAllCGroups([2, 6, 8, 300, 780, 1360, 3 * 19 ^ 2 * 9, 2 * 8191]) do
>   G := CGroupsTest.WithFast(false, {} -> CGroupById(id));
>   ours := FamilyObj(One(G));
>   Same(id, IsConfluent(G), true);
>   H := CGroupsTest.Plain(G);
>   theirs := FamilyObj(One(H));
>   Same(id, Entries(ours!.rewritingSystem), Entries(theirs!.rewritingSystem));
>   Same(id, Set(NamesOfComponents(ours)), Set(NamesOfComponents(theirs)));
>   for Part in [One, FamilyObj, G -> FamilyObj(One(G)),
>                G -> FamilyObj(One(G))!.rewritingSystem] do
>     Same(id, Flags(Part(G)), Flags(Part(H)));
>   od;
>   Same(id, IsSubset(NamesOfComponents(Pcgs(G)), NamesOfComponents(Pcgs(H))), true);
>   for name in KnownPropertiesOfObject(G) do
>     if name <> "IsCGroup" and Tester(ValueGlobal(name))(H) then
>       Same([id, name], ValueGlobal(name)(G), ValueGlobal(name)(H));
>     fi;
>   od;
> od;

# The collector that a fast group carries has the relations that it computes by.
gap> for G in AllCGroups([4 * 5 ^ 2 * 10009 ^ 2, 6 * 1000003]) do
>   Same(G, CGROUPS_IsFastElement(One(G)), true);
>   Same(G, Entries(FamilyObj(One(G))!.rewritingSystem),
>        Entries(FamilyObj(One(CGroupsTest.Plain(G)))!.rewritingSystem));
> od;

#
gap> STOP_TEST("cgroups: internals");
