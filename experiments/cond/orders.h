/* The systems that lists of L, spin and order ask for. */
#ifndef SPINSHT_COND_ORDERS_H
#define SPINSHT_COND_ORDERS_H

#include "base/error.h"

typedef struct {
    const long *values;
    size_t count;
} integer_list;

/* What identifies the system of one order. */
typedef struct {
    int lmax, spin, m;
} system_order;

/* The number of unknowns, L − max(|m|,|s|) + 1. */
int system_order_size(system_order order);

/* Lists the combinations, L changing most slowly, each `repeats` times in a row. With no orders
 * they are m = 0..L. Those in which L is too low for the spin or the order are left out, with a
 * warning. The caller frees `*list`, even after a failure. */
bool order_list_create(system_order **list, size_t *count, integer_list lmax, integer_list spins,
                       integer_list orders, size_t repeats, failure *error);

#endif
