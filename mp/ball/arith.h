/* The core's arithmetic in balls: each result holds the exact one. src/double/arith.h says what the
 * operations do.
 *
 * The core lays out its arrays in plain memory and never clears them, which Arb's numbers do not
 * allow. So a ball is stored as an MPFR number and a radius, and Arb computes on copies.
 *
 * Comparisons, signs and exponents see only the midpoints. They may choose between formulas that
 * are all exact, but no proof may rest on their outcome. */
#ifndef SPINSHT_ARITH_H
#define SPINSHT_ARITH_H

#include "mp/ball/arb_parts.h"

#include <stdbool.h>

/* The names spinsht_ball_* are the public functions', which take Arb's own types. */
#define SPINSHT(name) spinsht_inball_##name

typedef struct {
    __mpfr_struct mid; /* NaN if the ball is not finite */
    mag_struct rad;
} real;

typedef struct {
    real re, im;
} cplx;

#include "backend/arith_common.h"

/* What the other two public headers declare for the core. */
typedef struct SPINSHT(plan) SPINSHT(plan);
typedef struct SPINSHT(delta) SPINSHT(delta);
void SPINSHT(plan_destroy)(SPINSHT(plan) * plan);
void SPINSHT(delta_destroy)(SPINSHT(delta) * delta);
spinsht_status SPINSHT(delta_grow)(SPINSHT(delta) * delta, int lmax);
spinsht_status SPINSHT(delta_get)(const SPINSHT(delta) * delta, real *values, int lmax, int a,
                                  int b);
spinsht_status SPINSHT(inverse)(const SPINSHT(plan) * plan, cplx *map, const cplx *flm);
spinsht_status SPINSHT(inverse_real)(const SPINSHT(plan) * plan, real *map, const cplx *flm);
spinsht_status SPINSHT(inverse_adjoint)(const SPINSHT(plan) * plan, cplx *flm, const cplx *map);

#define ball_load SPINSHT(load)
#define ball_store SPINSHT(store)
#define ball_unary SPINSHT(unary)
#define ball_binary SPINSHT(binary)
#define ball_accumulate SPINSHT(accumulate)
#define ball_with_integer SPINSHT(with_integer)
#define real_set_si SPINSHT(set_si)
#define real_set_pi SPINSHT(set_pi)
#define real_abs SPINSHT(abs)
#define real_mul_2si SPINSHT(mul_2si)
#define real_sin_cos SPINSHT(sin_cos)
#define real_raise_to SPINSHT(raise_to)
#define real_add_abs SPINSHT(add_abs)

/* Loading is exact. Storing rounds the midpoint, and widens the ball by what that moved it. */
void ball_load(arb_ptr z, const real *x);
void ball_store(real *z, arb_srcptr x);

/* One of Arb's functions, at the precision of z. */
typedef void arb_unary(arb_ptr z, arb_srcptr x, slong precision);
typedef void arb_binary(arb_ptr z, arb_srcptr x, arb_srcptr y, slong precision);
typedef void arb_with_integer(arb_ptr z, arb_srcptr x, slong k, slong precision);
void ball_unary(arb_unary *f, real *z, const real *x);
void ball_binary(arb_binary *f, real *z, const real *x, const real *y);
void ball_accumulate(arb_binary *f, real *z, const real *x, const real *y);
void ball_with_integer(arb_with_integer *f, real *z, const real *x, long k);

/* What a caller may ask for. Inside, the work may take twice as many bits. */
static inline bool precision_is_public(long precision)
{
    return precision >= 2 && precision <= SPINSHT_MAX_PRECISION;
}

static inline bool precision_is_usable(long precision)
{
    return precision >= 2 && precision <= 2L * SPINSHT_MAX_PRECISION;
}

/* ---- Real numbers ---- */

void real_set_si(real *z, long k);
void real_set_pi(real *z);
void real_abs(real *z, const real *x);
void real_mul_2si(real *z, const real *x, long k);
void real_sin_cos(real *s, real *c, const real *x);
void real_raise_to(real *z, const real *x);
void real_add_abs(real *z, const real *x);

