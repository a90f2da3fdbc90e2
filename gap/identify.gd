DeclareProperty("IsCGroup", IsGroup);
DeclareSynonymAttr("IsZGroup", IsCGroup);
DeclareAttribute("IdCGroup", IsGroup);
DeclareGlobalFunction("IdCGroupByParameters");
DeclareGlobalFunction("CGroupParameters");
DeclareGlobalFunction("CGroupCluster");
DeclareGlobalFunction("CGroupGenerators");
