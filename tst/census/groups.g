# The groups of the census. Each has a plain side and known sides: functions
# that return a fresh group with an x and a y. The sides called large use the
# methods that are meant for large groups.

Census.WithGenerators := G -> [G, G.1, G.2];

# A known side, from a function that makes a group with its x and y.
Census.Identified := Make -> function()
  local made;
  made := Make();
  Assert(0, IsCGroup(made[1]));
  return made;
end;

Census.Sides := Make -> rec(plain := Make, known := Census.Identified(Make),
                            large := Census.Identified(Make));

# Adds the sides on which the package itself has built the group.
Census.AndBuilt := function(sides, Build)
  sides.built := Build;
  sides.builtLarge := Build;
  return sides;
end;

Census.Ends := G -> [G, G.1, Last(GeneratorsOfGroup(G))];

Census.groups := rec(
  pc := Census.AndBuilt(
    Census.Sides({} -> Census.Ends(CGroupsTest.Plain(CGroupById(20, 3)))),
    {} -> Census.Ends(CGroupById(20, 3))),
  perm := Census.Sides({} -> Census.WithGenerators(CGroupsTest.Perm(4, 3, 2))),
  cyclic := Census.Sides(function()
    local G;
    G := Group((1, 2), (3, 4, 5, 6, 7, 8, 9, 10, 11));
    return Census.WithGenerators(G);
  end),
  matrix := Census.Sides({} -> Census.WithGenerators(
    Group([[[2, 0], [0, 1]], [[1, 1], [0, 1]]] * Z(5) ^ 0))),
  fp := Census.Sides({} -> Census.WithGenerators(CGroupsTest.Fp(4, 5, 2))));

if CGroupsTest.Has("polycyclic") then
  Census.groups.pcp := Census.Sides({} -> Census.Ends(
    ValueGlobal("PcGroupToPcpGroup")(CGroupsTest.Plain(CGroupById(20, 3)))));
fi;
