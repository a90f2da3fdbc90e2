# Describes a value by a string that every right answer shares.
#
# A <view> has the chart of the group, the side's x and y, and the list <free>
# of what is a choice in this value. The words for that are in choices.g.

# A description with this in it is compared only with another that has it.
Census.unsized := "a group of unknown order";

# Of a longer list or collection, only the length is described.
Census.longest := 2500;

Census.Words := {words...} -> Concatenation(List(words, String));

Census.Bracketed := words ->
  Concatenation("[", JoinStringsWithSeparator(words, " "), "]");

Census.Freed := function(view, word)
  view := ShallowCopy(view);
  view.free := Union(view.free, [word]);
  return view;
end;

# The span of a list of elements of G, or fail if they are something else.
Census.SpanOf := function(view, elements)
  local pairs;
  pairs := List(elements, g -> Census.Pair(view.chart, view.x, g));
  if fail in pairs then
    return fail;
  fi;
  return Census.Span(view.chart, pairs);
end;

# The span of a group, or fail if it is no subgroup of G.
Census.SpanOfGroup := function(view, U)
  if IsIdenticalObj(ElementsFamily(FamilyObj(U)), FamilyObj(view.x)) then
    return Census.SpanOf(view, GeneratorsOfGroup(U));
  fi;
  return fail;
end;

Census.IsWhole := {view, U} -> Census.SpanOfGroup(view, U) = [1, 0, 1];

# Whether GAP can be expected to find the order of a group.
Census.IsSized := U -> HasSize(U) or IsPermGroup(U) or IsPcGroup(U)
  or (HasIsFinite(U) and IsFinite(U)) or IsFFECollection(U)
  or IsGeneralMappingCollection(U) or IsFFEMatrixGroup(U);

# A subgroup of G by its span, and any other group by its order.
Census.DescribeGroup := function(view, U)
  local span, size;
  if "subgroups" in view.free then
    return "a group";
  fi;
  span := Census.SpanOfGroup(view, U);
  if span <> fail then
    size := Census.SpanSize(view.chart, span);
    if HasSize(U) and Size(U) <> size then
      return Census.Words("a group of order ", size, " that claims ", Size(U));
    elif size > 1 and not "elements" in view.free then
      return Census.Words("<x^", span[1], "y^", span[2], " y^", span[3], ">");
    fi;
    return Census.Words("a group of order ", size);
  elif Census.IsSized(U) then
    return Census.Words("a group of order ", Size(U));
  fi;
  return Census.unsized;
end;

# An element of G by its pair, and any other by its order if that is in reach.
Census.DescribeElement := function(view, g)
  local pair, order;
  pair := Census.Pair(view.chart, view.x, g);
  if "representatives" in view.free then
    return "an element";
  elif pair = fail and (IsPerm(g) or IsFFE(g) and not IsZero(g)
      or IsMultiplicativeElementWithInverseByPolycyclicCollector(g)) then
    order := Order(g);
  elif pair = fail then
    return "an element";
  elif pair = [0, 0] or "elements" in view.free then
    order := Census.SpanSize(view.chart, Census.Span(view.chart, [pair]));
  else
    return Census.Words("x^", pair[1], "y^", pair[2]);
  fi;
  return Census.Words("an element of order ", order);
end;

# A map between groups by its source and what it does to x and y.
Census.DescribeMap := function(view, map)
  local parts, Images;
  if not (IsGroup(Source(map)) and IsGroup(Range(map))) then
    return "a map";
  fi;
  parts := [Census.DescribeGroup(view, Source(map))];
  if Census.IsWhole(view, Source(map)) and IsMapping(map)
      and not "representatives" in view.free then
    Images := g -> Census.Describe(view, ImagesRepresentative(map, g));
    Append(parts, List([view.x, view.y], Images));
  fi;
  return Concatenation("a map ", Census.Bracketed(parts));
end;

# Whether the order of a list tells nothing. The manual leaves that of subgroups
# and the like open; numbers and elements must be named in choices.g.
Census.IsUnordered := {view, list} -> "order" in view.free
  or (not "in order" in view.free
      and ForAll(list, item -> IsDomain(item) or IsGeneralMapping(item)
                               or IsClassFunction(item)));

Census.IsElement := item -> IsDirectProductElement(item) or IsMatrix(item)
  or (IsMultiplicativeElement(item)
      and not (IsCyc(item) or IsDomain(item) or IsList(item)));

Census.Entry := function(list, k)
  if IsBound(list[k]) then
    return list[k];
  fi;
  return "unbound";
end;

