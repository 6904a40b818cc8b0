/* The O(L³) loops. Each sum is in fixed point, scaled to its own largest term: a first pass over
 * the exponents finds that, and the second shifts each entry of the row to match. */
#include "mp/fixed/group.h"

#include "backend/matrix.h"

enum {
    NUMBERS = 2 * MAX_PARTS * LANES
};

size_t group_bytes(int lmax, int digits)
{
    return pack_format_bytes(digits) + 2 * scaled_packs_bytes(digits, lmax, 1) +
           scaled_packs_bytes(digits, lmax, MAX_PARTS) + packs_bytes(digits, MAX_PARTS) +
           packs_bytes(digits, 2) + memory_round(reals_bytes(NUMBERS, pack_bits(digits)));
}

order_group group_open(const fixed_tables *t, void *scratch, int first, int parts)
{
    char *cursor = scratch;
    order_group g = {.tables = t, .first = first, .parts = parts};
    g.format = pack_format_take(&cursor, t->digits);
    g.y = scaled_packs_take(&cursor, t->digits, t->lmax, 1);
    g.factor = scaled_packs_take(&cursor, t->digits, t->lmax, 1);
    g.columns = scaled_packs_take(&cursor, t->digits, t->lmax, MAX_PARTS);
    g.values = memory_take(&cursor, packs_bytes(t->digits, MAX_PARTS));
    g.spare = memory_take(&cursor, packs_bytes(t->digits, 2));
    g.numbers = reals_place(cursor, NUMBERS, pack_bits(t->digits));
    factors_of_orders(&t->factors, &g.format, g.factor, first, g.numbers);
    return g;
}

void group_select_row(order_group *g, int r)
{
    g->r = r;
    factors_recur(&g->tables->factors, &g->format, g->y, g->first, r, g->spare);
}

/* What a sum over one row needs. Its terms have the exponents of Y_l w_l 2^other[l]. */
typedef struct {
    const pack_format *format;
    scaled_packs y;
    void *weights; /* from degree r on */
    const lanes *other;
    int r, last;
    matrix_span span;
} row;

static row row_of(const order_group *g, const lanes *other)
{
    const fixed_tables *t = g->tables;
    return (row){&g->format, g->y,    tables_weight(t, g->r, g->r),           other,
                 g->r,       t->lmax, matrix_span_of(t->spin, g->first, g->r)};
}

static inline const scalar *weight_at(const row *a, int l)
{
    return scalar_at(a->weights, a->format->digits, (size_t)(l - a->r));
}

static inline lanes term_exponent(const row *a, int l)
{
    return a->y.exponent[l] + weight_at(a, l)->exponent + a->other[l];
}

/* An exponent at which lmax + 1 terms as large as the span's largest cannot overflow. A term's
 * mantissa is at most 1/4. */
static inline lanes sum_exponent(const row *a)
{
    lanes top = lanes_of(NO_EXPONENT);
    for (int l = a->span.first; l <= a->last; l += a->span.step)
        top = lanes_max(top, term_exponent(a, l));
    return top + bit_length(((size_t)a->last + 1) / 2);
}

/* entry = Y_l w_l, scaled for a sum with that exponent. False if the scaling would shift
 * every bit out. */
static inline bool form_entry(digit *entry, const row *a, int l, lanes exponent)
{
    const pack_format *f = a->format;
    const lanes bits = exponent - term_exponent(a, l);
    if (!lanes_any_below(bits, pack_bits(f->digits)))
        return false;
    pack_scale(f, entry, false, a->y.packs + (size_t)l * f->size, weight_at(a, l));
    pack_shift(f, entry, bits);
    return true;
}

lanes group_sum_row(const order_group *g, bool skip_diagonal)
{
    row a = row_of(g, g->columns.exponent);
    a.span.first += skip_diagonal ? a.span.step : 0;
    const lanes top = sum_exponent(&a);
    mpn_zero(g->values, (mp_size_t)(MAX_PARTS * g->format.size));
    for (int l = a.span.first; l <= a.last; l += a.span.step)
        if (form_entry(g->spare, &a, l, top))
            pack_multiply(a.format, g->values, true, g->spare, group_column(g, l), g->parts);
    return top;
}

static void shift_columns(const order_group *g, lanes bits)
{
    const digit *end = group_column(g, g->tables->lmax + 1);
    for (digit *z = group_column(g, group_lowest(g)); z < end; z += g->format.size)
        pack_shift(&g->format, z, bits);
}

void group_add_transposed_row(const order_group *g, lanes values_exponent, lanes *shared)
{
    const row a = row_of(g, g->factor.exponent);
    const lanes top = lanes_max(*shared, values_exponent + sum_exponent(&a));
    if (lanes_any_below(*shared - top, 0))
        shift_columns(g, top - *shared);
    *shared = top;
    for (int l = a.span.first; l <= a.last; l += a.span.step)
        if (form_entry(g->spare, &a, l, top - values_exponent))
            pack_multiply(a.format, group_column(g, l), true, g->spare, g->values, g->parts);
}
