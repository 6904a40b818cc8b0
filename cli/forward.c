#include "cli/certify.h"
#include "cli/commands.h"
#include "cli/each_field.h"

#include "field/loss.h"
#include "field/measures.h"

static const option ADJOINT = {"adjoint", 0, NULL,
                               "apply the conjugate transpose of the inverse transform instead"};
static const option RESIDUAL = {"residual", 0, NULL,
                                "print how much of the map the band limit leaves out"};
static const option SAMPLE_ERROR = {
    "sample-error", 0, "X", "with --certify, take each part of each sample as known to +-X"};

static void warn_of_loss(const job *work, const sphere_map *map, mpfr_prec_t precision,
                         failure *error)
{
    const map_grid *grid = &map->grid;
    loss_warn(&(loss_case){.method = work->engine.method,
                           .lmax = map->lmax,
                           .spin = map->spin,
                           .precision = precision,
                           .sample_bits = map->sample_bits,
                           .digits = work->digits,
                           .resolved = spinsht_grid_lmax(grid->kind, grid->ntheta, grid->nphi)},
              error);
}

static bool report_residual(transform *t, const sphere_map *map, const coefficients *flm,
                            failure *error)
{
    sphere_map limited;
    measures left;
    const bool ok = transform_inverse(&limited, t, flm, error) &&
                    measures_of_numbers(&left, &map->values, &limited.values, 0, error);
    if (ok)
        (void)fprintf(stderr,
                      "residual at L = %d, over the %s samples: rms %s, max %s, "
                      "relative rms %s\n",
                      flm->lmax, map_grid_size(&map->grid).text,
                      magnitude_format(left.value[MEASURE_RMS], 6).text,
                      magnitude_format(left.value[MEASURE_MAX], 6).text,
                      magnitude_format(left.value[MEASURE_RELRMS], 6).text);
    map_destroy(&limited);
    return ok;
}

typedef struct {
    transform plan; /* which the first map sets up */
    write_options *write;
    certificate proof;
    numbers sample_error; /* empty unless it was given */
} analysis;

static bool analyse(any_field *result, const any_field *given, const job *work, void *context,
                    failure *error)
{
    analysis *state = context;
    transform *t = &state->plan;
    const sphere_map *map = &given->map;
    const bool adjoint = argument(work->args, &ADJOINT);
    if (!t->plan && !t->mp_plan) {
        if (!transform_create(t, map->lmax, map->spin, map->values.precision, &map->grid,
                              &work->engine, error))
            return false;
        warn_of_loss(work, map, map->values.precision, error);
    }
    if (!(adjoint ? transform_inverse_adjoint : transform_forward)(&result->flm, t, map, error))
        return false;
    job_report_time(work, t, adjoint ? "adjoint" : "forward");
    if (!adjoint && transform_fits(&map->grid)) {
        state->write->origin.method = "least-squares";
        note(work->args, "spinsht: least squares: %zu steps, relative residual %s", t->steps,
             magnitude_format(t->residual, 3).text);
    }
    return !argument(work->args, &RESIDUAL) || report_residual(t, map, &result->flm, error);
}

/* Exact samples have a narrow enclosure, of a result that may be far from their field's. */
static bool enclose(any_field *result, const any_field *given, const job *work, void *context,
                    failure *error)
{
    analysis *state = context;
    certificate *c = &state->proof;
    if (!state->sample_error.count && !c->given.radii.count)
        warn_of_loss(work, &given->map, c->given.bits, error);
    const bool ok = certify_forward(&result->flm, &c->radii, &given->map, &c->given,
                                    &state->sample_error, &work->engine, error);
    if (ok)
        certificate_judge(c, &result->flm.values, error);
    return ok;
}

static bool read_sample_error(numbers *bound, const arguments *args, failure *error)
{
    if (argument(args, &SAMPLE_ERROR) && !argument(args, &OPTION_CERTIFY))
        return FAIL_USAGE(error, "--sample-error needs --certify");
    return argument_bound(bound, args, &SAMPLE_ERROR, error);
}

static bool run(const arguments *args, failure *error)
{
    job work;
    analysis state = {.write = &work.write};
    if (!job_begin(&work, args, error) ||
        !argument_excludes(args, &OPTION_CERTIFY, &ADJOINT, error) ||
        !argument_excludes(args, &OPTION_CERTIFY, &RESIDUAL, error) ||
        !certificate_begin(&state.proof, &work, error) ||
        !job_expects(&work, HOLDS_COEFFICIENTS, error) ||
        !job_writes_table_if(&work, &OPTION_NORM, error) ||
        !argument_excludes(args, &ADJOINT, &RESIDUAL, error) ||
        !argument_excludes(args, &ADJOINT, &OPTION_METHOD, error))
        return false;
    work.transforms = true;
    work.read.analysed = !argument(args, &ADJOINT);
    work.write.origin.method =
        argument(args, &ADJOINT) ? "adjoint" : method_name(work.engine.method);
    const field_work each = {HOLDS_MAP, HOLDS_COEFFICIENTS, work.read.enclosure ? enclose : analyse,
                             &state};
    const bool ok = read_sample_error(&state.sample_error, args, error) &&
                    each_field(&each, NULL, &work, error);
    certificate_destroy(&state.proof);
    numbers_destroy(&state.sample_error);
    transform_destroy(&state.plan);
    return ok;
}

const command FORWARD_COMMAND = {
    .name = "forward",
    .usage = "MAP",
    .min_operands = 1,
    .max_operands = 1,
    .summary = "from a map to coefficients",
    .description =
        "Finds the harmonic coefficients of a map, whose grid is recognised from its "
        "coordinates. Without -L it goes to the degree that the file states, or else to "
        "the highest that the grid resolves. All times and levels of a NetCDF file "
        "are transformed, into a NetCDF output, unless --select takes one. On HEALPix, "
        "and on your own rings without weights, it is least squares.\n"
        "The triangular method loses about 1.27 L bits, which the map must carry as well "
        "as the arithmetic; it warns when that is more than half of them.",
    .options = {OPTIONS_FIELD, &OPTION_METHOD, &OPTION_CERTIFY, &SAMPLE_ERROR, &RESIDUAL, &ADJOINT,
                OPTIONS_GRID, OPTIONS_CHOOSE, &OPTION_FILL, &OPTION_MAX_STEPS, &OPTION_WIGNER,
                &OPTION_KERNEL, &OPTION_THREADS, &OPTION_TIME, &OPTION_NORM,
                &OPTION_CONDON_SHORTLEY, OPTIONS_WRITE},
    .examples =
        {"spinsht forward data:earth-relief-1deg.xyz -L 128 --residual -o earth.csv",
         "spinsht random -L 16 | spinsht inverse - --nside 8 | spinsht forward -",
         "spinsht random -L 32 -p 128 | spinsht inverse - | spinsht forward - --method triangular"},
    .run = run,
};
