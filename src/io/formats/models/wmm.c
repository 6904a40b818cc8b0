/* The World Magnetic Model's .COF files, as NOAA publishes them:
 *
 *     2025.0  WMM-2025  11/13/2024       the epoch, a name and the date of release
 *     n  m  g  h  dg/dt  dh/dt           rates are per year
 *     99999999999999999999999999         the end
 */
#include "io/formats/models/parser.h"

#include <math.h>
#include <string.h>

enum {
    ROW_NUMBERS = 6,
    VALID_YEARS = 5
};

static bool is_header(const records *in)
{
    const double year = records_number(in, 0);
    return year >= 1000 && year < 3000 && in->count > 1 && isnan(records_number(in, 1));
}

/* A spreadsheet rewrites the 9s as 1E+48. */
static bool is_end(const records *in)
{
    const char *first = records_field(in, 0);
    return records_number(in, 0) > SPINSHT_MAX_LMAX ||
           (strspn(first, "9") >= 4 && !first[strspn(first, "9")]);
}

static bool has_release_date(const records *in)
{
    const char *last = records_field(in, 2);
    const size_t part = strspn(last, "0123456789");
    return in->count == 3 && part && last[part] && strchr("/-.", last[part]) &&
           strchr(last + part + 1, last[part]);
}

/* A title that starts with a year may head any l m C S table with two columns of errors. So the
 * name, the date of release or the 9s must bear it out. */
static bool starts_model(records *in, failure *error)
{
    if (!is_header(in))
        return false;
    bool sure = false;
    while (is_header(in)) {
        const size_t line = in->line;
        const bool named = records_starts(in, 1, "WMM"), dated = has_release_date(in);
        sure = records_next_numbers(in, error) && (named || (dated && in->line == line + 1));
    }
    if (in->count < ROW_NUMBERS || !(records_number(in, 1) <= records_number(in, 0)))
        return false;
    while (!sure && records_next(in, error))
        sure = is_end(in);
    return sure;
}

static bool recognise(file_content *content, input *source, failure *error)
{
    return records_recognise(content, source, starts_model, error);
}

static bool add_row(model *mod, records *in, double origin, failure *error)
{
    model_term term = {0};
    if (!model_read_term(&term, in, 0, error) || !model_add(mod, &term, error))
        return false;
    const size_t found = records_count_numbers(in, 0);
    if (found != ROW_NUMBERS)
        return FAIL_AT(error, in->name, in->line,
                       "%zu numbers where n, m, g, h and their two rates are expected", found);
    term.kind = TERM_RATE;
    term.c = in->fields[4];
    term.s = in->fields[5];
    term.origin = origin;
    return model_add(mod, &term, error);
}

static bool parse(model *mod, records *in, failure *error)
{
    mod->convention.norm = NORM_SCHMIDT;
    double origin = 0;
    bool started = false, ended = false;
    while (records_next_numbers(in, error)) {
        if (!started && is_header(in)) {
            origin = records_number(in, 0);
        } else if (ended ? records_has_row(in, 0) : is_header(in)) {
            return FAIL_AT(error, in->name, in->line,
                           "a second model starts here; give each a file of its own");
        } else if (origin == 0) {
            if (records_has_row(in, 0))
                return FAIL_AT(error, in->name, in->line, "this row comes before the WMM header");
        } else {
            started = true;
            ended = ended || is_end(in);
            if (!ended && !add_row(mod, in, origin, error))
                return false;
        }
    }
    if (!ended && !in->failed)
        error_warn(error, "%s does not end with WMM's line of 9s, so it may be cut short",
                   in->name);
    model_check_span(mod, origin, origin + VALID_YEARS, error);
    return true;
}

static bool read_model(coefficients *flm, reader *r, failure *error)
{
    return model_read(flm, r, parse, error);
}

const file_format WMM_FORMAT = {
    .title = "WMM",
    .extensions = ".cof",
    .real_harmonics = true,
    .recognise = recognise,
    .read_coefficients = read_model,
};
