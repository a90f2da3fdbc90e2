/*
 * A request: turns a list of GAP values into words, has the Rust core answer,
 * and turns the reply back into GAP values.
 * src/gap/wire.rs describes the words.
 *
 * The core never calls GAP, except to ask about Ctrl-C, so no GAP error can
 * cross a Rust frame. Both buffers outlive the call, so an error leaks nothing.
 */

#include "glue.h"

#include <stdlib.h>
#include <string.h>

enum { TAG_NUMBER, TAG_LIST, TAG_BYTES, TAG_WORDS, TAG_RECORD };
enum { TAG_BITS = 3, MAX_DEPTH = 8, MAX_NAME = 31 };

uint64_t cgroups_private_memory(void);
const uint64_t *
cgroups_private_request(const char * name, const uint64_t * words, size_t len);

static uint64_t * request;
static size_t     request_len, request_capacity;

static size_t words_for(size_t bytes)
{
    return (bytes + sizeof(uint64_t) - 1) / sizeof(uint64_t);
}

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
    else if (value && GAP_IsString(value) && GAP_LenString(value) > 0) {
        size_t     len = GAP_LenString(value);
        uint64_t * bytes = append(TAG_BYTES, len, words_for(len));
        bytes[words_for(len) - 1] = 0;
        memcpy(bytes, GAP_CSTR_STRING(value), len);
    }
    // Only the kernel's own lists: any other could run GAP code, and re-enter.
    else if (value && depth < MAX_DEPTH && FIRST_LIST_TNUM <= TNUM_OBJ(value) &&
             TNUM_OBJ(value) <= LAST_LIST_TNUM) {
        UInt len = GAP_LenList(value);
        append(TAG_LIST, len, 0);
        for (UInt i = 1; i <= len; i++)
            encode(GAP_ElmList(value, i), depth + 1);
    }
    // A shape goes as the list of these components.
    else if (value && depth < MAX_DEPTH && IS_PREC(value)) {
        static const char * const names[] = { "parts", "a", "b", "r" };
        append(TAG_LIST, 4, 0);
        for (size_t k = 0; k < 4; k++)
            encode(ElmPRec(value, RNamName(names[k])), depth + 1);
    }
    else {
        ErrorQuit("cgroups: a request holds only natural numbers, strings, lists and shapes", 0, 0);
    }
}

// The name of a component. A GAP string for it would be garbage at once.
static UInt decode_name(const uint64_t ** cursor)
{
    char   name[MAX_NAME + 1] = { 0 };
    size_t len = *(*cursor)++ >> TAG_BITS;
    memcpy(name, *cursor, len < MAX_NAME ? len : MAX_NAME);
    *cursor += words_for(len);
    return RNamName(name);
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
    case TAG_BYTES:
        *cursor += words_for(len);
        return GAP_MakeStringWithLen((const char *)body, len);
    case TAG_WORDS: {
        Obj list = NEW_PLIST(len > 0 ? T_PLIST_CYC : T_PLIST_EMPTY, (Int)len);
        for (size_t i = 1; i <= len; i++)
            SET_ELM_PLIST(list, (Int)i, INTOBJ_INT((Int)body[i - 1]));
        SET_LEN_PLIST(list, (Int)len);
        *cursor += len;
        return list;
    }
    case TAG_RECORD: {
        Obj record = GAP_NewPrecord((Int)len);
        for (size_t i = 0; i < len; i++) {
            UInt name = decode_name(cursor);
            AssPRec(record, name, decode(cursor));
        }
        return record;
    }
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

static Obj FuncCGROUPS_SystemMemory(Obj self)
{
    (void)self;
    return ObjInt_UInt(cgroups_private_memory());
}

StructGVarFunc cgroups_glue_requests[] = {
    GVAR_FUNC_2ARGS(CGROUPS_Request, name, arguments),
    GVAR_FUNC_0ARGS(CGROUPS_SystemMemory),
    { 0 },
};