static inline void real_init(real *x, long precision)
{
    mpfr_init2(&x->mid, precision);
    mpfr_set_zero(&x->mid, 1);
    mag_init(&x->rad);
}

static inline void real_clear(real *x)
{
    mpfr_clear(&x->mid);
}

static inline long real_precision(const real *x)
{
    return mpfr_get_prec(&x->mid);
}

static inline void real_set(real *z, const real *x)
{
    ball_unary(arb_set_round, z, x);
}

static inline void real_neg(real *z, const real *x)
{
    ball_unary(arb_neg_round, z, x);
}

static inline void real_sqrt(real *z, const real *x)
{
    ball_unary(arb_sqrt, z, x);
}

static inline void real_exp(real *z, const real *x)
{
    ball_unary(arb_exp, z, x);
}

static inline void real_add(real *z, const real *x, const real *y)
{
    ball_binary(arb_add, z, x, y);
}

static inline void real_sub(real *z, const real *x, const real *y)
{
    ball_binary(arb_sub, z, x, y);
}

static inline void real_mul(real *z, const real *x, const real *y)
{
    ball_binary(arb_mul, z, x, y);
}

static inline void real_div(real *z, const real *x, const real *y)
{
    ball_binary(arb_div, z, x, y);
}

static inline void real_atan2(real *z, const real *x, const real *y)
{
    ball_binary(arb_atan2, z, x, y);
}

static inline void real_addmul(real *z, const real *x, const real *y)
{
    ball_accumulate(arb_addmul, z, x, y);
}

static inline void real_submul(real *z, const real *x, const real *y)
{
    ball_accumulate(arb_submul, z, x, y);
}

static inline void real_mul_si(real *z, const real *x, long k)
{
    ball_with_integer(arb_mul_si, z, x, k);
}

static inline void real_div_si(real *z, const real *x, long k)
{
    ball_with_integer(arb_div_si, z, x, k);
}

static inline double real_to_double(const real *x)
{
    return mpfr_get_d(&x->mid, MPFR_RNDN);
}

static inline int real_cmp(const real *x, const real *y)
{
    return mpfr_cmp(&x->mid, &y->mid);
}

static inline int real_cmp_abs(const real *x, const real *y)
{
    return mpfr_cmpabs(&x->mid, &y->mid);
}

static inline int real_sign(const real *x)
{
    return (mpfr_sgn)(&x->mid);
}

static inline bool real_is_finite(const real *x)
{
    return mpfr_number_p(&x->mid);
}

static inline long real_exponent(const real *x)
{
    return mpfr_regular_p(&x->mid) ? mpfr_get_exp(&x->mid) : 0;
}

/* ---- Complex numbers ---- */

static inline real *cplx_re(cplx *z)
{
    return &z->re;
}

static inline real *cplx_im(cplx *z)
{
    return &z->im;
}

static inline const real *cplx_cre(const cplx *z)
{
    return &z->re;
}

static inline const real *cplx_cim(const cplx *z)
{
    return &z->im;
}

static inline void cplx_set(cplx *z, const cplx *x)
{
    real_set(&z->re, &x->re);
    real_set(&z->im, &x->im);
}

static inline void cplx_add(cplx *z, const cplx *x, const cplx *y)
{
    real_add(&z->re, &x->re, &y->re);
    real_add(&z->im, &x->im, &y->im);
}

static inline void cplx_sub(cplx *z, const cplx *x, const cplx *y)
{
    real_sub(&z->re, &x->re, &y->re);
    real_sub(&z->im, &x->im, &y->im);
}

static inline void cplx_halve(cplx *z)
{
    real_mul_2si(&z->re, &z->re, -1);
    real_mul_2si(&z->im, &z->im, -1);
}

/* ---- Arrays, to and from Arb's. A complex ball is two real ones in both. ---- */

static inline void balls_load(arb_ptr z, const real *x, size_t count)
{
    for (size_t i = 0; i < count; i++)
        ball_load(z + i, x + i);
}

static inline void balls_store(real *z, arb_srcptr x, size_t count)
{
    for (size_t i = 0; i < count; i++)
        ball_store(z + i, x + i);
}

#endif
