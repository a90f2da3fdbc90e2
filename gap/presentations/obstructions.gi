# Quick proofs that a finitely presented group is no C-group. They matter where
# the group is infinite, so that no coset enumeration would end. Each gives the
# reason, or fail if it finds none.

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

# From the <orders> of cyclic factors of a subnormal series. In a C-group, those
# of G/G' and of G'/G'' are all coprime.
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

# From the permutation group of a coset table, which is a quotient.
CGROUPS.Obstructions.OfTable := function(table)
  local perms;
  perms := List(table{[1, 3 .. Length(table) - 1]}, PermList);
  if IsString(CGROUPS.Search.Frame(CGROUPS_View((), perms), (), perms, fail,
                                   fail)) then
    return CGROUPS.Search.notCyclic;
  fi;
  return fail;
end;

# A function that looks for an obstruction in G'/G'' and in ever larger actions
# on cosets. Each call goes on until about as many milliseconds have been spent
# in all as its argument says.
CGROUPS.Obstructions.Searcher := function(G)
  local a, length, derivedIsDone, index, spent;
  a := Product(
    CGROUPS.Obstructions.SmithDiagonal(CGROUPS.Tietze.Presentation(G)));
  length := Sum(RelatorsOfFpGroup(G), Length);
  derivedIsDone := a = 1 or a > 1000;
  index := 1;
  spent := length / 1000;
  return function(time)
    local reason, start, U;
    if not derivedIsDone and a * length <= 50 * time then
      derivedIsDone := true;
      reason := CGROUPS.Obstructions.OfOrders(
        Concatenation([a], AbelianInvariants(DerivedSubgroup(G))));
      if reason <> fail then
        return reason;
      fi;
    fi;
    while 5 * spent < time and index < 30 do
      index := index + 1;
      start := Runtime();
      for U in LowIndexSubgroupsFpGroupIterator(G, index) do
        if CGROUPS.Obstructions.OfTable(CosetTableInWholeGroup(U)) <> fail then
          return CGROUPS.Search.notCyclic;
        fi;
      od;
      spent := spent + Runtime() - start;
    od;
    return fail;
  end;
end;
