/* Products of packs of four lanes. Only the upper half of the digits' products is formed, which
 * takes 2n² operations for n digits and errs by less than n units.
 *
 * Diagonal k is the x_i y_j with i + j = n − 1 + k. Their high halves belong to column k of the
 * result and their low halves to column k − 1. Neighbouring diagonals are summed side by side, to
 * hide the latency of each. A scalar's digits carry its sign. */
#ifndef SPINSHT_FIXED_FMA_PRODUCT_H
#define SPINSHT_FIXED_FMA_PRODUCT_H

#include "mp/fixed/fma.h"

#include <string.h>

enum {
    SIDE_BY_SIDE = 4,
    STRETCH = 24 /* the terms that a long diagonal takes between two calls of make_room */
};

UNROLLED vec x_digit(const operands *o, int i)
{
    return ((const vec *)o->x)[i];
}

UNROLLED vec y_digit(const operands *o, int j, bool is_scalar)
{
    double d;
    memcpy(&d, o->y + j, sizeof d);
    return is_scalar ? vec_of(d) : ((const vec *)o->y)[j];
}

/* Begins the diagonals from k on with their terms in x_k..x_(k+3), which not all of them have. */
UNROLLED void begin_diagonals(halves *sum, const operands *o, int k, int n, bool is_scalar)
{
#pragma GCC unroll 4
    for (int d = 0; d < SIDE_BY_SIDE; d++) {
        sum[d] = (halves){vec_of(ANCHOR), {0}};
        if (k + d >= n)
            continue;
        const vec x = x_digit(o, k + d);
#pragma GCC unroll 4
        for (int e = 0; e < d; e++)
            accumulate(sum + e, x, y_digit(o, n - 1 + e - d, is_scalar));
        sum[d] = halves_of(x, y_digit(o, n - 1, is_scalar));
    }
}

/* Adds their terms in x_i. */
UNROLLED void extend_diagonals(halves *sum, const operands *o, int k, int i, int n, bool is_scalar)
{
    const vec x = x_digit(o, i);
#pragma GCC unroll 4
    for (int d = 0; d < SIDE_BY_SIDE; d++)
        accumulate(sum + d, x, y_digit(o, n - 1 + k + d - i, is_scalar));
}

/* What the diagonals so far leave for the next. */
typedef struct {
    vec high, carry;
} leftover;

UNROLLED vec plus_old(const operands *o, vec column, const vec *old)
{
    if (o->add)
        column += *old;
    return column;
}

/* Diagonal k completes column k − 1. */
UNROLLED void take_diagonal(vec *z, const operands *o, int k, halves sum, leftover *left)
{
    if (k > 0)
        z[k - 1] = carried(plus_old(o, column_of(left->high, sum.low), z + k - 1), &left->carry);
    left->high = sum.high;
}

UNROLLED void finish(vec *z, const operands *o, int n, leftover left)
{
    z[n - 1] = carried_last(plus_old(o, left.high - ANCHOR, z + n - 1), left.carry);
}

UNROLLED void short_product(digit *z, const operands *o, int n, bool is_scalar)
{
    leftover left = {{0}, {0}};
#pragma GCC unroll 4
    for (int k = 0; k < n; k += SIDE_BY_SIDE) {
        halves sum[SIDE_BY_SIDE];
        begin_diagonals(sum, o, k, n, is_scalar);
#pragma GCC unroll 16
        for (int i = k + SIDE_BY_SIDE; i < n; i++)
            extend_diagonals(sum, o, k, i, n, is_scalar);
#pragma GCC unroll 4
        for (int d = 0; d < SIDE_BY_SIDE; d++)
            if (k + d < n)
                take_diagonal((vec *)z, o, k + d, sum[d], &left);
    }
    finish((vec *)z, o, n, left);
}

/* Carries from a sum's low half to its high half, and from that to `excess`. */
UNROLLED void make_room(halves *sum, vec *excess)
{
    const vec units = (sum->low + ANCHOR) - ANCHOR, integer = nearest_integer(sum->high - ANCHOR);
    *sum = (halves){sum->high - integer + units, sum->low - units};
    *excess += integer;
}

UNROLLED void long_product(const pack_format *f, digit *z, const operands *o, bool is_scalar)
{
    const int n = f->digits;
    leftover left = {{0}, {0}};
    vec excess_below = {0};
    for (int k = 0; k < n; k += SIDE_BY_SIDE) {
        halves sum[SIDE_BY_SIDE];
        vec excess[SIDE_BY_SIDE] = {{0}};
        begin_diagonals(sum, o, k, n, is_scalar);
        for (int i = k + SIDE_BY_SIDE;;) {
            for (const int end = i + STRETCH < n ? i + STRETCH : n; i < end; i++)
                extend_diagonals(sum, o, k, i, n, is_scalar);
            if (i >= n)
                break;
#pragma GCC unroll 4
            for (int d = 0; d < SIDE_BY_SIDE; d++)
                make_room(sum + d, excess + d);
        }
#pragma GCC unroll 4
        for (int d = 0; d < SIDE_BY_SIDE; d++) {
            if (k + d < n) {
                take_diagonal((vec *)z, o, k + d, sum[d], &left);
                left.carry += excess_below;
                excess_below = excess[d];
            }
        }
    }
    finish((vec *)z, o, n, left);
}

#endif
