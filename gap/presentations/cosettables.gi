# Arithmetic in a finite group, from the table of the cosets of a cyclic
# subgroup <h>. That table is much shorter than that of the trivial subgroup.
#
# A spanning tree of the table gives each coset c a representative t_c. For each
# generator g there is a relation t_c g = h^l t_d. The table gives d, and the
# relators give l, the label of that entry. As in GAP, the columns of a table
# are for a generator and its inverse in turn.

CGROUPS.CosetTables := rec();

# The column for an entry of LetterRepAssocWord.
CGROUPS.CosetTables.Column := letter ->
  2 * AbsInt(letter) - (1 + SignInt(letter)) / 2;

# The column for the inverse.
CGROUPS.CosetTables.Opposite := column -> column + 1 - 2 * ((column + 1) mod 2);

# For each coset but the first, the column of the last letter of t_c.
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

# Each of the <weights> has a number for each entry of the table. The result has
# a row for each: its sums along the word of <columns>, from each of the
# <cosets>.
CGROUPS.CosetTables.Traced := function(table, weights, columns, cosets)
  local sums, column, k;
  sums := List(weights, _ -> 0 * cosets);
  for column in columns do
    for k in [1 .. Length(weights)] do
      AddRowVector(sums[k], weights[k][column]{cosets});
    od;
    cosets := table[column]{cosets};
  od;
  return sums;
end;

# The labels as linear combinations of a few unknowns, of which the first is the
# label 1 of h itself. The result has a table of coefficients for each unknown.
#
# The labels along a relator add up to 0, so an entry is determined once it is
# the only open one on some cycle of a relator. If there is no such entry, any
# open one becomes a new unknown.
CGROUPS.CosetTables.Coefficients := function(table, tree, relators, h)
  local Filled, open, coefficients, Label, Unknown, Deduce, waiting, k,
  progress, counts, coset, column;
  Filled := value -> List(table, _ -> value + 0 * [1 .. Length(tree)]);
  open := Filled(1);
  coefficients := [];
  Label := function(column, coset, values)
    local k, back;
    back := CGROUPS.CosetTables.Opposite(column);
    open[column][coset] := 0;
    open[back][table[column][coset]] := 0;
    for k in [1 .. Length(values)] do
      coefficients[k][column][coset] := values[k];
      coefficients[k][back][table[column][coset]] := -values[k];
    od;
  end;
  Unknown := function(column, coset)
    Add(coefficients, Filled(0));
    Label(column, coset, Last(IdentityMat(Length(coefficients))));
  end;
  Deduce := function(relator, cosets)
    local sums, column, k;
    sums := TransposedMat(
      CGROUPS.CosetTables.Traced(table, coefficients, relator, cosets));
    for column in relator do
      for k in Positions(open[column]{cosets}, 1) do
        Label(column, cosets[k], -sums[k]);
      od;
      cosets := table[column]{cosets};
    od;
  end;
  for coset in [2 .. Length(tree)] do
    Label(CGROUPS.CosetTables.Opposite(tree[coset]), coset, []);
  od;
  Unknown(CGROUPS.CosetTables.Column(h), 1);
  # For each relator, the cosets whose cycles may still have open entries.
  waiting := List(relators, _ -> [1 .. Length(tree)]);
  while ForAny(open, entries -> 1 in entries) do
    progress := false;
    for k in PositionsProperty(waiting, cosets -> not IsEmpty(cosets)) do
      counts := CGROUPS.CosetTables.Traced(table, [open], relators[k],
                                           waiting[k])[1];
      if 1 in counts then
        progress := true;
        Deduce(relators[k], waiting[k]{Positions(counts, 1)});
      fi;
      waiting[k] := waiting[k]{ListBlist([1 .. Length(counts)],
                                         List(counts, count -> count > 1))};
    od;
    if not progress then
      column := PositionProperty(open, entries -> 1 in entries);
      Unknown(column, Position(open[column], 1));
    fi;
  od;
  return coefficients;
