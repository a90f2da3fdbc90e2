# Quick proofs that a finitely presented group is no C-group. They matter where
# the group is infinite, so that no coset enumeration would end. Each gives the
# reason, or fail if it finds none.
#
# The search for them serves other classes of groups too, if those hold their
# quotients. A question is a record with the finite order a of G/G', and with
# two functions that give a reason or fail: OfPerms for the generators of a
# quotient, and OfDerived for the abelian invariants of G'.

CGROUPS.Obstructions := rec();

# The orders of cyclic factors of G/G', with 0 for an infinite one. Unlike the
# abelian invariants, the diagonal of the Smith form needs no factoring.
CGROUPS.Obstructions.SmithDiagonal := function(presentation)
  local rank, rows;
  rank := Length(presentation.generators);
  if rank = 0 then
    return [];
  fi;
  rows := Set(CGROUPS.Words.ExponentSums(Length(presentation.images),
                presentation.relators), row -> row{presentation.generators});
  return DiagonalOfMat(
    SmithNormalFormIntegerMat(Concatenation(rows, NullMat(rank, rank))));
end;

# From the <orders> of the cyclic direct factors of G/G', and perhaps of G'/G''.
# In a C-group they are finite and pairwise coprime.
CGROUPS.Obstructions.OfOrders := function(orders)
  if 0 in orders then
    return CGROUPS.Search.infinite;
  elif not CGROUPS.Arith.AreCoprime(orders) then
    return CGROUPS.Search.notCyclic;
  fi;
  return fail;
end;

# For a subgroup <U> of the whole group <G>: its image in G/G' may be infinite.
CGROUPS.Obstructions.OfSubgroup := function(G, U)
  local Rank, relators;
  Rank := words -> RankMat(CGROUPS.Words.ExponentSums(
    Length(GeneratorsOfGroup(G)), List(words, CGROUPS.Words.Syllables)));
  relators := Concatenation(RelatorsOfFpGroup(G), [One(FreeGroupOfFpGroup(G))]);
  if Rank(relators) < Rank(Concatenation(relators,
                        List(GeneratorsOfGroup(U), UnderlyingElement))) then
    return CGROUPS.Search.infinite;
  fi;
  return fail;
end;

# The question whether a group is a C-group, where G/G' has the order <a>.
CGROUPS.Obstructions.Question := a -> rec(a := a,
  OfDerived := orders ->
    CGROUPS.Obstructions.OfOrders(Concatenation([a], orders)),
  OfPerms := function(perms)
    if IsString(CGROUPS.Search.Frame(CGROUPS_View((), perms), (), perms)) then
      return CGROUPS.Search.notCyclic;
    fi;
    return fail;
  end);

# From the permutation group of a coset table, which is a quotient.
CGROUPS.Obstructions.OfTable := {question, table} ->
  question.OfPerms(List(table{[1, 3 .. Length(table) - 1]}, PermList));

# From G'/G''. Finding that rewrites the relators once for each coset of G'.
CGROUPS.Obstructions.OfDerived := {question, G} ->
  question.OfDerived(AbelianInvariants(DerivedSubgroup(G)));

# From the actions on up to <index> cosets.
CGROUPS.Obstructions.OfActions := function(question, G, index)
  local U, reason;
  for U in LowIndexSubgroupsFpGroupIterator(G, index) do
    reason := CGROUPS.Obstructions.OfTable(question, CosetTableInWholeGroup(U));
    if reason <> fail then
      return reason;
    fi;
  od;
  return fail;
end;

# The largest index for each of those two. Past them GAP needs minutes.
CGROUPS.Obstructions.derivedLimit := 1000;
CGROUPS.Obstructions.indexLimit := 30;

# A coset that an enumeration defines costs about as much as this many that the
# search for actions copies.
CGROUPS.Obstructions.copiesPerCoset := 30;

# A function that looks for an obstruction in these two ways. Its argument is a
# budget in cosets, for all its calls together. Tracing one letter of a relator
# counts as one coset.
#
# GAP's search for actions copies a coset table at each step. So the memory that
# it has asked for counts those cosets, whatever the speed of the machine.
CGROUPS.Obstructions.Searcher := function(question, G)
  local a, costOfTracing, bytesPerCoset, derivedIsDone, index, copied;
  a := question.a;
  costOfTracing := Sum(RelatorsOfFpGroup(G), Length);
  bytesPerCoset := 2 * GAPInfo.BytesPerVariable * Length(GeneratorsOfGroup(G));
  derivedIsDone := a = 1 or a > CGROUPS.Obstructions.derivedLimit;
  index := 1;
  copied := 0;
  return function(budget)
    local reason, start;
    reason := fail;
    if not derivedIsDone and a * costOfTracing <= budget then
      derivedIsDone := true;
      reason := CGROUPS.Obstructions.OfDerived(question, G);
    fi;
    while reason = fail and index < CGROUPS.Obstructions.indexLimit
        and costOfTracing <= budget
        and copied < CGROUPS.Obstructions.copiesPerCoset * budget do
      index := index + 1;
      start := TotalMemoryAllocated();
      reason := CGROUPS.Obstructions.OfActions(question, G, index);
      copied := copied + (TotalMemoryAllocated() - start) / bytesPerCoset;
    od;
    return reason;
  end;
end;
