#include "cli/commands.h"
#include "cli/results.h"
#include "cli/trial_files.h"

#include "experiments/verify/convention.h"
#include "io/stream/unfinished.h"

#include <math.h>

enum {
    PRINTED_DIGITS = 12
};

static const option FORWARD = {"forward", 0, NULL, "judge COEFFS as the analysis of MAP"};
static const option POINTS = {"points", 0, NULL,
                              "take a table's angles as they stand, even if they form a grid"};
static const option TOLERANCE = {"tolerance", 0, "X", "exit with 1 if err_max is above X"};

static bool read_tolerance(magnitude *limit, const arguments *args, failure *error)
{
    numbers given = {0};
    const bool ok = argument_bound(&given, args, &TOLERANCE, error);
    *limit = ok && given.count ? magnitude_at(&given, 0) : magnitude_of(INFINITY, 0);
    numbers_destroy(&given);
    return ok;
}

static bool explain(convention *found, const trial *t, const verdict *v, failure *error)
{
    if (!convention_is_in_doubt(t, v))
        return true;
    if (!convention_find(found, t, v, error))
        return false;
    if (*found->name)
        error_warn(error,
                   "the error is large, but fits another convention: %s. That leaves a relative "
                   "rms error of %.1e on %zu of the %s",
                   found->name, found->misfit, found->probes,
                   t->forward ? "coefficients" : "samples");
    else
        error_warn(error,
                   "the error is large, and none of the usual differences of convention fits");
    return true;
}

static void print_place(FILE *row, const trial *t, size_t worst)
{
    if (t->forward) {
        int l = 0, m = 0;
        coefficient_place(&l, &m, worst);
        (void)fprintf(row, ",%d,%d\n", l, m);
        return;
    }
    double theta = 0, phi = 0;
    trial_place(&theta, &phi, t, worst);
    (void)fprintf(row, ",%.17g,%.17g\n", theta, phi);
}

static bool write_verdict(results_target to, const trial *t, const verdict *v,
                          const convention *found, const provenance *origin, failure *error)
{
    results table;
    to.bare = true;
    if (!results_open(&table, &to, "verify", error))
        return false;
    results_value(&table, "truth_precision", "%ld", (long)v->truth.precision);
    results_text(&table, "convention", found->name);
    results_provenance(&table, origin);
    results_columns(&table, t->forward ? MEASURE_COLUMNS ",bits_lost,l,m"
                                       : MEASURE_COLUMNS ",bits_lost,theta,phi");
    for (int i = 0; i < MEASURE_COUNT; i++)
        (void)fprintf(table.row, "%s,", magnitude_format(v->errors.value[i], PRINTED_DIGITS).text);
    (void)fprintf(table.row, "%.2f", v->bits_lost);
    print_place(table.row, t, v->errors.worst);
    results_row_end(&table);
    return results_close(&table, true, error);
}

/* The row and the picture are kept, since they say what is wrong. */
static bool apply_tolerance(const verdict *v, magnitude limit, const arguments *args,
                            failure *error)
{
    const magnitude worst = v->errors.value[MEASURE_MAX];
    return !magnitude_less(limit, worst) ||
           (output_group_end(true, error) &&
            FAIL(error, "the largest error, %s, is above the tolerance of %.80s",
                 magnitude_format(worst, 3).text, argument(args, &TOLERANCE)));
}

static bool run(const arguments *args, failure *error)
{
    const char *image = argument(args, &OPTION_PLOT);
    job work;
    results_target to;
    magnitude limit;
    if (!job_begin(&work, args, error) || !results_target_of(&to, args, error) ||
        !read_tolerance(&limit, args, error) || !trial_plot_possible(image, error) ||
        !argument_excludes(args, &FORWARD, &POINTS, error))
        return false;
    trial t = {.forward = argument(args, &FORWARD), .engine = work.engine};
    verdict v = {0};
    convention found = {0};
    const bool ok = trial_read(&t, argument(args, &POINTS), &work, error) &&
                    trial_judge(&v, &t, error) && explain(&found, &t, &v, error) &&
                    (!image || trial_plot(image, &t, &v, error)) &&
                    write_verdict(to, &t, &v, &found, &work.write.origin, error) &&
                    apply_tolerance(&v, limit, args, error);
    numbers_destroy(&v.truth);
    trial_destroy(&t);
    return ok;
}

const command VERIFY_COMMAND = {
    .name = "verify",
    .usage = "COEFFS MAP",
    .min_operands = 2,
    .max_operands = 2,
    .summary = "judge another program's transform",
    .description =
        "Computes the true map of COEFFS, on MAP's own grid or at a table's own points and with 48 "
        "bits to spare, and measures MAP's error. With --forward it measures the error of COEFFS "
        "instead. The row ends with the bits lost and the worst place. A NaN is an infinite "
        "error.\n"
        "When the error is large it tries the usual differences of convention, and names those "
        "that fit.",
    .options = {&FORWARD, &TOLERANCE, &OPTION_PLOT, &POINTS, &OPTION_LMAX, &OPTION_SPIN,
                OPTIONS_GRID, OPTIONS_TABLES, &OPTION_MAX_STEPS, &OPTION_THREADS, &OPTION_OUTPUT,
                &OPTION_RESULTS_FORMAT},
    .examples = {"spinsht inverse data:earth-topography.csv | spinsht verify "
                 "data:earth-topography.csv - --tolerance 1e-9",
                 "spinsht forward data:earth-relief-1deg.xyz -L 32 | spinsht verify - "
                 "data:earth-relief-1deg.xyz --forward --plot error.png"},
    .run = run,
};
