/*
 * cgroups: count and number the finite groups whose Sylow subgroups are all cyclic,
 * and all finite metacyclic groups.
 * SPDX-License-Identifier: GPL-2.0-or-later
 *
 * Generated from src/ffi/library.rs by `make header`. Do not edit.
 *
 * Ownership. The library allocates nothing for the caller but orders. All other memory is the
 * caller's, and no pointer to it is kept after a call returns.
 *
 * Status. Outputs are written only when a call returns CGROUPS_OK. NULL is reported; any other
 * pointer must be valid for the length that comes with it.
 *
 * Threads. Every function may be called from any thread. Calls on one order take turns, and
 * calls on different orders run in parallel.
 */

#ifndef CGROUPS_H
#define CGROUPS_H

#include <stddef.h>
#include <stdint.h>

/**
 * A group order, with the tables that have been worked out for it.
 */
typedef struct cgroups_order cgroups_order;

/**
 * What a call returns: `CGROUPS_OK` or one of the other codes, whose values never change.
 */
typedef int32_t cgroups_status;

/**
 * A natural number that the caller lends for one call: `len` limbs, least significant first.
 * Leading zeros are allowed, and `limbs` may be NULL if `len` is 0.
 */
typedef struct cgroups_int {
  const uint64_t *limbs;
  size_t len;
} cgroups_int;

/**
 * Room for a result, owned by the caller. On success `len` limbs are set, least significant
 * first and with no leading zero. No result needs more limbs than the order has.
 */
typedef struct cgroups_buffer {
  uint64_t *limbs;
  size_t capacity;
  size_t len;
} cgroups_buffer;

/**
 * Success.
 */
#define CGROUPS_OK 0

/**
 * A pointer that must not be NULL is NULL.
 */
#define CGROUPS_NULL_POINTER 1

/**
 * The primes do not ascend or are not prime, an exponent is 0, or the parameters define no
 * group of this order and class.
 */
#define CGROUPS_INVALID_ARGUMENT 2

/**
 * The index is 0, or exceeds the number of groups.
 */
#define CGROUPS_INDEX_OUT_OF_RANGE 3

/**
 * A result does not fit its buffer.
 */
#define CGROUPS_BUFFER_TOO_SMALL 4

/**
 * A length or the work is past one of the limits that the manual states.
 */
#define CGROUPS_PAST_LIMIT 5

/**
 * For some prime q of the order, q - 1 is too hard to factor: see `cgroups_order_add_hint`.
 */
#define CGROUPS_NEEDS_FACTORS 6

/**
 * The system refuses the memory for the tables of this order.
 */
#define CGROUPS_OUT_OF_MEMORY 7

/**
 * A fault in the library. The order may only be freed after it.
 */
#define CGROUPS_INTERNAL_ERROR 8

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * Makes the order n, the product of `primes[i]` to the power `exponents[i]` for i below `len`.
 * The primes must ascend strictly. For n = 1, `len` is 0 and the arrays may be NULL.
 * The caller owns `*order`, and releases it with `cgroups_order_free`.
 */
cgroups_status cgroups_order_new(const struct cgroups_int *primes,
                                 const uint32_t *exponents,
                                 size_t len,
                                 struct cgroups_order **order);

/**
 * Releases an order that no other thread is using. NULL is ignored.
 */
void cgroups_order_free(struct cgroups_order *order);

/**
 * Supplies a prime that may divide q - 1 for a prime q of the order. After
 * `CGROUPS_NEEDS_FACTORS`, supply the large prime factors of each q - 1 and call again.
 */
cgroups_status cgroups_order_add_hint(const struct cgroups_order *order, struct cgroups_int prime);

/**
 * The number of C-groups of this order, up to isomorphism.
 */
cgroups_status cgroups_order_count(const struct cgroups_order *order, struct cgroups_buffer *count);

/**
 * The canonical parameters of the group with ID [n, index], where indices start at 1.
 * The group is <x, y | x^a, y^b, y^x = y^r>.
 */
cgroups_status cgroups_order_unrank(const struct cgroups_order *order,
                                    struct cgroups_int index,
                                    struct cgroups_buffer *a,
                                    struct cgroups_buffer *b,
                                    struct cgroups_buffer *r);

/**
 * The index in the ID of <x, y | x^a, y^b, y^x = y^r>. The numbers a and b must be coprime
 * with product n, and r^a must be 1 modulo b. The parameters need not be canonical.
 */
cgroups_status cgroups_order_rank(const struct cgroups_order *order,
                                  struct cgroups_int a,
                                  struct cgroups_int b,
                                  struct cgroups_int r,
                                  struct cgroups_buffer *index);

/**
 * The number of metacyclic groups of this order, up to isomorphism.
 */
cgroups_status cgroups_order_count_metacyclic(const struct cgroups_order *order,
                                              struct cgroups_buffer *count);

/**
 * The canonical parameters of the metacyclic group with ID [n, index], where indices start at 1.
 * The group is <x, y | x^a = y^s, y^b, y^x = y^r>. The C-groups come first, with their own IDs.
 */
cgroups_status cgroups_order_unrank_metacyclic(const struct cgroups_order *order,
                                               struct cgroups_int index,
                                               struct cgroups_buffer *a,
                                               struct cgroups_buffer *b,
                                               struct cgroups_buffer *r,
                                               struct cgroups_buffer *s);

/**
 * The index in the ID of <x, y | x^a = y^s, y^b, y^x = y^r>. The product of a and b must be n,
 * r^a must be 1 modulo b, and b must divide s (r - 1). The parameters need not be canonical.
 */
cgroups_status cgroups_order_rank_metacyclic(const struct cgroups_order *order,
                                             struct cgroups_int a,
                                             struct cgroups_int b,
                                             struct cgroups_int r,
                                             struct cgroups_int s,
                                             struct cgroups_buffer *index);

/**
 * A short description of a status, in static storage. Never NULL.
 */
const char *cgroups_status_message(cgroups_status status);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* CGROUPS_H */
