/* Operations on arrays of reals. Sums are accumulated at the precision of their destination. */
#ifndef SPINSHT_VECTOR_H
#define SPINSHT_VECTOR_H

#include "arith.h"

static inline void vector_zero(real *z, size_t n)
{
    for (size_t i = 0; i < n; i++)
        real_set_si(z + i, 0);
}

static inline void vector_set(real *z, const real *x, size_t n)
{
    for (size_t i = 0; i < n; i++)
        real_set(z + i, x + i);
}

/* z /= a, where a is no element of z. */
static inline void vector_divide(real *z, const real *a, size_t n)
{
    for (size_t i = 0; i < n; i++)
        real_div(z + i, z + i, a);
}

/* z += a x */
static inline void vector_addmul(real *restrict z, const real *a, const real *x, size_t n)
{
    for (size_t i = 0; i < n; i++)
        real_addmul(z + i, a, x + i);
}

/* z −= a x */
static inline void vector_submul(real *restrict z, const real *a, const real *x, size_t n)
{
    for (size_t i = 0; i < n; i++)
        real_submul(z + i, a, x + i);
}

/* z = x·y */
static inline void vector_dot(real *restrict z, const real *x, const real *y, size_t n)
{
    real_set_si(z, 0);
    for (size_t i = 0; i < n; i++)
        real_addmul(z, x + i, y + i);
}

/* z = max(z, ‖x‖∞) */
static inline void vector_raise_to(real *z, const real *x, size_t n)
{
    for (size_t i = 0; i < n; i++)
        real_raise_to(z, x + i);
}

#endif
