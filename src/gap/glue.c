/*
 * The GAP kernel module: one function, which turns a list of GAP values into
 * words, has the Rust core answer, and turns the reply back into GAP values.
 * wire.rs describes the words.
 *
 * The core never calls GAP, except to ask about Ctrl-C, so no GAP error can
 * cross a Rust frame. Both buffers outlive the call, so an error leaks nothing.
 */

#include "gap_all.h"
#include "libgap-api.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

_Static_assert(sizeof(UInt) == sizeof(uint64_t), "cgroups needs a 64-bit GAP");

enum { TAG_NUMBER, TAG_LIST, TAG_TEXT, TAG_BITS = 2, MAX_DEPTH = 8 };

const uint64_t *
cgroups_private_request(const char * name, const uint64_t * words, size_t len);

static uint64_t * request;
static size_t     request_len, request_capacity;

// Appends a header, and returns room for `extra` words after it.
static uint64_t * append(unsigned tag, size_t len, size_t extra)
{
    size_t needed = request_len + 1 + extra;
    if (needed > request_capacity) {
        uint64_t * larger = realloc(request, 2 * needed * sizeof(uint64_t));
        if (!larger)
            ErrorQuit("cgroups: out of memory", 0, 0);
        request = larger;
        request_capacity = 2 * needed;
    }
    uint64_t * header = request + request_len;
    request_len = needed;
    *header = (uint64_t)len << TAG_BITS | tag;
    return header + 1;
}

static void encode(Obj value, int depth)
{
    if (value && IS_INTOBJ(value) && INT_INTOBJ(value) >= 0) {
        *append(TAG_NUMBER, 1, 1) = (uint64_t)INT_INTOBJ(value);
    }
    else if (value && GAP_IsLargeInt(value) && GAP_SizeInt(value) > 0) {
        size_t     len = (size_t)GAP_SizeInt(value);
        uint64_t * limbs = append(TAG_NUMBER, len, len);
        memcpy(limbs, GAP_AddrInt(value), len * sizeof(uint64_t));
    }
    // Only the kernel's own lists: any other could run GAP code, and re-enter.
    else if (value && depth < MAX_DEPTH && FIRST_LIST_TNUM <= TNUM_OBJ(value) &&
             TNUM_OBJ(value) <= LAST_LIST_TNUM) {
        UInt len = GAP_LenList(value);
        append(TAG_LIST, len, 0);
        for (UInt i = 1; i <= len; i++)
            encode(GAP_ElmList(value, i), depth + 1);
    }
    else {
        ErrorQuit("cgroups: a request holds only natural numbers and lists", 0, 0);
    }
}

static Obj decode(const uint64_t ** cursor)
{
    uint64_t         header = *(*cursor)++;
    size_t           len = header >> TAG_BITS;
    const uint64_t * body = *cursor;

    switch (header & ((1 << TAG_BITS) - 1)) {
    case TAG_NUMBER:
        *cursor += len;
        return GAP_MakeObjInt((const UInt *)body, (Int)len);
    case TAG_TEXT:
        *cursor += (len + sizeof(uint64_t) - 1) / sizeof(uint64_t);
        return GAP_MakeStringWithLen((const char *)body, len);
    default: {
        Obj list = GAP_NewPlist((Int)len);
        for (size_t i = 1; i <= len; i++)
            GAP_AssList(list, i, decode(cursor));
        return list;
    }
    }
}

static Obj FuncCGROUPS_Request(Obj self, Obj name, Obj arguments)
{
    (void)self;
    if (!GAP_IsString(name))
        ErrorQuit("cgroups: the name of a request must be a string", 0, 0);
    request_len = 0;
    encode(arguments, 0);
    const uint64_t * reply =
        cgroups_private_request(GAP_CSTR_STRING(name), request, request_len);
    return decode(&reply);
}

// Reads and clears the flag. GAP still breaks at its next statement.
int cgroups_glue_interrupted(void)
{
    return HaveInterrupt() != 0;
}

static StructGVarFunc GVarFuncs[] = {
    GVAR_FUNC_2ARGS(CGROUPS_Request, name, arguments),
    { 0 },
};

static Int InitKernel(StructInitInfo * module)
{
    (void)module;
    InitHdlrFuncsFromTable(GVarFuncs);
    return 0;
}

static Int InitLibrary(StructInitInfo * module)
{
    (void)module;
    InitGVarFuncsFromTable(GVarFuncs);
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
