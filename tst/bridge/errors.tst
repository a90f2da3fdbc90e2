# Bad input.
gap> START_TEST("cgroups: errors");
gap> ReadPackage("cgroups", "tst/support/helpers.g");; SizeScreen([4096]);;
gap> NumberOfCGroups(0);
Error, NumberOfCGroups: <n> must be a positive integer or a list of them, not 0
gap> AllCGroups([6, 1 / 2]);
Error, AllCGroups: <n> must be a positive integer, not 1/2
gap> AllCGroups();
Error, AllCGroups: the order <n> is missing
gap> OneCGroup(6, 7);
Error, OneCGroup: <func> must be a function, not 7
gap> CGroupById(6, 3);
Error, CGroupById: <i> must be at most 2, the number of C-groups of order <n>
gap> CGroupById(6, 0);
Error, CGroupById: <i> must be a positive integer, not 0
gap> CGroupById("six", 1);
Error, CGroupById: <n> must be a positive integer, not a string
gap> CGroupById(6);
Error, CGroupById: the arguments must be [<filter>, ]<n>, <i>
gap> CGroupById(IsFreeGroup, 6, 1);
Error, CGroupById: <filter> must be IsPcGroup, IsPermGroup, IsMatrixGroup, IsFpGroup or IsPcpGroup
gap> RandomCGroup(1, 6);
Error, RandomCGroup: <source> must be a random source, not 1
gap> CGroupsInformation(-1);
Error, CGroupsInformation: <n> must be a positive integer, not -1
gap> IsCGroup(6);
Error, IsCGroup: <G> must be a group, not 6
gap> IdCGroup((1, 2));
Error, IdCGroup: <G> must be a group, not a permutation
gap> IdCGroup(DihedralGroup(12));
Error, IdCGroup: <G> must be a C-group, but its Sylow 2-subgroups are not cyclic
gap> CGroupCluster(SymmetricGroup(4));
Error, CGroupCluster: <G> must be a C-group, but it has a Sylow subgroup that is not cyclic
gap> IsomorphismCGroups(Group(()), Group([[0, 1], [-1, 0]], [[0, 1], [-1, -1]]));
Error, IsomorphismCGroups: <H> must be a C-group, but it is infinite
gap> IdCGroupByParameters(2, 4, 3);
Error, IdCGroupByParameters: <a> and <b> must be coprime, but both are divisible by 2
gap> IdCGroupByParameters(3, 7, 3);
Error, IdCGroupByParameters: <r>^<a> must be 1 modulo <b>, but is 6
gap> IdCGroupByParameters(3, 7, 1 / 2);
Error, IdCGroupByParameters: <r> must be an integer, not 1/2

# Limits
gap> NumberOfCGroups(2 ^ 200000);
Error, NumberOfCGroups: the order is past the limit of 2^131072
gap> CGroupById(CGroupsTest.Primorial(200), 2);
Error, CGroupById: the order has 56 primes that can act, too many to number its groups within the limit of 512 MB of tables
gap> CGroupById(2 ^ 5000, 1);
Error, CGroupById: the pc presentation has 5000 generators and about 0 syllables, and the limits are 4096 and 2^22
gap> saved := CGROUPS.Memory.Limit;;
gap> CGROUPS.Memory.Limit := {} -> 2 ^ 22;;
gap> AllCGroups(8574796230);
Error, AllCGroups: a list of 1243776 entries does not fit in GAP's memory limit of 4 MB; use CGroupsIterator
gap> IdsOfAllCGroups([1 .. 10 ^ 12]);
Error, IdsOfAllCGroups: a list of at least 8152310 entries does not fit in GAP's memory limit of 4 MB; use CGroupsIterator
gap> AllCGroups(8574796230, ReturnTrue);
Error, AllCGroups: a list of at least 1000 entries does not fit in GAP's memory limit of 4 MB; use CGroupsIterator
gap> CGroupById(IsPermGroup, 2 * 1000003, 2);
Error, CGroupById: the least degree is 1000003, which does not fit in GAP's memory limit of 4 MB; use IsPcGroup
gap> AllCGroups(IsPermGroup, 42 * 100003);
Error, AllCGroups: a list of 30 entries does not fit in GAP's memory limit of 4 MB; use CGroupsIterator
gap> NormalSubgroups(CGroupById(CGroupsTest.Primorial(30), 1));
Error, cgroups: a list of at least 1073741824 subgroups does not fit in GAP's memory limit of 4 MB
gap> CGROUPS.Memory.Limit := saved;;

# A list with holes is called so.
gap> NumbersOfCGroups([1,, 3]);
Error, NumbersOfCGroups: <orders> must be a list of positive integers, not a list with holes
gap> AllCGroups([1,, 3]);
Error, AllCGroups: <n> must be a positive integer or a list of them, not a list with holes

#
gap> STOP_TEST("cgroups: errors");
