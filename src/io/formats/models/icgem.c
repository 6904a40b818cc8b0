/* Gravity models in ICGEM's format. After a header of keywords, which ends at end_of_head, come
 *
 *                       version 1.0      version 2.0
 *     gfc  l m C S σ…                                           a static value
 *     gfct l m C S σ…   t0               t0 t1                  the value at t0
 *     trnd l m C S σ…                    t0 t1                  a rate per year; also named dot
 *     acos l m C S σ…   period           t0 t1 period           likewise asin
 *
 * with 0, 2 or 4 columns σ of errors. A row may end in a remark, and any other line is a comment.
 */
#include "io/formats/models/parser.h"

#include "io/text/table.h"

#include <math.h>
#include <string.h>
#include <strings.h>

enum {
    MAX_HEADER_LINES = 5000,
    FIRST_ERROR = 5, /* the field after the key, l, m, C and S */
    MAX_ERRORS = 4
};

static const struct {
    const char *key;
    term_kind kind;
} KEYS[] = {{"gfc", TERM_VALUE}, {"gfct", TERM_VALUE},  {"trnd", TERM_RATE},
            {"dot", TERM_RATE},  {"acos", TERM_COSINE}, {"asin", TERM_SINE}};

/* A keyword's value, kept until the header is known not to start later. */
typedef struct {
    char value[64];
    double number;
    size_t line;
    bool alone; /* no words follow the value, so the line is not prose */
} keyword;

typedef struct {
    keyword format, max_degree, norm, errors;
} icgem_header;

typedef struct {
    bool intervals;   /* version 2.0 */
    int errors;       /* their columns as the header states them; or UNSET */
    int dated_errors; /* their columns in the last row that had a date; or UNSET */
    bool warned_of_period, warned_of_phase;
} icgem_layout;

static bool ends_header(const char *line)
{
    static const char mark[] = "end_of_head";
    return !strncasecmp(line + strspn(line, TABLE_FILLER), mark, strlen(mark));
}

static bool recognise(file_content *content, input *source, failure *error)
{
    bool found = false;
    const bool ok = text_find_line(&found, source, MAX_HEADER_LINES, ends_header, error);
    *content = found ? HOLDS_COEFFICIENTS : HOLDS_OTHER;
    return ok;
}

/* A line of prose may start with a keyword. It counts only if its next word `fits`, and never
 * overrides a line of just the keyword and its value. */
static void note_keyword(keyword *word, const char *name, bool fits, const records *in)
{
    const bool alone = in->count == 2;
    if (!records_is(in, 0, name) || !(alone || (fits && !word->alone)))
        return;
    *word = (keyword){.number = records_number(in, 1), .line = in->line, .alone = alone};
    (void)snprintf(word->value, sizeof word->value, "%s", records_field(in, 1));
}

static int error_columns(const char *value)
{
    if (!strcasecmp(value, "no"))
        return 0;
    if (!strcasecmp(value, "calibrated_and_formal"))
        return MAX_ERRORS;
    return !strcasecmp(value, "formal") || !strcasecmp(value, "calibrated") ? 2 : UNSET;
}

static normalisation norm_named(const char *value)
{
    if (!strncasecmp(value, "fully", strlen("fully")))
        return NORM_4PI;
    return strncasecmp(value, "unnormali", strlen("unnormali")) ? NORM_UNSET : NORM_NONE;
}

static bool apply_header(model *mod, const icgem_header *header, failure *error)
{
    const keyword *degree = &header->max_degree, *norm = &header->norm;
    if (degree->line && !model_state_degree(mod, degree->number, degree->line, error))
        return false;
    mod->convention.norm = norm->line ? norm_named(norm->value) : NORM_4PI;
    mod->convention_line = norm->line;
    if (mod->convention.norm == NORM_NONE && !norm->alone)
        error_warn_at(error, mod->name, norm->line,
                      "this line is taken to say that the model is unnormalised");
    return mod->convention.norm != NORM_UNSET ||
           FAIL_AT(error, mod->name, norm->line,
                   "norm '%s' is neither fully_normalized nor unnormalized", norm->value);
}

