/*
 * The methods for elements whose parameters fit machine words. Such an element
 * is a positional object with three small integers and the law of its group,
 * which has a string of words. src/law.rs does the arithmetic.
 *
 * An allocation can move the law, so each function is done with it before that.
 */

#include "glue.h"

// As many as a pc presentation may have.
enum { MAX_GENERATORS = 4096 };

typedef struct {
    uint64_t i, j, twist;
} Element;

typedef struct {
    const void * start;
    size_t       len;
} Law;

Element  cgroups_private_element(Law, int64_t i, int64_t j);
Element  cgroups_private_product(Law, Element, Element);
Element  cgroups_private_conjugate(Law, Element, Element);
Element  cgroups_private_commutator(Law, Element, Element);
Element  cgroups_private_inverse(Law, Element);
Element  cgroups_private_power(Law, Element, int64_t);
bool     cgroups_private_less(Law, Element, Element);
uint64_t cgroups_private_sort_key(Law, Element);
uint64_t cgroups_private_key(Element);
size_t   cgroups_private_exponents(Law, Element, uint64_t *, size_t room);
Element  cgroups_private_by_exponents(Law, const int64_t *, size_t len);

static inline const Obj * places(Obj g)
{
    if (TNUM_OBJ(g) != T_POSOBJ || SIZE_OBJ(g) <= CGROUPS_SORT_KEY * sizeof(Obj) ||
        !CONST_ADDR_OBJ(g)[CGROUPS_LAW] ||
        !IS_PLIST(CONST_ADDR_OBJ(g)[CGROUPS_LAW]))
        ErrorQuit("cgroups: the argument must be an element with a packed law", 0, 0);
    return CONST_ADDR_OBJ(g);
}

static Element value(Obj g)
{
    const Obj * place = places(g);
    return (Element){ (uint64_t)INT_INTOBJ(place[CGROUPS_I]),
                      (uint64_t)INT_INTOBJ(place[CGROUPS_J]),
                      (uint64_t)INT_INTOBJ(place[CGROUPS_TWIST]) };
}

static Law law(Obj g)
{
    Obj words = ELM_PLIST(places(g)[CGROUPS_LAW], CGROUPS_PACKED);
    return (Law){ CONST_CSTR_STRING(words), GET_LEN_STRING(words) / sizeof(uint64_t) };
}

// A new element of the group of `like`.
static Obj make(Obj like, Element element)
{
    Obj   g = NewBag(T_POSOBJ, (CGROUPS_SORT_KEY + 1) * sizeof(Obj));
    Obj * place = ADDR_OBJ(g);
    place[0] = ELM_PLIST(CONST_ADDR_OBJ(like)[CGROUPS_LAW], CGROUPS_TYPE);
    place[CGROUPS_I] = INTOBJ_INT((Int)element.i);
    place[CGROUPS_J] = INTOBJ_INT((Int)element.j);
    place[CGROUPS_TWIST] = INTOBJ_INT((Int)element.twist);
    place[CGROUPS_LAW] = CONST_ADDR_OBJ(like)[CGROUPS_LAW];
    return g;
}

static int64_t small(Obj k)
{
    if (!IS_INTOBJ(k))
        ErrorQuit("cgroups: an exponent must be a small integer", 0, 0);
    return INT_INTOBJ(k);
}

static uint64_t exponents[MAX_GENERATORS];

// Fills `exponents`, and returns their number.
static size_t spell(Obj g)
{
    size_t len = cgroups_private_exponents(law(g), value(g), exponents, MAX_GENERATORS);
    return len < MAX_GENERATORS ? len : MAX_GENERATORS;
}

static size_t leading_zeros(size_t len)
{
    size_t k = 0;
    while (k < len && exponents[k] == 0)
        k++;
    return k;
}

#define METHOD(name, ...) static Obj FuncCGROUPS_##name(UNUSED self, __VA_ARGS__)
#define UNUSED __attribute__((unused)) Obj

METHOD(Element, Obj like, Obj i, Obj j)
{
    return make(like, cgroups_private_element(law(like), small(i), small(j)));
}

METHOD(Product, Obj g, Obj h)
{
    return make(g, cgroups_private_product(law(g), value(g), value(h)));
}

METHOD(Quotient, Obj g, Obj h)
{
    Element inverse = cgroups_private_inverse(law(g), value(h));
    return make(g, cgroups_private_product(law(g), value(g), inverse));
}

METHOD(LeftQuotient, Obj g, Obj h)
{
    Element inverse = cgroups_private_inverse(law(g), value(g));
    return make(g, cgroups_private_product(law(g), inverse, value(h)));
}

METHOD(Conjugate, Obj g, Obj h)
{
    return make(g, cgroups_private_conjugate(law(g), value(g), value(h)));
}

METHOD(Commutator, Obj g, Obj h)
{
    return make(g, cgroups_private_commutator(law(g), value(g), value(h)));
}

METHOD(Inverse, Obj g)
{
    return make(g, cgroups_private_inverse(law(g), value(g)));
}

METHOD(Power, Obj g, Obj k)
{
    return make(g, cgroups_private_power(law(g), value(g), small(k)));
}

METHOD(Equal, Obj g, Obj h)
{
    Element u = value(g), v = value(h);
    return u.i == v.i && u.j == v.j ? True : False;
}

