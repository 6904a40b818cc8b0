/* The reference kernel: one row of A_m at a time, every operation rounded to the working
 * precision. Tuned kernels are tested against it. */
#include "core/cplx.h"
#include "core/kernel.h"
#include "core/matrix.h"
#include "core/memory.h"

/* One row r of one order m, and what to do with it. */
typedef struct {
    int lmax, m, r;
    matrix_span span;
    const real *entry;
} row_view;

typedef void row_action(const row_view *a, cplx *out, const cplx *in, size_t at);

/* rows[at] = Σ_l A[r,l] f(l) */
static void multiply(const row_view *a, cplx *rows, const cplx *flm, size_t at)
{
    for (int l = a->span.first; l <= a->lmax; l += a->span.step)
        cplx_add_scaled(rows + at, a->entry + l, flm + flm_index(l, a->m));
}

/* f(l) += A[r,l] rows[at] */
static void distribute(const row_view *a, cplx *flm, const cplx *rows, size_t at)
{
    for (int l = a->span.first; l <= a->lmax; l += a->span.step)
        cplx_add_scaled(flm + flm_index(l, a->m), a->entry + l, rows + at);
}

/* f(r) = (rows[at] − Σ_{l>r} A[r,l] f(l)) / A[r,r]: the paper's back-substitution. At spin 0 the
 * span steps by 2, so even and odd degrees are two independent systems. */
static void substitute(const row_view *a, cplx *flm, const cplx *rows, size_t at)
{
    cplx *unknown = flm + flm_index(a->r, a->m);
    cplx_set(unknown, rows + at);
    for (int l = a->r + a->span.step; l <= a->lmax; l += a->span.step)
        cplx_sub_scaled(unknown, a->entry + l, flm + flm_index(l, a->m));
    cplx_div_real(unknown, unknown, a->entry + a->r);
}

/* Acts on the rows from L down to 0, or to l₀ if `square`, of each order in the band. */
static void for_each_row(const matrix_family *family, void *scratch, order_band band, bool square,
                         row_action *action, cplx *out, const cplx *in)
{
    const int lmax = family->lmax;
    real *entry = reals_place(scratch, (size_t)lmax + 1, family->delta->precision);
    for (int j = 0, m = band.first; j < band.count && m <= lmax; j++, m++) {
        for (int r = lmax; r >= (square ? lowest_degree(m, family->spin) : 0); r--) {
            row_view a = {lmax, m, r, matrix_row(family, entry, m, r), entry};
            action(&a, out, in, band_row(band, lmax, j, false) + (size_t)r);
            if (band.signs == 1 || m == 0)
                continue;
            a.m = -m;
            for (int l = a.span.first; l <= lmax; l += a.span.step)
                real_alternate(entry + l, l + r);
            action(&a, out, in, band_row(band, lmax, j, true) + (size_t)r);
        }
    }
}

static void apply(const void *tables, void *scratch, order_band band, cplx *rows, const cplx *flm)
{
    const matrix_family *family = tables;
    cplxs_zero(rows, band_row(band, family->lmax, 0, band.signs));
    for_each_row(family, scratch, band, false, multiply, rows, flm);
}

static void transpose(const void *tables, void *scratch, order_band band, cplx *flm,
                      const cplx *rows)
{
    const matrix_family *family = tables;
    for (int m = band.first; m < band.first + band.count; m++) {
        for (int l = lowest_degree(m, family->spin); l <= family->lmax; l++) {
            cplx_zero(flm + flm_index(l, m));
            if (band.signs == 2)
                cplx_zero(flm + flm_index(l, -m));
        }
    }
    for_each_row(family, scratch, band, false, distribute, flm, rows);
}

static void solve(const void *tables, void *scratch, order_band band, cplx *flm, const cplx *rows)
{
    for_each_row(tables, scratch, band, true, substitute, flm, rows);
}

static double table_memory(const kernel_request *request)
{
    return matrix_memory(request->lmax, request->precision);
}

static size_t scratch_bytes(const kernel_request *request)
{
    return reals_bytes((size_t)request->lmax + 1, request->precision);
}

static spinsht_status create(void **tables, const kernel_request *request)
{
    *tables = matrix_create(request->delta, request->lmax, request->spin);
    return *tables ? SPINSHT_OK : SPINSHT_ERR_MEMORY;
}

static void destroy(void *tables)
{
    matrix_destroy(tables);
}

const kernel_class kernel_reference = {
    .id = SPINSHT_KERNEL_REFERENCE,
    .width = 2,
    .table_memory = table_memory,
    .scratch_bytes = scratch_bytes,
    .create = create,
    .destroy = destroy,
    .apply = apply,
    .transpose = transpose,
    .solve = solve,
};
