# Builds the manual in doc/. It needs GAPDoc, but not the kernel module.
# The PDF is made only where pdflatex is installed.

if LoadPackage("gapdoc") <> true then
  ErrorNoReturn("cgroups: the manual needs the package GAPDoc");
fi;

CallFuncList(function(file)
  local root, folder, arguments;
  root := file{[1 .. Length(file) - Length("makedoc.g")]};
  folder := Concatenation(root, "doc");
  arguments := [folder, "main",
    ReadAsFunction(Concatenation(folder, "/sources.g"))(), "cgroups",
    "../../.."];
  if Filename(DirectoriesSystemPrograms(), "pdflatex") = fail then
    Add(arguments, "nopdf");
  fi;
  CallFuncList(MakeGAPDocDoc, arguments);
  CopyHTMLStyleFiles(folder);
end, [INPUT_FILENAME()]);
