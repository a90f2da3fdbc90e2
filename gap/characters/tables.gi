# What follows a table: class sizes, power maps, fusions, indicators, Display.

CGROUPS.Tables := rec();

# A function from a pair to the position of its class in a list of all classes.
CGROUPS.Tables.ClassFinder := function(frame, classes)
  local Numbers, places, Key, pairs, k;
  Numbers := CGROUPS.Arith.Remembering(fixed ->
    CGROUPS.Orbits.Positions(frame, fixed, CGROUPS.Orbits.All(frame, fixed)));
  Key := function(g)
    local fixed;
    fixed := CGROUPS.Shapes.FixedPart(frame, g.i, frame.b);
    return Numbers(fixed)[g.j mod fixed + 1];
  end;
  places := List([1 .. frame.a], _ -> []);
  pairs := CGROUPS.Classes.Pairs(frame, classes);
  for k in [1 .. Length(pairs)] do
    places[pairs[k].i + 1][Key(pairs[k])] := k;
  od;
  return g -> places[g.i + 1][Key(g)];
end;

# The frame, the pairs and the finder of the classes of an ordinary table. It is
# fail unless the table is of a known C-group, and its residues fit in a list.
CGROUPS.Tables.Data := function(table)
  local frame, classes;
  if not IsBound(table!.cgroups) then
    if not CGROUPS.Known.Is(UnderlyingGroup(table)) then
      return fail;
    fi;
    frame := CGROUPS.Known.Frame(UnderlyingGroup(table));
    classes := ConjugacyClasses(table);
    if not CGROUPS.Memory.Fits(16 * frame.b) then
      return fail;
    fi;
    table!.cgroups := rec(frame := frame,
      pairs := CGROUPS.Classes.Pairs(frame, classes),
      Find := CGROUPS.Tables.ClassFinder(frame, classes));
  fi;
  return table!.cgroups;
end;

CGROUPS.Tables.table := IsOrdinaryTable and HasUnderlyingGroup;

# A method that gets the data of a table, and then all the arguments.
CGROUPS.Tables.WithTable := function(operation, filters, Func)
  CGROUPS.Errors.Method(operation, Concatenation([CGROUPS.Tables.table], filters),
  function(arguments...)
    local data;
    data := CGROUPS.Tables.Data(arguments[1]);
    if data = fail then
      TryNextMethod();
    fi;
    return CallFuncList(Func, Concatenation([data], arguments));
  end);
end;

# GAP would take these from the characters, once it has them.
CGROUPS.Tables.WithTable(SizesConjugacyClasses, [],
{_, table} -> List(ConjugacyClasses(table), Size));

CGROUPS.Tables.WithTable(SizesCentralizers, [],
{_, table} -> List(SizesConjugacyClasses(table), size -> Size(table) / size));

CGROUPS.Tables.WithTable(OrdersClassRepresentatives, [],
{data, _} -> List(data.pairs, g -> CGROUPS.Pairs.Order(data.frame, g)));

CGROUPS.Tables.WithTable(PowerMapOp, [IsInt], {data, _, k} ->
  List(data.pairs, g -> data.Find(CGROUPS.Pairs.Power(data.frame, g, k))));

# GAP's Irr stores power maps, and its functions for tables count on them.
CGROUPS.Tables.WithTable(ComputedPowerMaps, [], function(data, table)
  local maps, p;
  maps := [];
  for p in Union([1], CGROUPS.Shapes.Primes(data.frame, 0)) do
    maps[p] := MakeImmutable(PowerMapOp(table, p));
  od;
  return maps;
end);

# That copies the maps only if they have been asked for.
CGROUPS.Errors.Method(CharacterTableWithSortedClasses, [CGROUPS.Tables.table, IsPerm],
function(table, _)
  if CGROUPS.Known.Is(UnderlyingGroup(table)) then
    ComputedPowerMaps(table);
  fi;
  TryNextMethod();
end);

