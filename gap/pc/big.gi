# The methods for elements whose a or b is too large for a machine word.
#
# The law is a record with the shape, the basis and the type of the elements.

BindGlobal("CGROUPS_IsBigRep",
           NewRepresentation("CGROUPS_IsBigRep", IsPositionalObjectRep, []));

CGROUPS.PcElements.Big := function(law, i, j, twist)
  local g;
  g := EmptyPlist(CGROUPS_LAW);
  g[CGROUPS_I] := i mod law.a;
  g[CGROUPS_J] := j mod law.b;
  g[CGROUPS_TWIST] := twist mod law.b;
  g[CGROUPS_LAW] := law;
  return SET_TYPE_POSOBJ(g, law.type);
end;

CGROUPS.PcElements.BigElement := {law, i, j} ->
  CGROUPS.PcElements.Big(law, i, j, PowerModInt(law.r, i mod law.a, law.b));

CGROUPS.PcElements.BigByExponents := function(law, exponents)
  local g;
  g := CGROUPS.Exponents.Pair(law, law.basis, exponents);
  return CGROUPS.PcElements.BigElement(law, g.i, g.j);
end;

CallFuncList(function()
  local Moved, Exponents, Inverse;
  # The exponent of y in Comm(g, h).
  Moved := {g, h} -> g![CGROUPS_J] * (h![CGROUPS_TWIST] - 1) -
                     h![CGROUPS_J] * (g![CGROUPS_TWIST] - 1);
  Exponents := {_, g} ->
    CGROUPS.Exponents.OfPair(g![CGROUPS_LAW].basis, CGROUPS.PcElements.Pair(g));
  Inverse := function(g)
    local twist;
    twist := PowerModInt(g![CGROUPS_TWIST], -1, g![CGROUPS_LAW].b);
    return CGROUPS.PcElements.Big(g![CGROUPS_LAW], -g![CGROUPS_I], -g![CGROUPS_J] * twist,
                       twist);
  end;

  CGROUPS.PcElements.InstallArithmetic(CGROUPS_IsBigRep, rec(
    Product := {g, h} -> CGROUPS.PcElements.Big(g![CGROUPS_LAW],
      g![CGROUPS_I] + h![CGROUPS_I],
      g![CGROUPS_J] * h![CGROUPS_TWIST] + h![CGROUPS_J],
      g![CGROUPS_TWIST] * h![CGROUPS_TWIST]),
    Inverse := Inverse,
    Quotient := {g, h} -> g * Inverse(h),
    LeftQuotient := {g, h} -> Inverse(g) * h,
    Conjugate := {g, h} -> CGROUPS.PcElements.Big(g![CGROUPS_LAW], g![CGROUPS_I],
      g![CGROUPS_J] + Moved(g, h), g![CGROUPS_TWIST]),
    Commutator := {g, h} -> CGROUPS.PcElements.Big(g![CGROUPS_LAW], 0, Moved(g, h), 1),
    Equal := {g, h} -> g![CGROUPS_I] = h![CGROUPS_I]
                       and g![CGROUPS_J] = h![CGROUPS_J],
    # As for any pc group: by the length of the normal word, then its letters.
    Less := function(g, h)
      local excess, first, entry, side, difference;
      excess := 0;
      first := 0;
      for entry in g![CGROUPS_LAW].basis do
        side := CGROUPS_I;
        if entry.side = "j" then
          side := CGROUPS_J;
        fi;
        if g![side] <> h![side] then
          difference := QuoInt(g![side], entry.place) mod entry.p -
                        QuoInt(h![side], entry.place) mod entry.p;
          excess := excess + difference;
          if first = 0 then
            first := difference;
          fi;
        fi;
      od;
      return excess < 0 or (excess = 0 and first > 0);
    end,
    Key := g -> (g![CGROUPS_I] * g![CGROUPS_LAW].b + g![CGROUPS_J])
                mod (2 ^ 28 - 57),
    Exponents := Exponents,
    Depth := {pcgs, g} -> PositionNonZero(Exponents(pcgs, g)),
    LeadingExponent := {pcgs, g} -> First(Exponents(pcgs, g), e -> e <> 0)));
end, []);

InstallMethod(\^, "for a C-group element and an integer",
[CGROUPS_IsFastElement and CGROUPS_IsBigRep, IsInt],
function(g, k)
  local law, twist, sum;
  law := g![CGROUPS_LAW];
  if k < 0 then
    return InverseOp(g) ^ -k;
  fi;
  twist := g![CGROUPS_TWIST];
  sum := CGROUPS.Arith.GeometricSum(twist, k, law.b);
  return CGROUPS.PcElements.Big(law, g![CGROUPS_I] * k, g![CGROUPS_J] * sum,
                     sum * (twist - 1) + 1);
end);
