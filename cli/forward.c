#include "cli/commands.h"
#include "cli/job.h"

#include "field/measures.h"

#include <math.h>

static const option ADJOINT = {"adjoint", 0, NULL,
                               "apply the conjugate transpose of the inverse transform instead"};
static const option RESIDUAL = {"residual", 0, NULL,
                                "print how much of the map the band limit leaves out"};

/* Warns if the method loses too many bits. It amplifies the samples' rounding as it does its own,
 * so the lesser of the two precisions counts. */
static void warn_of_loss(const job *work, const sphere_map *map, failure *error)
{
    const spinsht_method method = work->engine.method;
    const mpfr_prec_t working = precision_bits(map->values.precision);
    const mpfr_prec_t bits = map->sample_bits < working ? map->sample_bits : working;
    const double lost = spinsht_expected_bits_lost(method, map->lmax, map->spin);
    const bool ruined = method == SPINSHT_METHOD_TRIANGULAR && lost > (double)bits / 2;
    const bool short_of_digits = work->digits * log2(10) > (double)bits - lost;
    const int digits = work->digits ? work->digits : 15;
    const mpfr_prec_t needed = bits_for_digits(digits, method, map->lmax, map->spin);
    const magnitude expected = magnitude_of(exp2(lost - floor(lost)), (long)lost - bits);
    if (work->digits ? short_of_digits : ruined)
        error_warn(error,
                   "the %s method loses about %.0f bits at L = %d, and the %s %ld: expect an error "
                   "of about %s times the coefficients' size. %s the map and this transform with "
                   "--precision %ld for %d digits",
                   method_name(method), lost, map->lmax,
                   bits < working ? "map's samples have only" : "arithmetic has", (long)bits,
                   magnitude_format(expected, 1).text,
                   method == SPINSHT_METHOD_TRIANGULAR ? "Use --method quadrature, or make both"
                                                       : "Make both",
                   (long)needed, digits);
}

/* A finer grid can hold degrees above L, and the triangle amplifies them as it does rounding. */
static void warn_of_excess(const job *work, const sphere_map *map, failure *error)
{
    const int resolved = spinsht_grid_lmax(map->grid.kind, map->grid.ntheta, map->grid.nphi);
    if (work->engine.method != SPINSHT_METHOD_TRIANGULAR || resolved <= map->lmax)
        return;
    const double lost = spinsht_expected_bits_lost(work->engine.method, map->lmax, map->spin);
    error_warn(error,
               "the grid resolves degree %d, and whatever the map holds above L = %d is amplified "
               "up to about 1e%.0f times, at any precision. Unless the map is band-limited to L, "
               "use --method quadrature",
               resolved, map->lmax, lost * log10(2));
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
                      "residual at L = %d, over the %zu x %zu samples: rms %s, max %s, "
                      "relative rms %s\n",
                      flm->lmax, map->grid.ntheta, map->grid.nphi,
                      magnitude_format(left.value[MEASURE_RMS], 6).text,
                      magnitude_format(left.value[MEASURE_MAX], 6).text,
                      magnitude_format(left.value[MEASURE_RELRMS], 6).text);
    map_destroy(&limited);
    return ok;
}

static bool analyse(const job *work, const sphere_map *map, failure *error)
{
    const bool adjoint = argument(work->args, &ADJOINT);
    warn_of_loss(work, map, error);
    warn_of_excess(work, map, error);
    transform t;
    coefficients flm = {0};
    bool ok = transform_create(&t, map->lmax, map->spin, map->values.precision, &map->grid,
                               &work->engine, error) &&
              (adjoint ? transform_inverse_adjoint : transform_forward)(&flm, &t, map, error);
    if (ok)
        job_report_time(work, &t, adjoint ? "adjoint" : "forward");
    ok = ok && (!argument(work->args, &RESIDUAL) || report_residual(&t, map, &flm, error)) &&
         coefficients_save(work->output, &flm, &work->write, error);
    coefficients_destroy(&flm);
    transform_destroy(&t);
    return ok;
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
    work.write.origin.method =
        argument(args, &ADJOINT) ? "adjoint" : method_name(work.engine.method);
    sphere_map map;
    const bool ok =
        map_load(&map, args->operands[0], &work.read, error) && analyse(&work, &map, error);
    map_destroy(&map);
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
        "the highest that the grid resolves.\n"
        "The triangular method loses about 1.27 L bits, which the map must carry as well "
        "as the arithmetic; it warns when that is more than half of them.",
    .options = {OPTIONS_FIELD, &OPTION_METHOD, &RESIDUAL, &ADJOINT, OPTIONS_GRID, &OPTION_WIGNER,
                &OPTION_KERNEL, &OPTION_THREADS, &OPTION_TIME, &OPTION_NORM,
                &OPTION_CONDON_SHORTLEY, OPTIONS_WRITE},
    .examples =
        {"spinsht forward data:earth-relief-1deg.xyz -L 128 --residual -o earth.csv",
         "spinsht random -L 32 -p 128 | spinsht inverse - | spinsht forward - --method triangular"},
    .run = run,
};
