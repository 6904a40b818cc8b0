/* The functions of spinsht_mp.h whose arguments differ from their namesakes' in double. */
#include "core/options.h"
#include "core/plan.h"
#include "core/rotate.h"
#include "core/wigner.h"

#include <float.h>

static bool is_usable(mpfr_prec_t precision)
{
    return precision >= 2 && precision <= SPINSHT_MAX_PRECISION;
}

static spinsht_status outline_of(sht_plan *outline, int lmax, int spin, mpfr_prec_t precision,
                                 const spinsht_options *given)
{
    if (!is_usable(precision))
        return SPINSHT_ERR_PRECISION;
    spinsht_options options;
    const spinsht_status status = options_resolve(&options, given);
    if (status != SPINSHT_OK)
        return status;
    if (options.delta && !options.mp_delta)
        return SPINSHT_ERR_OPTIONS; /* only the other library's member is set */
    return plan_outline(outline, lmax, spin, precision, &options, options.mp_delta);
}

spinsht_status spinsht_mp_plan_create(spinsht_mp_plan **plan, int lmax, int spin,
                                      mpfr_prec_t precision, const spinsht_options *options)
{
    if (!plan)
        return SPINSHT_ERR_ARGUMENT;
    *plan = NULL;
    sht_plan outline;
    const spinsht_status status = outline_of(&outline, lmax, spin, precision, options);
    if (status != SPINSHT_OK)
        return status;
    if (outline.options.mp_phi0 || !outline.options.phi0)
        return plan_build(plan, &outline, outline.options.mp_phi0);
    MPFR_DECL_INIT(phi0, DBL_MANT_DIG);
    mpfr_set_d(phi0, *outline.options.phi0, MPFR_RNDN);
    return plan_build(plan, &outline, phi0);
}

spinsht_status spinsht_mp_plan_memory(size_t *bytes, int lmax, int spin, mpfr_prec_t precision,
                                      const spinsht_options *options)
{
    if (!bytes)
        return SPINSHT_ERR_ARGUMENT;
    sht_plan outline;
    const spinsht_status status = outline_of(&outline, lmax, spin, precision, options);
    if (status == SPINSHT_OK)
        *bytes = plan_estimate(&outline);
    return status;
}

spinsht_status spinsht_mp_delta_create(spinsht_mp_delta **delta, int lmax, mpfr_prec_t precision,
                                       spinsht_wigner wigner)
{
    if (!delta)
        return SPINSHT_ERR_ARGUMENT;
    *delta = NULL;
    if (!is_usable(precision))
        return SPINSHT_ERR_PRECISION;
    const delta_kind *kind = NULL;
    const spinsht_status status = delta_kind_of(&kind, wigner);
    return status == SPINSHT_OK ? delta_create(delta, kind, lmax, precision) : status;
}

spinsht_status spinsht_mp_wigner_d(mpfr_ptr d, int lmax, int m, int n, mpfr_srcptr beta)
{
    return wigner_column(d, lmax, m, n, beta);
}

spinsht_status spinsht_mp_rotate(mpc_ptr rotated, mpc_srcptr flm, int lmax, mpfr_srcptr alpha,
                                 mpfr_srcptr beta, mpfr_srcptr gamma,
                                 const spinsht_options *options)
{
    return rotate_coefficients(rotated, flm, lmax, alpha, beta, gamma, options);
}
