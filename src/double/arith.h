/* The core's arithmetic in double. mp/arith.h has the same operations in MPFR and MPC.
 *
 * Destinations come first and may be operands too. A variable is a one-element array, real_t or
 * cplx_t, which must be initialised and cleared even though double would forgive the omission. */
#ifndef SPINSHT_ARITH_H
#define SPINSHT_ARITH_H

#include <spinsht.h>

#include <float.h>
#include <math.h>
#include <stdbool.h>

/* The linker's name for a function or type that exists once per arithmetic. */
#define SPINSHT(name) spinsht_##name

typedef double real;
typedef double complex cplx;

#include "backend/arith_common.h"

static inline bool precision_is_usable(long precision)
{
    return precision == DBL_MANT_DIG;
}

/* ---- Real numbers ---- */

static inline void real_init(real *x, long precision)
{
    (void)precision;
    *x = 0;
}

static inline void real_clear(real *x)
{
    *x = 0;
}

static inline long real_precision(const real *x)
{
    (void)x;
    return DBL_MANT_DIG;
}

static inline void real_set(real *z, const real *x)
{
    *z = *x;
}

static inline void real_set_si(real *z, long k)
{
    *z = (double)k;
}

static inline void real_set_pi(real *z)
{
    *z = M_PI;
}

static inline void real_neg(real *z, const real *x)
{
    *z = -*x;
}

static inline void real_abs(real *z, const real *x)
{
    *z = fabs(*x);
}

static inline void real_add(real *z, const real *x, const real *y)
{
    *z = *x + *y;
}

static inline void real_sub(real *z, const real *x, const real *y)
{
    *z = *x - *y;
}

static inline void real_mul(real *z, const real *x, const real *y)
{
    *z = *x * *y;
}

static inline void real_div(real *z, const real *x, const real *y)
{
    *z = *x / *y;
}

static inline void real_mul_si(real *z, const real *x, long k)
{
    *z = *x * (double)k;
}

static inline void real_div_si(real *z, const real *x, long k)
{
    *z = *x / (double)k;
}

/* z = x 2^k */
static inline void real_mul_2si(real *z, const real *x, long k)
{
    *z = k == 0 ? *x : scalbln(*x, k);
}

/* z += x y */
static inline void real_addmul(real *z, const real *x, const real *y)
{
    *z += *x * *y;
}

/* z −= x y */
static inline void real_submul(real *z, const real *x, const real *y)
{
    *z -= *x * *y;
}

static inline void real_sqrt(real *z, const real *x)
{
    *z = sqrt(*x);
}

static inline void real_hypot(real *z, const real *x, const real *y)
{
    *z = hypot(*x, *y);
}

static inline void real_sin_cos(real *s, real *c, const real *x)
{
    *s = sin(*x);
    *c = cos(*x);
}

/* The angle of the point (x, y). */
static inline void real_atan2(real *z, const real *y, const real *x)
{
    *z = atan2(*y, *x);
}

static inline void real_exp(real *z, const real *x)
{
    *z = exp(*x);
}

static inline double real_to_double(const real *x)
{
    return *x;
}

/* Negative, zero or positive, as x − y is. */
static inline int real_cmp(const real *x, const real *y)
{
    return (*x > *y) - (*x < *y);
}

static inline int real_cmp_abs(const real *x, const real *y)
{
    return (fabs(*x) > fabs(*y)) - (fabs(*x) < fabs(*y));
}

static inline int real_sign(const real *x)
{
    return (*x > 0) - (*x < 0);
}

static inline bool real_is_finite(const real *x)
{
    return isfinite(*x);
}

/* The e with 2^(e−1) ≤ |x| < 2^e; 0 if x is zero or not finite. */
static inline long real_exponent(const real *x)
{
    int e = 0;
    if (isfinite(*x))
        (void)frexp(*x, &e);
    return e;
}

/* z = max(z, |x|). Once z is NaN, it stays so. */
static inline void real_raise_to(real *z, const real *x)
{
    if (!real_is_finite(x) || real_cmp_abs(x, z) > 0)
        real_abs(z, x);
}

/* z += |x| */
static inline void real_add_abs(real *z, const real *x)
{
    *z += fabs(*x);
}

/* ---- Complex numbers ---- */

static inline real *cplx_re(cplx *z)
{
    return (real *)z;
}

static inline real *cplx_im(cplx *z)
{
    return (real *)z + 1;
}

static inline const real *cplx_cre(const cplx *z)
{
    return (const real *)z;
}

static inline const real *cplx_cim(const cplx *z)
{
    return (const real *)z + 1;
}

static inline void cplx_set(cplx *z, const cplx *x)
{
    *z = *x;
}

static inline void cplx_add(cplx *z, const cplx *x, const cplx *y)
{
    *z = *x + *y;
}

static inline void cplx_sub(cplx *z, const cplx *x, const cplx *y)
{
    *z = *x - *y;
}

static inline void cplx_halve(cplx *z)
{
    *z *= 0.5;
}

#endif
