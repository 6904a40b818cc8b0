#include "tests/core/subject.h"

/* Not a whole number of limbs, and far enough from double to expose a constant that went through
 * it. */
const long PRECISION = 150;

spinsht_status subject_plan(sht_plan **plan, int lmax, int spin, const spinsht_options *options)
{
    return spinsht_mp_plan_create(plan, lmax, spin, PRECISION, options);
}

spinsht_status subject_memory(size_t *bytes, int lmax, int spin, const spinsht_options *options)
{
    return spinsht_mp_plan_memory(bytes, lmax, spin, PRECISION, options);
}

spinsht_status subject_delta(delta_source **delta, int lmax, spinsht_wigner wigner)
{
    return spinsht_mp_delta_create(delta, lmax, PRECISION, wigner);
}

void subject_use_delta(spinsht_options *options, const delta_source *delta)
{
    options->mp_delta = delta;
}

spinsht_status subject_wigner_d(real *d, int lmax, int m, int n, const real *beta)
{
    return spinsht_mp_wigner_d(d, lmax, m, n, beta);
}

spinsht_status subject_rotate(cplx *rotated, const cplx *flm, int lmax, const real *euler,
                              const spinsht_options *options)
{
    return spinsht_mp_rotate(rotated, flm, lmax, euler, euler + 1, euler + 2, options);
}

void real_from_mpfr(real *z, mpfr_srcptr x)
{
    mpfr_set(z, x, MPFR_RNDN);
}

void real_to_mpfr(mpfr_ptr z, const real *x)
{
    mpfr_set(z, x, MPFR_RNDN);
}
