#include "experiments/solve/row.h"

#include <string.h>

enum {
    ERROR_DIGITS = 4,
    LIST_DIGITS = 18 /* all that a list's numbers are sure to keep */
};

/* The lists. All but the first have their columns at the end, and only when they are needed. */
typedef enum {
    PRECISION,
    EXTRA_ROWS,
    NOISE,
    ROUNDED_TO,
    CUTOFF,
    LAMBDA,
    LISTS
} list_kind;

static const char *const NAMES[LISTS] = {"precision",  "extra_rows", "noise",
                                         "rounded_to", "cutoff",     "lambda"};

static bool varies(const comparison *c, list_kind kind)
{
    const size_t counts[LISTS] = {c->precisions.count,      c->extra_rows.count, c->noises.count,
                                  c->data_precisions.count, c->cutoffs.count,    c->lambdas.count};
    return counts[kind] > 1;
}

static bool has_column(const comparison *c, list_kind kind)
{
    for (size_t i = 0; kind == LAMBDA && i < c->solvers.count; i++)
        if (SOLVERS[c->solvers.values[i]].algorithm == SOLVE_TIKHONOV)
            return true;
    return varies(c, kind) || (kind == EXTRA_ROWS && c->extra_rows.count) ||
           (kind == LAMBDA && c->lambdas.count);
}

/* Empty if the list does not concern the solver. */
static solve_text value_of(const solve_case *one, list_kind kind)
{
    solve_text value = {""};
    const solve_algorithm taker = kind == CUTOFF ? SOLVE_TRUNCATED_SVD : SOLVE_TIKHONOV;
    mpfr_srcptr number = kind == NOISE                    ? one->data.noise
                         : one->which->algorithm == taker ? one->settings.parameter
                                                          : NULL;
    if (kind == EXTRA_ROWS)
        (void)snprintf(value.text, sizeof value.text, "%ld", one->extra_rows);
    else if (kind == PRECISION || kind == ROUNDED_TO)
        (void)snprintf(
            value.text, sizeof value.text, "%s",
            precision_value(kind == PRECISION ? one->settings.precision : one->data.precision)
                .text);
    else if (number)
        (void)mpfr_snprintf(value.text, sizeof value.text, "%.*Rg", LIST_DIGITS, number);
    return value;
}

static void append(solve_text *to, const char *separator, const char *text)
{
    const size_t length = strlen(to->text);
    (void)snprintf(to->text + length, sizeof to->text - length, "%s%.60s", separator, text);
}

solve_text solve_columns(const comparison *c)
{
    solve_text columns = {"solver,rows,precision,data_precision,forward_error,residual,"
                          "backward_error,iterations,rank,status"};
    for (list_kind kind = EXTRA_ROWS; kind < LISTS; kind++)
        if (has_column(c, kind))
            append(&columns, ",", NAMES[kind]);
    return columns;
}

void solve_print_row(FILE *stream, const comparison *c, const solve_case *one,
                     const solve_report *report, const solution_errors *errors)
{
    static const char *const statuses[] = {"ok", "unconverged", "overflow", "singular"};
    const real_form *f = one->form;
    const solve_algorithm algorithm = one->which->algorithm;
    (void)fprintf(stream, "%s,%zu,%s,%s,", one->which->name, f->blocks ? f->rows / 2 : f->rows,
                  precision_value(one->settings.precision).text,
                  precision_value(one->data_precision).text);
    (void)fprintf(stream, "%s,%s,%s,%d,",
                  f->x.count ? magnitude_format(errors->forward, ERROR_DIGITS).text : "",
                  magnitude_format(errors->residual, ERROR_DIGITS).text,
                  magnitude_format(errors->backward, ERROR_DIGITS).text, report->iterations);
    if (algorithm == SOLVE_SVD || algorithm == SOLVE_TRUNCATED_SVD)
        (void)fprintf(stream, "%zu", f->blocks ? report->rank / 2 : report->rank);
    (void)fprintf(stream, ",%s", statuses[report->status]);
    for (list_kind kind = EXTRA_ROWS; kind < LISTS; kind++)
        if (kind == LAMBDA && algorithm == SOLVE_TIKHONOV && !one->settings.parameter)
            (void)fprintf(stream, ",%s", magnitude_format(report->lambda, ERROR_DIGITS).text);
        else if (has_column(c, kind))
            (void)fprintf(stream, ",%s", value_of(one, kind).text);
    (void)fputc('\n', stream);
}

solve_text solve_file_name(const comparison *c, const solve_case *one)
{
    solve_text name = {""};
    append(&name, "", one->which->name);
    for (list_kind kind = 0; kind < LISTS; kind++)
        if (varies(c, kind) && *value_of(one, kind).text) {
            append(&name, "_", NAMES[kind]);
            append(&name, "=", value_of(one, kind).text);
        }
    return name;
}
