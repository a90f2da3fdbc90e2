# StructureDescription beyond the orders at which GAP's own is quick.

CGROUPS.Names := rec();

# Up to this order the name is GAP's, which its library of small groups fixes.
CGROUPS.Names.namedByGap := 2000;

# The name of a direct product of cyclic groups of these <orders> and of the
# nonabelian <factors>. Those are records with a and b, for C_b : C_a.
CGROUPS.Names.OfProduct := function(orders, factors)
  local names, factor, name;
  names := List(orders, order -> STRINGIFY("C", order));
  SortBy(factors, factor -> factor.a * factor.b);
  for factor in factors do
    if factor.a * factor.b = 6 then
      Add(names, "S3");
    elif factor.a = 2 then
      Add(names, STRINGIFY("D", 2 * factor.b));
    elif Length(orders) + Length(factors) = 1 then
      Add(names, STRINGIFY("C", factor.b, " : C", factor.a));
    else
      Add(names, STRINGIFY("(C", factor.b, " : C", factor.a, ")"));
    fi;
  od;
  name := JoinStringsWithSeparator(names, " x ");
  if ValueOption("short") = true then
    return Filtered(name, letter -> not letter in "C ");
  fi;
  return name;
end;

# Each entry [p, q, e] of the cluster links two primes. The nonabelian direct
# factors are the connected parts of that graph.
InstallMethod(StructureDescription, "for a C-group", [CGROUPS_IsKnown],
function(G)
  local shape, factors, entry, a, b, linked, central;
  shape := CGROUPS.Invariants.Shape(G);
  if shape.a * shape.b <= CGROUPS.Names.namedByGap then
    TryNextMethod();
  fi;
  factors := [];
  for entry in CGROUPS.Core.Ask("cluster", shape) do
    a := CGROUPS.Arith.Part(shape.a, entry[1]);
    b := CGROUPS.Arith.Part(shape.b, entry[2]);
    linked := Filtered(factors, f -> f.a mod a = 0 or f.b mod b = 0);
    factors := Filtered(factors, f -> not f in linked);
    Add(factors, rec(a := LcmInt(a, Product(linked, f -> f.a)),
                     b := LcmInt(b, Product(linked, f -> f.b))));
  od;
  central := shape.a / Product(factors, f -> f.a);
  return CGROUPS.Names.OfProduct(Difference([central], [1]), factors);
end);
