# Errors, which start with the name of the function that the user called.

CGROUPS.Errors := rec();

CGROUPS.Errors.caller := "cgroups";

# The function with its errors under this name. Every way into the package is
# made by it, so a name that an error leaves behind is never read.
CGROUPS.Errors.Entry := function(name, Func)
  return function(arguments...)
    local outer, result;
    outer := CGROUPS.Errors.caller;
    CGROUPS.Errors.caller := name;
    result := CallFuncListWrap(Func, arguments);
    CGROUPS.Errors.caller := outer;
    if IsBound(result[1]) then
      return result[1];
    fi;
  end;
end;

CGROUPS.Errors.Function := function(name, Func)
  InstallGlobalFunction(ValueGlobal(name), CGROUPS.Errors.Entry(name, Func));
end;

# A method that goes before GAP's own. Users call Normalizer, not NormalizerOp.
CGROUPS.Errors.Method := function(operation, filters, Func)
  local name;
  name := NameFunction(operation);
  if EndsWith(name, "Op") or EndsWith(name, "NC") then
    name := name{[1 .. Length(name) - 2]};
  fi;
  InstallOtherMethod(operation, "for a C-group", filters, SUM_FLAGS,
                     CGROUPS.Errors.Entry(name, Func));
end;

CGROUPS.Errors.Raise := function(message...)
  CallFuncList(ErrorNoReturn, Concatenation([CGROUPS.Errors.caller, ": "], message));
end;
