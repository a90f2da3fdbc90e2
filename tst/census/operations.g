# Which operations of the running GAP the census calls on a subject.

# Setters, output and changes in place are no questions about a group.
Census.IsQuestion := name -> name[1] in CHARS_UALPHA
  and name <> UppercaseString(name)
  and not ForAny(["Set", "Has", "CGROUPS", "Print", "View", "Display", "Use",
                  "Install", "Add", "Remove", "Make", "Reset", "Clear", "Write",
                  "Read", "Info", "Close", "Process", "Browse", "IO_",
                  "Assign"],
                 start -> StartsWith(name, start));

Census.IsOperation := function(name)
  local value;
  if not IsBoundGlobal(name) or IsAutoGlobal(name) then
    return false;
  fi;
  value := ValueGlobal(name);
  return IsOperation(value) and GET_OPER_FLAGS(value) <> fail
    and not (IsCategory(value) or IsRepresentation(value)
             or IS_CONSTRUCTOR(value));
end;

# The names of all operations. Of synonyms it has the one that GAP prints.
Census.Operations := function()
  local names, IsSynonym;
  names := Set(Filtered(NamesGVars(),
    name -> Census.IsQuestion(name) and Census.IsOperation(name)));
  IsSynonym := function(name)
    local own;
    own := NameFunction(ValueGlobal(name));
    return own <> name and own in names
      and IsIdenticalObj(ValueGlobal(own), ValueGlobal(name));
  end;
  return Filtered(names, name -> not IsSynonym(name));
end;

# Whether an operation is declared for these arguments, and not for any object.
Census.IsDeclared := {name, arguments} ->
  ForAny(GET_OPER_FLAGS(ValueGlobal(name)), flags ->
    Length(flags) = Length(arguments) and not IsEmpty(TRUES_FLAGS(flags[1]))
    and ForAll([1 .. Length(flags)], k ->
      IS_SUBSET_FLAGS(FlagsType(TypeObj(arguments[k])), flags[k])));

# The names of what to call on the arguments of a subject.
Census.Questions := function(subject, arguments)
  local names;
  names := [];
  if not IsBound(Census.narrowSubjects.(subject)) then
    names := Filtered(Census.operations,
                      name -> Census.IsDeclared(name, arguments));
  fi;
  if IsBound(Census.functionsOf.(subject)) then
    UniteSet(names, Census.functionsOf.(subject));
  fi;
  return names;
end;

# The function of that name in functions.g, or else in GAP.
Census.Function := function(name)
  if IsBound(Census.functions.(name)) then
    return Census.functions.(name);
  fi;
  return ValueGlobal(name);
end;
