#include "cli/certify.h"
#include "cli/commands.h"
#include "cli/results.h"

#include "base/host.h"
#include "field/angle.h"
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

/* The values for one pair of orders at a time, from a source or else with a certificate. */
typedef struct {
    field_shape shape;
    numbers beta;
    wigner_source source;
    certificate proof;
    numbers certified;
} columns;

static bool open_columns(columns *c, const job *work, failure *error)
{
    const bool certifies = work->read.enclosure;
    if (!job_admit(&c->shape, work, error))
        return false;
    if (certifies)
        c->shape.precision = precision_bits(c->shape.precision);
    const mpfr_prec_t precision = c->shape.precision;
    return numbers_create(&c->beta, 1, false,
                          certifies ? enclosure_reading_bits(precision) : precision, error) &&
           angle_parse(&c->beta, 0, "pi/2", false) && job_angle(&c->beta, 0, work, &BETA, error) &&
           (certifies || wigner_source_create(&c->source, c->shape.lmax, precision,
                                              argument(work->args, &BETA) ? &c->beta : NULL,
                                              work->engine.wigner, error));
}

/* NULL on failure. */
static const numbers *column_of(columns *c, int m, int n, const job *work, failure *error)
{
    if (!work->read.enclosure)
        return wigner_source_get(&c->source, m, n, error) ? &c->source.values : NULL;
    numbers_destroy(&c->certified);
    certificate_destroy(&c->proof);
    const bool ok = (!host_cancelled() || succeeded(SPINSHT_ERR_CANCELLED, error)) &&
                    certify_wigner(&c->certified, &c->proof.radii, c->shape.lmax, m, n, &c->beta,
                                   c->shape.precision, error);
    return ok ? &c->certified : NULL;
}

static bool write_rows(results *table, columns *c, const selection *rows, const job *work,
                       failure *error)
{
    const char *beta = argument(work->args, &BETA);
    results_value(table, "L", "%d", c->shape.lmax);
    results_text(table, "beta", beta ? beta : "pi/2");
    results_text(table, "precision", precision_value(c->shape.precision).text);
    results_provenance(table, &work->write.origin);
    results_columns(table, work->write.radii ? "l,m,n,d,rad" : "l,m,n,d");
    for (int m = rows->m.low; m <= rows->m.high; m++)
        for (int n = rows->n.low; n <= rows->n.high && !ferror(table->stream); n++) {
            const numbers *d = column_of(c, m, n, work, error);
            if (!d)
                return false;
            for (int l = rows->l.low; l <= rows->l.high; l++)
                if (l >= abs(m) && l >= abs(n)) {
                    (void)fprintf(table->row, "%d,%d,%d", l, m, n);
                    enclosure_end_row(table->row, d, work->write.radii, (size_t)l);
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
    columns c = {.shape = {.lmax = rows.l.high, .precision = work.read.precision}};
    results table;
    const bool ok = certificate_begin(&c.proof, &work, error) && open_columns(&c, &work, error) &&
                    results_open(&table, &to, "wigner", error) &&
                    results_close(&table, write_rows(&table, &c, &rows, &work, error), error);
    wigner_source_destroy(&c.source);
    certificate_destroy(&c.proof);
    numbers_destroy(&c.certified);
    numbers_destroy(&c.beta);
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
    .options = {&OPTION_LMAX, &DEGREE, &FIRST, &SECOND, &BETA, &OPTION_DEGREES, &OPTION_CERTIFY,
                &OPTION_WIGNER, &OPTION_PRECISION, &OPTION_DIGITS, &OPTION_THREADS, &OPTION_OUTPUT,
                &OPTION_RESULTS_FORMAT},
    .examples = {"spinsht wigner -L 2 --beta 30deg",
                 "spinsht wigner -l 50 -m 0 -n 0 --wigner exact --digits 40"},
    .run = run,
};
