/* The lines of constants that head many tables of l m C S:
 *
 *     r0, GM, omega, lmax                      SHTOOLS, gravity
 *     r0, lmax                                 SHTOOLS, magnetism
 *     r0, GM, σGM, lmax, mmax, 1, lon, lat     NASA's PDS (SHADR)
 *
 * and the same in other orders. Most cannot be a row. One that starts with two integers can, and
 * shows only in being out of place. */
#include "io/formats/models/shtools.h"

#include "base/decimal.h"
#include "io/formats/models/records.h"

#include <math.h>

enum {
    MAX_LINES = 2,
    LOWEST_RADIUS = 200, /* in km, of the bodies that have such models */
    FIRST_DEGREE = 2     /* the highest at which an ordinary table starts */
};

typedef struct {
    double l, m, c;
    size_t count, line;
    char separator;
    bool plain; /* l and m are written as integers, not as 2.0 */
} line_start;

static bool is_plain(const records *in, size_t i)
{
    long value = 0;
    return integer_parse(&value, records_field(in, i), LONG_MIN, LONG_MAX);
}

static bool next_start(line_start *start, records *in, failure *error)
{
    if (!records_next(in, error))
        return false;
    *start = (line_start){.l = records_number(in, 0),
                          .m = records_number(in, 1),
                          .c = records_number(in, 2),
                          .count = records_count_numbers(in, 0),
                          .line = in->line,
                          .separator = in->separator,
                          .plain = is_plain(in, 0) && is_plain(in, 1)};
    return true;
}

static bool starts_with_indices(const line_start *start)
{
    return start->l == floor(start->l) && start->m == floor(start->m) &&
           fabs(start->m) <= start->l && start->l <= SPINSHT_MAX_LMAX;
}

static bool could_be_row(const line_start *start)
{
    return start->count > 2 && starts_with_indices(start);
}

/* A low degree with a damaged C, or with m > l, is more likely a mistake, which must be reported.
 */
static bool cannot_be_row(const line_start *start)
{
    if (starts_with_indices(start))
        return start->count == 2 && start->l >= LOWEST_RADIUS;
    return !isnan(start->l + start->m) &&
           (start->count == 2 || !start->plain || fmax(start->l, start->m) >= LOWEST_RADIUS);
}

static bool must_be_constants(const line_start *start, const line_start *next)
{
    return cannot_be_row(start) ||
           (start->l >= LOWEST_RADIUS && (cannot_be_row(next) || (!start->plain && next->plain)));
}

static void warn_of_reading(const line_start *start, const records *in, failure *error)
{
    error_warn_at(error, in->name, start->line,
                  "this line is read as the coefficient l = %.0f, m = %.0f; if it holds "
                  "constants, start it with #",
                  start->l, start->m);
}

/* Judges a possible row from the rest of the table, which this reads. It is a line of constants if
 * it is spelt unlike the rows, if it starts with a radius, or if it starts with the highest degree
 * and order, which come again. */
static bool is_out_of_place(const line_start *first, const line_start *second, records *in,
                            failure *error)
{
    const bool unlike = !first->plain && second->plain;
    const bool falls =
        first->l > second->l && (first->l >= LOWEST_RADIUS || second->l <= FIRST_DEGREE);
    if (!unlike && !falls)
        return false;
    double lmax = 0;
    bool repeated = false;
    line_start row = *second;
    do {
        lmax = fmax(lmax, row.l);
        repeated = repeated || (row.l == first->l && row.m == first->m);
    } while (next_start(&row, in, error));
    const bool apart = first->l > lmax + 1;
    if (unlike && (apart || repeated))
        return true;
    const bool constants = unlike || (apart && first->l >= LOWEST_RADIUS) ||
                           (repeated && first->l == lmax && first->m == lmax);
    if (constants)
        error_warn_at(error, in->name, first->line,
                      "this line is taken for constants and skipped; if it is the coefficient "
                      "l = %.0f, m = %.0f, move it below the next row",
                      first->l, first->m);
    else if (apart && (first->l > 2 * lmax + 8 || first->count != second->count))
        warn_of_reading(first, in, error);
    return constants;
}

static void find_first_row(table *t, records *in, failure *error)
{
    line_start first = {0}, second = {0};
    while (first.line < t->first_row)
        if (!next_start(&first, in, error))
            return;
    bool more = next_start(&second, in, error);
    for (int i = 0; more && i < MAX_LINES && must_be_constants(&first, &second); i++) {
        first = second;
        more = next_start(&second, in, error);
    }
    if (!could_be_row(&first))
        return;
    if (!more && first.l >= LOWEST_RADIUS && first.c >= LOWEST_RADIUS)
        warn_of_reading(&first, in, error);
    if (more && could_be_row(&second) && is_out_of_place(&first, &second, in, error))
        first = second;
    if (first.line != t->first_row) {
        t->first_row = first.line;
        t->separator = first.separator;
    }
}

bool shtools_skip_constants(table *t, input *source, failure *error)
{
    if (t->header.place[COLUMN_L] != 0 || t->header.place[COLUMN_M] != 1)
        return true;
    records in;
    const bool opened = records_open(&in, source, error);
    if (opened)
        find_first_row(t, &in, error);
    records_close(&in);
    return opened && !in.failed;
}
