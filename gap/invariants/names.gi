# StructureDescription beyond the orders at which GAP's own is quick.

# The direct factors that are not abelian, as records with their a and b. Each
# is a connected part of the cluster.
CGROUPS.Invariants.DirectFactors := function(shape)
  local factors, triple, a, b, linked;
  factors := [];
  for triple in CGROUPS.Core.Ask("cluster", shape) do
    a := CGROUPS.Arith.Part(shape.a, triple[1]);
    b := CGROUPS.Arith.Part(shape.b, triple[2]);
    linked := Filtered(factors, f -> f.a mod a = 0 or f.b mod b = 0);
    factors := Filtered(factors, f -> not f in linked);
    Add(factors, rec(a := LcmInt(a, Product(linked, f -> f.a)),
                     b := LcmInt(b, Product(linked, f -> f.b))));
  od;
  SortBy(factors, f -> f.a * f.b);
  return factors;
end;

CGROUPS.Errors.Method(StructureDescription, [CGROUPS.Known.filter], function(G)
  local shape, factors, central, names, name;
  shape := CGROUPS.Known.Shape("G", G);
  if shape.a * shape.b <= 2000 then
    TryNextMethod();
  fi;
  factors := CGROUPS.Invariants.DirectFactors(shape);
  central := shape.a / Product(factors, f -> f.a);
  names := List(factors, function(f)
    if f.a * f.b = 6 then
      return "S3";
    elif f.a = 2 then
      return STRINGIFY("D", 2 * f.b);
    elif central = 1 and Length(factors) = 1 then
      return STRINGIFY("C", f.b, " : C", f.a);
    fi;
    return STRINGIFY("(C", f.b, " : C", f.a, ")");
  end);
  if central > 1 then
    Add(names, STRINGIFY("C", central), 1);
  fi;
  name := JoinStringsWithSeparator(names, " x ");
  if ValueOption("short") = true then
    return Filtered(name, letter -> not letter in "C ");
  fi;
  return name;
end);
