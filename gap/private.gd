# Private names. Each is in the record CGROUPS or starts with CGROUPS_, and may
# change in any release.

BindGlobal("CGROUPS", rec());

# The shape [parts, a, b, r] of a C-group says that it is isomorphic to
# <x, y | x^a, y^b, y^x = y^r>, with b the order of its derived subgroup. The
# parts are numbers with product a * b, which spare the core some factoring.
# For any other group the value is a string that says why it is no C-group.
DeclareAttribute("CGROUPS_Shape", IsGroup);

# A shape together with its x and y: see frames.gi.
DeclareAttribute("CGROUPS_Frame", IsGroup, "mutable");

# A faithful image of a finitely presented group: see fp.gi.
DeclareAttribute("CGROUPS_Model", IsGroup, "mutable");

# Pc elements that multiply in closed form: see elements.gi.
DeclareCategory("CGROUPS_IsFastElement",
                IsMultiplicativeElementWithInverseByPolycyclicCollector);
DeclareCategoryCollections("CGROUPS_IsFastElement");
DeclareCategoryFamily("CGROUPS_IsFastElement");
