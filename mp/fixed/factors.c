#include "mp/fixed/factors.h"

#include "backend/cplx.h"
#include "backend/index.h"
#include "backend/scaled.h"

#include <string.h>

_Static_assert((2L * SPINSHT_MAX_LMAX + 1) * SPINSHT_MAX_LMAX * (SPINSHT_MAX_LMAX + LANES) <
                   1L << 51,
               "the recurrence's coefficients fit in a digit");

double factors_memory(int lmax, int digits)
{
    const double count = 3.0 * lmax + 2;
    return reals_memory(count, pack_bits(digits)) + count * sizeof(long) + 4 * MEMORY_ALIGNMENT;
}

static bool scaled_reals_init(scaled_reals *x, size_t count, int digits)
{
    x->exponent = calloc(count, sizeof *x->exponent);
    x->mantissa = reals_create(count, pack_bits(digits));
    return x->mantissa && x->exponent;
}

static void fill_factorials(scaled_reals x, int last)
{
    real_set_si(x.mantissa, 1);
    for (int k = 1; k <= last; k++) {
        real_mul_si(x.mantissa + k, x.mantissa + k - 1, k);
        x.exponent[k] = x.exponent[k - 1];
        scaled_normalise(x.mantissa + k, x.exponent + k);
    }
}

bool factors_init(factors *c, int lmax, int digits)
{
    *c = (factors){.lmax = lmax};
    if (!scaled_reals_init(&c->root, 2 * (size_t)lmax + 1, digits) ||
        !scaled_reals_init(&c->seed, (size_t)lmax + 1, digits))
        return false;
    const scaled_reals x = c->root;
    fill_factorials(x, 2 * lmax);
    for (int a = 0; a <= lmax; a++) {
        const int below = int_max(a - 1, 0);
        real_mul(c->seed.mantissa + a, x.mantissa + 2 * a, x.mantissa + below);
        c->seed.exponent[a] = x.exponent[2 * a] + x.exponent[below] - a;
        scaled_normalise(c->seed.mantissa + a, c->seed.exponent + a);
    }
    for (int k = 0; k <= 2 * lmax; k++) {
        mpfr_ui_div(x.mantissa + k, 1, x.mantissa + k, MPFR_RNDN);
        x.exponent[k] = -x.exponent[k];
        scaled_sqrt(x.mantissa + k, x.exponent + k);
    }
    return true;
}

void factors_clear(factors *c)
{
    free(c->root.mantissa);
    free(c->root.exponent);
    free(c->seed.mantissa);
    free(c->seed.exponent);
}

void factors_of_orders(const factors *c, const pack_format *f, scaled_packs out, int first,
                       real *spare)
{
    for (int l = first; l <= c->lmax; l++) {
        const real *value[LANES] = {NULL};
        lanes own = {0}, apart = lanes_of(NO_EXPONENT);
        for (int lane = 0, m = first; lane < LANES && m <= l; lane++, m++) {
            real_mul(spare + lane, c->root.mantissa + l + m, c->root.mantissa + l - m);
            real_alternate(spare + lane, m);
            value[lane] = spare + lane;
            own[lane] = real_exponent(spare + lane) + 1;
            apart[lane] = c->root.exponent[l + m] + c->root.exponent[l - m];
        }
        pack_put(f, out.packs + (size_t)l * f->size, value, own);
        out.exponent[l] = own + apart;
    }
}

/* Gives their first value to the lanes that begin at degree l, which were zero so far. */
static void start_lanes(const factors *c, const pack_format *f, scaled_packs out, int first, int r,
                        int l, digit *spare)
{
    const real *value[LANES] = {NULL};
    for (int lane = 0; lane < LANES; lane++) {
        if (int_max(r, first + lane) == l) {
            value[lane] = c->seed.mantissa + l;
            out.exponent[l][lane] = c->seed.exponent[l] + 1;
        }
    }
    pack_put(f, spare, value, lanes_of(1));
    pack_add(f, out.packs + (size_t)l * f->size, spare);
}

/* The state is Y_l and t = (l+1)(l²−m²) Y_{l−1}, which are of like size and share an exponent. */
void factors_recur(const factors *c, const pack_format *f, scaled_packs out, int first, int r,
                   digit *spare)
{
    const int start = int_max(r, first);
    digit *y = out.packs + (size_t)start * f->size, *t = spare + f->size;
    memset(y, 0, f->size * sizeof *y);
    memset(t, 0, f->size * sizeof *t);
    out.exponent[start] = lanes_of(NO_EXPONENT);
    lanes m = {0};
    for (int lane = 0; lane < LANES; lane++)
        m[lane] = first + lane;

    for (long l = start;; l++, y += f->size) {
        if (l == start || l < first + LANES)
            start_lanes(c, f, out, first, r, (int)l, spare);
        if (l == c->lmax)
            return;
        const lanes q = lanes_of((l > 1 ? l - 1 : 1) * (l - r) * (l + r));
        const lanes p = lanes_max((l + 2) * ((l + 1) * (l + 1) - m * m), lanes_of(0));
        out.exponent[l + 1] =
            out.exponent[l] + pack_step(f, y + f->size, t, y, (2 * l + 1) * r * m, q, p);
    }
}
