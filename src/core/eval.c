/* Many points are a non-uniform FFT on the torus: divide F(m,r) by the window's Fourier transform
 * in both m and r, synthesise on a fine grid, and interpolate there with the window. */
#include "backend/arrays.h"
#include "backend/index.h"
#include "base/float_guard.h"
#include "core/angle.h"
#include "core/options.h"
#include "core/planner.h"
#include "core/steps.h"
#include "core/transform.h"
#include "core/window.h"

/* The direct sum is kept wherever it takes only moments, or not much longer. */
static bool are_few(size_t count, int lmax)
{
    return count <= 32 || (double)count * (double)flm_count(lmax) <= 4e6;
}

static spinsht_status interpolate(eval_interpolation *gather, const eval_points *at,
                                  const cplx *flm, int lmax, const spinsht_options *given)
{
    const long precision = cplx_precision(at->values);
    const size_t steps = window_steps(int_max(lmax, EVAL_TAPS)), count = (steps / 2 + 1) * steps;
    spinsht_options options = {sizeof options,          SPINSHT_GRID_CC, .kernel = given->kernel,
                               .ntheta = steps / 2 + 1, .nphi = steps,   .threads = given->threads};
    options.progress = given->progress;
    options.progress_data = given->progress_data;
    size_t bytes = 0;
    spinsht_status status = plan_memory_at(&bytes, lmax, at->spin, precision, &options);
    if (status != SPINSHT_OK ||
        !memory_suffices((double)bytes + (double)cplxs_room(count, precision)))
        return SPINSHT_ERR_MEMORY;
    sht_plan *plan = NULL;
    real *boost = window_boosts(lmax, steps, EVAL_TAPS, precision);
    void *block = memory_create(cplxs_room(count, precision));
    cplx *map = block ? cplxs_place(block, count, precision) : NULL;
    status = boost && map ? plan_create_at(&plan, lmax, at->spin, precision, &options)
                          : SPINSHT_ERR_MEMORY;
    if (status == SPINSHT_OK)
        status = transform_filtered((transform_call){plan, 2, map, flm, 0, 0.5}, boost);
    SPINSHT(plan_destroy)(plan);
    if (status == SPINSHT_OK)
        status = gather(at, map, steps, parallel_team_of(given, 0.5, 1));
    free(boost);
    free(block);
    return status;
}

/* If the fine grid would not fit in memory, the direct sum still does. */
static spinsht_status run(const eval_points *at, const cplx *flm, int lmax, spinsht_options options)
{
    const kernel_class *kernel = kernel_for_operator(options.kernel, cplx_precision(at->values));
    eval_interpolation *gather = kernel ? steps_tuned(kernel->id).points : NULL;
    if (gather && !are_few(at->count, lmax)) {
        options.kernel = kernel->id;
        const spinsht_status status = interpolate(gather, at, flm, lmax, &options);
        if (status != SPINSHT_ERR_MEMORY)
            return status;
    }
    return eval_directly(at, flm, lmax, parallel_team_of(&options, 0, 1));
}

spinsht_status SPINSHT(eval)(cplx *values, const cplx *flm, int lmax, int spin, const real *theta,
                             const real *phi, size_t count, const spinsht_options *options)
{
    FLOAT_GUARD;
    spinsht_options resolved;
    spinsht_status status = check_degree_and_spin(lmax, spin);
    if (status == SPINSHT_OK)
        status = options_resolve(&resolved, options);
    if (status != SPINSHT_OK || count == 0)
        return status;
    if (!values || !flm || !theta || !phi)
        return SPINSHT_ERR_ARGUMENT;
    status = check_angles(theta, count);
    if (status == SPINSHT_OK)
        status = check_angles(phi, count);
    if (status == SPINSHT_OK)
        status = run(&(eval_points){spin, theta, phi, count, values}, flm, lmax, resolved);
    return status == SPINSHT_OK && !cplxs_are_finite(values, count) ? SPINSHT_ERR_NOT_FINITE
                                                                    : status;
}
