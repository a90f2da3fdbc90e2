# Each folder of gap/ uses only the private functions of those that read.g reads
# before it, and none of those functions is unused.
gap> START_TEST("cgroups: layout");
gap> ReadPackage("cgroups", "tst/support/helpers.g");; SizeScreen([4096]);;
gap> root := DirectoriesPackageLibrary("cgroups", "");;
gap> files := Filtered(SplitString(StringFile(Filename(root, "read.g")), "\""),
>                      word -> StartsWith(word, "gap/"));;
gap> Folder := file -> SplitString(file, "/")[2];;
gap> folders := DuplicateFreeList(List(files, Folder));;
gap> home := rec();; uses := [];;
gap> for file in files do
>   for line in SplitString(StringFile(Filename(root, file)), "\n") do
>     for word in SplitString(line, " (){}[],;>!") do
>       if StartsWith(word, "CGROUPS.") and Length(SplitString(word, ".")) > 2 then
>         name := JoinStringsWithSeparator(SplitString(word, "."){[2, 3]}, ".");
>         if StartsWith(line, Concatenation(word, " :=")) and not IsBound(home.(name)) then
>           home.(name) := Position(folders, Folder(file));
>         else
>           Add(uses, rec(name := name, place := Position(folders, Folder(file))));
>         fi;
>       fi;
>     od;
>   od;
> od;
gap> Filtered(uses, use -> IsBound(home.(use.name)) and home.(use.name) > use.place);
[  ]
gap> Difference(RecNames(home), List(uses, use -> use.name));
[  ]
gap> Difference(List(uses, use -> use.name), RecNames(home));
[ "PcGroups.blueprints" ]

# A record lives in one file, whose name it has.
gap> strays := [];;
gap> for file in files do
>   for line in SplitString(StringFile(Filename(root, file)), "\n") do
>     words := SplitString(line, " ");
>     if StartsWith(line, "CGROUPS.") and Length(words) > 1 and words[2] = ":=" and not
>         EndsWith(file, STRINGIFY("/", LowercaseString(SplitString(words[1], ".")[2]), ".gi")) then
>       Add(strays, words[1]);
>     fi;
>   od;
> od;
gap> strays;
[  ]

# Without GasmanLimits the system's memory is the limit.
gap> limits := GasmanLimits;; MakeReadWriteGlobal("GasmanLimits"); UnbindGlobal("GasmanLimits");
gap> CGROUPS.Memory.Limit() = CGROUPS_SystemMemory() and CGROUPS.Memory.Fits(2 ^ 24);
true
gap> BindGlobal("GasmanLimits", limits);

# An error names the user's function, also after one that this has called.
gap> AllCGroups([6, 2 ^ 5000], G -> IdCGroup(Group(G.1)) <> fail);
Error, AllCGroups: the pc presentation has 5000 generators and about 0 syllables, and the limits are 4096 and 2^22

#
gap> STOP_TEST("cgroups: layout");
