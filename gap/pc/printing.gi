# Prints our pc elements and their groups as GAP prints any pc group. GAP's own
# methods would first spell each word out letter by letter.

CGROUPS.Printing := rec();

# A word such as "f1*f3^2" for these exponents, or else the string <identity>.
CGROUPS.Printing.WordString := function(letter, exponents, identity)
  local Syllable;
  Syllable := function(k)
    if exponents[k] = 1 then
      return Concatenation(letter, String(k));
    fi;
    return Concatenation(letter, String(k), "^", String(exponents[k]));
  end;
  if IsZero(exponents) then
    return identity;
  fi;
  return JoinStringsWithSeparator(
    List(PositionsProperty(exponents, e -> e <> 0), Syllable), "*");
end;

InstallMethod(String, "for a C-group element", [CGROUPS_IsFastElement],
g -> CGROUPS.Printing.WordString("f", CGROUPS.PcElements.Exponents(g),
                                 "<identity> of ..."));

InstallMethod(PrintObj, "for a C-group element", [CGROUPS_IsFastElement],
function(g)
  Print(String(g));
end);

# From this exponent on, GAP's Display is slow to spell a word out.
CGROUPS.Printing.longWord := 2 ^ 16;

InstallMethod(Display, "for a group of C-group elements",
[IsPcGroup and CGROUPS_IsFastCollection], function(G)
  local pcgs, Word, i, all, moved, k;
  pcgs := Pcgs(G);
  if Length(pcgs) < 2 then
    TryNextMethod();   # there is no word to spell
  elif Maximum(RelativeOrders(pcgs)) < CGROUPS.Printing.longWord then
    TryNextMethod();
  fi;
  Word := g ->
    CGROUPS.Printing.WordString("g", ExponentsOfPcElement(pcgs, g), "id");
  Print("pc-group with ", Length(pcgs), " pc-generators and relations:\n");
  for i in [1 .. Length(pcgs)] do
    Print("g", i, "^", RelativeOrders(pcgs)[i], " = ",
          Word(pcgs[i] ^ RelativeOrders(pcgs)[i]), "\n");
  od;
  all := Combinations([1 .. Length(pcgs)], 2);
  moved := Filtered(all, k -> not IsOne(Comm(pcgs[k[1]], pcgs[k[2]])));
  for k in moved do
    Print("g", k[2], "^g", k[1], " = ", Word(pcgs[k[2]] ^ pcgs[k[1]]), "\n");
  od;
  if IsEmpty(moved) then
    Print("all generators commute, the groups is abelian\n");   # as GAP has it
  elif Length(moved) < Length(all) then
    Print("all other pairs of generators commute\n");
  fi;
end);
