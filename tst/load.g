# Loads the copy of cgroups that this file belongs to, wherever it lies.

CallFuncList(function(file)
  local folder;
  folder := file{[1 .. Length(file) - Length("tst/load.g")]};
  SetPackagePath("cgroups", Concatenation(folder, "."));
  if LoadPackage("cgroups") <> true then
    ErrorNoReturn("cgroups does not load");
  fi;
end, [INPUT_FILENAME()]);
