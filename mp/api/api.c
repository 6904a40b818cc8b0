/* The public functions whose arguments differ from the double library's. The core defines the
 * others for both. */
#include "core/delta.h"
#include "core/planner.h"
#include "core/rotate.h"
#include "core/wigner.h"

spinsht_status spinsht_mp_plan_create(spinsht_mp_plan **plan, int lmax, int spin,
                                      mpfr_prec_t precision, const spinsht_options *options)
{
    return plan_create_at(plan, lmax, spin, precision, options);
}

spinsht_status spinsht_mp_plan_memory(size_t *bytes, int lmax, int spin, mpfr_prec_t precision,
                                      const spinsht_options *options)
{
    return plan_memory_at(bytes, lmax, spin, precision, options);
}

spinsht_status spinsht_mp_delta_create(spinsht_mp_delta **delta, int lmax, mpfr_prec_t precision,
                                       spinsht_wigner wigner)
{
    return delta_create_named(delta, lmax, precision, wigner);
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
