#include "io/formats/models/series.h"

#include "base/decimal.h"
#include "base/minmax.h"

#include <math.h>

static bool check_dates(const date_series *series, const records *in, size_t i, failure *error)
{
    for (size_t k = i; k < i + series->count; k++) {
        if (!(fabs(records_number(in, k)) < 1e6))
            return FAIL_AT(error, in->name, in->line, "'%.60s' is not a year",
                           records_field(in, k));
        if (k > i && records_number(in, k) <= records_number(in, k - 1))
            return FAIL_AT(error, in->name, in->line, "the dates do not increase at '%.60s'",
                           records_field(in, k));
    }
    return true;
}

static bool settle_epoch(model *mod, const date_series *series, double first, size_t line,
                         failure *error)
{
    if (!mod->options->has_epoch && !mod->interpolated)
        model_take_last_date(mod, series->last, error);
    mod->interpolated = true;
    return (mod->epoch >= first && (mod->epoch <= series->last || series->rate)) ||
           FAIL_AT(error, mod->name, line,
                   "the epoch %.12g is outside the model's dates, %.12g to %.12g", mod->epoch,
                   first, series->last);
}

/* Between two knots the spline is one polynomial, which any `order` of its samples determine.
 * `before` is the last date that does not follow the epoch. */
static void choose_samples(date_series *series, size_t before, const model *mod, failure *error)
{
    size_t low = before - before % series->step;
    size_t high = size_min(low + series->step, series->count - 1);
    if (high - low + 1 < series->order) {
        low = 0;
        high = series->count - 1;
        error_warn(error,
                   "%s has too few dates between its knots for a spline of order %zu; it is "
                   "interpolated through the nearest dates instead",
                   mod->name, series->order);
    }
    series->used = size_min(series->order, high - low + 1);
    const size_t centred = before - size_min(before - low, (series->used - 1) / 2);
    series->first = size_min(centred, high + 1 - series->used);
}

bool series_read_dates(date_series *series, model *mod, const records *in, size_t i, failure *error)
{
    if (!check_dates(series, in, i, error))
        return false;
    series->last = records_number(in, i + series->count - 1);
    series->first = 0;
    series->used = 1;
    if (series->count == 1 && !series->rate)
        return true;
    if (!settle_epoch(mod, series, records_number(in, i), in->line, error))
        return false;
    while (series->first + 1 < series->count &&
           records_number(in, i + series->first + 1) <= mod->epoch)
        series->first++;
    if (records_number(in, i + series->first) < mod->epoch && mod->epoch < series->last)
        choose_samples(series, series->first, mod, error);
    for (size_t k = 0; k < series->used; k++)
        series->dates[k] = records_number(in, i + series->first + k);
    return true;
}

static bool check_row(const date_series *series, const records *in, size_t i, failure *error)
{
    const size_t width = series->count + series->rate, found = records_count_numbers(in, i);
    for (size_t k = i; k < i + width && k < in->count; k++)
        if (!decimal_valid(in->fields[k]))
            return FAIL_AT(error, in->name, in->line, "the value '%.60s' %s", in->fields[k],
                           decimal_complaint(in->fields[k]));
    return found == width ||
           FAIL_AT(error, in->name, in->line, "%zu values where %zu are expected%s", found, width,
                   found < width && !in->lines.terminated ? ": the file is cut short" : "");
}

bool series_add_row(model *mod, const date_series *series, int l, int m, const records *in,
                    size_t i, failure *error)
{
    if (!check_row(series, in, i, error))
        return false;
    model_term term = {.kind = series->used > 1 ? TERM_SAMPLE : TERM_VALUE,
                       .line = in->line,
                       .l = l,
                       .m = m,
                       .dates = series->dates,
                       .count = series->used};
    for (; term.index < series->used; term.index++) {
        term.c = in->fields[i + series->first + term.index];
        if (!model_add(mod, &term, error))
            return false;
    }
    if (!series->rate || mod->epoch <= series->last)
        return true;
    term.kind = TERM_RATE;
    term.c = in->fields[i + series->count];
    term.origin = series->last;
    return model_add(mod, &term, error);
}
