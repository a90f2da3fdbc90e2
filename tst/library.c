/* Uses the C library through its header alone, as a program outside GAP would. */

#include "cgroups.h"

#include <stdio.h>
#include <stdlib.h>

#define CHECK(condition)                                                       \
    if (!(condition)) {                                                        \
        fprintf(stderr, "line %d: %s\n", __LINE__, #condition);                \
        exit(1);                                                               \
    }

#define WORD(value) ((cgroups_int){ (const uint64_t[]){ value }, 1 })
#define ROOM(limbs) ((cgroups_buffer){ (uint64_t[limbs]){ 0 }, limbs, 0 })

static cgroups_int view(cgroups_buffer buffer)
{
    return (cgroups_int){ buffer.limbs, buffer.len };
}

static const uint32_t ones[] = { 1, 1, 1, 1, 1, 1, 1, 1 };

// The order 24898143467617960290 takes two limbs, and has 384 groups.
static void round_trips(void)
{
    cgroups_int     primes[] = { WORD(2), WORD(3), WORD(5), WORD(17),
                                 WORD(179), WORD(3067), WORD(16097), WORD(5524399) };
    cgroups_order * order;
    CHECK(cgroups_order_new(primes, ones, 8, &order) == CGROUPS_OK);

    cgroups_buffer count = ROOM(2), a = ROOM(2), b = ROOM(2), r = ROOM(2), index = ROOM(2);
    CHECK(cgroups_order_count(order, &count) == CGROUPS_OK);
    CHECK(count.len == 1 && count.limbs[0] == 384);
    for (uint64_t i = 1; i <= 384; i++) {
        CHECK(cgroups_order_unrank(order, WORD(i), &a, &b, &r) == CGROUPS_OK);
        CHECK(cgroups_order_rank(order, view(a), view(b), view(r), &index) == CGROUPS_OK);
        CHECK(index.len == 1 && index.limbs[0] == i);
    }

    cgroups_buffer small = ROOM(1);
    b.len = 99;
    CHECK(cgroups_order_unrank(order, WORD(1), &small, &b, &r) == CGROUPS_BUFFER_TOO_SMALL);
    CHECK(small.len == 0 && b.len == 99);
    CHECK(cgroups_order_unrank(order, WORD(0), &a, &b, &r) == CGROUPS_INDEX_OUT_OF_RANGE);
    CHECK(cgroups_order_unrank(order, WORD(385), &a, &b, &r) == CGROUPS_INDEX_OUT_OF_RANGE);
    CHECK(cgroups_order_unrank(order, WORD(1), &a, NULL, &r) == CGROUPS_NULL_POINTER);
    CHECK(cgroups_order_rank(order, WORD(2), WORD(3), WORD(2), &index) == CGROUPS_INVALID_ARGUMENT);
    cgroups_order_free(order);
}

// The order 1539 has 22 metacyclic groups.
static void metacyclic(void)
{
    cgroups_order * order;
    CHECK(cgroups_order_new((cgroups_int[]){ WORD(3), WORD(19) }, (uint32_t[]){ 4, 1 }, 2, &order) ==
          CGROUPS_OK);

    cgroups_buffer count = ROOM(1), a = ROOM(1), b = ROOM(1), r = ROOM(1), s = ROOM(1), index = ROOM(1);
    CHECK(cgroups_order_count_metacyclic(order, &count) == CGROUPS_OK && count.limbs[0] == 22);
    for (uint64_t i = 1; i <= 22; i++) {
        CHECK(cgroups_order_unrank_metacyclic(order, WORD(i), &a, &b, &r, &s) == CGROUPS_OK);
        CHECK(cgroups_order_rank_metacyclic(order, view(a), view(b), view(r), view(s), &index) == CGROUPS_OK);
        CHECK(index.len == 1 && index.limbs[0] == i);
    }
    CHECK(cgroups_order_unrank_metacyclic(order, WORD(23), &a, &b, &r, &s) == CGROUPS_INDEX_OUT_OF_RANGE);
    CHECK(cgroups_order_rank_metacyclic(order, WORD(9), WORD(171), WORD(4), WORD(1), &index) ==
          CGROUPS_INVALID_ARGUMENT);
    cgroups_order_free(order);

    CHECK(cgroups_order_new((cgroups_int[]){ WORD(2) }, (uint32_t[]){ 61 }, 1, &order) == CGROUPS_OK);
    CHECK(cgroups_order_count_metacyclic(order, &count) == CGROUPS_PAST_LIMIT);
    cgroups_order_free(order);
}

// Here q - 1 is 3 times a small number times two primes near 2^40.
static void hints(void)
{
    cgroups_int     primes[] = { WORD(3), { (const uint64_t[]){ 3047846232221803u, 4325376 }, 2 } };
    cgroups_order * order;
    cgroups_buffer  a = ROOM(2), b = ROOM(2), r = ROOM(2);
    CHECK(cgroups_order_new(primes, ones, 2, &order) == CGROUPS_OK);
    CHECK(cgroups_order_unrank(order, WORD(2), &a, &b, &r) == CGROUPS_NEEDS_FACTORS);
    CHECK(cgroups_order_add_hint(order, WORD(9)) == CGROUPS_INVALID_ARGUMENT);
    CHECK(cgroups_order_add_hint(order, WORD(1099511627791)) == CGROUPS_OK);
    CHECK(cgroups_order_unrank(order, WORD(2), &a, &b, &r) == CGROUPS_OK);
    CHECK(a.len == 1 && a.limbs[0] == 3);
    cgroups_order_free(order);
}

static cgroups_status new_order(cgroups_int p, cgroups_int q, uint32_t exponent)
{
    cgroups_order * order = NULL;
    cgroups_status  status =
        cgroups_order_new((cgroups_int[]){ p, q }, (uint32_t[]){ 1, exponent }, 2, &order);
    CHECK((order != NULL) == (status == CGROUPS_OK));
    cgroups_order_free(order);
    return status;
}

static void bad_input(void)
{
    CHECK(new_order(WORD(2), WORD(3), 1) == CGROUPS_OK);
    CHECK(new_order(WORD(3), WORD(2), 1) == CGROUPS_INVALID_ARGUMENT);
    CHECK(new_order(WORD(3), WORD(3), 1) == CGROUPS_INVALID_ARGUMENT);
    CHECK(new_order(WORD(1), WORD(3), 1) == CGROUPS_INVALID_ARGUMENT);
    CHECK(new_order(WORD(2), WORD(561), 1) == CGROUPS_INVALID_ARGUMENT);
    CHECK(new_order(WORD(2), WORD(3), 0) == CGROUPS_INVALID_ARGUMENT);
    CHECK(new_order(WORD(2), WORD(3), UINT32_MAX) == CGROUPS_PAST_LIMIT);
    CHECK(new_order(WORD(2), (cgroups_int){ NULL, 1 }, 1) == CGROUPS_NULL_POINTER);
    CHECK(new_order(WORD(2), (cgroups_int){ (uint64_t[]){ 3 }, SIZE_MAX }, 1) == CGROUPS_PAST_LIMIT);

    cgroups_order * order;
    cgroups_buffer  count = ROOM(1);
    CHECK(cgroups_order_new(NULL, ones, 1, &order) == CGROUPS_NULL_POINTER);
    CHECK(cgroups_order_new(NULL, NULL, 0, NULL) == CGROUPS_NULL_POINTER);
    CHECK(cgroups_order_count(NULL, &count) == CGROUPS_NULL_POINTER);
    CHECK(cgroups_order_new(NULL, NULL, 0, &order) == CGROUPS_OK);
    CHECK(cgroups_order_count(order, &count) == CGROUPS_OK && count.limbs[0] == 1);
    cgroups_order_free(order);
    CHECK(cgroups_status_message(-1)[0] == 'u');
}

int main(void)
{
    round_trips();
    metacyclic();
    hints();
    bad_input();
    puts("The C library works.");
    return 0;
}
