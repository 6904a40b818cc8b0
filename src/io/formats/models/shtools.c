/* Real coefficients as l m C S, as SHTOOLS writes them. Further columns hold errors. */
#include "io/formats/models/shtools.h"

#include "base/decimal.h"
#include "io/formats/models/parser.h"
#include "io/text/fields.h"
#include "io/text/indices.h"

enum {
    TELLING_ROWS = 4
};

/* Without a header row, three columns are lon lat value and more are l m C S. Rows between blanks
 * come as one field if commas separate a line of constants above them. */
static bool recognise(file_content *content, input *source, failure *error)
{
    table t;
    const bool opened = table_open(&t, source, error);
    bool found = columns_have(&t.header, COLUMN_C) && !columns_have(&t.header, COLUMN_POWER);
    for (int i = 0; opened && !t.header.width && i < TELLING_ROWS && table_next(&t, error); i++)
        found =
            found || t.count > 3 || (t.count == 1 && fields_split(NULL, 0, t.fields[0], ' ') > 3);
    *content = found ? HOLDS_COEFFICIENTS : HOLDS_OTHER;
    table_close(&t);
    return opened && !t.failed;
}

static bool add_row(model *mod, const table *t, failure *error)
{
    model_term term = {.line = t->line, .c = table_field(t, COLUMN_C)};
    if (!indices_read(&term.l, &term.m, t, error))
        return false;
    if (term.m < 0)
        return FAIL_AT(error, t->name, t->line,
                       "the order is %d, but an l m C S table has only m >= 0; complex "
                       "coefficients need the header l,m,re,im",
                       term.m);
    const char *sine = table_field(t, COLUMN_S);
    term.s = term.m > 0 || *sine ? sine : NULL;
    if (!model_add(mod, &term, error))
        return false;
    return term.m > 0 || !decimal_digits(sine) || t->count > 4 ||
           FAIL_AT(error, t->name, t->line,
                   "S is not zero at l = %d, m = 0; complex coefficients need the header l,m,re,im",
                   term.l);
}

static bool parse(model *mod, void *text, failure *error)
{
    table *t = text;
    mod->convention = mod->options->convention;
    if (!table_restart(t, error))
        return false;
    while (table_next(t, error))
        if (!add_row(mod, t, error))
            return false;
    return !t->failed;
}

/* R and pandas number the rows in a first column. It shows in counting up, while the next two
 * columns run through degrees and orders. */
static bool find_row_numbers(bool *found, table *t, failure *error)
{
    long row[3] = {0}, last[3] = {0};
    int rows = 0;
    *found = true;
    for (; *found && rows < 2 * TELLING_ROWS && table_next(t, error); rows++) {
        *found = t->count > 4;
        for (size_t i = 0; i < 3; i++) {
            last[i] = row[i];
            *found = *found && integer_parse(&row[i], t->fields[i], 0, SPINSHT_MAX_LMAX);
        }
        const bool next_degree = row[1] == last[1] + 1 && (row[2] == 0 || row[2] == last[2]);
        *found = *found && row[2] <= row[1] &&
                 (rows == 0 || (row[0] == last[0] + 1 && (next_degree || row[2] == last[2] + 1)));
    }
    *found = *found && rows >= 3;
    if (*found)
        error_warn_at(error, t->name, t->first_row,
                      "the first column is taken to number the rows, and the next four for l "
                      "m C S; a header row of those names settles it");
    return !t->failed && table_restart(t, error);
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
        bool numbered = false;
        if (!find_row_numbers(&numbered, t, error))
            return false;
        const column_role usual[] = {COLUMN_L, COLUMN_M, COLUMN_C, COLUMN_S};
        for (int i = 0; i < 4; i++)
            t->header.place[usual[i]] = numbered + i;
    }
    return shtools_skip_constants(t, r->source, error) && model_read_from(flm, r, parse, t, error);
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
