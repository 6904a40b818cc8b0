/* The O(L³) loops. Each sum is in fixed point, scaled to its own largest term: a first pass over
 * the exponents finds that, and the second shifts each entry of the row to match. */
#include "mp/fixed/sheet.h"

#include "backend/matrix.h"

enum {
    NUMBERS = 2 * MAX_PARTS * LANES
};

size_t sheet_bytes(int lmax, int digits)
{
    return pack_format_bytes(digits) + 2 * scaled_packs_bytes(digits, lmax, 1) +
           scaled_packs_bytes(digits, lmax, MAX_PARTS) + packs_bytes(digits, MAX_PARTS) +
           packs_bytes(digits, 2) + memory_round(reals_bytes(NUMBERS, pack_bits(digits)));
}

sheet sheet_open(const fixed_tables *t, void *scratch, int first, int parts)
{
    char *cursor = scratch;
    sheet s = {.tables = t, .first = first, .parts = parts};
    s.format = pack_format_take(&cursor, t->digits);
    s.y = scaled_packs_take(&cursor, t->digits, t->lmax, 1);
    s.factor = scaled_packs_take(&cursor, t->digits, t->lmax, 1);
    s.columns = scaled_packs_take(&cursor, t->digits, t->lmax, MAX_PARTS);
    s.values = memory_take(&cursor, packs_bytes(t->digits, MAX_PARTS));
    s.spare = memory_take(&cursor, packs_bytes(t->digits, 2));
    s.numbers = reals_place(cursor, NUMBERS, pack_bits(t->digits));
    factors_of_orders(&t->factors, &s.format, s.factor, first, s.numbers);
    return s;
}

void sheet_walk(sheet *s, int r)
{
    s->r = r;
    factors_walk(&s->tables->factors, &s->format, s->y, s->first, r, s->spare);
}

/* A row on its way through a sum. Its terms have the exponents of Y_l w_l 2^other[l]. */
typedef struct {
    const pack_format *format;
    scaled_packs y;
    void *weights; /* from degree r on */
    const lanes *other;
    int r, last;
    matrix_span span;
} row;

static row row_of(const sheet *s, const lanes *other)
{
    const fixed_tables *t = s->tables;
    return (row){&s->format, s->y,    tables_weight(t, s->r, s->r),           other,
                 s->r,       t->lmax, matrix_span_of(t->spin, s->first, s->r)};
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

/* entry = Y_l w_l, scaled for a sum with that exponent, unless nothing would be left of it. */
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

lanes sheet_sum_row(const sheet *s, bool skip_diagonal)
{
    row a = row_of(s, s->columns.exponent);
    a.span.first += skip_diagonal ? a.span.step : 0;
    const lanes top = sum_exponent(&a);
    mpn_zero(s->values, (mp_size_t)(MAX_PARTS * s->format.size));
    for (int l = a.span.first; l <= a.last; l += a.span.step)
        if (form_entry(s->spare, &a, l, top))
            pack_multiply(a.format, s->values, true, s->spare, sheet_column(s, l), s->parts);
    return top;
}

static void shift_columns(const sheet *s, lanes bits)
{
    const digit *end = sheet_column(s, s->tables->lmax + 1);
    for (digit *z = sheet_column(s, sheet_lowest(s)); z < end; z += s->format.size)
        pack_shift(&s->format, z, bits);
}

void sheet_spread_row(const sheet *s, lanes values_exponent, lanes *shared)
{
    const row a = row_of(s, s->factor.exponent);
    const lanes top = lanes_max(*shared, values_exponent + sum_exponent(&a));
    if (lanes_any_below(*shared - top, 0))
        shift_columns(s, top - *shared);
    *shared = top;
    for (int l = a.span.first; l <= a.last; l += a.span.step)
        if (form_entry(s->spare, &a, l, top - values_exponent))
            pack_multiply(a.format, sheet_column(s, l), true, s->spare, s->values, s->parts);
}
