# Power maps and class fusions, for which GAP would search among the classes.

# A function from a pair to the position of its class in a list of all classes.
CGROUPS.ClassFinder := function(frame, classes)
  local Numbers, places, Key, pairs, k;
  Numbers := CGROUPS.Remembering(fixed ->
    CGROUPS.OrbitNumbers(frame, fixed, CGROUPS.Orbits(frame, fixed)));
  Key := function(g)
    local fixed;
    fixed := CGROUPS.Fixed(frame, g.i, frame.b);
    return Numbers(fixed)[g.j mod fixed + 1];
  end;
  places := List([1 .. frame.a], _ -> []);
  pairs := CGROUPS.ClassPairs(frame, classes);
  for k in [1 .. Length(pairs)] do
    places[pairs[k].i + 1][Key(pairs[k])] := k;
  od;
  return g -> places[g.i + 1][Key(g)];
end;

# The frame, the pairs and the finder of the classes of an ordinary table. It is
# fail unless the table is of a known C-group, and its residues fit in a list.
CGROUPS.TableData := function(table)
  local frame, classes;
  if not IsBound(table!.cgroups) then
    if not CGROUPS.IsKnown(UnderlyingGroup(table)) then
      return fail;
    fi;
    frame := CGROUPS.Frame(UnderlyingGroup(table));
    classes := ConjugacyClasses(table);
    if not CGROUPS.Fits(16 * frame.b) then
      return fail;
    fi;
    table!.cgroups := rec(frame := frame,
      pairs := CGROUPS.ClassPairs(frame, classes),
      Find := CGROUPS.ClassFinder(frame, classes));
  fi;
  return table!.cgroups;
end;

CGROUPS.table := IsOrdinaryTable and HasUnderlyingGroup;

CGROUPS.Method(PowerMapOp, [CGROUPS.table, IsInt], function(table, k)
  local data;
  data := CGROUPS.TableData(table);
  if data = fail then
    TryNextMethod();
  fi;
  return List(data.pairs, g -> data.Find(CGROUPS.Power(data.frame, g, k)));
end);

# The positions of the classes of the table of G that hold some classes of a
# subgroup, or fail.
CGROUPS.Fusion := function(classes, table)
  local data, pairs;
  data := CGROUPS.TableData(table);
  if data = fail then
    return fail;
  fi;
  pairs := List(classes, class ->
    CGROUPS.PairOf(data.frame, UnderlyingGroup(table), Representative(class)));
  if fail in pairs then
    return fail;
  fi;
  return List(pairs, data.Find);
end;

CGROUPS.Method(FusionConjugacyClassesOp, [CGROUPS.table, CGROUPS.table],
function(small, large)
  local fusion;
  fusion := fail;
  if CGROUPS.IsKnown(UnderlyingGroup(large)) then
    fusion := CGROUPS.Fusion(ConjugacyClasses(small), large);
  fi;
  if fusion = fail then
    TryNextMethod();
  fi;
  return fusion;
end);

CGROUPS.Method(FusionConjugacyClasses, [IsGroup, CGROUPS.known], function(U, G)
  local fusion;
  fusion := fail;
  if IsIdenticalObj(FamilyObj(U), FamilyObj(G)) and IsSubset(G, U)
      and ConjugacyClasses(OrdinaryCharacterTable(G)) = ConjugacyClasses(G) then
    fusion := CGROUPS.Fusion(ConjugacyClasses(U), OrdinaryCharacterTable(G));
  fi;
  if fusion = fail then
    TryNextMethod();
  fi;
  return fusion;
end);

CGROUPS.Method(\^, [IsMultiplicativeElementWithInverse, IsClassFunction],
function(g, chi)
  local table, data;
  table := UnderlyingCharacterTable(chi);
  data := fail;
  if CGROUPS.table(table) then
    data := CGROUPS.TableData(table);
  fi;
  if data <> fail then
    g := CGROUPS.PairOf(data.frame, UnderlyingGroup(table), g);
  fi;
  if data = fail or g = fail then
    TryNextMethod();
  fi;
  return chi[data.Find(g)];
end);
