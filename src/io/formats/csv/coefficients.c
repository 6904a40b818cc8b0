/* Coefficients as l,m,re,im. */
#include "io/formats/csv/csv.h"

#include "base/decimal.h"
#include "io/formats/csv/radii.h"
#include "io/text/indices.h"
#include "io/text/pieces.h"

#include <stdlib.h>

/* How far the rows follow the order in which spinsht writes them. */
typedef struct {
    size_t rows;
    int l, m; /* of the row that would come next */
    bool out_of_order;
    bool negative; /* whether some row has m < 0 */
} row_order;

static void start_degree(row_order *so_far, int l, const metadata *meta)
{
    so_far->l = l;
    so_far->m = meta->value[METADATA_REAL] ? 0 : -l;
}

static void advance(row_order *so_far, int l, int m, const metadata *meta)
{
    so_far->rows++;
    so_far->out_of_order = so_far->out_of_order || l != so_far->l || m != so_far->m;
    so_far->negative = so_far->negative || m < 0;
    if (m == l)
        start_degree(so_far, l + 1, meta);
    else
        so_far->m = m + 1;
}

/* spinsht writes every row, so one of its files with fewer has been cut, or else edited. */
static bool check_length(const table *t, const row_order *so_far, int asked, failure *error)
{
    const metadata *meta = &t->meta;
    if (!meta->has[METADATA_FORMAT] || !meta->has[METADATA_LMAX])
        return true;
    const size_t side = (size_t)meta->value[METADATA_LMAX] + 1;
    const size_t spin = (size_t)labs(meta->value[METADATA_SPIN]);
    const size_t all = meta->value[METADATA_REAL] ? side * (side + 1) / 2 : side * side;
    if (so_far->rows + spin * spin >= all)
        return true;
    if (!so_far->out_of_order)
        return (asked != UNSET && asked < so_far->l) ||
               FAIL_AT(error, t->name, so_far->rows ? t->line : t->header_line,
                       "the file is cut short: it has %zu of %zu rows, and stops before l = %d, m "
                       "= %d. If that is meant, delete its '# format' line, or give a lower -L",
                       so_far->rows, all - spin * spin, so_far->l, so_far->m);
    error_warn(error, "%s has %zu of the %zu rows that spinsht wrote; the others read as 0",
               t->name, so_far->rows, all - spin * spin);
    return true;
}

/* Warns if the file has just the rows m ≥ 0, as a real field does, but does not say that it is
 * real. */
static void warn_of_missing_orders(const table *t, const row_order *so_far, int lmax,
                                   const reader *r, failure *error)
{
    const size_t side = (size_t)lmax + 1;
    const bool has_spin =
        t->meta.value[METADATA_SPIN] || (r->options->spin && r->options->spin != UNSET);
    if (!t->meta.has[METADATA_REAL] && !has_spin && !so_far->negative && lmax > 0 &&
        so_far->rows == side * (side + 1) / 2)
        error_warn(error,
                   "%s has only the orders m >= 0, and the others read as 0; for a real field, put "
                   "the line '# real: true' above the header",
                   t->name);
}

static bool scan(int *lmax, table *t, reader *r, failure *error)
{
    row_order so_far = {0};
    start_degree(&so_far, (int)labs(t->meta.value[METADATA_SPIN]), &t->meta);
    while (table_next(t, error)) {
        int l = 0, m = 0;
        if (!indices_read(&l, &m, t, error) ||
            !table_check_number(&r->digits, t, COLUMN_RE, error) ||
            !table_check_number(&r->digits, t, COLUMN_IM, error))
            return false;
        *lmax = l > *lmax ? l : *lmax;
        advance(&so_far, l, m, &t->meta);
    }
    if (t->failed)
        return false;
    if (!so_far.rows && !t->meta.has[METADATA_LMAX])
        return FAIL_AT(error, t->name, t->header_line, "no coefficients follow the header");
    warn_of_missing_orders(t, &so_far, *lmax, r, error);
    return check_length(t, &so_far, r->options->lmax, error);
}

