/* The core's arithmetic in MPFR and MPC, rounding to nearest. src/double/arith.h has the same
 * operations in double, and says what they do. */
#ifndef SPINSHT_ARITH_H
#define SPINSHT_ARITH_H

#include <spinsht_mp.h>

#include <stdbool.h>

#define SPINSHT(name) spinsht_mp_##name

typedef __mpfr_struct real;
typedef __mpc_struct cplx;

#include "backend/arith_common.h"

static inline bool precision_is_usable(long precision)
{
    return precision >= 2 && precision <= SPINSHT_MAX_PRECISION;
}

/* ---- Real numbers ---- */

static inline void real_init(real *x, long precision)
{
    mpfr_init2(x, precision);
    mpfr_set_zero(x, 1);
}

static inline void real_clear(real *x)
{
    mpfr_clear(x);
}

static inline long real_precision(const real *x)
{
    return mpfr_get_prec(x);
}

static inline void real_set(real *z, const real *x)
{
    mpfr_set(z, x, MPFR_RNDN);
}

static inline void real_set_si(real *z, long k)
{
    mpfr_set_si(z, k, MPFR_RNDN);
}

static inline void real_set_pi(real *z)
{
    mpfr_const_pi(z, MPFR_RNDN);
}

static inline void real_neg(real *z, const real *x)
{
    mpfr_neg(z, x, MPFR_RNDN);
}

static inline void real_abs(real *z, const real *x)
{
    mpfr_abs(z, x, MPFR_RNDN);
}

static inline void real_add(real *z, const real *x, const real *y)
{
    mpfr_add(z, x, y, MPFR_RNDN);
}

static inline void real_sub(real *z, const real *x, const real *y)
{
    mpfr_sub(z, x, y, MPFR_RNDN);
}

static inline void real_mul(real *z, const real *x, const real *y)
{
    mpfr_mul(z, x, y, MPFR_RNDN);
}

static inline void real_div(real *z, const real *x, const real *y)
{
    mpfr_div(z, x, y, MPFR_RNDN);
}

static inline void real_mul_si(real *z, const real *x, long k)
{
    mpfr_mul_si(z, x, k, MPFR_RNDN);
}

static inline void real_div_si(real *z, const real *x, long k)
{
    mpfr_div_si(z, x, k, MPFR_RNDN);
}

static inline void real_mul_2si(real *z, const real *x, long k)
{
    mpfr_mul_2si(z, x, k, MPFR_RNDN);
}

static inline void real_addmul(real *z, const real *x, const real *y)
{
    mpfr_fma(z, x, y, z, MPFR_RNDN);
}

static inline void real_submul(real *z, const real *x, const real *y)
{
    mpfr_fms(z, x, y, z, MPFR_RNDN);
    mpfr_neg(z, z, MPFR_RNDN);
}

static inline void real_sqrt(real *z, const real *x)
{
    mpfr_sqrt(z, x, MPFR_RNDN);
}

static inline void real_hypot(real *z, const real *x, const real *y)
{
    mpfr_hypot(z, x, y, MPFR_RNDN);
}

static inline void real_sin_cos(real *s, real *c, const real *x)
{
    mpfr_sin_cos(s, c, x, MPFR_RNDN);
}

static inline void real_atan2(real *z, const real *y, const real *x)
{
    mpfr_atan2(z, y, x, MPFR_RNDN);
}

static inline void real_exp(real *z, const real *x)
{
    mpfr_exp(z, x, MPFR_RNDN);
}

static inline double real_to_double(const real *x)
{
    return mpfr_get_d(x, MPFR_RNDN);
}

static inline int real_cmp(const real *x, const real *y)
{
    return mpfr_cmp(x, y);
}

static inline int real_cmp_abs(const real *x, const real *y)
{
    return mpfr_cmpabs(x, y);
}

static inline int real_sign(const real *x)
{
    return (mpfr_sgn)(x);
}

static inline bool real_is_finite(const real *x)
{
    return mpfr_number_p(x);
}

static inline long real_exponent(const real *x)
{
    return mpfr_regular_p(x) ? mpfr_get_exp(x) : 0;
}

static inline void real_raise_to(real *z, const real *x)
{
    if (!real_is_finite(x) || real_cmp_abs(x, z) > 0)
        real_abs(z, x);
}

static inline void real_add_abs(real *z, const real *x)
{
    if (real_sign(x) < 0)
        real_sub(z, z, x);
    else
        real_add(z, z, x);
}

/* ---- Complex numbers ---- */

static inline real *cplx_re(cplx *z)
{
    return mpc_realref(z);
}

static inline real *cplx_im(cplx *z)
{
    return mpc_imagref(z);
}

static inline const real *cplx_cre(const cplx *z)
{
    return mpc_realref(z);
}

static inline const real *cplx_cim(const cplx *z)
{
    return mpc_imagref(z);
}

static inline void cplx_set(cplx *z, const cplx *x)
{
    mpc_set(z, x, MPC_RNDNN);
}

static inline void cplx_add(cplx *z, const cplx *x, const cplx *y)
{
    mpc_add(z, x, y, MPC_RNDNN);
}

static inline void cplx_sub(cplx *z, const cplx *x, const cplx *y)
{
    mpc_sub(z, x, y, MPC_RNDNN);
}

static inline void cplx_halve(cplx *z)
{
    mpc_div_2ui(z, z, 1, MPC_RNDNN);
}

#endif
