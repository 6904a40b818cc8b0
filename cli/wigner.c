#include "cli/commands.h"
#include "cli/job.h"
#include "cli/results.h"

#include "field/wigner_source.h"

#include <stdlib.h>

static const double MAX_ROWS = 1e10;

static const option DEGREE = {"degree", 'l', "N", "only this degree (default: 0 to L)"};
static const option FIRST = {"order", 'm', "M", "only this first order (default: all)"};
static const option SECOND = {"second-order", 'n', "N", "only this second order (default: all)"};
static const option BETA = {"beta", 0, "ANGLE", "the angle, such as 0.7 or 40deg (default pi/2)"};

typedef struct {
    int low, high;
} span;

typedef struct {
    span l, m, n;
} selection;

static bool read_span(span *values, const arguments *args, const option *which, span all,
                      failure *error)
{
    *values = all;
    if (!argument_int(&values->low, args, which, all.low, all.high, error))
        return false;
    if (argument(args, which))
        values->high = values->low;
    return true;
}

static double length_of(span values)
{
    return values.high - values.low + 1;
}

static bool select_rows(selection *rows, const job *work, failure *error)
{
    const arguments *args = work->args;
    const int lmax = work->read.lmax == UNSET ? SPINSHT_MAX_LMAX : work->read.lmax;
    if ((!argument(args, &DEGREE) && !argument_required(args, &OPTION_LMAX, error)) ||
        !read_span(&rows->l, args, &DEGREE, (span){0, lmax}, error))
        return false;
    const span orders = {-rows->l.high, rows->l.high};
    if (!read_span(&rows->m, args, &FIRST, orders, error) ||
        !read_span(&rows->n, args, &SECOND, orders, error))
        return false;
    const double count = length_of(rows->l) * length_of(rows->m) * length_of(rows->n) / 3;
    return count <= MAX_ROWS ||
           FAIL_USAGE(error,
                      "about %.1e rows are beyond the limit of %.0e; choose some with -l, -m or -n",
                      count, MAX_ROWS);
}

static bool write_rows(results *table, wigner_source *source, const selection *rows,
                       const job *work, failure *error)
{
    results_value(table, "L", "%d", source->lmax);
    results_text(table, "beta", source->beta ? argument(work->args, &BETA) : "pi/2");
    results_text(table, "precision", precision_value(source->values.precision).text);
    results_provenance(table, &work->write.origin);
    results_columns(table, "l,m,n,d");
    for (int m = rows->m.low; m <= rows->m.high; m++)
        for (int n = rows->n.low; n <= rows->n.high && !ferror(table->stream); n++) {
            if (!wigner_source_get(source, m, n, error))
                return false;
            for (int l = rows->l.low; l <= rows->l.high; l++)
                if (l >= abs(m) && l >= abs(n)) {
                    (void)fprintf(table->row, "%d,%d,%d", l, m, n);
                    numbers_end_row(table->row, &source->values, (size_t)l, ',');
                    results_row_end(table);
                }
        }
    return true;
}

static bool run(const arguments *args, failure *error)
{
    job work;
    results_target to;
    selection rows;
    if (!job_begin(&work, args, error) || !results_target_of(&to, args, error) ||
        !select_rows(&rows, &work, error))
        return false;
    if (argument(args, &BETA) && work.engine.wigner != SPINSHT_WIGNER_RECURRENCE)
        return FAIL_USAGE(error,
                          "only the recurrence takes --beta; the other sources are for pi/2");
    field_shape shape = {.lmax = rows.l.high, .precision = work.read.precision};
    numbers beta = {0};
    wigner_source source = {0};
    results table;
    const bool ok =
        job_admit(&shape, &work, error) &&
        numbers_create(&beta, 1, false, shape.precision, error) &&
        job_angle(&beta, 0, &work, &BETA, error) &&
        wigner_source_create(&source, shape.lmax, shape.precision,
                             argument(args, &BETA) ? &beta : NULL, work.engine.wigner, error) &&
        results_open(&table, &to, "wigner", error) &&
        results_close(&table, write_rows(&table, &source, &rows, &work, error), error);
    wigner_source_destroy(&source);
    numbers_destroy(&beta);
    return ok;
}

const command WIGNER_COMMAND = {
    .name = "wigner",
    .usage = "-L N",
    .summary = "Wigner's d, at pi/2 or at any angle",
    .description =
        "Writes l,m,n,d for Wigner's small d of degree l and orders m and n. At pi/2 "
        "these are the numbers that the transforms are built on, from any of their three "
        "sources. The sign is such that d(1,1,0) = -sin(beta)/sqrt(2).",
    .options = {&OPTION_LMAX, &DEGREE, &FIRST, &SECOND, &BETA, &OPTION_DEGREES, &OPTION_WIGNER,
                &OPTION_PRECISION, &OPTION_DIGITS, &OPTION_THREADS, &OPTION_OUTPUT,
                &OPTION_RESULTS_FORMAT},
    .examples = {"spinsht wigner -L 2 --beta 30deg",
                 "spinsht wigner -l 50 -m 0 -n 0 --wigner exact --digits 40"},
    .run = run,
};
