# The implementations.

ReadPackage("cgroups", "gap/kernel.gi");
ReadPackage("cgroups", "gap/checks.gi");
ReadPackage("cgroups", "gap/elements.gi");
ReadPackage("cgroups", "gap/printing.gi");
ReadPackage("cgroups", "gap/internals.gi");
ReadPackage("cgroups", "gap/construct.gi");
ReadPackage("cgroups", "gap/logarithms.gi");
ReadPackage("cgroups", "gap/frames.gi");
ReadPackage("cgroups", "gap/relators.gi");
ReadPackage("cgroups", "gap/fp.gi");
ReadPackage("cgroups", "gap/relations.gi");
ReadPackage("cgroups", "gap/identify.gi");
ReadPackage("cgroups", "gap/maps.gi");
ReadPackage("cgroups", "gap/structure.gi");
ReadPackage("cgroups", "gap/query.gi");
ReadPackage("cgroups", "gap/library.gi");
