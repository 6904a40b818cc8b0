/* The quarter turn, by the recurrence of factors.h with rows in the lanes. As in tile.h, y is
 * divided by r at every second order, here those with odd l − m. */
#include "base/memory.h"
#include "double/isa.h"
#include "double/simd/tile.h"

enum {
    GROUP = REGISTERS / 8, /* vectors of rows at once */
    NEGLIGIBLE = -64,      /* the exponent of the largest y that is left out */
    RESCALE = 256
};

/* For each order, with room for the order −1. */
typedef struct {
    double *k, *re, *im; /* k_m, and g_m in[m] */
} orders;

/* y at an order with even l − m, and y/r at the one above. */
typedef struct {
    vec whole[GROUP], divided[GROUP], r2[GROUP];
} rows;

static size_t padded(int l)
{
    return (size_t)(l / LANES + 2) * LANES;
}

static orders prepare(const delta_factors *f, double *scratch, int l, const cplx *in)
{
    double *const first = scratch + LANES;
    const orders o = {first, first + padded(l), first + 2 * padded(l)};
    const order_scale unscaled = order_scale_of(1, 0, 0);
    o.k[-1] = o.re[-1] = o.im[-1] = 0;
    for (int m = 0; m <= l; m += LANES) {
        const size_t left = (size_t)(l + 1 - m);
        const vec a = vec_load_some(in + m, left), g = factor_g(f, l, m, 1, -1, unscaled);
        const vec b = left > WIDTH ? vec_load_some(in + m + WIDTH, left - WIDTH) : (vec){0};
        vec excess;
        factors_k(o.k + m, &excess, f, l, m, 1, -1, unscaled);
        vec_store(o.re + m, g * vec_evens(a, b));
        vec_store(o.im + m, g * vec_odds(a, b));
    }
    return o;
}

/* Starts the rows from r at m = l, divided by 2^(the result). */
SPECIALISED int seed(rows *y, const delta_factors *f, int l, int r)
{
    double start[GROUP * LANES] = {0};
    const double g = f->c[2 * l] * f->c[0];
    int largest = 0, exponent = 0;
    (void)factors_edge(f, l, r, &largest);
    for (int i = 0; i < GROUP * LANES && r + 2 * i <= l; i++) {
        const double edge = (double)factors_edge(f, l, r + 2 * i, &exponent);
        start[i] = edge * factors_power(exponent - largest);
    }
    UNROLLED
    for (int v = 0; v < GROUP; v++) {
        const vec index = strip_indices(r, 2, v);
        y->whole[v] = vec_load(start + v * LANES) / g;
        y->divided[v] = (vec){0};
        y->r2[v] = index * index;
    }
    return largest;
}

SPECIALISED void step_to_divided(rows *y, double k)
{
    UNROLLED
    for (int v = 0; v < GROUP; v++)
        y->divided[v] = vec_negated_sum(vec_of(k), y->whole[v], y->divided[v]);
}

SPECIALISED void step_to_whole(rows *y, double k)
{
    UNROLLED
    for (int v = 0; v < GROUP; v++)
        y->whole[v] = vec_negated_sum(k * y->r2[v], y->divided[v], y->whole[v]);
}

/* Runs through the negligible orders, in which the first row is the largest, and takes in the
 * exponent. Returns the order reached. */
SPECIALISED int skip(rows *y, const double *k, int m, int exponent)
{
    for (bool last = false; !last;) {
        last = NEGLIGIBLE - exponent <= RESCALE || m < 0;
        const double most = factors_power(int_min(NEGLIGIBLE - exponent, RESCALE));
        for (; m >= 0 && fabs(y->whole[0][0]) < most; m -= 2) {
            step_to_divided(y, k[m]);
            step_to_whole(y, k[m - 1]);
        }
        const double factor = factors_power(last ? exponent : -RESCALE);
        UNROLLED
        for (int v = 0; v < GROUP; v++) {
            y->whole[v] *= factor;
            y->divided[v] *= factor;
        }
        exponent += RESCALE;
    }
    return m;
}

static void turn_rows(const delta_factors *f, orders o, int l, int r, cplx *sums)
{
    rows y;
    vec sum[4][GROUP] = {0};
    const int exponent = seed(&y, f, l, r);
    for (int m = skip(&y, o.k, l, exponent); m >= 0; m -= 2) {
        step_to_divided(&y, o.k[m]);
        UNROLLED
        for (int v = 0; v < GROUP; v++) {
            sum[0][v] += o.re[m] * y.whole[v];
            sum[1][v] += o.im[m] * y.whole[v];
            sum[2][v] += o.re[m - 1] * y.divided[v];
            sum[3][v] += o.im[m - 1] * y.divided[v];
        }
        step_to_whole(&y, o.k[m - 1]);
    }
    double parts[4][GROUP * LANES];
    UNROLLED
    for (int v = 0; v < GROUP; v++) {
        UNROLLED
        for (int k = 0; k < 4; k++)
            vec_store(parts[k] + v * LANES, k < 2 ? sum[k][v] : sum[k][v] * strip_indices(r, 2, v));
    }
    for (int i = 0; i < GROUP * LANES && r <= l; i++, r += 2) {
        UNROLLED
        for (int k = 0; k < 4; k++)
            cplx_re(sums + 2 * r)[k] = parts[k][i];
    }
}

static void apply(const void *tables, void *scratch, int l, int first, cplx *sums, const cplx *in)
{
    const orders o = prepare(tables, scratch, l, in);
    for (int r = first; r <= l; r += 2 * GROUP * LANES)
        turn_rows(tables, o, l, r, sums);
}

static double table_memory(int lmax, long precision)
{
    (void)precision;
    return factors_memory(lmax);
}

static size_t scratch_bytes(int lmax, long precision)
{
    (void)precision;
    return 3 * padded(lmax) * sizeof(double);
}

static void destroy(void *tables)
{
    factors_destroy(tables);
    free(tables);
}

static void *create(int lmax, long precision)
{
    (void)precision;
    delta_factors *f = malloc(sizeof *f);
    if (!f || factors_create(f, lmax))
        return f;
    destroy(f);
    return NULL;
}

const turn_class SIMD(turn) = {table_memory, scratch_bytes, create, destroy, apply};
