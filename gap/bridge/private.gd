# Private names. Each is in the record CGROUPS or starts with CGROUPS_, and may
# change in any release. The manual's chapter for contributors explains the
# words shape, pair, triple, frame, place, view and tower.

BindGlobal("CGROUPS", rec());

# The rank of each filter that says that numbers describe an object. It is above
# that of GAP's methods for two groups with nice monomorphisms, which would be
# computed for nothing, and far below that of GAP's shortcuts.
CGROUPS.rank := 3 * NICE_FLAGS;

# A group that is known to be a C-group. Unlike IsCGroup, this filter never
# starts a computation. One implication, in recognise/known.gi, sets it.
DeclareFilter("CGROUPS_IsKnown", CGROUPS.rank);

# A known group that GAP would take too long to list: see bridge/kinds.gi. A
# subgroup of such a group counts as large until its order has been found.
DeclareProperty("CGROUPS_IsLarge", IsObject);

# A known group that has this property. It too starts no computation.
DeclareFilter("CGROUPS_IsKnownLarge");

# A known group that is large or was made inside a large one. Together with
# another group or element, it may generate a large group.
DeclareProperty("CGROUPS_IsInLarge", IsObject);
DeclareSynonym("CGROUPS_IsKnownInLarge", CGROUPS_IsKnown and CGROUPS_IsInLarge);

# A known group that has stored what GAP's methods would find out on their way.
DeclareFilter("CGROUPS_IsSettled");

# The shape of a C-group. For any other group it is a reason: a string that says
# why the group is none.
DeclareAttribute("CGROUPS_Shape", IsGroup);

# The translation between a group's elements and numbers: see frames/frames.gi.
DeclareAttribute("CGROUPS_Frame", IsGroup, "mutable");

# Where a subgroup lies in a larger C-group: see recognise/places.gi.
DeclareAttribute("CGROUPS_Place", IsGroup, "mutable");

# The parameters of a metacyclic group, and its x and y: see
# metacyclic/findings.gi.
DeclareAttribute("CGROUPS_Metacyclic", IsGroup);
DeclareAttribute("CGROUPS_MetacyclicFrame", IsGroup, "mutable");

# How to find orders and logarithms of some elements: see frames/views.gi.
DeclareOperation("CGROUPS_View", [IsObject, IsList]);

# The elements of our pc groups, their family and their collections: see
# pc/pcelements.gi. The family does not imply the first category, since elements
# with memory lie in it too.
DeclareCategory("CGROUPS_IsFastElement",
                IsMultiplicativeElementWithInverseByPolycyclicCollector);
DeclareCategory("CGROUPS_IsFastFamily", IsFamily);
DeclareCategory("CGROUPS_IsFastCollection", IsCollection);

# The orb package hashes through this. It may declare the operation again, so
# our method serves whichever package loads first.
if not IsBoundGlobal("ChooseHashFunction") then
  DeclareOperation("ChooseHashFunction", [CGROUPS_IsFastElement, IsInt]);
fi;
