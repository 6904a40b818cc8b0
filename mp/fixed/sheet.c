/* The O(L³) loops. Each sum is in fixed point, scaled to its own largest term: a first pass over
 * the exponents finds that, and the second shifts each entry of the row to match. */
#include "mp/fixed/sheet.h"

#include "core/matrix.h"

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

/* The exponent of Y_l w_l 2^other[l]. */
static inline lanes term_exponent(const sheet *s, int l, const lanes *other)
{
    return s->y.exponent[l] + tables_weight(s->tables, s->r, l)->exponent + other[l];
}

/* An exponent at which lmax + 1 terms as large as the span's largest cannot overflow. A term's
 * mantissa is below 1/4. */
static lanes sum_exponent(const sheet *s, matrix_span span, const lanes *other)
{
    lanes top = lanes_of(NO_EXPONENT);
    for (int l = span.first; l <= s->tables->lmax; l += span.step)
        top = lanes_max(top, term_exponent(s, l, other));
    return top + int_max(bit_length((size_t)s->tables->lmax + 1) - 1, 0);
}

/* spare = Y_l w_l/2^bits, unless nothing of it would be left in any lane. */
static bool form_entry(const sheet *s, int l, lanes bits)
{
    const pack_format *f = &s->format;
    if (!lanes_any_below(bits, pack_bits(f->digits)))
        return false;
    pack_scale(f, s->spare, false, s->y.packs + (size_t)l * f->size,
               tables_weight(s->tables, s->r, l));
    pack_shift(f, s->spare, bits);
    return true;
}

lanes sheet_sum_row(const sheet *s, int floor)
{
    matrix_span span = matrix_span_of(s->tables->spin, s->first, s->r);
    if (span.first <= floor)
        span.first += span.step;
    const lanes top = sum_exponent(s, span, s->columns.exponent);
    mpn_zero(s->values, (mp_size_t)(MAX_PARTS * s->format.size));
    for (int l = span.first; l <= s->tables->lmax; l += span.step)
        if (form_entry(s, l, top - term_exponent(s, l, s->columns.exponent)))
            pack_multiply(&s->format, s->values, true, s->spare, sheet_column(s, l), s->parts);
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
    const matrix_span span = matrix_span_of(s->tables->spin, s->first, s->r);
    const lanes top =
        lanes_max(*shared, values_exponent + sum_exponent(s, span, s->factor.exponent));
    if (lanes_any_below(*shared - top, 0))
        shift_columns(s, top - *shared);
    *shared = top;
    for (int l = span.first; l <= s->tables->lmax; l += span.step)
        if (form_entry(s, l, top - values_exponent - term_exponent(s, l, s->factor.exponent)))
            pack_multiply(&s->format, sheet_column(s, l), true, s->spare, s->values, s->parts);
}
