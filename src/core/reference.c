#include "core/reference.h"

#include "backend/cplx.h"
#include "base/memory.h"
#include "core/matrix.h"

enum {
    WIDTH = 2
};

typedef struct {
    matrix_family *family; /* at the precision of Δ, which need not be the plan's */
    long precision;
} tables;

/* Row r of one order's matrix, and what to do with it. */
typedef struct {
    int lmax, r;
    matrix_span span;
    const real *entry;
} row_view;

typedef void row_action(const row_view *a, cplx *out, const cplx *in);

/* rows[r] = Σ_l A[r,l] f[l] */
static void multiply(const row_view *a, cplx *rows, const cplx *f)
{
    for (int l = a->span.first; l <= a->lmax; l += a->span.step)
        cplx_add_scaled(rows + a->r, a->entry + l, f + l);
}

/* f[l] += A[r,l] rows[r] */
static void distribute(const row_view *a, cplx *f, const cplx *rows)
{
    for (int l = a->span.first; l <= a->lmax; l += a->span.step)
        cplx_add_scaled(f + l, a->entry + l, rows + a->r);
}

/* f[r] = (rows[r] − Σ_{l>r} A[r,l] f[l]) / A[r,r]: the paper's back-substitution. At spin 0 the
 * span steps by 2, so even and odd degrees are two independent systems. */
static void substitute(const row_view *a, cplx *f, const cplx *rows)
{
    cplx_set(f + a->r, rows + a->r);
    for (int l = a->r + a->span.step; l <= a->lmax; l += a->span.step)
        cplx_sub_scaled(f + a->r, a->entry + l, f + l);
    cplx_div_real(f + a->r, f + a->r, a->entry + a->r);
}

/* The order m and, if signs is 2, −m. The caller's coefficients may have any precision, so the work
 * is done on copies that have the plan's. */
typedef struct {
    const matrix_family *family;
    int m, signs, lowest;
    size_t row[2]; /* where their rows begin */
    cplx *f[2];
    real *entry;
} order;

static order order_open(const tables *t, char *scratch, order_band band, int m)
{
    const int lmax = t->family->lmax, j = m - band.first, signs = m == 0 ? 1 : band.signs;
    const size_t n = (size_t)lmax + 1;
    cplx *f =
        cplxs_place(memory_take(&scratch, reals_bytes(4 * n, t->precision)), 2 * n, t->precision);
    cplxs_zero(f, 2 * n);
    return (order){
        .family = t->family,
        .m = m,
        .signs = signs,
        .lowest = lowest_degree(m, t->family->spin),
        .row = {band_row(band, j, false), band_row(band, j, signs == 2)},
        .f = {f, f + n},
        .entry = reals_place(scratch, n, t->family->delta->precision),
    };
}

/* Acts on the rows from L down to `last`. */
static void for_each_row(const order *o, int last, row_action *action, cplx *const out[2],
                         const cplx *const in[2])
{
    const int lmax = o->family->lmax;
    for (int r = lmax; r >= last; r--) {
        const row_view a = {lmax, r, matrix_row(o->family, o->entry, o->m, r), o->entry};
        action(&a, out[0], in[0]);
        if (o->signs == 1)
            continue;
        for (int l = a.span.first; l <= lmax; l += a.span.step)
            real_alternate(o->entry + l, l + r);
        action(&a, out[1], in[1]);
    }
}

static void apply(const void *data, void *scratch, kernel_task task, cplx *rows, const cplx *flm)
{
    const tables *t = data;
    const int lmax = t->family->lmax;
    const order_band band = band_at(task.all, WIDTH, task.index);
    band_clear(rows, band, lmax);
    for (int m = band.first; m < band.first + band.count && m <= lmax; m++) {
        const order o = order_open(t, scratch, band, m);
        for (int negative = 0; negative < o.signs; negative++)
            for (int l = o.lowest; l <= lmax; l++)
                cplx_set(o.f[negative] + l, flm + flm_index(l, negative ? -m : m));
        for_each_row(&o, 0, multiply, (cplx *[]){rows + o.row[0], rows + o.row[1]},
                     (const cplx *[]){o.f[0], o.f[1]});
    }
}

/* Applies T_m⁻¹ if `square`, and else A_mᵀ. */
static void analyse(const tables *t, void *scratch, kernel_task task, cplx *flm, const cplx *rows,
                    bool square)
{
    const int lmax = t->family->lmax;
    const order_band band = band_at(task.all, WIDTH, task.index);
    for (int m = band.first; m < band.first + band.count && m <= lmax; m++) {
        const order o = order_open(t, scratch, band, m);
        for_each_row(&o, square ? o.lowest : 0, square ? substitute : distribute, o.f,
                     (const cplx *[]){rows + o.row[0], rows + o.row[1]});
        for (int negative = 0; negative < o.signs; negative++)
            for (int l = o.lowest; l <= lmax; l++)
                cplx_set(flm + flm_index(l, negative ? -m : m), o.f[negative] + l);
    }
}

static void transpose(const void *data, void *scratch, kernel_task task, cplx *flm,
                      const cplx *rows)
{
    analyse(data, scratch, task, flm, rows, false);
}

static void solve(const void *data, void *scratch, kernel_task task, cplx *flm, const cplx *rows)
{
    analyse(data, scratch, task, flm, rows, true);
}

/* A plan that makes its own source has none yet when it estimates its memory. */
static long delta_precision(const kernel_request *request)
{
    return request->delta ? request->delta->precision : request->precision;
}

static double table_memory(const kernel_request *request)
{
    return matrix_memory(request->lmax, delta_precision(request));
}

static size_t scratch_bytes(const kernel_request *request)
{
    const size_t n = (size_t)request->lmax + 1;
    return memory_round(reals_bytes(4 * n, request->precision)) +
           reals_bytes(n, delta_precision(request));
}

static spinsht_status create(void **data, const kernel_request *request)
{
    tables *t = *data = malloc(sizeof *t);
    if (!t)
        return SPINSHT_ERR_MEMORY;
    t->precision = request->precision;
    return matrix_build(&t->family, request->delta, request->lmax, request->spin, request->team);
}

static void destroy(void *data)
{
    tables *t = data;
    matrix_destroy(t->family);
    free(t);
}

const kernel_class kernel_reference = {
    .id = SPINSHT_KERNEL_REFERENCE,
    .width = WIDTH,
    .table_memory = table_memory,
    .scratch_bytes = scratch_bytes,
    .create = create,
    .destroy = destroy,
    .apply = apply,
    .transpose = transpose,
    .solve = solve,
};
