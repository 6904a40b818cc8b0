/* Geomagnetic models in the .shc format of IGRF, CHAOS and ESA's Swarm mission:
 *
 *     nmin nmax dates order step [first last]       order and step are those of a spline in time
 *               date  date  ...
 *     n  m      value value ...
 *
 * A row is h if its order is negative, or if it repeats the n and m of the row before. Further
 * blocks of this form may follow, for other degrees. */
#include "io/formats/models/series.h"

#include <math.h>
#include <stdlib.h>

enum {
    FIELD_NMIN,
    FIELD_NMAX,
    FIELD_DATES,
    FIELD_ORDER,
    FIELD_STEP,
    FIELD_FIRST,
    FIELD_LAST,
    HEADER_FIELDS
};

static bool is_header(const records *in)
{
    for (size_t i = 0; i <= FIELD_STEP; i++) {
        const double number = records_number(in, i);
        if (number != floor(number) || number < 0 || number > SPINSHT_MAX_LMAX)
            return false;
    }
    return records_count_numbers(in, 0) <= HEADER_FIELDS && records_number(in, FIELD_DATES) > 0 &&
           records_number(in, FIELD_NMIN) <= records_number(in, FIELD_NMAX);
}

/* No row of l m C S has m > l, as two rising dates would be, and none has a single field. */
static bool starts_model(records *in, failure *error)
{
    if (!is_header(in))
        return false;
    const double nmin = records_number(in, FIELD_NMIN);
    if (!records_next_numbers(in, error))
        return false;
    const size_t dates = records_count_numbers(in, 0);
    if (dates > 1 && !(records_number(in, 0) < records_number(in, 1)))
        return false;
    return records_next_numbers(in, error) && records_number(in, 0) == nmin &&
           records_count_numbers(in, 0) > dates;
}

static bool recognise(file_content *content, input *source, failure *error)
{
    return records_recognise(content, source, starts_model, error);
}

static bool read_dates(date_series *series, model *mod, records *in, failure *error)
{
    const double first = records_number(in, FIELD_FIRST), last = records_number(in, FIELD_LAST);
    *series = (date_series){.count = (size_t)records_number(in, FIELD_DATES),
                            .order = (size_t)fmax(records_number(in, FIELD_ORDER), 1),
                            .step = (size_t)fmax(records_number(in, FIELD_STEP), 1)};
    if (series->order > SERIES_MAX_ORDER)
        return FAIL_AT(error, in->name, in->line,
                       "the spline's order %zu is beyond the limit of %d", series->order,
                       SERIES_MAX_ORDER);
    if (!records_next_numbers(in, error) && in->failed)
        return false;
    if (records_count_numbers(in, 0) != series->count)
        return FAIL_AT(error, in->name, in->line, "%zu dates where the header states %zu",
                       records_count_numbers(in, 0), series->count);
    if (!series_read_dates(series, mod, in, 0, error))
        return false;
    if (series->count > 1 && first < last)
        model_check_span(mod, first, last, error);
    return true;
}

static bool read_block(model *mod, records *in, failure *error)
{
    const long nmin = lround(records_number(in, FIELD_NMIN));
    const long nmax = lround(records_number(in, FIELD_NMAX));
    const long rows = (nmax + 1) * (nmax + 1) - nmin * nmin;
    date_series series;
    if (!read_dates(&series, mod, in, error))
        return false;
    int l = 0, m = 0;
    for (long row = 0; row < rows; row++) {
        const int last_l = l, last_m = m;
        if (!records_next_numbers(in, error))
            return !in->failed &&
                   FAIL_AT(
                       error, in->name, in->line,
                       "the file is cut short: it has %ld of the %ld rows of degrees %ld to %ld",
                       row, rows, nmin, nmax);
        if (!records_read_row(&l, &m, in, 0, error))
            return false;
        if (l < nmin || l > nmax)
            return FAIL_AT(error, in->name, in->line,
                           "the degree %d is outside the header's %ld to %ld", l, nmin, nmax);
        if (l == last_l && m == last_m)
            m = -abs(m);
        if (!series_add_row(mod, &series, l, m, in, 2, error))
            return false;
    }
    return true;
}

static bool parse(model *mod, records *in, failure *error)
{
    mod->convention.norm = NORM_SCHMIDT;
    while (records_next_numbers(in, error)) {
        if (records_count_numbers(in, 0) < 3)
            continue; /* a title that starts with a number */
        if (!is_header(in))
            return FAIL_AT(error, in->name, in->line,
                           "this row is beyond the degrees that a header states");
        if (!read_block(mod, in, error))
            return false;
    }
    return true;
}

static bool read_model(coefficients *flm, reader *r, failure *error)
{
    return model_read(flm, r, parse, error);
}

const file_format SHC_FORMAT = {
    .title = "SHC",
    .extensions = ".shc",
    .real_harmonics = true,
    .recognise = recognise,
    .read_coefficients = read_model,
};
