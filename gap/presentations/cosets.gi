# A finite group from the cosets of a cyclic subgroup <h>.
#
# With t_c the word that a spanning tree gives to the coset c, each generator g
# satisfies t_c g = h^l t_d. The table gives d, and the relators give the label
# l. Columns alternate between a generator and its inverse, as in GAP.

CGROUPS.CosetTables := rec();

CGROUPS.CosetTables.Column := letter -> 2 * AbsInt(letter) - (1 + SignInt(letter)) / 2;

CGROUPS.CosetTables.Opposite := column -> column + 1 - 2 * ((column + 1) mod 2);

# For each coset but the first, the column of the last letter of its word.
CGROUPS.CosetTables.SpanningTree := function(table)
  local tree, queue, coset, column;
  tree := [0];
  queue := [1];
  for coset in queue do
    for column in [1 .. Length(table)] do
      if not IsBound(tree[table[column][coset]]) then
        tree[table[column][coset]] := column;
        Add(queue, table[column][coset]);
      fi;
    od;
  od;
  return tree;
end;

# For each of the <layers>, its sum along a word from each of the cosets.
CGROUPS.CosetTables.Traced := function(table, layers, columns, cosets)
  local sums, column, k;
  sums := List(layers, _ -> 0 * cosets);
  for column in columns do
    for k in [1 .. Length(layers)] do
      AddRowVector(sums[k], layers[k][column]{cosets});
    od;
    cosets := table[column]{cosets};
  od;
  return sums;
end;

# The labels as combinations of a few unknowns, with a layer for each, of which
# the first is h. An edge is labelled when it is the last one on a relator's
# cycle, and gets a new unknown if there is no such edge.
CGROUPS.CosetTables.Layers := function(table, tree, relators, h)
  local index, Filled, open, layers, Label, Unknown, waiting, k, progress, sums,
  place, coset, column, known;
  index := Length(tree);
  Filled := value -> List(table, _ -> ListWithIdenticalEntries(index, value));
  open := Filled(1);
  layers := [];
  Label := function(column, coset, values)
    local k, back;
    back := CGROUPS.CosetTables.Opposite(column);
    open[column][coset] := 0;
    open[back][table[column][coset]] := 0;
    for k in [1 .. Length(values)] do
      layers[k][column][coset] := values[k];
      layers[k][back][table[column][coset]] := -values[k];
    od;
  end;
  Unknown := function(column, coset)
    Add(layers, Filled(0));
    Label(column, coset, Last(IdentityMat(Length(layers))));
  end;
  for coset in [2 .. index] do
    column := CGROUPS.CosetTables.Opposite(tree[coset]);
    Label(column, coset, []);
  od;
  Unknown(CGROUPS.CosetTables.Column(h), 1);
  waiting := List(relators, _ -> [1 .. index] + 0);
  while ForAny(open, column -> 1 in column) do
    progress := false;
    for k in PositionsProperty(waiting, cosets -> not IsEmpty(cosets)) do
      sums := CGROUPS.CosetTables.Traced(table, [open], relators[k], waiting[k])[1];
      place := waiting[k]{Positions(sums, 1)};
      waiting[k] := waiting[k]{ListBlist([1 .. Length(sums)],
                                         List(sums, count -> count > 1))};
      if not IsEmpty(place) then
        progress := true;
        known := TransposedMat(CGROUPS.CosetTables.Traced(table, layers, relators[k],
                                              place));
        for column in relators[k] do
          for coset in Positions(open[column]{place}, 1) do
            Label(column, place[coset], -known[coset]);
          od;
          place := table[column]{place};
        od;
      fi;
    od;
    if not progress then
      column := PositionProperty(open, column -> 1 in column);
      Unknown(column, Position(open[column], 1));
    fi;
  od;
  return layers;
end;

# The labels and the order of h, or fail if that is infinite. By Reidemeister
# and Schreier the cycles of the relators present <h> on the unknowns.
CGROUPS.CosetTables.Labels := function(table, tree, relators, h)
  local layers, count, rows, relator, order, labels, k;
  layers := Reversed(CGROUPS.CosetTables.Layers(table, tree, relators, h));
  count := Length(layers);
  rows := [ListWithIdenticalEntries(count, 0)];
  for relator in relators do
    UniteSet(rows, TransposedMat(
      CGROUPS.CosetTables.Traced(table, layers, relator, [1 .. Length(tree)] + 0)));
  od;
  # Each other unknown is a power of h, so all pivots but the last are 1.
  rows := HermiteNormalFormIntegerMat(rows);
  if Length(rows) < count or rows[count][count] = 0 then
    return fail;
  fi;
  order := rows[count][count];
  labels := layers[count];
  for k in [1 .. count - 1] do
    labels := labels - rows[k][count] * layers[k];
  od;
  return rec(order := order, labels := labels mod order);
end;

# The arithmetic of the elements h^e t_c, which are records with e and c. It is
# fail if the group is infinite. The relators are lists of letters.
CGROUPS.CosetTables.Arithmetic := function(table, relators, h)
  local tree, found, order, jumps, Path, Walk, Jump;
  tree := CGROUPS.CosetTables.SpanningTree(table);
  found := CGROUPS.CosetTables.Labels(table, tree,
                          List(relators, word -> List(word, CGROUPS.CosetTables.Column)),
                          h);
  if found = fail then
    return fail;
  fi;
  order := found.order;
  # The columns of the inverse of t_c.
  Path := function(c)
    local columns;
    columns := [];
    while c > 1 do
      Add(columns, CGROUPS.CosetTables.Opposite(tree[c]));
      c := table[Last(columns)][c];
    od;
    return columns;
  end;
  Walk := function(u, columns)
    local e, c, column;
    e := u.e;
    c := u.c;
    for column in columns do
      e := e + found.labels[column][c];
      c := table[column][c];
    od;
    return rec(e := e mod order, c := c);
  end;
  # The table and the labels of h, h^2, h^4, ...
  jumps := [rec(c := table[CGROUPS.CosetTables.Column(h)],
                e := found.labels[CGROUPS.CosetTables.Column(h)])];
  while 2 ^ Length(jumps) < order do
    Add(jumps, rec(c := Last(jumps).c{Last(jumps).c},
      e := (Last(jumps).e + Last(jumps).e{Last(jumps).c}) mod order));
  od;
  Jump := function(u, k)
    local jump;
    for jump in jumps do
      if IsOddInt(k) then
        u := rec(e := (u.e + jump.e[u.c]) mod order, c := jump.c[u.c]);
      fi;
      k := QuoInt(k, 2);
    od;
    return u;
  end;
  return rec(size := order * Length(tree), one := rec(e := 0, c := 1),
    generators := List([1, 3 .. Length(table) - 1],
                       column -> Walk(rec(e := 0, c := 1), [column])),
    Product := {u, v} ->
      Walk(Jump(u, v.e), List(Reversed(Path(v.c)), CGROUPS.CosetTables.Opposite)),
    Inverse := u -> Jump(Walk(rec(e := 0, c := 1), Path(u.c)), -u.e mod order),
    Word := u -> Concatenation([rec(g := h, e := u.e)],
      List(Reversed(Path(u.c)),
           column -> rec(g := QuoInt(column + 1, 2), e := (-1) ^ column))));
end;