end;

# A record with the labels and the order of h, or fail if that is infinite. By
# Reidemeister and Schreier, the cycles of the relators present <h> on the
# unknowns.
CGROUPS.CosetTables.Labels := function(table, tree, relators, h)
  local coefficients, count, rows, relator, labels, k;
  # With h as the last unknown, the last pivot is its order.
  coefficients := Reversed(
    CGROUPS.CosetTables.Coefficients(table, tree, relators, h));
  count := Length(coefficients);
  rows := [ListWithIdenticalEntries(count, 0)];
  for relator in relators do
    UniteSet(rows, TransposedMat(CGROUPS.CosetTables.Traced(table, coefficients,
      relator, [1 .. Length(tree)])));
  od;
  # Each other unknown is a power of h, so all pivots but the last are 1.
  rows := HermiteNormalFormIntegerMat(rows);
  if Length(rows) < count or rows[count][count] = 0 then
    return fail;
  fi;
  labels := coefficients[count];
  for k in [1 .. count - 1] do
    labels := labels - rows[k][count] * coefficients[k];
  od;
  return rec(order := rows[count][count],
             labels := labels mod rows[count][count]);
end;

# An arithmetic, as values.gi describes it, with the group's size as a further
# component. It is fail if the group is infinite. The element h^e t_c is the
# record with e and c. The <relators> are lists of letters, and <h> is a letter.
CGROUPS.CosetTables.Arithmetic := function(table, relators, h)
  local tree, found, one, Path, Walk, jumps, Jump;
  tree := CGROUPS.CosetTables.SpanningTree(table);
  found := CGROUPS.CosetTables.Labels(table, tree,
    List(relators, word -> List(word, CGROUPS.CosetTables.Column)), h);
  if found = fail then
    return fail;
  fi;
  one := rec(e := 0, c := 1);
  # The columns that spell the inverse of t_c.
  Path := function(c)
    local columns;
    columns := [];
    while c > 1 do
      Add(columns, CGROUPS.CosetTables.Opposite(tree[c]));
      c := table[Last(columns)][c];
    od;
    return columns;
  end;
  # The product of an element with a word.
  Walk := function(u, columns)
    local e, c, column;
    e := u.e;
    c := u.c;
    for column in columns do
      e := e + found.labels[column][c];
      c := table[column][c];
    od;
    return rec(e := e mod found.order, c := c);
  end;
  # The product with h^k, through the columns for h, h^2, h^4, ...
  jumps := [rec(c := table[CGROUPS.CosetTables.Column(h)],
                e := found.labels[CGROUPS.CosetTables.Column(h)])];
  while 2 ^ Length(jumps) < found.order do
    Add(jumps, rec(c := Last(jumps).c{Last(jumps).c},
      e := (Last(jumps).e + Last(jumps).e{Last(jumps).c}) mod found.order));
  od;
  Jump := function(u, k)
    local jump;
    for jump in jumps do
      if IsOddInt(k) then
        u := rec(e := (u.e + jump.e[u.c]) mod found.order, c := jump.c[u.c]);
      fi;
      k := QuoInt(k, 2);
    od;
    return u;
  end;
  return rec(size := found.order * Length(tree), one := one,
    generators := List([1, 3 .. Length(table) - 1], k -> Walk(one, [k])),
    Product := {u, v} -> Walk(Jump(u, v.e),
      List(Reversed(Path(v.c)), CGROUPS.CosetTables.Opposite)),
    Inverse := u -> Jump(Walk(one, Path(u.c)), -u.e mod found.order),
    # The path spells the inverse, so an even column is a generator itself.
    Word := u -> Concatenation(
      [rec(g := h, e := u.e - found.order * BestQuoInt(u.e, found.order))],
      List(Reversed(Path(u.c)),
           column -> rec(g := QuoInt(column + 1, 2), e := (-1) ^ column))));
end;
