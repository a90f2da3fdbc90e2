DeclareGlobalFunction("NumberOfCGroups");
DeclareSynonym("NrCGroups", NumberOfCGroups);
DeclareGlobalFunction("AllCGroups");
DeclareGlobalFunction("OneCGroup");
DeclareGlobalFunction("IdsOfAllCGroups");
DeclareGlobalFunction("CGroupsIterator");
DeclareGlobalFunction("RandomCGroup");
DeclareGlobalFunction("CGroupsInformation");
DeclareInfoClass("InfoCGroups");
