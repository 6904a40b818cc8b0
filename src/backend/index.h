/* Index arithmetic, done in types wide enough for any degree. */
#ifndef SPINSHT_INDEX_H
#define SPINSHT_INDEX_H

#include "base/minmax.h"

#include <spinsht.h>

#include <stdbool.h>
#include <stdlib.h>

/* l₀ = max(|m|,|n|), where dˡ_mn begins. */
static inline int lowest_degree(int m, int n)
{
    return int_max(abs(m), abs(n));
}

static inline size_t flm_index(int l, int m)
{
    return (size_t)((long)l * l + l + m);
}

static inline size_t flm_count(int lmax)
{
    return flm_index(lmax, lmax) + 1;
}

/* A triangle keeps, for each a = 0..lmax, the degrees l = a..lmax. Entry (a, l) is at
 * triangle_row(lmax, a) + l. */
static inline size_t triangle_row(int lmax, int a)
{
    return (size_t)((long)a * (2 * lmax + 1 - a) / 2);
}

static inline size_t triangle_count(int lmax)
{
    return triangle_row(lmax, lmax) + (size_t)lmax + 1;
}

static inline spinsht_status check_degree_and_spin(int lmax, int spin)
{
    if (lmax < 0 || lmax > SPINSHT_MAX_LMAX)
        return SPINSHT_ERR_LMAX;
    return spin < -lmax || spin > lmax ? SPINSHT_ERR_SPIN : SPINSHT_OK;
}

#endif
