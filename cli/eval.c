#include "cli/certify.h"
#include "cli/commands.h"
#include "cli/results.h"

#include "field/operators.h"
#include "io/formats/points.h"

static const option THETA = {"theta", 0, "ANGLE", "the colatitude, such as 0.7, 40deg or pi/4"};
static const option PHI = {"phi", 0, "ANGLE", "the longitude"};
static const option POINTS = {"points", 0, "FILE",
                              "a table of points, with the columns theta and phi, or lon and lat"};

static bool check_usage(const arguments *args, failure *error)
{
    if (argument(args, &POINTS))
        return argument_excludes(args, &POINTS, &THETA, error) &&
               argument_excludes(args, &POINTS, &PHI, error);
    return (argument(args, &THETA) && argument(args, &PHI)) ||
           FAIL_USAGE(error, "eval needs --theta and --phi, or --points");
}

static bool get_points(sphere_points *points, const job *work, mpfr_prec_t precision,
                       failure *error)
{
    const char *path = argument(work->args, &POINTS);
    if (!path)
        return points_create(points, 1, precision, error) &&
               job_angle(&points->theta, 0, work, &THETA, error) &&
               job_angle(&points->phi, 0, work, &PHI, error) &&
               (points_colatitude_valid(points, 0) ||
                FAIL_USAGE(error, "--theta is a colatitude, in 0..pi or 0deg..180deg, not '%.80s'",
                           argument(work->args, &THETA)));
    input source;
    const bool ok =
        input_open(&source, path, error) &&
        points_read(points, &source, precision, argument(work->args, &OPTION_DEGREES), error);
    input_close(&source);
    return ok;
}

/* A certified value is for the angles as given, which are written at its own precision. */
static bool evaluate(numbers *values, certificate *c, sphere_points *points,
                     const coefficients *flm, const job *work, failure *error)
{
    if (!work->read.enclosure)
        return operator_eval(values, flm, &points->theta, &points->phi, &work->engine, error);
    return certify_eval(values, &c->radii, flm, &c->given, points, &work->engine, error) &&
           numbers_recast(&points->theta, false, c->given.bits, error) &&
           numbers_recast(&points->phi, false, c->given.bits, error);
}

static bool run(const arguments *args, failure *error)
{
    job work;
    results_target to;
    coefficients flm = {0};
    sphere_points points = {0};
    numbers values = {0};
    certificate proof = {0};
    const bool ok = check_usage(args, error) && job_begin(&work, args, error) &&
                    results_target_of(&to, args, error) &&
                    certificate_begin(&proof, &work, error) &&
                    coefficients_load(&flm, args->operands[0], &work.read, error) &&
                    get_points(&points, &work, flm.values.precision, error) &&
                    evaluate(&values, &proof, &points, &flm, &work, error) &&
                    points_write(&to, &points, &values, &flm, &work.write, error);
    certificate_destroy(&proof);
    numbers_destroy(&values);
    points_destroy(&points);
    coefficients_destroy(&flm);
    return ok;
}

const command EVAL_COMMAND = {
    .name = "eval",
    .usage = "COEFFS",
    .min_operands = 1,
    .max_operands = 1,
    .summary = "a field's values at any points",
    .description =
        "Sums a field's harmonics at one point or at a table of them, poles included, "
        "and writes theta,phi,re,im in radians. Angles are read at the working precision.",
    .options = {&THETA, &PHI, &POINTS, &OPTION_DEGREES, OPTIONS_FIELD, &OPTION_CERTIFY,
                &OPTION_KERNEL, &OPTION_THREADS, OPTIONS_TABLES, &OPTION_OUTPUT,
                &OPTION_RESULTS_FORMAT},
    .examples = {"spinsht eval data:earth-topography.csv --theta 62deg --phi 87deg",
                 "spinsht random -L 8 -s 2 | spinsht eval - --theta 2e-10 --phi 0.3 --digits 50"},
    .run = run,
};
