# Scalar products of class functions of a known group.
#
# Call a class function rational if its value at g^k is the k-th Galois
# conjugate of its value at g, as for every rational combination of characters.
# For two such functions, the terms of the scalar product on one rational class
# are all the conjugates of one number. There are few rational classes, one for
# each order of an element. Any other class function is left to GAP's sum.

CGROUPS.ScalarProducts := rec();

# A record for the rational classes of a known <table>, with the function Mean:
#   leaders  for each, the position of one of its classes.
#   shares   for each, its share of the group.
#   powers   records that say that a class, the column, holds the k-th power of
#            a leader. There is one for each class, and one for each leader with
#            a generator k of the exponents that keep that class.
CGROUPS.ScalarProducts.RationalClasses := function(table)
  local frame, orders, data, seen, order, leader, k, column, part;
  frame := table!.cgroups.frame;
  orders := OrdersClassRepresentatives(table);
  data := rec(leaders := [], shares := [], powers := [],
              Mean := CGROUPS.Tables.MeanFunction(frame));
  seen := BlistList([1 .. Length(orders)], []);
  for order in Set(orders) do
    leader := Position(orders, order);
    Add(data.leaders, leader);
    Add(data.shares,
        Number(orders, d -> d = order) / SizesCentralizers(table)[leader]);
    for k in PrimeResidues(order) do
      column := table!.cgroups.Find(
        CGROUPS.Pairs.Power(frame, table!.cgroups.pairs[leader], k));
      if not seen[column] and column <> leader then
        seen[column] := true;
        Add(data.powers, rec(leader := leader, k := k, column := column));
      fi;
    od;
    part := GcdInt(order, frame.b);
    if part > 1 then
      Add(data.powers, rec(leader := leader, column := leader,
        k := CGROUPS.Arith.ChineseRem(frame.r, part, 1, order / part)));
    fi;
  od;
  return data;
end;

# With fewer classes, GAP's sum costs no more than the proof that it can be
# shortened.
CGROUPS.ScalarProducts.leastClasses := 24;

# The record of rational classes, or fail unless the table is known and has
# enough classes for it to gain.
CGROUPS.ScalarProducts.Data := function(table)
  if not CGROUPS.Tables.IsKnown(table)
      or NrConjugacyClasses(table) < CGROUPS.ScalarProducts.leastClasses then
    return fail;
  elif not IsBound(table!.cgroups.rational) then
    table!.cgroups.rational := fail;
    if NrConjugacyClasses(table) >=
        3 * Length(Set(OrdersClassRepresentatives(table))) then
      table!.cgroups.rational := CGROUPS.ScalarProducts.RationalClasses(table);
    fi;
  fi;
  return table!.cgroups.rational;
end;

# Whether a list of values is a rational class function. One of the table's own
# class functions keeps the answer. That it claims to be a character is no
# proof.
CGROUPS.ScalarProducts.IsRational := function(table, chi)
  local isOwn, data, values, orders, answer;
  isOwn := IsClassFunction(chi)
           and IsIdenticalObj(UnderlyingCharacterTable(chi), table);
  if isOwn and IsBound(chi!.cgroupsIsRational) then
    return chi!.cgroupsIsRational;
  elif not IsDenseList(chi) then
    return false;
  fi;
  data := table!.cgroups.rational;
  values := ValuesOfClassFunction(chi);
  orders := OrdersClassRepresentatives(table);
  answer := Length(values) = Length(orders)
    and ForAll(data.leaders,
               c -> IsCyc(values[c]) and orders[c] mod Conductor(values[c]) = 0)
    and ForAll(data.powers, power ->
               values[power.column] = GaloisCyc(values[power.leader], power.k));
  if isOwn then
    chi!.cgroupsIsRational := answer;
  fi;
  return answer;
end;

# Whether the next function serves for any two of these class <functions>.
CGROUPS.ScalarProducts.Serves := {table, functions} ->
  CGROUPS.ScalarProducts.Data(table) <> fail
  and ForAll(functions, chi -> CGROUPS.ScalarProducts.IsRational(table, chi));

CGROUPS.ScalarProducts.Of := function(table, chi, psi)
  local data;
  data := table!.cgroups.rational;
  return data.shares *
    List(data.leaders, c -> data.Mean(chi[c] * ComplexConjugate(psi[c])));
end;

InstallMethod(ScalarProduct, "for the table of a C-group and two lists",
[CGROUPS_IsGroupTable, IsRowVector, IsRowVector], CGROUPS.rank,
function(table, chi, psi)
  if not CGROUPS.ScalarProducts.Serves(table, [chi, psi]) then
    TryNextMethod();
  fi;
  return CGROUPS.ScalarProducts.Of(table, chi, psi);
end);

# GAP's method would pass on the values alone, which keep no answer.
InstallMethod(ScalarProduct, "for two class functions of a C-group",
[IsClassFunction, IsClassFunction], CGROUPS.rank, function(chi, psi)
  local table;
  table := UnderlyingCharacterTable(chi);
  if not IsBound(table!.cgroups)
      or not IsIdenticalObj(table, UnderlyingCharacterTable(psi)) then
    TryNextMethod();
  fi;
  return ScalarProduct(table, chi, psi);
end);

InstallMethod(MatScalarProducts, "for the table of a C-group and two lists",
[CGROUPS_IsGroupTable, IsHomogeneousList, IsHomogeneousList], CGROUPS.rank,
function(table, columns, rows)
  if IsEmpty(columns)
      or not CGROUPS.ScalarProducts.Serves(table, Concatenation(rows, columns))
      then
    TryNextMethod();
  fi;
  return List(rows, psi ->
    List(columns, chi -> CGROUPS.ScalarProducts.Of(table, chi, psi)));
end);

InstallMethod(MatScalarProducts, "for the table of a C-group and a list",
[CGROUPS_IsGroupTable, IsHomogeneousList], CGROUPS.rank, function(table, list)
  if not CGROUPS.ScalarProducts.Serves(table, list) then
    TryNextMethod();
  fi;
  return List([1 .. Length(list)], k ->
    List([1 .. k], l -> CGROUPS.ScalarProducts.Of(table, list[k], list[l])));
end);
