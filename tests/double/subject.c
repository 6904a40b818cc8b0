#include "tests/core/subject.h"

#include "mp/api/exact_double.h"

const long PRECISION = DBL_MANT_DIG;

spinsht_status subject_plan(sht_plan **plan, int lmax, int spin, const spinsht_options *options)
{
    return spinsht_plan_create(plan, lmax, spin, options);
}

spinsht_status subject_memory(size_t *bytes, int lmax, int spin, const spinsht_options *options)
{
    return spinsht_plan_memory(bytes, lmax, spin, options);
}

spinsht_status subject_delta(delta_source **delta, int lmax, spinsht_wigner wigner)
{
    return wigner == SPINSHT_WIGNER_EXACT ? exact_delta_in_double(delta, lmax)
                                          : spinsht_delta_create(delta, lmax, wigner);
}

void subject_use_delta(spinsht_options *options, const delta_source *delta)
{
    options->delta = delta;
}

spinsht_status subject_wigner_d(real *d, int lmax, int m, int n, const real *beta)
{
    return spinsht_wigner_d(d, lmax, m, n, *beta);
}

spinsht_status subject_rotate(cplx *rotated, const cplx *flm, int lmax, const real *euler,
                              const spinsht_options *options)
{
    return spinsht_rotate(rotated, flm, lmax, euler[0], euler[1], euler[2], options);
}

void real_from_mpfr(real *z, mpfr_srcptr x)
{
    *z = mpfr_get_d(x, MPFR_RNDN);
}

void real_to_mpfr(mpfr_ptr z, const real *x)
{
    mpfr_set_d(z, *x, MPFR_RNDN);
}
