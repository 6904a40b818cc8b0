/* The kernel in balls. Each result is one sum over exact entries: back-substitution would lose up
 * to twice the bits that T⁻¹ does. */
#include "backend/kernel.h"

#include "backend/index.h"
#include "mp/ball/entries.h"

#include <stdlib.h>

enum {
    WIDTH = 2,
    GUARD_BITS = 24 /* for sums of L terms */
};

/* The order m and, if signs is 2, −m. Each vector is indexed by a row or by a degree. */
typedef struct {
    int lmax, spin, m, signs;
    long precision;
    acb_ptr rows[2], f[2];
    arb_ptr line; /* a column of A_m or a row of T_m⁻¹, from its diagonal entry */
} order;

typedef void degree_action(const order *o, int l);

/* Turns the line of the order m into that of −m. */
static void alternate(arb_ptr line, int last)
{
    for (int j = 1; j <= last; j += 2)
        arb_neg(line + j, line + j);
}

/* z = Σ_j line[j] x[j step] */
static void dot(acb_ptr z, const order *o, acb_srcptr x, long step, int last)
{
    arb_dot(acb_realref(z), NULL, 0, o->line, 1, acb_realref(x), 2 * step, last + 1, o->precision);
    arb_dot(acb_imagref(z), NULL, 0, o->line, 1, acb_imagref(x), 2 * step, last + 1, o->precision);
}

static void multiply(const order *o, int l)
{
    ball_column(o->line, o->spin, o->m, l, o->precision);
    for (int k = 0; k < o->signs; k++, alternate(o->line, l))
        for (int j = 0; j <= l; j++)
            acb_addmul_arb(o->rows[k] + l - j, o->f[k] + l, o->line + j, o->precision);
}

static void project(const order *o, int l)
{
    ball_column(o->line, o->spin, o->m, l, o->precision);
    for (int k = 0; k < o->signs; k++, alternate(o->line, l))
        dot(o->f[k] + l, o, o->rows[k] + l, -1, l);
}

static void invert(const order *o, int l)
{
    ball_inverse_row(o->line, o->lmax, o->spin, o->m, l, o->precision);
    for (int k = 0; k < o->signs; k++, alternate(o->line, o->lmax - l))
        dot(o->f[k] + l, o, o->rows[k] + l, 1, o->lmax - l);
}

static void run_order(const order *o, order_band band, degree_action *action, cplx *out,
                      const cplx *in)
{
    const bool synthesis = action == multiply;
    const int lowest = lowest_degree(o->m, o->spin);
    const size_t parts = 2 * ((size_t)o->lmax + 1);
    for (int k = 0; k < o->signs; k++) {
        if (synthesis)
            _acb_vec_zero(o->rows[k], o->lmax + 1);
        else
            balls_load(acb_realref(o->rows[k]), &in[band_row(band, o->m - band.first, k)].re,
                       parts);
        for (int l = lowest; synthesis && l <= o->lmax; l++)
            balls_load(acb_realref(o->f[k] + l), &in[flm_index(l, k ? -o->m : o->m)].re, 2);
    }
    for (int l = lowest; l <= o->lmax; l++)
        action(o, l);
    for (int k = 0; k < o->signs; k++) {
        if (synthesis)
            balls_store(&out[band_row(band, o->m - band.first, k)].re, acb_realref(o->rows[k]),
                        parts);
        for (int l = lowest; !synthesis && l <= o->lmax; l++)
            balls_store(&out[flm_index(l, k ? -o->m : o->m)].re, acb_realref(o->f[k] + l), 2);
    }
}

static void run(const kernel_request *r, kernel_task task, degree_action *action, cplx *out,
                const cplx *in)
{
    const long n = r->lmax + 1L;
    const order_band band = band_at(task.all, WIDTH, task.index);
    acb_ptr x = _acb_vec_init(5 * n);
    order o = {.lmax = r->lmax,
               .spin = r->spin,
               .precision = r->precision + GUARD_BITS,
               .rows = {x, x + n},
               .f = {x + 2 * n, x + 3 * n},
               .line = acb_realref(x + 4 * n)};
    for (o.m = band.first; o.m < band.first + band.count && o.m <= o.lmax; o.m++) {
        o.signs = o.m == 0 ? 1 : band.signs;
        run_order(&o, band, action, out, in);
    }
    _acb_vec_clear(x, 5 * n);
}

static void apply(const void *tables, void *scratch, kernel_task task, cplx *rows, const cplx *flm)
{
    (void)scratch;
    const kernel_request *request = tables;
    band_clear(rows, band_at(task.all, WIDTH, task.index), request->lmax);
    run(request, task, multiply, rows, flm);
}

static void transpose(const void *tables, void *scratch, kernel_task task, cplx *flm,
                      const cplx *rows)
{
    (void)scratch;
    run(tables, task, project, flm, rows);
}

static void solve(const void *tables, void *scratch, kernel_task task, cplx *flm, const cplx *rows)
{
    (void)scratch;
    run(tables, task, invert, flm, rows);
}

/* Arb allocates each thread's vectors itself. */
static double table_memory(const kernel_request *r)
{
    return arbs_memory(10.0 * (r->lmax + 1) * (double)r->team.threads, r->precision + GUARD_BITS);
}

static size_t scratch_bytes(const kernel_request *request)
{
    (void)request;
    return 0;
}

static spinsht_status create(void **tables, const kernel_request *request)
{
    kernel_request *copy = *tables = malloc(sizeof *copy);
    if (copy)
        *copy = *request;
    return copy ? SPINSHT_OK : SPINSHT_ERR_MEMORY;
}

/* Under the reference kernel's name the core takes only exact formulas, and no window. */
const kernel_class *kernel_tuned(spinsht_kernel wanted, long precision)
{
    static const kernel_class kernel = {.id = SPINSHT_KERNEL_REFERENCE,
                                        .width = WIDTH,
                                        .table_memory = table_memory,
                                        .scratch_bytes = scratch_bytes,
                                        .create = create,
                                        .destroy = free,
                                        .apply = apply,
                                        .transpose = transpose,
                                        .solve = solve};
    (void)precision;
    return wanted == SPINSHT_KERNEL_AUTO ? &kernel : NULL;
}
