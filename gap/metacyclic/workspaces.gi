# Workspaces: the elements in which x and y of a metacyclic group are sought.
#
# They are the images in a view of frames/views.gi where those lead back to the
# group, and otherwise the group's own elements. A workspace is a record with
#   Enter, Leave      the isomorphism from the group, and its inverse;
#   Order, Logarithm  as in a view, but for the elements of the workspace;
#   Image             the map from those to the images in the view;
#   series            the view's own, if it has one.

CGROUPS.Workspaces := rec();

CGROUPS.Workspaces.OfView := function(view)
  local workspace;
  if IsBound(view.Preimage) then
    workspace := rec(Enter := view.Image, Leave := view.Preimage,
      Order := view.Order, Logarithm := view.Logarithm, Image := IdFunc);
  else
    workspace := rec(Enter := IdFunc, Leave := IdFunc, Image := view.Image,
      Order := function(g)
        local order;
        order := view.Order(view.Image(g));
        if view.faithful or order = infinity or IsOne(POW_OBJ_INT(g, order))
            then
          return order;
        fi;
        return infinity;
      end,
      Logarithm := function(base, order, period)
        local Logarithm;
        Logarithm := view.Logarithm(view.Image(base), order, period);
        return h -> Logarithm(view.Image(h));
      end);
  fi;
  if IsBound(view.series) then
    workspace.series := view.series;
  fi;
  return workspace;
end;

# The checked logarithm to the base <g> of this <order>: a function that gives
# fail for any element that is no power of it. The <period> is as in a view.
CGROUPS.Workspaces.Logarithm := function(workspace, g, order, period)
  local cyclic;
  cyclic := CGROUPS.Framing.Cyclic(workspace, g, order, period);
  return function(h)
    local k;
    if IsOne(h) then
      return 0;
    fi;
    k := cyclic.Log(h);
    if k = fail or cyclic.Power(k) <> h then
      return fail;
    fi;
    return k;
  end;
end;