/* People also write "norm: value" and "norm = value". */
static void drop_colon(records *in)
{
    if (in->count == 2)
        in->fields[0][strcspn(in->fields[0], ":=")] = '\0';
    if (in->count == 3 && (records_is(in, 1, ":") || records_is(in, 1, "=")))
        in->fields[1] = in->fields[--in->count];
}

static bool read_header(icgem_layout *layout, model *mod, records *in, failure *error)
{
    icgem_header header = {0};
    while (records_next(in, error) && !ends_header(records_field(in, 0))) {
        drop_colon(in);
        const char *value = records_field(in, 1);
        if (records_starts(in, 0, "begin_of_head"))
            header = (icgem_header){0};
        note_keyword(&header.format, "format", records_starts(in, 1, "icgem"), in);
        note_keyword(&header.max_degree, "max_degree", records_number(in, 1) >= 0, in);
        note_keyword(&header.norm, "norm", norm_named(value) != NORM_UNSET, in);
        note_keyword(&header.errors, "errors", error_columns(value) != UNSET, in);
    }
    *layout = (icgem_layout){.intervals = !strcasecmp(header.format.value, "icgem2.0"),
                             .errors = error_columns(header.errors.value),
                             .dated_errors = UNSET};
    return !in->failed && apply_header(mod, &header, error);
}

static bool refuse_missing(const records *in, failure *error)
{
    return FAIL_AT(error, in->name, in->line, "a date or a period is missing from this %s row",
                   in->fields[0]);
}

static bool read_date(double *years, const records *in, size_t i, failure *error)
{
    if (i >= in->count)
        return refuse_missing(in, error);
    return records_date(years, in, i) ||
           FAIL_AT(error, in->name, in->line, "'%.60s' is not a date, yyyymmdd", in->fields[i]);
}

/* No error is as large as a date, so the dates show where the errors end. */
static bool read_dates(model_term *term, icgem_layout *layout, const records *in, failure *error)
{
    const size_t end = 1 + records_count_numbers(in, 1);
    size_t i = FIRST_ERROR;
    while (i + 1 < end && i < FIRST_ERROR + MAX_ERRORS && !records_date(&term->origin, in, i))
        i += 2;
    layout->dated_errors = (int)i - FIRST_ERROR;
    if (!read_date(&term->origin, in, i, error))
        return false;
    term->start = layout->intervals ? term->origin : 0;
    return !layout->intervals || read_date(&term->end, in, i + 1, error);
}

/* Whether the number after that many errors is the period of an annual or a semi-annual term. */
static bool is_seasonal(const records *in, int errors)
{
    const double period = records_number(in, FIRST_ERROR + (size_t)errors);
    return period == 1 || period == 0.5;
}

/* The columns of errors before a period in version 1.0, where a remark may start with numbers too.
 * The header settles it, unless the rows show the header to be wrong. */
static int errors_before_period(icgem_layout *layout, const records *in, failure *error)
{
    const int others = (int)records_count_numbers(in, FIRST_ERROR) - 1;
    const int stated = layout->errors, dated = layout->dated_errors;
    const bool as_stated = stated != UNSET && stated <= others &&
                           (dated == UNSET || dated == stated) &&
                           records_number(in, FIRST_ERROR + (size_t)stated) != 0;
    if (others % 2 != 0 || others > MAX_ERRORS)
        return as_stated ? stated : dated <= others ? dated : UNSET;
    const bool doubtful = as_stated ? !is_seasonal(in, stated) && is_seasonal(in, others)
                                    : dated != UNSET && dated < others;
    if (doubtful && !layout->warned_of_period) {
        layout->warned_of_period = true;
        error_warn_at(error, in->name, in->line,
                      "this row has more numbers than its gfct row; the %s is taken for "
                      "the period",
                      as_stated ? "first after the header's errors" : "last");
    }
    return as_stated ? stated : others;
}