Census.DescribeList := function(view, list)
  local words;
  if Length(list) > Census.longest then
    return Census.Words("a list of ", Length(list));
  fi;
  list := List([1 .. Length(list)], k -> Census.Entry(list, k));
  if "generators" in view.free and Census.SpanOf(view, list) <> fail then
    return Census.DescribeGroup(view, Group(list, One(view.x)));
  elif "generators" in view.free and ForAll(list, Census.IsElement) then
    return Census.DescribeGroup(view, Group(list));
  fi;
  words := List(list, item -> Census.Describe(view, item));
  if Census.IsUnordered(view, list) then
    Sort(words);
  fi;
  return Census.Bracketed(words);
end;

# A class, coset or other finite domain in G by its members.
Census.DescribeDomain := function(view, D)
  local member, members;
  if IsMagma(D) or not (IsExternalOrbit(D) or IsDoubleCoset(D)) then
    return "a domain";
  fi;
  member := Representative(D);
  if not member in D then
    return "a domain without its representative";
  elif Size(D) > 30 or IsGeneralMapping(member) or "elements" in view.free
      or not IsGroup(member) and Census.SpanOf(view, [member]) = fail then
    return Census.Words("a domain of size ", Size(D));
  fi;
  members := List(AsList(D), item -> Census.Describe(view, item));
  return Concatenation("a domain ", Census.Bracketed(SortedList(members)));
end;

# A class function by its values in any order, and on G by those at x and y.
Census.DescribeClassFunction := function(view, chi)
  local text, table;
  text := Census.DescribeList(Census.Freed(view, "order"), chi);
  table := UnderlyingCharacterTable(chi);
  if IsEmpty(Difference(view.free, ["order"])) and IsOrdinaryTable(table)
      and HasUnderlyingGroup(table)
      and Census.IsWhole(view, UnderlyingGroup(table)) then
    return Census.Words(text, " ", [view.x ^ chi, view.y ^ chi]);
  fi;
  return text;
end;

# A record by its components. A comment tells only how it was computed.
Census.DescribeRecord := {view, record} -> Census.Bracketed(List(
  Difference(RecNames(record), ["comment"]), name ->
    Census.Words(name, ":", Census.Describe(view, record.(name)))));

# Whether a list is a matrix over a finite field, and no table of elements of G.
Census.IsMatrixElement := {view, list} ->
  IsMatrix(list) and IsFFECollColl(list) and not IsFFE(view.x);

Census.Describe := function(view, value)
  if IsBool(value) then
    return String(value);
  elif "all" in view.free then
    return "a value";
  elif IsCyclotomic(value) and "numbers" in view.free then
    return "a number";
  elif IsCyclotomic(value) or IsStringRep(value) and value <> "" then
    return String(value);
  elif IsGroup(value) then
    return Census.DescribeGroup(view, value);
  elif IsGeneralMapping(value) then
    return Census.DescribeMap(view, value);
  elif IsClassFunction(value) then
    return Census.DescribeClassFunction(view, value);
  elif IsList(value) and not Census.IsMatrixElement(view, value) then
    return Census.DescribeList(view, value);
  elif IsRecord(value) then
    return Census.DescribeRecord(view, value);
  elif IsDomain(value) then
    return Census.DescribeDomain(view, value);
  elif IsNearlyCharacterTable(value) then
    return Census.Words("a table of order ", Size(value));
  elif IsMultiplicativeElementWithInverse(value) or IsMatrix(value) then
    return Census.DescribeElement(view, value);
  fi;
  return "a value";
end;

# The description of a whole answer. If that is a finite group which the
# description does not name, it also has the invariants of its abelian quotient.
Census.DescribeAnswer := function(view, value)
  local text;
  text := Census.Describe(view, value);
  if IsGroup(value) and StartsWith(text, "a group of order")
      and IsFinite(value) then
    return Census.Words(text, " ", SortedList(AbelianInvariants(value)));
  fi;
  return text;
end;

# Whether two descriptions cannot be of the same value.
Census.Differ := function(plain, known)
  local IsUnsized;
  IsUnsized := text -> PositionSublist(text, Census.unsized) <> fail;
  if known in Census.failures or "fail" in [plain, known] then
    return plain <> known;
  fi;
  return plain <> known and IsUnsized(plain) = IsUnsized(known);
end;

# A line on two descriptions. Of long ones it has the part where they differ.
Census.Contrast := function(known, plain)
  local start, Part;
  start := First([1 .. Minimum(Length(known), Length(plain))],
                 k -> known[k] <> plain[k]);
  if start = fail or start < 60 then
    start := 21;
  fi;
  Part := text -> text{[start - 20 .. Minimum(Length(text), start + 80)]};
  return Concatenation(Part(known), " in place of ", Part(plain));
end;
