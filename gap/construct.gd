DeclareGlobalFunction("CGroupById");
