# Wraps the values of an arithmetic as group elements, so that a frame can be
# searched for among them.
#
# An arithmetic is how we compute in a finitely presented group: in a tower, or
# with a coset table. It is a record with the values one and generators, and the
# functions Product, Inverse, Word and perhaps Power. Word spells a value in the
# generators, or is fail if that is too long.

CGROUPS.Values := rec();

BindGlobal("CGROUPS_IsValueRep", NewRepresentation("CGROUPS_IsValueRep",
  IsComponentObjectRep and IsMultiplicativeElementWithInverse
  and IsAssociativeElement, ["value", "arithmetic"]));

CGROUPS.Values.elementType := NewType(NewFamily("CGROUPS_ValuesFamily",
  IsObject, CanEasilySortElements, CanEasilySortElements),
  CGROUPS_IsValueRep and IsNoImmediateMethodsObject);

CGROUPS.Values.Wrapped := {arithmetic, value} -> Objectify(
  CGROUPS.Values.elementType, rec(value := value, arithmetic := arithmetic));

InstallMethod(\*, "for two values of an arithmetic", IsIdenticalObj,
[CGROUPS_IsValueRep, CGROUPS_IsValueRep], {g, h} -> CGROUPS.Values.Wrapped(
  g!.arithmetic, g!.arithmetic.Product(g!.value, h!.value)));

InstallMethod(InverseOp, "for a value of an arithmetic", [CGROUPS_IsValueRep],
g -> CGROUPS.Values.Wrapped(g!.arithmetic, g!.arithmetic.Inverse(g!.value)));

InstallMethod(OneOp, "for a value of an arithmetic", [CGROUPS_IsValueRep],
g -> CGROUPS.Values.Wrapped(g!.arithmetic, g!.arithmetic.one));

# GAP's methods for positive and for negative exponents must not come first.
InstallMethod(\^, "for a value of an arithmetic and an integer",
[CGROUPS_IsValueRep, IsInt], RankFilter(IsPosInt), function(g, k)
  if not IsBound(g!.arithmetic.Power) then
    TryNextMethod();
  fi;
  return CGROUPS.Values.Wrapped(g!.arithmetic,
                                g!.arithmetic.Power(g!.value, k));
end);

InstallMethod(\=, "for two values of an arithmetic", IsIdenticalObj,
[CGROUPS_IsValueRep, CGROUPS_IsValueRep], {g, h} -> g!.value = h!.value);

InstallMethod(\<, "for two values of an arithmetic", IsIdenticalObj,
[CGROUPS_IsValueRep, CGROUPS_IsValueRep], {g, h} -> g!.value < h!.value);
