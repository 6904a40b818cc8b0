/* The public functions whose arguments differ from the multiprecision library's. The core defines
 * the others for both. */
#include "core/delta.h"
#include "core/planner.h"
#include "core/rotate.h"
#include "core/wigner.h"

spinsht_status spinsht_plan_create(spinsht_plan **plan, int lmax, int spin,
                                   const spinsht_options *options)
{
    return plan_create_at(plan, lmax, spin, DBL_MANT_DIG, options);
}

spinsht_status spinsht_plan_memory(size_t *bytes, int lmax, int spin,
                                   const spinsht_options *options)
{
    return plan_memory_at(bytes, lmax, spin, DBL_MANT_DIG, options);
}

spinsht_status spinsht_delta_create(spinsht_delta **delta, int lmax, spinsht_wigner wigner)
{
    return delta_create_named(delta, lmax, DBL_MANT_DIG, wigner);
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
