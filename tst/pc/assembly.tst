# The pc groups that are put together from parts, against GroupByRws.
gap> START_TEST("cgroups: assembly");
gap> ReadPackage("cgroups", "tst/support/helpers.g");; SizeScreen([4096]);;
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
>   G := CGroupById(id);
>   ours := FamilyObj(One(G));
>   H := CGroupsTest.Plain(G);
>   theirs := FamilyObj(One(H));
>   Same(id, IsConfluent(H), true);
>   Same(id, Entries(CGROUPS.Collectors.OfFamily(ours)), Entries(theirs!.rewritingSystem));
>   Same(id, IsSubset(Flags(theirs!.rewritingSystem), Flags(ours!.rewritingSystem)), true);
>   Same(id, Flags(FamilyObj(G)), Flags(FamilyObj(H)));
>   # GAP's family also has the types of its own words.
>   Same(id, Filtered(Difference(NamesOfComponents(theirs), NamesOfComponents(ours)),
>                     name -> not EndsWith(name, "Type")), []);
>   Same(id, IsSubset(NamesOfComponents(Pcgs(G)), NamesOfComponents(Pcgs(H))), true);
>   for name in KnownPropertiesOfObject(G) do
>     if name <> "IsCGroup" and Tester(ValueGlobal(name))(H) then
>       Same([id, name], ValueGlobal(name)(G), ValueGlobal(name)(H));
>     fi;
>   od;
> od;

# The collector that a group makes on demand has the relations that it computes by.
gap> for G in AllCGroups([4 * 5 ^ 2 * 10009 ^ 2, 6 * 1000003]) do
>   Same(G, CGROUPS_IsFastElement(One(G)), true);
>   Same(G, Entries(CGROUPS.Collectors.OfFamily(FamilyObj(One(G)))),
>        Entries(FamilyObj(One(CGroupsTest.Plain(G)))!.rewritingSystem));
> od;

# A GAP whose insides give an error, or a wrong group, costs only speed.
gap> Fallback := function(name, Broken)
>   local G, H;
>   Unbind(CGROUPS.PcGroups.blueprints);
>   SetInfoLevel(InfoCGroups, 1);
>   G := CGroupsTest.With(name, Broken, {} -> CGroupById(300, 5));
>   H := CGroupByParameters(IsPcGroup, 4, 15, 7);
>   SetInfoLevel(InfoCGroups, 0);
>   G := [CGROUPS_IsFastElement(One(G)), CGroupsTest.Relations(G), IdCGroup(G),
>         Size(G / Centre(G)), Length(ConjugacyClasses(G)), H.2 ^ H.1 = H.2 ^ 7];
>   Unbind(CGROUPS.PcGroups.blueprints);
>   return G = [false, CGroupsTest.Relations(CGroupById(300, 5)), [300, 5], 100, 30, true];
> end;;
gap> Fallback("Assembly.Family", {model, type} -> rec().missing);
#I  this GAP's pc groups have changed inside, so cgroups uses GroupByRws, which is slower
true
gap> Fallback("Big.ByExponents", {law, _} -> CGROUPS.Big.Element(law, rec(i := 1, j := 0)));
#I  this GAP's pc groups have changed inside, so cgroups uses GroupByRws, which is slower
true
gap> CGROUPS_IsFastElement(One(CGroupById(6, 2)));
true

# Words of 32 bits in GAP's collector, where its own method would lose G.2
gap> shape := CGROUPS.PcGroups.Shape([6 * 100003, 1], []);;
gap> for G in [CGroupsTest.With("PcGroups.blueprints", fail, {} -> CGROUPS.PcGroups.New(shape, fail)),
>              Image(IsomorphismPcGroup(AutomorphismGroup(CGroupById(2 * 10007, 2))))] do
>   tail := InducedPcgsByPcSequence(Pcgs(G), [G.3]);
>   Same(G, [Is32BitsPcWordRep(G.1), CanonicalPcElement(tail, G.1 * G.2 * G.3)], [true, G.1 * G.2]);
> od;

# Hashing, by GAP's dictionaries and by the operation that orb uses
gap> hash := fail;;
gap> for G in [CGroupById(780, 21), CGroupsTest.Big([780, 21])] do
>   hash := ChooseHashFunction(G.1, 10007);
>   for Key in [SparseIntKey(G, G.1), g -> hash.func(g, hash.data)] do
>     Same(G, Key(G.1 * G.3), Key(G.3 ^ (G.1 ^ -1) * G.1));
>     Same(G, Length(Set(AsList(G), Key)) > 700, true);
>   od;
> od;

#
gap> STOP_TEST("cgroups: assembly");
