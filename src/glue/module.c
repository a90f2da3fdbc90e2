/* Registers the kernel module with GAP. */

#include "glue.h"

// Reads and clears the flag. GAP still breaks at its next statement.
int cgroups_glue_interrupted(void)
{
    return HaveInterrupt() != 0;
}

static Int InitKernel(StructInitInfo * module)
{
    (void)module;
    InitHdlrFuncsFromTable(cgroups_glue_requests);
    InitHdlrFuncsFromTable(cgroups_glue_elements);
    return 0;
}

static Int InitLibrary(StructInitInfo * module)
{
    (void)module;
    InitGVarFuncsFromTable(cgroups_glue_requests);
    InitGVarFuncsFromTable(cgroups_glue_elements);
    ExportAsConstantGVar(CGROUPS_I);
    ExportAsConstantGVar(CGROUPS_J);
    ExportAsConstantGVar(CGROUPS_TWIST);
    ExportAsConstantGVar(CGROUPS_LAW);
    ExportAsConstantGVar(CGROUPS_PACKED);
    ExportAsConstantGVar(CGROUPS_TYPE);
    return 0;
}

StructInitInfo * cgroups_glue_module(void)
{
    static StructInitInfo module = {
        .type = MODULE_DYNAMIC,
        .name = "cgroups",
        .initKernel = InitKernel,
        .initLibrary = InitLibrary,
    };
    return &module;
}
