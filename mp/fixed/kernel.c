/* The tuned kernel. A band is two groups, so that even a real field fills the lanes of its DFT. */
#include "backend/cplx.h"
#include "mp/fixed/tables.h"
#include "mp/fixed/view.h"
#include "mp/tuned.h"

enum {
    WIDTH = 2 * LANES
};

typedef struct {
    order_group *group;
    array_view source, target;
    real *out;
    const real *in;
} task;

/* column[l] = f(l,m) (−1)^m/F_l(m) */
static void read_column(const order_group *g, const array_view *v, const real *array, int l)
{
    g->columns.exponent[l] = view_read(v, g->values, array, l) + g->factor.exponent[l];
    pack_multiply(&g->format, group_column(g, l), false,
                  g->factor.packs + (size_t)l * g->format.size, g->values, g->parts);
}

static void apply_group(const task *t)
{
    order_group *g = t->group;
    for (int l = group_lowest(g); l <= g->tables->lmax; l++)
        read_column(g, &t->source, t->in, l);
    for (int r = 0; r <= g->tables->lmax; r++) {
        group_select_row(g, r);
        view_write(&t->target, t->out, r, g->values, group_sum_row(g, false));
    }
}

static void transpose_group(const task *t)
{
    order_group *g = t->group;
    const int lowest = group_lowest(g), lmax = g->tables->lmax;
    mpn_zero(group_column(g, lowest), group_column(g, lmax + 1) - group_column(g, lowest));
    lanes shared = lanes_of(NO_EXPONENT);
    for (int r = 0; r <= lmax; r++) {
        group_select_row(g, r);
        group_add_transposed_row(g, view_read(&t->source, g->values, t->in, r), &shared);
    }
    for (int l = lowest; l <= lmax; l++) {
        pack_multiply(&g->format, g->values, false, g->factor.packs + (size_t)l * g->format.size,
                      group_column(g, l), g->parts);
        view_write(&t->target, t->out, l, g->values, shared);
    }
}

/* diagonal[lane] = A_m[r,r], divided by 2^(the result). */
static lanes get_diagonal(const order_group *g, real *diagonal)
{
    const pack_format *f = &g->format;
    const size_t at = (size_t)g->r * f->size;
    const scalar *weight = tables_weight(g->tables, g->r, g->r);
    pack_scale(f, g->spare, false, g->y.packs + at, weight);
    pack_multiply(f, g->values, false, g->spare, g->factor.packs + at, 1);
    real *value[LANES];
    for (int lane = 0; lane < LANES; lane++)
        value[lane] = diagonal + lane;
    pack_get(f, value, g->values, lanes_of(0));
    return g->y.exponent[g->r] + weight->exponent + g->factor.exponent[g->r];
}

/* f(r) = (rows[r] − Σ_{l>r} A[r,l] f(l)) / A[r,r]. The subtraction, where the paper's method loses
 * its digits, and the division are MPFR's, so each unknown has its own exponent however large. */
static void substitute(const task *t, int r)
{
    const order_group *g = t->group;
    const array_view own = {g, VIEW_NUMBERS, t->source.band, 0};
    real *unknown = g->numbers, *diagonal = unknown + MAX_PARTS * LANES, *given = diagonal + LANES;
    const lanes exponent = get_diagonal(g, diagonal);
    view_write(&own, unknown, r, g->values, group_sum_row(g, true));
    for (int i = 0; i < g->parts * LANES; i++) {
        const int part = i / LANES, lane = i % LANES;
        const long at = view_index(&t->target, r, part, lane);
        if (at < 0)
            continue;
        real_mul_2si(given, t->in + view_index(&t->source, r, part, lane), -t->source.base);
        real_sub(unknown + i, given, unknown + i);
        real_div(unknown + i, unknown + i, diagonal + lane);
        real_mul_2si(unknown + i, unknown + i, -exponent[lane]);
        real_mul_2si(t->out + at, unknown + i, t->target.base);
    }
    read_column(g, &own, unknown, r);
}

static void solve_group(const task *t)
{
    for (int r = t->group->tables->lmax; r >= group_lowest(t->group); r--) {
        group_select_row(t->group, r);
        substitute(t, r);
    }
}

static void for_each_group(const fixed_tables *tables, void *scratch, order_band band,
                           view_kind from, void (*work)(const task *), cplx *out, const cplx *in)
{
    const int end = int_min(band.first + band.count, tables->lmax + 1);
    const view_kind to = from == VIEW_ROWS ? VIEW_COEFFICIENTS : VIEW_ROWS;
    for (int first = band.first; first < end; first += LANES) {
        order_group g = group_open(tables, scratch, first, 2 * band.signs);
        task t = {&g, {&g, from, band, 0}, {&g, to, band, 0}, cplx_re(out), cplx_cre(in)};
        if (view_find_base(&t.source, t.in)) {
            t.target.base = t.source.base;
            work(&t);
        } else {
            view_fill_nan(&t.target, t.out);
        }
    }
}

static void apply(const void *tables, void *scratch, kernel_task share, cplx *rows, const cplx *flm)
{
    const order_band band = band_at(share.all, WIDTH, share.index);
    band_clear(rows, band, ((const fixed_tables *)tables)->lmax);
    for_each_group(tables, scratch, band, VIEW_COEFFICIENTS, apply_group, rows, flm);
}

static void transpose(const void *tables, void *scratch, kernel_task share, cplx *flm,
                      const cplx *rows)
{
    for_each_group(tables, scratch, band_at(share.all, WIDTH, share.index), VIEW_ROWS,
                   transpose_group, flm, rows);
}

static void solve(const void *tables, void *scratch, kernel_task share, cplx *flm, const cplx *rows)
{
    for_each_group(tables, scratch, band_at(share.all, WIDTH, share.index), VIEW_ROWS, solve_group,
                   flm, rows);
}

static size_t scratch_bytes(const kernel_request *request)
{
    return group_bytes(request->lmax, tables_digits(request));
}

const kernel_class FIXED(kernel) = {
    .id = FIXED_KERNEL,
    .width = WIDTH,
    .table_memory = tables_memory,
    .scratch_bytes = scratch_bytes,
    .create = tables_create,
    .destroy = tables_destroy,
    .apply = apply,
    .transpose = transpose,
    .solve = solve,
    .turn = &FIXED(turn),
};
