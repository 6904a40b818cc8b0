#include "arith.h"

_Static_assert(sizeof(cplx) == 2 * sizeof(real) && sizeof(acb_struct) == 2 * sizeof(arb_struct),
               "an array of complex balls is read as one of real balls");

/* ---- Between the two forms ---- */

void ball_load(arb_ptr z, const real *x)
{
    arf_set_mpfr(arb_midref(z), &x->mid);
    mag_set(arb_radref(z), &x->rad);
}

static void add_distance(mag_ptr rad, arf_srcptr exact, mpfr_srcptr rounded)
{
    arf_t moved;
    mag_t distance;
    arf_init(moved);
    mag_init(distance);
    arf_set_mpfr(moved, rounded);
    arf_sub(moved, moved, exact, MAG_BITS, ARF_RND_UP);
    arf_get_mag(distance, moved);
    mag_add(rad, rad, distance);
    arf_clear(moved);
    mag_clear(distance);
}

/* Exponents stay within MPFR's range, so a stored radius never owns memory. */
void ball_store(real *z, arb_srcptr x)
{
    const long top = mpfr_get_emax() - 1, bottom = mpfr_get_emin() + 1;
    arf_srcptr mid = arb_midref(x);
    if (!arb_is_finite(x) || arf_cmpabs_2exp_si(mid, top) >= 0 ||
        mag_cmp_2exp_si(arb_radref(x), top) >= 0) {
        mpfr_set_nan(&z->mid);
        mag_inf(&z->rad);
        return;
    }
    mag_t rad;
    mag_init_set(rad, arb_radref(x));
    const bool tiny = arf_cmpabs_2exp_si(mid, bottom) < 0;
    if (tiny)
        mpfr_set_zero(&z->mid, 1);
    if (tiny ? !arf_is_zero(mid) : arf_get_mpfr(&z->mid, mid, MPFR_RNDN) != 0)
        add_distance(rad, mid, &z->mid);
    if (!mag_is_zero(rad) && mag_cmp_2exp_si(rad, bottom) < 0)
        mag_set_ui_2exp_si(rad, 1, bottom);
    mag_set(&z->rad, rad);
    mag_clear(rad);
}

/* ---- Operations ---- */

/* A copy for Arb to work on, which `finish` stores and clears. */
static arb_struct copy_of(const real *x)
{
    arb_struct a;
    arb_init(&a);
    if (x)
        ball_load(&a, x);
    return a;
}

static void finish(real *z, arb_ptr a)
{
    ball_store(z, a);
    arb_clear(a);
}

void ball_unary(arb_unary *f, real *z, const real *x)
{
    arb_struct a = copy_of(x);
    f(&a, &a, real_precision(z));
    finish(z, &a);
}

void ball_with_integer(arb_with_integer *f, real *z, const real *x, long k)
{
    arb_struct a = copy_of(x);
    f(&a, &a, k, real_precision(z));
    finish(z, &a);
}

void ball_binary(arb_binary *f, real *z, const real *x, const real *y)
{
    arb_struct a = copy_of(x), b = copy_of(y);
    f(&a, &a, &b, real_precision(z));
    finish(z, &a);
    arb_clear(&b);
}

void ball_accumulate(arb_binary *f, real *z, const real *x, const real *y)
{
    arb_struct sum = copy_of(z), a = copy_of(x), b = copy_of(y);
    f(&sum, &a, &b, real_precision(z));
    finish(z, &sum);
    arb_clear(&a);
    arb_clear(&b);
}

void real_set_si(real *z, long k)
{
    arb_struct a = copy_of(NULL);
    arb_set_si(&a, k);
    finish(z, &a);
}

void real_set_pi(real *z)
{
    arb_struct a = copy_of(NULL);
    arb_const_pi(&a, real_precision(z));
    finish(z, &a);
}

void real_abs(real *z, const real *x)
{
    arb_struct a = copy_of(x);
    arb_abs(&a, &a);
    finish(z, &a);
}

void real_mul_2si(real *z, const real *x, long k)
{
    arb_struct a = copy_of(x);
    arb_mul_2exp_si(&a, &a, k);
    finish(z, &a);
}

void real_sin_cos(real *s, real *c, const real *x)
{
    arb_struct a = copy_of(x), sine = copy_of(NULL), cosine = copy_of(NULL);
    arb_sin_cos(&sine, &cosine, &a, real_precision(s));
    finish(s, &sine);
    finish(c, &cosine);
    arb_clear(&a);
}

static void with_modulus(arb_binary *f, real *z, const real *x)
{
    arb_struct a = copy_of(z), b = copy_of(x);
    arb_abs(&b, &b);
    f(&a, &a, &b, real_precision(z));
    finish(z, &a);
    arb_clear(&b);
}

void real_raise_to(real *z, const real *x)
{
    with_modulus(arb_max, z, x);
}

void real_add_abs(real *z, const real *x)
{
    with_modulus(arb_add, z, x);
}

void cplx_root_of_unity(cplx *z, long k, long n)
{
    arb_struct sine = copy_of(NULL), cosine = copy_of(NULL);
    fmpq_t half_turns;
    fmpq_init(half_turns);
    fmpq_set_si(half_turns, 2 * (k % n), (ulong)n);
    arb_sin_cos_pi_fmpq(&sine, &cosine, half_turns, real_precision(&z->re));
    finish(&z->re, &cosine);
    finish(&z->im, &sine);
    fmpq_clear(half_turns);
}

void cplx_expi(cplx *z, long k, const real *angle)
{
    real_t product; /* wide enough to be exact */
    real_init(product, real_precision(angle) + 64);
    real_mul_si(product, angle, k);
    real_sin_cos(&z->im, &z->re, product);
    real_clear(product);
}

void real_archaversine(real *head, real *tail, long p, long q)
{
    real_set_si(head, p);
    real_div_si(head, head, q);
    real_sqrt(head, head);
    ball_unary(arb_asin, head, head);
    real_mul_2si(head, head, 1);
    real_set_si(tail, 0);
}

/* ---- Arrays ---- */

size_t reals_bytes(size_t count, long precision)
{
    return count * (sizeof(real) + mpfr_custom_get_size(precision));
}

real *reals_place(void *memory, size_t count, long precision)
{
    real *x = memory;
    char *digits = (char *)(x + count);
    for (size_t i = 0; i < count; i++, digits += mpfr_custom_get_size(precision)) {
        mpfr_custom_init(digits, precision);
        (mpfr_custom_init_set)(&x[i].mid, MPFR_ZERO_KIND, 0, precision, digits);
        mag_init(&x[i].rad);
    }
    return x;
}

cplx *cplxs_place(void *memory, size_t count, long precision)
{
    return (cplx *)reals_place(memory, 2 * count, precision);
}

bool reals_are_finite(const real *x, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (!real_is_finite(x + i))
            return false;
    return true;
}
