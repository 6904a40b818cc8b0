/* The tuned kernel. A band is two sheets, so that even a real field fills the lanes of its DFT. */
#include "backend/cplx.h"
#include "mp/fixed/port.h"
#include "mp/tuned.h"

typedef struct {
    sheet *sheet;
    port source, target;
    real *out;
    const real *in;
} task;

/* column[l] = f(l,m) (−1)^m/F_l(m) */
static void read_column(const sheet *s, const port *p, const real *array, int l)
{
    s->columns.exponent[l] = port_read(p, s->values, array, l) + s->factor.exponent[l];
    pack_multiply(&s->format, sheet_column(s, l), false,
                  s->factor.packs + (size_t)l * s->format.size, s->values, s->parts);
}

static void apply_sheet(const task *t)
{
    sheet *s = t->sheet;
    for (int l = sheet_lowest(s); l <= s->tables->lmax; l++)
        read_column(s, &t->source, t->in, l);
    for (int r = 0; r <= s->tables->lmax; r++) {
        sheet_walk(s, r);
        port_write(&t->target, t->out, r, s->values, sheet_sum_row(s, false));
    }
}

static void transpose_sheet(const task *t)
{
    sheet *s = t->sheet;
    const int lowest = sheet_lowest(s), lmax = s->tables->lmax;
    mpn_zero(sheet_column(s, lowest), sheet_column(s, lmax + 1) - sheet_column(s, lowest));
    lanes shared = lanes_of(NO_EXPONENT);
    for (int r = 0; r <= lmax; r++) {
        sheet_walk(s, r);
        sheet_spread_row(s, port_read(&t->source, s->values, t->in, r), &shared);
    }
    for (int l = lowest; l <= lmax; l++) {
        pack_multiply(&s->format, s->values, false, s->factor.packs + (size_t)l * s->format.size,
                      sheet_column(s, l), s->parts);
        port_write(&t->target, t->out, l, s->values, shared);
    }
}

/* diagonal[lane] = A_m[r,r], but for the power of 2 whose exponent is returned. */
static lanes get_diagonal(const sheet *s, real *diagonal)
{
    const pack_format *f = &s->format;
    const size_t at = (size_t)s->r * f->size;
    const scalar *weight = tables_weight(s->tables, s->r, s->r);
    pack_scale(f, s->spare, false, s->y.packs + at, weight);
    pack_multiply(f, s->values, false, s->spare, s->factor.packs + at, 1);
    real *value[LANES];
    for (int lane = 0; lane < LANES; lane++)
        value[lane] = diagonal + lane;
    pack_get(f, value, s->values, lanes_of(0));
    return s->y.exponent[s->r] + weight->exponent + s->factor.exponent[s->r];
}

/* f(r) = (rows[r] − Σ_{l>r} A[r,l] f(l)) / A[r,r]. The subtraction, where the paper's method loses
 * its digits, and the division are MPFR's, so each unknown has its own exponent however large. */
static void substitute(const task *t, int r)
{
    const sheet *s = t->sheet;
    const port own = {s, PORT_NUMBERS, t->source.band, 0};
    real *unknown = s->numbers, *diagonal = unknown + MAX_PARTS * LANES, *given = diagonal + LANES;
    const lanes exponent = get_diagonal(s, diagonal);
    port_write(&own, unknown, r, s->values, sheet_sum_row(s, true));
    for (int i = 0; i < s->parts * LANES; i++) {
        const int part = i / LANES, lane = i % LANES;
        const long site = port_site(&t->target, r, part, lane);
        if (site < 0)
            continue;
        real_mul_2si(given, t->in + port_site(&t->source, r, part, lane), -t->source.base);
        real_sub(unknown + i, given, unknown + i);
        real_div(unknown + i, unknown + i, diagonal + lane);
        real_mul_2si(unknown + i, unknown + i, -exponent[lane]);
        real_mul_2si(t->out + site, unknown + i, t->target.base);
    }
    read_column(s, &own, unknown, r);
}

static void solve_sheet(const task *t)
{
    for (int r = t->sheet->tables->lmax; r >= sheet_lowest(t->sheet); r--) {
        sheet_walk(t->sheet, r);
        substitute(t, r);
    }
}

static void for_each_sheet(const fixed_tables *tables, void *scratch, order_band band,
                           port_kind from, void (*work)(const task *), cplx *out, const cplx *in)
{
    const int end = int_min(band.first + band.count, tables->lmax + 1);
    const port_kind to = from == PORT_ROWS ? PORT_COEFFICIENTS : PORT_ROWS;
    for (int first = band.first; first < end; first += LANES) {
        sheet s = sheet_open(tables, scratch, first, 2 * band.signs);
        task t = {&s, {&s, from, band, 0}, {&s, to, band, 0}, cplx_re(out), cplx_cre(in)};
        if (port_survey(&t.source, t.in)) {
            t.target.base = t.source.base;
            work(&t);
        } else {
            port_spoil(&t.target, t.out);
        }
    }
}

static void apply(const void *tables, void *scratch, order_band band, cplx *rows, const cplx *flm)
{
    cplxs_zero(rows, band_row(band, ((const fixed_tables *)tables)->lmax, 0, band.signs));
    for_each_sheet(tables, scratch, band, PORT_COEFFICIENTS, apply_sheet, rows, flm);
}

static void transpose(const void *tables, void *scratch, order_band band, cplx *flm,
                      const cplx *rows)
{
    for_each_sheet(tables, scratch, band, PORT_ROWS, transpose_sheet, flm, rows);
}

static void solve(const void *tables, void *scratch, order_band band, cplx *flm, const cplx *rows)
{
    for_each_sheet(tables, scratch, band, PORT_ROWS, solve_sheet, flm, rows);
}

static size_t scratch_bytes(const kernel_request *request)
{
    return sheet_bytes(request->lmax, tables_digits(request));
}

const kernel_class FIXED(kernel) = {
    .id = FIXED_KERNEL,
    .width = 2 * LANES,
    .table_memory = tables_memory,
    .scratch_bytes = scratch_bytes,
    .create = tables_create,
    .destroy = tables_destroy,
    .apply = apply,
    .transpose = transpose,
    .solve = solve,
};
