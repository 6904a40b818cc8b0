/* Δ on the fly, by the recurrence in l with its coefficients separated into one factor per index:
 *
 *     Δˡ(a,b) = g_l(a) g_l(b) x_l        x_{l+1} = −h_l(a) h_l(b) x_l − x_{l−1} */
#include "backend/arrays.h"
#include "backend/cplx.h"
#include "backend/index.h"
#include "backend/scaled.h"
#include "core/delta.h"

typedef struct {
    int lmax;
    real *g, *h;     /* triangles; h_lmax is not needed */
    real *factorial; /* k! = factorial[k] 2^exponent[k] for k = 0..2 lmax */
    long *exponent;
} tables;

static double memory(int lmax, long precision)
{
    return reals_memory(2.0 * (double)triangle_count(lmax) + 4.0 * lmax + 2, precision);
}

static void destroy(void *state)
{
    tables *t = state;
    free(t->g);
    free(t->h);
    free(t->factorial);
    free(t->exponent);
    free(t);
}

/* With u_l = √(l²−a²) and g_a = g_{a+1} = 1:
 *     g_{l+1} = g_{l−1} √((l+1)/l) u_l/u_{l+1}        h_l = a √((2l+1)/l) g_l/(u_{l+1} g_{l+1}) */
static void fill_factors(void *data, size_t index, size_t thread)
{
    (void)thread;
    const tables *t = data;
    const long a = (long)index;
    real *g = t->g + triangle_row(t->lmax, (int)a), *h = t->h + triangle_row(t->lmax, (int)a);
    real_set_si(g + a, 1);
    for (long l = a; l < t->lmax; l++) {
        const long divisor = l * ((l + 1) * (l + 1) - a * a);
        if (l == a) {
            real_set_si(g + l + 1, 1);
        } else {
            real_sqrt_ratio(g + l + 1, (l + 1) * (l * l - a * a), divisor);
            real_mul(g + l + 1, g + l + 1, g + l - 1);
        }
        if (a > 0) {
            real_sqrt_ratio(h + l, a * a * (2 * l + 1), divisor);
            real_mul(h + l, h + l, g + l);
            real_div(h + l, h + l, g + l + 1);
        }
    }
}

static void fill_factorials(tables *t, int last)
{
    real_set_si(t->factorial, 1);
    for (int k = 1; k <= last; k++) {
        real_mul_si(t->factorial + k, t->factorial + k - 1, k);
        t->exponent[k] = t->exponent[k - 1];
        scaled_normalise(t->factorial + k, t->exponent + k);
    }
}

static spinsht_status grow(delta_source *delta, int lmax, parallel_team team)
{
    tables *t = malloc(sizeof *t);
    if (!t)
        return SPINSHT_ERR_MEMORY;
    t->lmax = lmax;
    t->g = reals_create(triangle_count(lmax), delta->precision);
    t->h = reals_create(triangle_count(lmax), delta->precision);
    t->exponent = calloc(2 * (size_t)lmax + 1, sizeof *t->exponent);
    t->factorial = reals_create(2 * (size_t)lmax + 1, delta->precision);
    const spinsht_status status = t->g && t->h && t->factorial && t->exponent
                                      ? parallel_for(team, (size_t)lmax + 1, fill_factors, t)
                                      : SPINSHT_ERR_MEMORY;
    if (status != SPINSHT_OK) {
        destroy(t);
        return status;
    }
    fill_factorials(t, 2 * lmax);
    if (delta->state)
        destroy(delta->state);
    delta->state = t;
    return SPINSHT_OK;
}

/* Δᵃ(a,b) = (−1)^(a−b) 2^−a √((2a)!/((a+b)! (a−b)!)) = x 2^e; returns e. */
static long first_value(const tables *t, real *x, int a, int b)
{
    long e = t->exponent[2 * a] - t->exponent[a + b] - t->exponent[a - b];
    real_div(x, t->factorial + 2 * a, t->factorial + a + b);
    real_div(x, x, t->factorial + a - b);
    scaled_sqrt(x, &e);
    real_alternate(x, a - b);
    return e - a;
}

static void fill_row(const delta_source *delta, real *row, int lmax, int a, int b)
{
    const tables *t = delta->state;
    const real *ga = t->g + triangle_row(t->lmax, a), *ha = t->h + triangle_row(t->lmax, a);
    const real *gb = t->g + triangle_row(t->lmax, b), *hb = t->h + triangle_row(t->lmax, b);
    real_t x[2], factor; /* x[l % 2] is x_l */
    real_init(x[0], delta->precision);
    real_init(x[1], delta->precision);
    real_init(factor, delta->precision);

    long e = first_value(t, x[a % 2], a, b);
    real_div(x[a % 2], x[a % 2], gb + a);
    for (int l = a; l <= lmax; l++) {
        real *now = x[l % 2], *next = x[(l + 1) % 2];
        real_mul(factor, ga + l, gb + l);
        real_mul(row + l, factor, now);
        real_mul_2si(row + l, row + l, e);

        real_mul(factor, ha + l, hb + l);
        real_addmul(next, factor, now);
        real_neg(next, next);
        scaled_rebalance(next, now, &e);
    }
    real_clear(x[0]);
    real_clear(x[1]);
    real_clear(factor);
}

const delta_kind delta_recurrence = {memory, grow, fill_row, destroy};
