# Wraps the values of an arithmetic as group elements, so that frames can be
# found among them. An arithmetic is a record with its one, its generators, and
# the functions Product, Inverse and Word, and perhaps Power.

CGROUPS.FpViews := rec();

BindGlobal("CGROUPS_IsModelElement", NewRepresentation("CGROUPS_IsModelElement",
  IsComponentObjectRep and IsMultiplicativeElementWithInverse
  and IsAssociativeElement, ["value", "arithmetic"]));

CGROUPS.FpViews.elementType := NewType(NewFamily("ModelElementsFamily", IsObject,
  CanEasilySortElements, CanEasilySortElements),
  CGROUPS_IsModelElement and IsNoImmediateMethodsObject);

CGROUPS.FpViews.Wrapped := {arithmetic, value} ->
  Objectify(CGROUPS.FpViews.elementType, rec(value := value, arithmetic := arithmetic));

InstallMethod(\*, [CGROUPS_IsModelElement, CGROUPS_IsModelElement], {g, h} ->
  CGROUPS.FpViews.Wrapped(g!.arithmetic, g!.arithmetic.Product(g!.value, h!.value)));

InstallMethod(InverseOp, [CGROUPS_IsModelElement],
g -> CGROUPS.FpViews.Wrapped(g!.arithmetic, g!.arithmetic.Inverse(g!.value)));

InstallMethod(OneOp, [CGROUPS_IsModelElement],
g -> CGROUPS.FpViews.Wrapped(g!.arithmetic, g!.arithmetic.one));

InstallMethod(\^, [CGROUPS_IsModelElement, IsInt], SUM_FLAGS, function(g, k)
  if not IsBound(g!.arithmetic.Power) then
    TryNextMethod();
  fi;
  return CGROUPS.FpViews.Wrapped(g!.arithmetic, g!.arithmetic.Power(g!.value, k));
end);

InstallMethod(\=, [CGROUPS_IsModelElement, CGROUPS_IsModelElement],
{g, h} -> g!.value = h!.value);

InstallMethod(\<, [CGROUPS_IsModelElement, CGROUPS_IsModelElement],
{g, h} -> g!.value < h!.value);