// It is worked out at the first comparison, and then kept.
static Int sort_key(Obj g)
{
    if (!IS_INTOBJ(places(g)[CGROUPS_SORT_KEY]))
        ADDR_OBJ(g)[CGROUPS_SORT_KEY] =
            INTOBJ_INT((Int)cgroups_private_sort_key(law(g), value(g)));
    return INT_INTOBJ(CONST_ADDR_OBJ(g)[CGROUPS_SORT_KEY]);
}

METHOD(Less, Obj g, Obj h)
{
    Int key = sort_key(g);
    if (key > 0)
        return key < sort_key(h) ? True : False;
    return cgroups_private_less(law(g), value(g), value(h)) ? True : False;
}

METHOD(Key, Obj g)
{
    return INTOBJ_INT((Int)cgroups_private_key(value(g)));
}

METHOD(ExtRep, Obj g)
{
    size_t len = spell(g);
    Obj    word = NEW_PLIST(T_PLIST, 2 * (Int)len);
    Int    used = 0;
    for (size_t k = 0; k < len; k++) {
        if (exponents[k] > 0) {
            SET_ELM_PLIST(word, ++used, INTOBJ_INT((Int)k + 1));
            SET_ELM_PLIST(word, ++used, INTOBJ_INT((Int)exponents[k]));
        }
    }
    SET_LEN_PLIST(word, used);
    return word;
}

METHOD(Exponent, UNUSED pcgs, Obj g, Obj place)
{
    size_t k = (size_t)small(place) - 1;
    return INTOBJ_INT(k < spell(g) ? (Int)exponents[k] : 0);
}

// The part of the normal word before a place.
METHOD(Head, UNUSED pcgs, Obj g, Obj place)
{
    size_t len = spell(g), kept = small(place) > 1 ? (size_t)small(place) - 1 : 0;
    return make(g, cgroups_private_by_exponents(law(g), (int64_t *)exponents,
                                                kept < len ? kept : len));
}

METHOD(Exponents, UNUSED pcgs, Obj g)
{
    size_t len = spell(g);
    Obj    list = NEW_PLIST(len > 0 ? T_PLIST_CYC : T_PLIST_EMPTY, (Int)len);
    for (size_t k = 0; k < len; k++)
        SET_ELM_PLIST(list, (Int)k + 1, INTOBJ_INT((Int)exponents[k]));
    SET_LEN_PLIST(list, (Int)len);
    return list;
}

METHOD(Depth, UNUSED pcgs, Obj g)
{
    return INTOBJ_INT((Int)leading_zeros(spell(g)) + 1);
}

METHOD(LeadingExponent, UNUSED pcgs, Obj g)
{
    size_t len = spell(g), k = leading_zeros(len);
    return k < len ? INTOBJ_INT((Int)exponents[k]) : Fail;
}

// It is fail unless the exponents are small integers in a plain list.
METHOD(ByExponents, Obj like, Obj list)
{
    if (!IS_PLIST(list) || LEN_PLIST(list) > MAX_GENERATORS)
        return Fail;
    size_t len = (size_t)LEN_PLIST(list);
    for (size_t k = 0; k < len; k++) {
        Obj e = ELM_PLIST(list, (Int)k + 1);
        if (!e || !IS_INTOBJ(e))
            return Fail;
        exponents[k] = (uint64_t)INT_INTOBJ(e);
    }
    return make(like, cgroups_private_by_exponents(law(like), (int64_t *)exponents, len));
}

// The first `count` pc generators.
METHOD(Generators, Obj like, Obj count)
{
    Int len = small(count);
    if (len < 0 || len > MAX_GENERATORS)
        return Fail;
    Obj list = NEW_PLIST(T_PLIST, len);
    for (Int k = 0; k < len; k++) {
        exponents[k] = 1;
        Element g = cgroups_private_by_exponents(law(like), (int64_t *)exponents, (size_t)k + 1);
        exponents[k] = 0;
        GAP_AssList(list, (UInt)k + 1, make(like, g));
    }
    return list;
}

StructGVarFunc cgroups_glue_elements[] = {
    GVAR_FUNC_3ARGS(CGROUPS_Element, like, i, j),
    GVAR_FUNC_2ARGS(CGROUPS_Product, g, h),
    GVAR_FUNC_2ARGS(CGROUPS_Quotient, g, h),
    GVAR_FUNC_2ARGS(CGROUPS_LeftQuotient, g, h),
    GVAR_FUNC_2ARGS(CGROUPS_Conjugate, g, h),
    GVAR_FUNC_2ARGS(CGROUPS_Commutator, g, h),
    GVAR_FUNC_1ARGS(CGROUPS_Inverse, g),
    GVAR_FUNC_2ARGS(CGROUPS_Power, g, k),
    GVAR_FUNC_2ARGS(CGROUPS_Equal, g, h),
    GVAR_FUNC_2ARGS(CGROUPS_Less, g, h),
    GVAR_FUNC_1ARGS(CGROUPS_Key, g),
    GVAR_FUNC_1ARGS(CGROUPS_ExtRep, g),
    GVAR_FUNC_3ARGS(CGROUPS_Exponent, pcgs, g, place),
    GVAR_FUNC_3ARGS(CGROUPS_Head, pcgs, g, place),
    GVAR_FUNC_2ARGS(CGROUPS_Exponents, pcgs, g),
    GVAR_FUNC_2ARGS(CGROUPS_Depth, pcgs, g),
    GVAR_FUNC_2ARGS(CGROUPS_LeadingExponent, pcgs, g),
    GVAR_FUNC_2ARGS(CGROUPS_ByExponents, like, exponents),
    GVAR_FUNC_2ARGS(CGROUPS_Generators, like, count),
    { 0 },
};
