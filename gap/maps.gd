DeclareGlobalFunction("IsomorphismCGroups");