static bool read_period(model_term *term, icgem_layout *layout, const records *in, failure *error)
{
    const int before =
        layout->intervals ? layout->dated_errors + 2 : errors_before_period(layout, in, error);
    if (before == UNSET || FIRST_ERROR + (size_t)before >= in->count)
        return refuse_missing(in, error);
    const size_t i = FIRST_ERROR + (size_t)before;
    double date = 0;
    if (!layout->intervals && (records_date(&date, in, i) || records_date(&date, in, i - 1)))
        return FAIL_AT(error, in->name, in->line,
                       "this %s row has dates, but the header does not say 'format icgem2.0'",
                       in->fields[0]);
    term->period = records_number(in, i);
    return isnormal(term->period) ||
           FAIL_AT(error, in->name, in->line, "'%.60s' is not a period", in->fields[i]);
}

/* The format counts a cycle from t0, but the models of GRGS, such as EIGEN-6S4, have amplitudes
 * that count from 1 January. */
static void check_phase(const model_term *term, icgem_layout *layout, const model *mod,
                        failure *error)
{
    const double turns = (term->origin - floor(term->origin)) / term->period;
    const int asked = mod->options->lmax;
    if (layout->warned_of_phase || !mod->options->has_epoch || !term_holds(term, mod->epoch) ||
        turns == round(turns) || (asked != UNSET && term->l > asked))
        return;
    layout->warned_of_phase = true;
    error_warn_at(error, mod->name, term->line,
                  "the phase of acos and asin is counted from t0, which is not 1 January "
                  "here; if the model counts from 1 January, as EIGEN-6S4 appears to, these terms "
                  "are out of phase by %.0f degrees",
                  fabs(360 * (turns - round(turns))));
}

static bool add_row(model *mod, icgem_layout *layout, records *in, term_kind kind, failure *error)
{
    model_term term = {.kind = kind};
    const bool dated = layout->intervals ? !records_is(in, 0, "gfc") : records_is(in, 0, "gfct");
    const bool periodic = kind == TERM_COSINE || kind == TERM_SINE;
    if (!model_read_term(&term, in, 1, error) || (dated && !read_dates(&term, layout, in, error)) ||
        (periodic && !read_period(&term, layout, in, error)))
        return false;
    if (periodic && layout->intervals)
        check_phase(&term, layout, mod, error);
    return model_add(mod, &term, error);
}

/* A comment that has the shape of a row, or is the start of a key, would lose a term. */
static bool read_line(model *mod, icgem_layout *layout, records *in, failure *error)
{
    const char *key = records_field(in, 0);
    bool partial = false;
    for (size_t k = 0; k < sizeof KEYS / sizeof *KEYS; k++) {
        if (!strcasecmp(key, KEYS[k].key))
            return add_row(mod, layout, in, KEYS[k].kind, error);
        partial = partial || !strncasecmp(key, KEYS[k].key, strlen(key));
    }
    if (partial && in->count == 1 && !in->lines.terminated)
        return FAIL_AT(error, in->name, in->line, "the file is cut short at '%s'", key);
    if (records_has_row(in, 0) || records_has_row(in, 1))
        return FAIL_AT(error, in->name, in->line,
                       "the key '%.60s' is none of gfc, gfct, dot, trnd, acos and asin", key);
    records_skip(in, error);
    return true;
}

static bool parse(model *mod, records *in, failure *error)
{
    mod->value_key = "gfct";
    icgem_layout layout;
    if (!read_header(&layout, mod, in, error))
        return false;
    while (records_next(in, error))
        if (!read_line(mod, &layout, in, error))
            return false;
    return true;
}

static bool read_model(coefficients *flm, reader *r, failure *error)
{
    return model_read(flm, r, parse, error);
}

const file_format ICGEM_FORMAT = {
    .title = "ICGEM",
    .extensions = ".gfc",
    .real_harmonics = true,
    .recognise = recognise,
    .read_coefficients = read_model,
};
