/* The table of the International Geomagnetic Reference Field, as IAGA publishes it:
 *
 *     c/s deg ord    DGRF    IGRF      SV
 *     g/h   n   m  2020.0  2025.0  2025-30
 *     g     1   0   value   value     rate
 *
 * The field is linear between the dates. After the last it changes by SV, the secular variation. */
#include "io/formats/models/series.h"

#include "base/minmax.h"

#include <math.h>
#include <stdlib.h>

enum {
    FIRST_VALUE = 3, /* the field after g/h, n and m */
    FORECAST_YEARS = 5
};

static bool is_header(records *in, failure *error)
{
    (void)error;
    return (records_is(in, 0, "g/h") || records_is(in, 0, "gh") || records_is(in, 0, "g_h")) &&
           in->count > FIRST_VALUE &&
           (records_is(in, 1, "n") || records_number(in, FIRST_VALUE) > 0);
}

static bool recognise(file_content *content, input *source, failure *error)
{
    return records_recognise(content, source, is_header, error);
}

/* The column of rates is headed by a span of years or by SV, or by a year below SV. The row above
 * may lack the first three headings. */
static bool read_header(date_series *series, model *mod, records *in, failure *error)
{
    size_t up_to_sv = 0;
    while (records_next(in, error) && !is_header(in, error))
        up_to_sv = records_is(in, in->count - 1, "SV") ? in->count : 0;
    if (in->count <= FIRST_VALUE)
        return !in->failed && FAIL_AT(error, in->name, in->line, "the row of dates is missing");
    const bool below_sv = up_to_sv == in->count || up_to_sv + FIRST_VALUE == in->count;
    size_t end = FIRST_VALUE + 1;
    while (end + below_sv < in->count && !isnan(records_number(in, end)))
        end++;
    const bool rate = end < in->count &&
                      (below_sv || records_count_numbers(in, end) || records_starts(in, end, "SV"));
    *series = (date_series){.count = end - FIRST_VALUE, .order = 2, .step = 1, .rate = rate};
    if (!series_read_dates(series, mod, in, FIRST_VALUE, error))
        return false;
    if (rate)
        model_check_span(mod, records_number(in, FIRST_VALUE), series->last + FORECAST_YEARS,
                         error);
    return true;
}

/* Gives m < 0 for a row of h. */
static bool read_place(int *l, int *m, records *in, failure *error)
{
    const bool sine = records_is(in, 0, "h");
    if (!sine && !records_is(in, 0, "g"))
        return FAIL_AT(error, in->name, in->line, "the row starts with '%.60s', not with g or h",
                       records_field(in, 0));
    if (!records_read_row(l, m, in, 1, error))
        return false;
    if (*m < sine)
        return FAIL_AT(error, in->name, in->line, "there is no %s of order %d", in->fields[0], *m);
    *m = sine ? -*m : *m;
    return true;
}

/* The rows of a whole table up to this one, which run g(1,0), g(1,1), h(1,1), g(2,0), … */
static long rows_up_to(int l, int m)
{
    return (long)l * l + 2L * abs(m) - (m > 0);
}

static bool parse(model *mod, records *in, failure *error)
{
    mod->convention.norm = NORM_SCHMIDT;
    date_series series;
    if (!read_header(&series, mod, in, error))
        return false;
    int l = 0, m = 0, lmax = 0;
    long rows = 0;
    while (records_next(in, error)) {
        if (!records_is(in, 0, "g") && !records_is(in, 0, "h") &&
            records_count_numbers(in, 1) < 3) {
            records_skip(in, error);
            continue;
        }
        if (!read_place(&l, &m, in, error) ||
            !series_add_row(mod, &series, l, m, in, FIRST_VALUE, error))
            return false;
        rows += l > 0;
        lmax = int_max(lmax, l);
    }
    const long all = rows_up_to(lmax, -lmax);
    const int asked = mod->options->lmax;
    if (in->failed || rows >= all || (asked != UNSET && asked < l && rows == rows_up_to(l, m)))
        return true;
    if (rows > 1 && rows == rows_up_to(l, m))
        return FAIL_AT(error, in->name, in->line,
                       "the file is cut short: it stops within degree %d", l);
    error_warn(error, "%s lacks %ld of the %ld rows of g and h up to degree %d; they read as 0",
               in->name, all - rows, all, lmax);
    return true;
}

static bool read_model(coefficients *flm, reader *r, failure *error)
{
    return model_read(flm, r, parse, error);
}

const file_format IGRF_FORMAT = {
    .title = "IGRF",
    .real_harmonics = true,
    .recognise = recognise,
    .read_coefficients = read_model,
};
