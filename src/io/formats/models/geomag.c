/* The .COF files of NOAA's program Geomag, such as IGRF13.COF: a block for each date.
 *
 *     name  date  degree  degree-of-rates  0  first  last  ...
 *     n  m  g  h  dg/dt  dh/dt  name  number
 *
 * A block that has rates holds until the next. One that has none is interpolated towards the next.
 */
#include "io/formats/models/parser.h"

#include <math.h>

enum {
    FIELD_DATE = 1,
    FIELD_DEGREE,
    FIELD_RATE_DEGREE,
    FIELD_FIRST = 5,
    FIELD_LAST,
    HEADER_NUMBERS = 8,
    ROW_NUMBERS = 6
};

/* The block that holds at the epoch, and the next. */
typedef struct {
    double dates[2];
    bool rates, interpolated;
} block_choice;

static bool is_header(const records *in)
{
    const double date = records_number(in, FIELD_DATE), degree = records_number(in, FIELD_DEGREE);
    return !records_count_numbers(in, 0) && records_count_numbers(in, 1) == HEADER_NUMBERS &&
           date >= 1000 && date < 3000 && degree >= 1 && degree <= SPINSHT_MAX_LMAX &&
           fabs(records_number(in, FIELD_FIRST) - date) <= 5;
}

static bool starts_model(records *in, failure *error)
{
    return is_header(in) && records_next(in, error) && records_number(in, 0) == 1;
}

static bool recognise(file_content *content, input *source, failure *error)
{
    return records_recognise(content, source, starts_model, error);
}

static bool choose_blocks(block_choice *choice, model *mod, records *in, failure *error)
{
    const double epoch = mod->options->has_epoch ? mod->epoch : INFINITY;
    double first = 0, last = 0, date = 0;
    *choice = (block_choice){0};
    while (records_next(in, error)) {
        if (!is_header(in))
            continue;
        if (records_number(in, FIELD_DATE) <= date)
            return FAIL_AT(error, in->name, in->line, "the blocks' dates do not increase");
        first = date == 0 ? records_number(in, FIELD_FIRST) : first;
        last = records_number(in, FIELD_LAST);
        date = records_number(in, FIELD_DATE);
        if (date <= epoch || choice->dates[0] == 0)
            *choice = (block_choice){{date}, records_number(in, FIELD_RATE_DEGREE) > 0, false};
        else if (choice->dates[1] == 0)
            choice->dates[1] = date;
    }
    mod->interpolated = true;
    if (in->failed)
        return false;
    if (!mod->options->has_epoch)
        model_take_last_date(mod, date, error);
    const bool between = mod->epoch > choice->dates[0] && choice->dates[1] != 0;
    choice->interpolated = between && !choice->rates;
    if (!choice->rates && !between && mod->epoch != choice->dates[0])
        return FAIL_AT(error, in->name, 0,
                       "the epoch %.12g is outside the model's dates, %.12g to %.12g", mod->epoch,
                       first, date);
    model_check_span(mod, first, last, error);
    return true;
}

static bool add_row(model *mod, const block_choice *choice, double date, records *in,
                    failure *error)
{
    model_term term = {.kind = choice->interpolated ? TERM_SAMPLE : TERM_VALUE,
                       .dates = choice->dates,
                       .count = 2,
                       .index = date != choice->dates[0]};
    if (!model_read_term(&term, in, 0, error))
        return false;
    if (records_count_numbers(in, 0) != ROW_NUMBERS)
        return FAIL_AT(error, in->name, in->line,
                       "the row does not have just n, m, g, h and their two rates");
    if (date != choice->dates[0] && !(choice->interpolated && date == choice->dates[1]))
        return true;
    if (!model_add(mod, &term, error))
        return false;
    term.kind = TERM_RATE;
    term.c = in->fields[4];
    term.s = in->fields[5];
    term.origin = date;
    return !choice->rates || mod->epoch == date || model_add(mod, &term, error);
}

static bool read_block(model *mod, const block_choice *choice, records *in, failure *error)
{
    const double date = records_number(in, FIELD_DATE);
    const long degree = lround(records_number(in, FIELD_DEGREE)), rows = degree * (degree + 3) / 2;
    for (long row = 0; row < rows; row++) {
        if (!records_next_numbers(in, error) || is_header(in))
            return !in->failed &&
                   FAIL_AT(error, in->name, in->line,
                           "the block of %.12g is cut short: it has %ld of its %ld rows", date, row,
                           rows);
        if (!add_row(mod, choice, date, in, error))
            return false;
    }
    return true;
}

static bool parse(model *mod, records *in, failure *error)
{
    mod->convention.norm = NORM_SCHMIDT;
    block_choice choice;
    if (!choose_blocks(&choice, mod, in, error) || !records_restart(in, error))
        return false;
    while (records_next(in, error)) {
        if (records_has_row(in, 0))
            return FAIL_AT(error, in->name, in->line,
                           "this row is beyond the degree that a header states");
        if (is_header(in) && !read_block(mod, &choice, in, error))
            return false;
    }
    return true;
}

static bool read_model(coefficients *flm, reader *r, failure *error)
{
    return model_read(flm, r, parse, error);
}

const file_format GEOMAG_FORMAT = {
    .title = "Geomag",
    .real_harmonics = true,
    .recognise = recognise,
    .read_coefficients = read_model,
};
