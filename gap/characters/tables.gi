# What follows from the character table of a known group: class sizes, power
# maps, fusions, indicators, and its display.
#
# A table does not show in its filters whether its group is known. So these
# methods apply to all tables with a group, and have an explicit rank.

CGROUPS.Tables := rec();

BindGlobal("CGROUPS_IsGroupTable", IsOrdinaryTable and HasUnderlyingGroup);

# The function from a pair to the position of its class, where the <pairs>
# represent all classes.
CGROUPS.Tables.ClassFinder := function(frame, pairs)
  local Positions, Orbit, columns, k;
  Positions := CGROUPS.Arith.Remembering(
    d -> CGROUPS.Orbits.Positions(frame, d, CGROUPS.Orbits.All(frame, d)));
  Orbit := function(pair)
    local fixed;
    fixed := CGROUPS.Shapes.FixedPart(frame, pair.i, frame.b);
    return Positions(fixed)[pair.j mod fixed + 1];
  end;
  columns := List([1 .. frame.a], _ -> []);
  for k in [1 .. Length(pairs)] do
    columns[pairs[k].i + 1][Orbit(pairs[k])] := k;
  od;
  return pair -> columns[pair.i + 1][Orbit(pair)];
end;

# Whether this is the table of a known group whose residues modulo b fit in a
# list. If so, its component cgroups is then a record with the frame, the pairs
# of the classes, and the function Find from a pair to its class.
CGROUPS.Tables.IsKnown := function(table)
  local frame, pairs;
  if IsBound(table!.cgroups) then
    return true;
  elif not CGROUPS_IsGroupTable(table)
      or not CGROUPS_IsKnown(UnderlyingGroup(table)) then
    return false;
  fi;
  frame := CGROUPS.Known.Frame(UnderlyingGroup(table));
  pairs := CGROUPS.Classes.Pairs(frame, ConjugacyClasses(table));
  if not CGROUPS.Memory.Fits(16 * frame.b) then
    return false;
  fi;
  table!.cgroups := rec(frame := frame, pairs := pairs,
                        Find := CGROUPS.Tables.ClassFinder(frame, pairs));
  return true;
end;

# GAP would take the next two from the characters, once it has them.

InstallMethod(SizesConjugacyClasses, "for the table of a C-group",
[CGROUPS_IsGroupTable], CGROUPS.rank, function(table)
  if not CGROUPS.Tables.IsKnown(table) then
    TryNextMethod();
  fi;
  return List(ConjugacyClasses(table), Size);
end);

InstallMethod(SizesCentralizers, "for the table of a C-group",
[CGROUPS_IsGroupTable], CGROUPS.rank, function(table)
  if not CGROUPS.Tables.IsKnown(table) then
    TryNextMethod();
  fi;
  return List(SizesConjugacyClasses(table), size -> Size(table) / size);
end);

InstallMethod(OrdersClassRepresentatives, "for the table of a C-group",
[CGROUPS_IsGroupTable], CGROUPS.rank, function(table)
  if not CGROUPS.Tables.IsKnown(table) then
    TryNextMethod();
  fi;
  return List(table!.cgroups.pairs,
              pair -> CGROUPS.Pairs.Order(table!.cgroups.frame, pair));
end);

InstallMethod(PowerMapOp, "for the table of a C-group and an integer",
[CGROUPS_IsGroupTable, IsInt], CGROUPS.rank, function(table, k)
  if not CGROUPS.Tables.IsKnown(table) then
    TryNextMethod();
  fi;
  return List(table!.cgroups.pairs, pair ->
    table!.cgroups.Find(CGROUPS.Pairs.Power(table!.cgroups.frame, pair, k)));
end);

# GAP's Irr stores these power maps, and its functions for tables count on them.
InstallMethod(ComputedPowerMaps, "for the table of a C-group",
[CGROUPS_IsGroupTable], CGROUPS.rank, function(table)
  local maps, p;
  if not CGROUPS.Tables.IsKnown(table) then
    TryNextMethod();
  fi;
  maps := [];
  for p in Union([1], CGROUPS.Shapes.AllPrimes(table!.cgroups.frame)) do
    maps[p] := MakeImmutable(PowerMapOp(table, p));
  od;
  return maps;
end);

# GAP's method copies the power maps only if they have been asked for.
InstallMethod(CharacterTableWithSortedClasses, "for the table of a C-group",
[CGROUPS_IsGroupTable, IsPerm], CGROUPS.rank, function(table, _)
  if CGROUPS_IsKnown(UnderlyingGroup(table)) then
    ComputedPowerMaps(table);
  fi;
  TryNextMethod();
end);

