/* Complex arithmetic in terms of arith.h's real operations, and small helpers. */
#ifndef SPINSHT_CPLX_H
#define SPINSHT_CPLX_H

#include "arith.h"

static inline void cplx_init(cplx *z, long precision)
{
    real_init(cplx_re(z), precision);
    real_init(cplx_im(z), precision);
}

static inline void cplx_clear(cplx *z)
{
    real_clear(cplx_re(z));
    real_clear(cplx_im(z));
}

static inline long cplx_precision(const cplx *z)
{
    return real_precision(cplx_cre(z));
}

static inline void cplx_zero(cplx *z)
{
    real_set_si(cplx_re(z), 0);
    real_set_si(cplx_im(z), 0);
}

static inline void cplxs_zero(cplx *z, size_t count)
{
    for (size_t i = 0; i < count; i++)
        cplx_zero(z + i);
}

static inline bool cplxs_are_finite(const cplx *z, size_t count)
{
    return reals_are_finite(cplx_cre(z), 2 * count);
}

static inline void cplx_conj(cplx *z, const cplx *x)
{
    real_set(cplx_re(z), cplx_cre(x));
    real_neg(cplx_im(z), cplx_cim(x));
}

/* x *= (−1)^k */
static inline void real_alternate(real *x, long k)
{
    if (k % 2 != 0)
        real_neg(x, x);
}

static inline void cplx_alternate(cplx *z, long k)
{
    real_alternate(cplx_re(z), k);
    real_alternate(cplx_im(z), k);
}

/* z = (−1)^k conj x; z is not x. */
static inline void cplx_conj_alternate(cplx *restrict z, const cplx *x, long k)
{
    cplx_conj(z, x);
    cplx_alternate(z, k);
}

/* z = i^k x; z is not x. */
static inline void cplx_mul_i_power(cplx *z, const cplx *x, long k)
{
    if (k % 2 == 0) {
        cplx_set(z, x);
    } else {
        real_neg(cplx_re(z), cplx_cim(x));
        real_set(cplx_im(z), cplx_cre(x));
    }
    cplx_alternate(z, (k - (k & 1)) / 2);
}

/* z = a x */
static inline void cplx_scale(cplx *z, const real *a, const cplx *x)
{
    real_mul(cplx_re(z), a, cplx_cre(x));
    real_mul(cplx_im(z), a, cplx_cim(x));
}

/* z = x / a */
static inline void cplx_div_real(cplx *z, const cplx *x, const real *a)
{
    real_div(cplx_re(z), cplx_cre(x), a);
    real_div(cplx_im(z), cplx_cim(x), a);
}

/* z += a x */
static inline void cplx_add_scaled(cplx *z, const real *a, const cplx *x)
{
    real_addmul(cplx_re(z), a, cplx_cre(x));
    real_addmul(cplx_im(z), a, cplx_cim(x));
}

/* z −= a x */
static inline void cplx_sub_scaled(cplx *z, const real *a, const cplx *x)
{
    real_submul(cplx_re(z), a, cplx_cre(x));
    real_submul(cplx_im(z), a, cplx_cim(x));
}

/* z += x y; z is neither x nor y. */
static inline void cplx_addmul(cplx *z, const cplx *x, const cplx *y)
{
    cplx_add_scaled(z, cplx_cre(x), y);
    real_submul(cplx_re(z), cplx_cim(x), cplx_cim(y));
    real_addmul(cplx_im(z), cplx_cim(x), cplx_cre(y));
}

/* z = x y; z is neither x nor y. */
static inline void cplx_mul(cplx *z, const cplx *x, const cplx *y)
{
    cplx_zero(z);
    cplx_addmul(z, x, y);
}

/* z = √(p/q) */
static inline void real_sqrt_ratio(real *z, long p, long q)
{
    real_set_si(z, p);
    real_div_si(z, z, q);
    real_sqrt(z, z);
}

#endif