# An indicator is rational, so each value in its sum may give way to the mean of
# its Galois conjugates. That depends only on the order of the element.
CGROUPS.Tables.WithTable(IndicatorOp, [IsHomogeneousList, IsPosInt],
function(data, table, characters, k)
  local orders, weights, c, power, Means, places;
  if not HasIrr(table) or not IsIdenticalObj(characters, Irr(table)) then
    TryNextMethod();
  fi;
  orders := OrdersClassRepresentatives(table);
  weights := [];
  for c in [1 .. Length(orders)] do
    power := Position(orders, orders[c] / GcdInt(orders[c], k));
    weights[power] := GetWithDefault(weights, power, 0) +
                      1 / SizesCentralizers(table)[c];
  od;
  Means := CGROUPS.Arith.Remembering(n -> List([0 .. n - 1], function(e)
    e := n / GcdInt(n, e);
    return MoebiusMu(e) / CGROUPS.Shapes.Phi(data.frame, e);
  end));
  places := PositionsBound(weights);
  return List(characters, chi -> weights{places} *
    List(chi{places}, z -> CoeffsCyc(z, Conductor(z)) * Means(Conductor(z))));
end);

# GAP names each entry by comparing it with all irrational values so far. Here
# that is done once for each value. It shows the power maps that are stored,
# and its own tables have those for all primes up to the orders of the elements.
CGROUPS.Errors.Method(Display, [CGROUPS.Tables.table, IsRecord], function(table, options)
  local defaults, Entry, names;
  defaults := CharacterTableDisplayDefaults;
  Entry := defaults.Global.StringEntry;
  if not CGROUPS.Known.Is(UnderlyingGroup(table))
      or HasDisplayOptions(table) or IsBound(defaults.User)
      or (IsBound(options.StringEntry) and options.StringEntry <> Entry) then
    TryNextMethod();
  fi;
  if not IsBound(options.powermap) or options.powermap <> false then
    Perform(Filtered([2 .. Maximum(OrdersClassRepresentatives(table))],
                     IsPrimeInt), p -> PowerMap(table, p));
  fi;
  names := NewDictionary(E(3), true);
  options := ShallowCopy(options);
  options.StringEntry := function(value, data)
    if IsRat(value) or not IsCyc(value) then
      return Entry(value, data);
    elif not KnowsDictionary(names, value) then
      AddDictionary(names, value, Entry(value, data));
    fi;
    return LookupDictionary(names, value);
  end;
  Display(table, options);
end);

# The positions of the classes of the table of G that hold some classes of a
# subgroup, or fail.
CGROUPS.Tables.Fusion := function(classes, table)
  local data, pairs;
  data := CGROUPS.Tables.Data(table);
  if data = fail then
    return fail;
  fi;
  pairs := List(classes, class ->
    CGROUPS.Places.Pair(data.frame, UnderlyingGroup(table), Representative(class)));
  if fail in pairs then
    return fail;
  fi;
  return List(pairs, data.Find);
end;

CGROUPS.Errors.Method(FusionConjugacyClassesOp, [CGROUPS.Tables.table, CGROUPS.Tables.table],
function(small, large)
  local fusion;
  fusion := fail;
  if CGROUPS.Known.Is(UnderlyingGroup(large)) then
    fusion := CGROUPS.Tables.Fusion(ConjugacyClasses(small), large);
  fi;
  if fusion = fail then
    TryNextMethod();
  fi;
  return fusion;
end);

CGROUPS.Errors.Method(FusionConjugacyClasses, [IsGroup, CGROUPS.Known.filter], function(U, G)
  local fusion;
  fusion := fail;
  if IsIdenticalObj(FamilyObj(U), FamilyObj(G)) and IsSubset(G, U)
      and ConjugacyClasses(OrdinaryCharacterTable(G)) = ConjugacyClasses(G) then
    fusion := CGROUPS.Tables.Fusion(ConjugacyClasses(U), OrdinaryCharacterTable(G));
  fi;
  if fusion = fail then
    TryNextMethod();
  fi;
  return fusion;
end);

CGROUPS.Errors.Method(\^, [IsMultiplicativeElementWithInverse, IsClassFunction],
function(g, chi)
  local table, data;
  table := UnderlyingCharacterTable(chi);
  data := fail;
  if CGROUPS.Tables.table(table) then
    data := CGROUPS.Tables.Data(table);
  fi;
  if data <> fail then
    g := CGROUPS.Places.Pair(data.frame, UnderlyingGroup(table), g);
  fi;
  if data = fail or g = fail then
    TryNextMethod();
  fi;
  return chi[data.Find(g)];
end);
