#include "core/wigner.h"

#include "backend/cplx.h"
#include "backend/index.h"
#include "backend/scaled.h"
#include "base/float_guard.h"
#include "base/memory.h"
#include "core/angle.h"

void wigner_angle_init(wigner_angle *angle, const real *beta, long precision)
{
    real_t half;
    real_init(half, real_precision(beta));
    real_init(angle->sine, precision);
    real_init(angle->cosine, precision);
    real_init(angle->y, precision);

    real_mul_2si(half, beta, -1);
    real_sin_cos(angle->sine, angle->cosine, half);
    angle->southern = real_cmp_abs(angle->sine, angle->cosine) > 0;
    if (angle->southern) {
        real_set(angle->y, angle->sine);
        real_set(angle->sine, angle->cosine);
        real_set(angle->cosine, angle->y);
    }
    real_mul(angle->y, angle->sine, angle->sine);
    real_mul_2si(angle->y, angle->y, 1);
    real_clear(half);
}

void wigner_angle_clear(wigner_angle *angle)
{
    real_clear(angle->sine);
    real_clear(angle->cosine);
    real_clear(angle->y);
}

static size_t number_count(int lmax)
{
    return 4 * ((size_t)lmax + 1) + 4;
}

size_t wigner_bytes(int lmax, long precision)
{
    return memory_round(reals_bytes(number_count(lmax), precision));
}

wigner_series wigner_place(void *memory, int lmax, long precision)
{
    const size_t n = (size_t)lmax + 1;
    real *x = reals_place(memory, number_count(lmax), precision);
    return (wigner_series){.lmax = lmax,
                           .p = x,
                           .q = x + n,
                           .rho = x + 2 * n,
                           .d = x + 3 * n,
                           .root = x + 4 * n,
                           .spare = x + 4 * n + 1};
}

/* dˡ_mn = (−1)^(m−n) dˡ_nm = (−1)^(m−n) dˡ_−m,−n, and dᵐ_mn has the sign (−1)^(m−n). */
static void reduce_indices(wigner_series *w, int m, int n, bool southern)
{
    if (southern)
        n = -n;
    const bool swap = abs(n) > abs(m), negate = (swap ? n : m) < 0;
    w->high = lowest_degree(m, n);
    w->low = (swap ? m : n) * (negate ? -1 : 1);
    w->sign_power = (southern ? m : 0) + (m - n) * (1 + swap + negate);
}

static void prepare_root(wigner_series *w)
{
    enum {
        SAFE_FACTORS = 32 /* so many factors below 2¹⁸ stay in double's range */
    };
    const int k = w->high - abs(w->low);
    real_set_si(w->root, 1);
    w->root_exponent = 0;
    for (int i = 1; i <= k; i++) {
        real_mul_si(w->root, w->root, 2 * w->high - k + i);
        real_div_si(w->root, w->root, i);
        if (i % SAFE_FACTORS == 0 || i == k)
            scaled_normalise(w->root, &w->root_exponent);
    }
    scaled_sqrt(w->root, &w->root_exponent);
}

/* With v = (l+1+m)(l+1−n):
 *     p = (l+1)(l−m)(l+n)/(l v)        q = (2l+1)(l+1)/v        ρ² = v/((l+1−m)(l+1+n)) */
void wigner_prepare(wigner_series *w, int m, int n, bool southern)
{
    reduce_indices(w, m, n, southern);
    prepare_root(w);
    const long high = w->high, low = w->low;
    for (long l = high; l <= w->lmax; l++) {
        const long v = (l + 1 + high) * (l + 1 - low);
        real_set_si(w->p + l, (l + 1) * (l - high) * (l + low));
        real_div_si(w->p + l, w->p + l, l > 0 ? l * v : 1);
        real_set_si(w->q + l, (2 * l + 1) * (l + 1));
        real_div_si(w->q + l, w->q + l, v);
        real_sqrt_ratio(w->rho + l, v, (l + 1 - high) * (l + 1 + low));
    }
}

/* x 2^e *= base^power, by squaring in `square`. */
static void multiply_by_power(real *x, long *e, const real *base, int power, real *square)
{
    long square_exponent = 0;
    real_set(square, base);
    for (; power > 0; power /= 2) {
        scaled_normalise(square, &square_exponent);
        if (power % 2 != 0) {
            real_mul(x, x, square);
            *e += square_exponent;
        }
        real_mul(square, square, square);
        square_exponent *= 2;
    }
    scaled_normalise(x, e);
}

/* The start is |dᵐ_mn| = √C(2m, m+n) sin^(m−n)(β/2) cos^(m+n)(β/2). */
void wigner_run(const wigner_series *w, const wigner_angle *angle)
{
    real *d = w->spare, *difference = w->spare + 1, *t = w->spare + 2;
    long e = w->root_exponent;
    real_set(d, w->root);
    multiply_by_power(d, &e, angle->sine, w->high - w->low, t);
    multiply_by_power(d, &e, angle->cosine, w->high + w->low, t);
    real_set_si(difference, 0);

    for (int l = w->high; l <= w->lmax; l++) {
        real_mul_2si(w->d + l, d, e);
        real_alternate(w->d + l, w->sign_power + (angle->southern ? l : 0));

        real_mul(t, w->q + l, angle->y);
        real_mul(difference, difference, w->p + l);
        real_submul(difference, t, d);
        real_add(d, d, difference);
        real_mul(d, d, w->rho + l);
        real_mul(difference, difference, w->rho + l);
        scaled_rebalance(d, difference, &e);
    }
}

spinsht_status wigner_column(real *d, int lmax, int m, int n, const real *beta)
{
    FLOAT_GUARD;
    if (check_degree_and_spin(lmax, 0) != SPINSHT_OK)
        return SPINSHT_ERR_LMAX;
    if (!d || !beta || check_degree_and_spin(lmax, m) != SPINSHT_OK ||
        check_degree_and_spin(lmax, n) != SPINSHT_OK)
        return SPINSHT_ERR_ARGUMENT;
    const spinsht_status status = check_angles(beta, 1);
    if (status != SPINSHT_OK)
        return status;
    const long precision = real_precision(d);
    const size_t bytes = wigner_bytes(lmax, precision);
    void *memory = memory_suffices((double)bytes) ? memory_create(bytes) : NULL;
    if (!memory)
        return SPINSHT_ERR_MEMORY;

    wigner_angle angle;
    wigner_angle_init(&angle, beta, precision);
    wigner_series w = wigner_place(memory, lmax, precision);
    wigner_prepare(&w, m, n, angle.southern);
    wigner_run(&w, &angle);
    for (int l = 0; l <= lmax; l++) {
        if (l < w.high)
            real_set_si(d + l, 0);
        else
            real_set(d + l, w.d + l);
    }
    wigner_angle_clear(&angle);
    free(memory);
    return reals_are_finite(d, (size_t)lmax + 1) ? SPINSHT_OK : SPINSHT_ERR_NOT_FINITE;
}
