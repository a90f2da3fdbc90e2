# Prints our pc elements and their groups as GAP prints any pc group, but
# without spelling a word out letter by letter.

CGROUPS.PcElements.WordString := function(letter, exponents, identity)
  local string, k;
  string := "";
  for k in [1 .. Length(exponents)] do
    if exponents[k] <> 0 then
      Append(string, letter);
      Append(string, String(k));
      if exponents[k] <> 1 then
        Add(string, '^');
        Append(string, String(exponents[k]));
      fi;
      Add(string, '*');
    fi;
  od;
  if Length(string) = 0 then
    return identity;
  fi;
  Remove(string);
  return string;
end;

InstallMethod(String, "for a C-group element", [CGROUPS_IsFastElement],
g -> CGROUPS.PcElements.WordString("f", CGROUPS.PcElements.Exponents(g), "<identity> of ..."));

InstallMethod(PrintObj, "for a C-group element", [CGROUPS_IsFastElement],
function(g)
  Print(String(g));
end);

InstallMethod(Display, "for a group of C-group elements",
[IsPcGroup and CGROUPS_IsFastElementCollection],
function(G)
  local pcgs, Word, i, pairs, moved, pair;
  pcgs := Pcgs(G);
  if Length(pcgs) < 2 or Maximum(RelativeOrders(pcgs)) < 2 ^ 16 then
    TryNextMethod();
  fi;
  Word := g -> CGROUPS.PcElements.WordString("g", ExponentsOfPcElement(pcgs, g), "id");
  Print("pc-group with ", Length(pcgs), " pc-generators and relations:\n");
  for i in [1 .. Length(pcgs)] do
    Print("g", i, "^", RelativeOrders(pcgs)[i], " = ",
          Word(pcgs[i] ^ RelativeOrders(pcgs)[i]), "\n");
  od;
  pairs := Combinations([1 .. Length(pcgs)], 2);
  moved := Filtered(pairs, k -> not IsOne(Comm(pcgs[k[1]], pcgs[k[2]])));
  for pair in moved do
    Print("g", pair[2], "^g", pair[1], " = ",
          Word(pcgs[pair[2]] ^ pcgs[pair[1]]), "\n");
  od;
  if Length(moved) < Length(pairs) then
    Print("all other pairs of generators commute\n");
  fi;
end);