static bool check_row(const coefficients *flm, const table *t, int l, int m, failure *error)
{
    if (l >= abs(flm->spin) && (!flm->real || m > 0))
        return true;
    const bool re = decimal_digits(table_field(t, COLUMN_RE));
    const bool im = decimal_digits(table_field(t, COLUMN_IM));
    if (l < abs(flm->spin) && (re || im))
        return FAIL_AT(error, t->name, t->line,
                       "l = %d, m = %d is not zero, but a field of spin %d has no degree below %d",
                       l, m, flm->spin, abs(flm->spin));
    if (flm->real && m < 0)
        return FAIL_AT(error, t->name, t->line,
                       "the order is %d, but a file with 'real: true' holds only m >= 0", m);
    return !flm->real || m > 0 || !im ||
           FAIL_AT(error, t->name, t->line,
                   "l = %d, m = 0 has an imaginary part, but the file states 'real: true'", l);
}

static bool read_rows(coefficients *flm, index_set *seen, table *t, const reader *r, int radius,
                      failure *error)
{
    while (table_next(t, error)) {
        int l = 0, m = 0;
        if (!indices_read(&l, &m, t, error) || !check_row(flm, t, l, m, error))
            return false;
        const size_t i = coefficient_index(l, m);
        if (l <= flm->lmax &&
            (!index_set_add(seen, l, m, t->name, t->line, error) ||
             !table_value(&flm->values, i, PART_RE, t, COLUMN_RE, error) ||
             !table_value(&flm->values, i, PART_IM, t, COLUMN_IM, error) ||
             !radii_read(r, radius, i, t, error) ||
             (flm->real && !radii_read(r, radius, coefficient_index(l, -m), t, error))))
            return false;
    }
    return !t->failed;
}

bool csv_read_coefficients(coefficients *flm, table *t, reader *r, failure *error)
{
    if (!columns_have(&t->header, COLUMN_RE) || !columns_have(&t->header, COLUMN_IM))
        return FAIL_AT(error, t->name, t->header_line,
                       "the header must name the columns l,m,re,im or l,m,C,S");
    int lmax = 0;
    index_set seen = {0};
    const int radius = radii_find_column(t);
    t->takes_missing = r->options->keeps_missing;
    const bool ok = scan(&lmax, t, r, error) && reader_create_coefficients(flm, r, lmax, error) &&
                    index_set_create(&seen, flm->lmax, error) && table_restart(t, error) &&
                    radii_create(r, radius, flm->values.count, error) &&
                    read_rows(flm, &seen, t, r, radius, error);
    index_set_destroy(&seen);
    if (ok && flm->real)
        coefficients_mirror(flm);
    return ok;
}

static char *append_integer(char *to, int k)
{
    *to = '-';
    to += k < 0;
    char *end = to + 1;
    for (int rest = abs(k); rest >= 10; rest /= 10)
        end++;
    k = abs(k);
    for (char *c = end; c > to; k /= 10)
        *--c = (char)('0' + k % 10);
    return end;
}

typedef struct {
    const coefficients *flm;
    const numbers *radii;
} table_output;

static char *format_degree(char *to, size_t index, const void *context)
{
    const table_output *out = context;
    const coefficients *flm = out->flm;
    const int l = abs(flm->spin) + (int)index;
    for (int m = flm->real ? 0 : -l; m <= l; m++) {
        to = append_integer(to, l);
        *to++ = ',';
        to = numbers_append(append_integer(to, m), &flm->values, coefficient_index(l, m), ',');
        if (out->radii)
            to = radius_append(to, out->radii, coefficient_index(l, m));
        *to++ = '\n';
    }
    return to;
}

bool csv_write_coefficients(FILE *stream, const coefficients *flm, const write_options *options,
                            failure *error)
{
    header_format(stream, "coefficients");
    header_field(stream, flm->lmax, flm->spin, flm->real, flm->values.precision);
    header_provenance(stream, &options->origin);
    (void)fputs(options->radii ? "l,m,re,im,rad\n" : "l,m,re,im\n", stream);
    const size_t row = sizeof "100000,-100000" + numbers_room(&flm->values) + RADIUS_ROOM;
    const table_output out = {flm, options->radii};
    const text_pieces degrees = {(size_t)(flm->lmax + 1 - abs(flm->spin)),
                                 (2 * (size_t)flm->lmax + 1) * row, format_degree, &out};
    return pieces_write(stream, &degrees, csv_threads(&flm->values, options), error);
}
