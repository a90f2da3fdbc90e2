# Errors, which start with the name of the function that the user called.

CGROUPS.caller := "cgroups";

# The function with its errors under this name. Every way into the package is
# made by it, so a name that an error leaves behind is never read.
CGROUPS.Entry := function(name, Func)
  return function(arguments...)
    local outer, result;
    outer := CGROUPS.caller;
    CGROUPS.caller := name;
    result := CallFuncListWrap(Func, arguments);
    CGROUPS.caller := outer;
    if IsBound(result[1]) then
      return result[1];
    fi;
  end;
end;

CGROUPS.Function := function(name, Func)
  InstallGlobalFunction(ValueGlobal(name), CGROUPS.Entry(name, Func));
end;

# A method that goes before GAP's own. Users call Normalizer, not NormalizerOp.
CGROUPS.Method := function(operation, filters, Func)
  local name;
  name := NameFunction(operation);
  if EndsWith(name, "Op") or EndsWith(name, "NC") then
    name := name{[1 .. Length(name) - 2]};
  fi;
  InstallOtherMethod(operation, "for a C-group", filters, SUM_FLAGS,
                     CGROUPS.Entry(name, Func));
end;

CGROUPS.Error := function(message...)
  CallFuncList(ErrorNoReturn, Concatenation([CGROUPS.caller, ": "], message));
end;
