# The kernel module and the declarations.

if not LoadKernelExtension("cgroups") then
  ErrorNoReturn("cgroups: cannot load the kernel module; run make");
fi;

ReadPackage("cgroups", "gap/bridge/private.gd");
ReadPackage("cgroups", "gap/recognise/identify.gd");
ReadPackage("cgroups", "gap/construct/construct.gd");
ReadPackage("cgroups", "gap/maps/maps.gd");
ReadPackage("cgroups", "gap/homomorphisms/homomorphisms.gd");
ReadPackage("cgroups", "gap/library/library.gd");
ReadPackage("cgroups", "gap/metacyclic/metacyclic.gd");
