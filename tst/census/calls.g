# What is observed of one call. These run in a process that is thrown away.
#
# A <call> is a record with the name of an operation, its arguments, the group G
# that they were made from, a function Again that makes equal arguments from G,
# and the view for values.g.

# How the result starts if an answer does not outlast identification.
Census.unsteady := "once identified ";

# The value of a call. A procedure has the value "nothing".
Census.Value := {name, arguments} -> GetWithDefault(
  CallFuncListWrap(Census.Function(name), arguments), 1, "nothing");

# The properties stored as true in the arguments that are groups, each with the
# position of its argument, in one string.
Census.Stored := function(arguments)
  local names, k;
  names := [];
  for k in PositionsProperty(arguments, IsGroup) do
    Append(names, List(KnownTruePropertiesOfObject(arguments[k]),
                       name -> Census.Words(name, "(", k, ")")));
  od;
  return JoinStringsWithSeparator(names, " ");
end;

# The description of the answer, a tab, and the properties that the call leaves.
# These are read first, since describing may store more.
Census.Answer := function(call)
  local value, stored;
  value := Census.Value(call.name, call.arguments);
  stored := Census.Stored(call.arguments);
  return Concatenation(Census.DescribeAnswer(call.view, value), "\t", stored);
end;

Census.IsCallersList := item ->
  IsPlistRep(item) and IsMutable(item) and not IsMatrix(item);

# The description of the answer, after the caller has overwritten its lists.
# Nothing looks at the answer before, which might make it take a copy.
Census.AnswerAfterChange := function(call)
  local value, list;
  value := Census.Value(call.name, call.arguments);
  for list in Filtered(call.arguments, Census.IsCallersList) do
    Apply(list, One);
  od;
  return Census.DescribeAnswer(call.view, value);
end;

# Whether the description of a value names it in full: a class or coset by its
# members, or a map from G to G by its images.
Census.IsNamed := function(call, value)
  if not IsEmpty(call.view.free) then
    return false;
  elif IsGeneralMapping(value) then
    return IsIdenticalObj(Source(value), call.G)
      and IsIdenticalObj(Range(value), call.G) and IsMapping(value);
  fi;
  return IsDomain(value)
    and StartsWith(Census.Describe(call.view, value), "a domain [");
end;

# Identifies the subgroups of <G> in an object, which may be a list of lists.
Census.IdentifyWithin := function(G, object)
  if IsGroup(object) and IsIdenticalObj(FamilyObj(object), FamilyObj(G)) then
    IsCGroup(object);
  elif IsPlistRep(object) then
    Perform(object, function(item)
      Census.IdentifyWithin(G, item);
    end);
  fi;
end;

# Makes a call on a plain group, identifies the group, and makes the call again
# on fresh arguments. It returns the description of both answers if they agree,
# and otherwise says how they differ.
Census.AnswerAcrossIdentification := function(call)
  local first, second, before, after;
  first := Census.Value(call.name, call.arguments);
  IsCGroup(call.G);
  Census.IdentifyWithin(call.G, call.arguments);
  second := Census.Value(call.name, call.Again());
  before := Census.DescribeAnswer(call.view, first);
  after := Census.DescribeAnswer(call.view, second);
  if Census.Differ(before, after) then
    return Concatenation(Census.unsteady, Census.Contrast(after, before));
  elif Census.IsNamed(call, first) and Census.IsNamed(call, second)
      and first <> second then
    return Concatenation(Census.unsteady, "unequal to ", before);
  fi;
  return before;
end;
