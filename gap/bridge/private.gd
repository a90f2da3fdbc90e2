# Private names. Each is in the record CGROUPS or starts with CGROUPS_, and may
# change in any release.

BindGlobal("CGROUPS", rec());

# The shape of a C-group is a record that says that it is isomorphic to
# <x, y | x^a, y^b, y^x = y^r>, with b the order of its derived subgroup. Its
# parts are numbers with product a * b, which spare the core some factoring.
# For any other group the value is a string that says why it is no C-group.
DeclareAttribute("CGROUPS_Shape", IsGroup);

# The translation between a group's elements and numbers: see frames/frames.gi.
DeclareAttribute("CGROUPS_Frame", IsGroup, "mutable");

# Where a subgroup lies in a larger C-group: see recognise/places.gi.
DeclareAttribute("CGROUPS_Place", IsGroup, "mutable");

# The same elements as a kind that we can compute with: see frames/views.gi.
DeclareOperation("CGROUPS_View", [IsObject, IsList]);

# A faithful view of a finitely presented group: see presentations/views.gi.
DeclareAttribute("CGROUPS_FpView", IsFamily, "mutable");

# The elements of our pc groups: see pc/elements.gi.
DeclareCategory("CGROUPS_IsFastElement",
                IsMultiplicativeElementWithInverseByPolycyclicCollector);
DeclareCategoryCollections("CGROUPS_IsFastElement");
DeclareCategoryFamily("CGROUPS_IsFastElement");

# The orb package hashes through this. It may declare the operation again, so
# our method serves whichever package loads first.
if not IsBoundGlobal("ChooseHashFunction") then
  DeclareOperation("ChooseHashFunction", [CGROUPS_IsFastElement, IsInt]);
fi;
