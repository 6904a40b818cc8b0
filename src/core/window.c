#include "core/window.h"

#include "backend/arrays.h"
#include "core/colatitude.h"

size_t window_steps(int lmax)
{
    size_t power = 1;
    while (6 * power < 4 * (size_t)lmax)
        power *= 2;
    size_t steps = 4 * power;
    while (steps < 4 * (size_t)lmax)
        steps += power;
    return steps;
}

/* The exponent is −βx²/(1 + √(1 − x²)), in which nothing cancels. */
void window_at(real *x, long taps, real *spare)
{
    real_t one;
    real_init(one, real_precision(x));
    real_set_si(one, 1);
    real_div_si(x, x, taps / 2);
    real_mul(x, x, x);
    real_sub(spare, one, x);
    real_sqrt(spare, spare);
    real_add(spare, spare, one);
    real_mul_si(x, x, -23 * taps);
    real_mul_si(spare, spare, 10);
    real_div(x, x, spare);
    real_exp(x, x);
    real_clear(one);
}

/* The window's transform at r is taken to be what its own samples give, Σ_k window(k) cos(2πrk/n).
 * That errs by no more than the interpolation does. */
static void fill_boosts(real *boost, int lmax, long steps, long taps, cplx *scratch)
{
    cplx *root = scratch, *power = scratch + 1, *next = scratch + 2;
    real *sum = cplx_re(scratch + 3), *window = cplx_re(scratch + 4);
    for (long k = 0; k <= taps / 2; k++) {
        real_set_si(window + k, k);
        window_at(window + k, taps, sum);
    }
    for (long mode = 0; mode <= lmax; mode++) {
        cplx_root_of_unity(root, mode, steps);
        cplx_set(power, root);
        real_set_si(sum, 0);
        for (long k = 1; k <= taps / 2; k++) {
            real_addmul(sum, window + k, cplx_re(power));
            cplx_mul(next, power, root);
            cplx_set(power, next);
        }
        real_mul_si(sum, sum, 2);
        real_add(sum, sum, window);
        real_div(boost + mode, window, sum);
    }
}

real *window_boosts(int lmax, size_t steps, long taps, long precision)
{
    real *boost = reals_create((size_t)lmax + 1, precision);
    cplx *scratch = cplxs_create((size_t)taps / 4 + 5, precision + GEOMETRY_GUARD_BITS);
    if (boost && scratch) {
        fill_boosts(boost, lmax, (long)steps, taps, scratch);
    } else {
        free(boost);
        boost = NULL;
    }
    free(scratch);
    return boost;
}
