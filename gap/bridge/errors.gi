# Errors. Each starts with the name of the function that the user called, if
# that is one of this package's, and otherwise with the name of the package.

CGROUPS.Errors := rec();

CGROUPS.Errors.callers := ["AllCGroups", "CGroupById", "CGroupByParameters",
  "CGroupCluster", "CGroupGenerators", "CGroupHomomorphismClasses",
  "CGroupParameters", "CGroupsInformation", "CGroupsIterator", "IdCGroup",
  "IdCGroupByParameters", "IdCGroupBySmallGroupId", "IdSmallGroupByCGroupId",
  "IdsOfAllCGroups", "IsCGroup", "IsomorphismCGroups", "NumberOfCGroups",
  "NumbersOfCGroups", "OneCGroup", "RandomCGroup", "AllMetacyclicGroups",
  "IdMetacyclicGroup", "IdMetacyclicGroupByParameters",
  "IsFiniteMetacyclicGroup", "IsomorphismMetacyclicGroups",
  "MetacyclicGroupById", "MetacyclicGroupByParameters",
  "MetacyclicGroupParameters", "MetacyclicGroupsIterator",
  "NumberOfMetacyclicGroups", "RandomMetacyclicGroup"];

# The innermost of the package's own functions among the running calls. The
# name of a method starts with that of its operation. The calls below a break
# loop have nothing to do with the error.
CGROUPS.Errors.Caller := function()
  local call, name;
  call := GetCurrentLVars();
  while call <> fail and ContentsLVars(call) <> fail do
    name := NameFunction(ContentsLVars(call).func);
    name := name{[1 .. Position(Concatenation(name, " "), ' ') - 1]};
    if name in CGROUPS.Errors.callers then
      return name;
    elif name = "ErrorInner" then
      break;
    fi;
    call := ParentLVars(call);
  od;
  return "cgroups";
end;

# What the user has asked about, for a message from code that serves both.
CGROUPS.Errors.Class := function()
  if PositionSublist(CGROUPS.Errors.Caller(), "Metacyclic") <> fail then
    return "a metacyclic group";
  fi;
  return "a C-group";
end;

CGROUPS.Errors.Raise := function(message...)
  CallFuncList(ErrorNoReturn,
               Concatenation([CGROUPS.Errors.Caller(), ": "], message));
end;
