/* Real coefficients as l m C S, as SHTOOLS writes them. Further columns hold errors. */
#include "io/formats/models/shtools.h"

#include "base/decimal.h"
#include "field/real_harmonics.h"
#include "io/text/indices.h"

enum {
    TELLING_ROWS = 4
};

/* Without a header row, three columns are lon lat value and more are l m C S. */
static bool recognise(file_content *content, input *source, failure *error)
{
    table t;
    const bool opened = table_open(&t, source, error);
    bool found = columns_have(&t.header, COLUMN_C) && !columns_have(&t.header, COLUMN_POWER);
    for (int i = 0; opened && !t.header.width && i < TELLING_ROWS && table_next(&t, error); i++)
        found = found || t.count > 3;
    *content = found ? HOLDS_COEFFICIENTS : HOLDS_OTHER;
    table_close(&t);
    return opened && !t.failed;
}

static bool starts_with_integers(const table *t)
{
    long value = 0;
    return integer_parse(&value, table_field(t, COLUMN_L), LONG_MIN, SPINSHT_MAX_LMAX) &&
           integer_parse(&value, table_field(t, COLUMN_M), LONG_MIN, SPINSHT_MAX_LMAX);
}

/* A model may start with a line of its radius and other constants, such as "3390.0 1998.0 ...".
 * It shows in not starting with two integers when the next row does. */
static bool skip_constants(table *t, failure *error)
{
    const bool constants = !t->header_line && table_next(t, error) && !starts_with_integers(t) &&
                           decimal_valid(table_field(t, COLUMN_L)) &&
                           decimal_valid(table_field(t, COLUMN_M));
    if (constants && table_next(t, error) && starts_with_integers(t))
        t->first_row = t->line;
    return !t->failed && table_restart(t, error);
}

static bool has_sine(const table *t, int m)
{
    return m > 0 || *table_field(t, COLUMN_S);
}

static bool read_place(int *l, int *m, const table *t, failure *error)
{
    return indices_read(l, m, t, error) &&
           (*m >= 0 || FAIL_AT(error, t->name, t->line,
                               "the order is %d, but an l m C S table has only m >= 0; complex "
                               "coefficients need the header l,m,re,im",
                               *m));
}

static bool scan(int *lmax, table *t, reader *r, failure *error)
{
    row_sequence sequence = {0};
    while (table_next(t, error)) {
        int l = 0, m = 0;
        if (!read_place(&l, &m, t, error) || !table_check_number(&r->digits, t, COLUMN_C, error) ||
            (has_sine(t, m) && !table_check_number(&r->digits, t, COLUMN_S, error)))
            return false;
        if (m == 0 && decimal_digits(table_field(t, COLUMN_S)) && t->count <= 4)
            return FAIL_AT(error, t->name, t->line,
                           "S is not zero at l = %d, m = 0; complex coefficients need the header "
                           "l,m,re,im",
                           l);
        row_sequence_add(&sequence, l, m);
        *lmax = l > *lmax ? l : *lmax;
    }
    if (t->failed)
        return false;
    if (!row_sequence_cut(&sequence)) {
        row_sequence_check_holes(&sequence, t->name, error);
        return true;
    }
    const int asked = r->options->lmax;
    return (asked != UNSET && asked < sequence.m) ||
           (asked != UNSET && asked < sequence.l && !sequence.not_by_degree) ||
           FAIL_AT(error, t->name, t->line, "the file is cut short: it stops at l = %d, m = %d",
                   sequence.l, sequence.m);
}

static bool fill(coefficients *flm, index_set *seen, table *t, failure *error)
{
    while (table_next(t, error)) {
        int l = 0, m = 0;
        if (!read_place(&l, &m, t, error))
            return false;
        const size_t i = coefficient_index(l, m);
        if (l <= flm->lmax &&
            (!index_set_add(seen, l, m, t->name, t->line, error) ||
             !table_value(&flm->values, i, PART_RE, t, COLUMN_C, error) ||
             (m > 0 && !table_value(&flm->values, i, PART_IM, t, COLUMN_S, error))))
            return false;
    }
    return !t->failed;
}

static bool read_table(coefficients *flm, table *t, reader *r, failure *error)
{
    if (!t->first_row)
        return FAIL_AT(error, t->name, t->header_line, "no coefficients follow the header");
    if (r->options->convention.norm == NORM_UNSET)
        return FAIL_USAGE(
            error,
            "%s: an l m C S table does not state its normalisation: give --norm " NORM_NAMES "%s",
            t->name,
            t->header_line ? ""
                           : ". If these are complex coefficients, put the header "
                             "row l,m,re,im above them");
    if (!t->header.width) {
        const column_role usual[] = {COLUMN_L, COLUMN_M, COLUMN_C, COLUMN_S};
        for (int i = 0; i < 4; i++)
            t->header.place[usual[i]] = i;
    }
    metadata_set(&r->meta, METADATA_REAL, true);
    r->used.convention = true;
    int lmax = 0;
    index_set seen = {0};
    const bool ok = skip_constants(t, error) && scan(&lmax, t, r, error) &&
                    reader_create_coefficients(flm, r, lmax, error) &&
                    index_set_create(&seen, flm->lmax, error) && table_restart(t, error) &&
                    fill(flm, &seen, t, error) && reader_round(&flm->values, r, error);
    index_set_destroy(&seen);
    if (ok)
        real_harmonics_to_complex(flm, r->options->convention);
    return ok;
}

static bool read_coefficients(coefficients *flm, reader *r, failure *error)
{
    table t;
    const bool ok = reader_open_table(&t, r, error) && read_table(flm, &t, r, error);
    table_close(&t);
    return ok;
}

/* Four bare columns may have been meant as theta, phi, re and im. */
static bool refuse_map(sphere_map *map, reader *r, failure *error)
{
    (void)map;
    table t;
    if (table_open(&t, r->source, error))
        error_set(error, t.name, t.header_line ? t.header_line : t.first_row, "%s",
                  t.header_line ? "these are coefficients, but a map is needed"
                                : "a map needs the header row theta,phi,re,im, or just the three "
                                  "columns lon lat value");
    table_close(&t);
    return false;
}

static bool write_coefficients(FILE *stream, const coefficients *flm, const write_options *options,
                               failure *error)
{
    if (!flm->real && !coefficients_symmetric(flm))
        return FAIL(error, "an l m C S table holds only a real field of spin 0");
    coefficients copy;
    if (!coefficients_convert(&copy, flm, flm->lmax, flm->values.precision, error))
        return false;
    real_harmonics_from_complex(&copy, options->convention);
    const bool finite = numbers_finite(&copy.values);
    for (int l = 0; finite && l <= copy.lmax && !ferror(stream); l++)
        for (int m = 0; m <= l; m++) {
            (void)fprintf(stream, "%d %d", l, m);
            numbers_end_row(stream, &copy.values, coefficient_index(l, m), ' ');
        }
    coefficients_destroy(&copy);
    return finite || FAIL(error, "a coefficient is too large for double in this normalisation");
}

const file_format SHTOOLS_FORMAT = {
    .name = "shtools",
    .title = "l m C S",
    .extensions = ".sh .shtools",
    .real_harmonics = true,
    .recognise = recognise,
    .read_coefficients = read_coefficients,
    .read_map = refuse_map,
    .write_coefficients = write_coefficients,
};
