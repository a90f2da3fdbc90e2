# Isomorphisms between metacyclic groups that are no C-groups.
#
# The core gives an x and a y in each group that have the same parameters. The
# isomorphism takes x^i y^j in the one to x^i y^j in the other.

CGROUPS.Matchings := rec();

# The element x^i y^j for the lists <xy> = [x, y] and <exponents> = [i, j].
CGROUPS.Matchings.Word := {xy, exponents} ->
  CGROUPS.Powers.Of(xy[1])(exponents[1]) *
  CGROUPS.Powers.Of(xy[2])(exponents[2]);

# A function from an element of a <frame>'s workspace to its exponents in <xy>,
# or to fail if it is not in the group.
CGROUPS.Matchings.Reader := function(frame, xy)
  local workspace, primes, b, a, sifter, Logarithm;
  workspace := frame.workspace;
  primes := List(CGROUPS.Arith.PrimePowers(frame.parts), factor -> factor.p);
  b := workspace.Order(xy[2]);
  a := Product(frame.parts) / b;
  sifter := CGROUPS.Sifters.New(workspace, One(xy[1]));
  CGROUPS.Sifters.Extend(sifter, xy[2], 0, b, primes);
  CGROUPS.Sifters.Extend(sifter, xy[1], 1, a, primes);
  Logarithm := CGROUPS.Workspaces.Logarithm(workspace, xy[2], b, 1);
  return function(g)
    local i;
    i := CGROUPS.Sifters.Weight(sifter, g);
    if i = fail then
      return fail;
    fi;
    i := i mod a;
    return [i, Logarithm(LeftQuotient(CGROUPS.Powers.Of(xy[1])(i), g))];
  end;
end;

# One side of a matching, whose x and y are two <words> in those of a <frame>.
# Its functions translate between exponents and the group's own elements.
CGROUPS.Matchings.Side := function(frame, words)
  local xy, Read;
  xy := List(words, word -> CGROUPS.Matchings.Word([frame.x, frame.y], word));
  Read := fail;
  return rec(
    Element := exponents ->
      frame.workspace.Leave(CGROUPS.Matchings.Word(xy, exponents)),
    Exponents := function(g)
      if Read = fail then
        Read := CGROUPS.Matchings.Reader(frame, xy);
      fi;
      return Read(frame.workspace.Enter(g));
    end);
end;

# The function from the elements of one side to those of the other.
CGROUPS.Matchings.Function := {from, to} -> function(g)
  local exponents;
  exponents := from.Exponents(g);
  if exponents = fail then
    return fail;
  fi;
  return to.Element(exponents);
end;

# Two lists: generators of <G>, and their images. GAP's maps work best with a
# pcgs, or with the generators of a presentation.
CGROUPS.Matchings.Images := function(G, from, to)
  local elements;
  if CGROUPS.Kinds.IsRefinedPc(G) then
    elements := Pcgs(G);
  elif IsFpGroup(G) then
    elements := GeneratorsOfGroup(G);
  else
    return List([from, to], side -> List([[1, 0], [0, 1]], side.Element));
  fi;
  return [elements, List(elements, CGROUPS.Matchings.Function(from, to))];
end;

# The way in: an isomorphism, or fail. GAP's own maps by images are reliable in
# both directions only for pc and permutation groups.
CGROUPS.Matchings.Isomorphism := function(G, H)
  local frames, words, from, to, images, map;
  frames := List([G, H], CGROUPS_MetacyclicFrame);
  words := CGROUPS.Core.Ask("metacyclic matching", frames[1].parts,
                            frames[1].parameters, frames[2].parameters);
  if IsEmpty(words) then
    return fail;
  fi;
  from := CGROUPS.Matchings.Side(frames[1], words[1]);
  to := CGROUPS.Matchings.Side(frames[2], words[2]);
  images := CGROUPS.Matchings.Images(G, from, to);
  if ForAll([G, H], U -> IsPermGroup(U) or CGROUPS.Kinds.IsRefinedPc(U)) then
    map := GroupHomomorphismByImagesNC(G, H, images[1], images[2]);
  else
    map := GroupHomomorphismByFunction(G, H,
      CGROUPS.Matchings.Function(from, to),
      CGROUPS.Matchings.Function(to, from));
    SetMappingGeneratorsImages(map, images);
  fi;
  SetIsBijective(map, true);
  return map;
end;
