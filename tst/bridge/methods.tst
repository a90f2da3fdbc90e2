# How our methods are installed.
gap> START_TEST("cgroups: methods");
gap> ReadPackage("cgroups", "tst/support/helpers.g");;

# Each method has a description, and few rank at SUM_FLAGS.
gap> ours := [];;
gap> for operation in OPERATIONS do
>   for count in [1 .. 5] do
>     Append(ours, Filtered(MethodsOperation(operation, count), method -> IsBound(method.location)
>       and PositionSublist(method.location[1], GAPInfo.PackagesInfo.cgroups[1].InstallationPath) = 1));
>   od;
> od;
gap> ours := Filtered(ours, method -> PositionSublist(method.info, "system ") = fail
>      and not method.info in ["CGROUPS_Domain", "CGROUPS_Domain: immediate method"]);;
gap> [Length(ours) > 200, Filtered(ours, method -> not ':' in method.info)];
[ true, [  ] ]
gap> Number(ours, method -> method.rank >= SUM_FLAGS) <= 12;
true

#
gap> STOP_TEST("cgroups: methods");
