#include "cli/commands.h"
#include "cli/each_field.h"

#include "field/loss.h"
#include "field/measures.h"

static const option ADJOINT = {"adjoint", 0, NULL,
                               "apply the conjugate transpose of the inverse transform instead"};
static const option RESIDUAL = {"residual", 0, NULL,
                                "print how much of the map the band limit leaves out"};

static void warn_of_loss(const job *work, const sphere_map *map, failure *error)
{
    const map_grid *grid = &map->grid;
    loss_warn(&(loss_case){.method = work->engine.method,
                           .lmax = map->lmax,
                           .spin = map->spin,
                           .precision = map->values.precision,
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
        warn_of_loss(work, map, error);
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

static bool run(const arguments *args, failure *error)
{
    job work;
    if (!job_begin(&work, args, error) || !job_expects(&work, HOLDS_COEFFICIENTS, error) ||
        !job_writes_table_if(&work, &OPTION_NORM, error) ||
        !argument_excludes(args, &ADJOINT, &RESIDUAL, error) ||
        !argument_excludes(args, &ADJOINT, &OPTION_METHOD, error))
        return false;
    work.transforms = true;
    work.read.analysed = !argument(args, &ADJOINT);
    work.write.origin.method =
        argument(args, &ADJOINT) ? "adjoint" : method_name(work.engine.method);
    analysis state = {.write = &work.write};
    const bool ok = each_field(&(field_work){HOLDS_MAP, HOLDS_COEFFICIENTS, analyse, &state}, NULL,
                               &work, error);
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
    .options = {OPTIONS_FIELD, &OPTION_METHOD, &RESIDUAL, &ADJOINT, OPTIONS_GRID, OPTIONS_CHOOSE,
                &OPTION_FILL, &OPTION_MAX_STEPS, &OPTION_WIGNER, &OPTION_KERNEL, &OPTION_THREADS,
                &OPTION_TIME, &OPTION_NORM, &OPTION_CONDON_SHORTLEY, OPTIONS_WRITE},
    .examples =
        {"spinsht forward data:earth-relief-1deg.xyz -L 128 --residual -o earth.csv",
         "spinsht random -L 16 | spinsht inverse - --nside 8 | spinsht forward -",
         "spinsht random -L 32 -p 128 | spinsht inverse - | spinsht forward - --method triangular"},
    .run = run,
};