# The function that takes a cyclotomic, whose conductor divides the order of the
# group of <frame>, to the mean of its Galois conjugates. For a root of unity of
# order d that is mu(d) / phi(d).
CGROUPS.Tables.MeanFunction := function(frame)
  local Means;
  Means := CGROUPS.Arith.Remembering(n -> List([0 .. n - 1], e ->
    MoebiusMu(n / GcdInt(n, e)) / CGROUPS.Shapes.Phi(frame, n / GcdInt(n, e))));
  return z -> CoeffsCyc(z, Conductor(z)) * Means(Conductor(z));
end;

# An indicator is rational, so each value in its sum may give way to its mean.
# That depends only on the order of the element.
InstallMethod(IndicatorOp, "for the table of a C-group and its characters",
[CGROUPS_IsGroupTable, IsHomogeneousList, IsPosInt], CGROUPS.rank,
function(table, characters, k)
  local orders, weights, c, column, columns, Mean;
  if not HasIrr(table) or not IsIdenticalObj(characters, Irr(table))
      or not CGROUPS.Tables.IsKnown(table) then
    TryNextMethod();
  fi;
  orders := OrdersClassRepresentatives(table);
  weights := [];
  for c in [1 .. Length(orders)] do
    column := Position(orders, orders[c] / GcdInt(orders[c], k));
    weights[column] := GetWithDefault(weights, column, 0) +
                       1 / SizesCentralizers(table)[c];
  od;
  columns := PositionsBound(weights);
  Mean := CGROUPS.Tables.MeanFunction(table!.cgroups.frame);
  return List(characters, chi -> weights{columns} * List(chi{columns}, Mean));
end);

# GAP names each entry by comparing it with all irrational values so far, which
# takes minutes at 500 classes. Here that is done once for each value. GAP shows
# the power maps that are stored, and after its own Irr these are the ones for
# all primes up to the orders of the elements.
InstallOtherMethod(Display, "for the table of a C-group and options",
[CGROUPS_IsGroupTable, IsRecord], CGROUPS.rank, function(table, options)
  local Entry, names, quicker;
  Entry := CharacterTableDisplayDefaults.Global.StringEntry;
  if not CGROUPS_IsKnown(UnderlyingGroup(table)) or HasDisplayOptions(table)
      or IsBound(CharacterTableDisplayDefaults.User)
      or (IsBound(options.StringEntry) and options.StringEntry <> Entry) then
    TryNextMethod();
  elif not IsBound(options.powermap) or options.powermap <> false then
    Perform(Filtered([2 .. Maximum(OrdersClassRepresentatives(table))],
                     IsPrimeInt), p -> PowerMap(table, p));
  fi;
  names := NewDictionary(E(3), true);
  quicker := ShallowCopy(options);
  quicker.StringEntry := function(value, data)
    if IsRat(value) or not IsCyc(value) then
      return Entry(value, data);
    elif not KnowsDictionary(names, value) then
      AddDictionary(names, value, Entry(value, data));
    fi;
    return LookupDictionary(names, value);
  end;
  Display(table, quicker);
end);

# The positions of the classes of a <table> that hold these <elements>. It is
# fail if the table is not known, or if an element lies outside its group.
CGROUPS.Tables.Columns := function(table, elements)
  local pairs;
  if not CGROUPS.Tables.IsKnown(table) then
    return fail;
  fi;
  pairs := List(elements,
    g -> CGROUPS.Places.Pair(table!.cgroups.frame, UnderlyingGroup(table), g));
  if fail in pairs then
    return fail;
  fi;
  return List(pairs, table!.cgroups.Find);
end;

InstallMethod(FusionConjugacyClassesOp, "for a table and that of a C-group",
[CGROUPS_IsGroupTable, CGROUPS_IsGroupTable], CGROUPS.rank,
function(small, large)
  local columns;
  columns := CGROUPS.Tables.Columns(large,
               List(ConjugacyClasses(small), Representative));
  if columns = fail then
    TryNextMethod();
  fi;
  return columns;
end);

InstallMethod(FusionConjugacyClasses, "for a subgroup and a C-group",
IsIdenticalObj, [IsGroup, CGROUPS_IsKnown], function(U, G)
  local table, columns;
  table := OrdinaryCharacterTable(G);
  columns := CGROUPS.Tables.Columns(table,
               List(ConjugacyClasses(U), Representative));
  if columns = fail or ConjugacyClasses(table) <> ConjugacyClasses(G) then
    TryNextMethod();
  fi;
  return columns;
end);

InstallOtherMethod(\^, "for an element and a class function of a C-group",
[IsMultiplicativeElementWithInverse, IsClassFunction], CGROUPS.rank,
function(g, chi)
  local columns;
  columns := CGROUPS.Tables.Columns(UnderlyingCharacterTable(chi), [g]);
  if columns = fail then
    TryNextMethod();
  fi;
  return chi[columns[1]];
end);
