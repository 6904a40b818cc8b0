/* The functions of spinsht.h whose arguments differ from their namesakes' in multiprecision. */
#include "core/options.h"
#include "core/plan.h"
#include "core/rotate.h"
#include "core/wigner.h"

static spinsht_status outline_of(sht_plan *outline, int lmax, int spin,
                                 const spinsht_options *given)
{
    spinsht_options options;
    const spinsht_status status = options_resolve(&options, given);
    if (status != SPINSHT_OK)
        return status;
    if ((options.mp_phi0 && !options.phi0) || (options.mp_delta && !options.delta))
        return SPINSHT_ERR_OPTIONS; /* only the other library's member is set */
    return plan_outline(outline, lmax, spin, DBL_MANT_DIG, &options, options.delta);
}

spinsht_status spinsht_plan_create(spinsht_plan **plan, int lmax, int spin,
                                   const spinsht_options *options)
{
    if (!plan)
        return SPINSHT_ERR_ARGUMENT;
    *plan = NULL;
    sht_plan outline;
    const spinsht_status status = outline_of(&outline, lmax, spin, options);
    return status == SPINSHT_OK ? plan_build(plan, &outline, outline.options.phi0) : status;
}

spinsht_status spinsht_plan_memory(size_t *bytes, int lmax, int spin,
                                   const spinsht_options *options)
{
    if (!bytes)
        return SPINSHT_ERR_ARGUMENT;
    sht_plan outline;
    const spinsht_status status = outline_of(&outline, lmax, spin, options);
    if (status == SPINSHT_OK)
        *bytes = plan_estimate(&outline);
    return status;
}

/* Exact Δ needs GMP, which this library does without. */
const delta_kind *delta_exact_kind(void)
{
    return NULL;
}

spinsht_status spinsht_delta_create(spinsht_delta **delta, int lmax, spinsht_wigner wigner)
{
    if (!delta)
        return SPINSHT_ERR_ARGUMENT;
    *delta = NULL;
    const delta_kind *kind = NULL;
    const spinsht_status status = delta_kind_of(&kind, wigner);
    return status == SPINSHT_OK ? delta_create(delta, kind, lmax, DBL_MANT_DIG) : status;
}

spinsht_status spinsht_wigner_d(double *d, int lmax, int m, int n, double beta)
{
    return wigner_column(d, lmax, m, n, &beta);
}

spinsht_status spinsht_rotate(spinsht_complex *rotated, const spinsht_complex *flm, int lmax,
                              double alpha, double beta, double gamma,
                              const spinsht_options *options)
{
    return rotate_coefficients(rotated, flm, lmax, &alpha, &beta, &gamma, options);
}
