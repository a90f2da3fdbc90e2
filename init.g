# The kernel module and the declarations.

if not LoadKernelExtension("cgroups") then
  ErrorNoReturn("cgroups: cannot load the kernel module; run make");
fi;

ReadPackage("cgroups", "gap/private.gd");
ReadPackage("cgroups", "gap/construct.gd");
ReadPackage("cgroups", "gap/identify.gd");
ReadPackage("cgroups", "gap/maps.gd");
ReadPackage("cgroups", "gap/library.gd");
