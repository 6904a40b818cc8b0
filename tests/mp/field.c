#include "tests/mp/field.h"

#include "backend/arrays.h"

#include <math.h>

field zero_field(size_t count, long precision)
{
    const field f = {cplxs_create(count, precision), count};
    REQUIRE(f.at != NULL);
    return f;
}

field random_field(size_t count, long precision, unsigned long seed)
{
    const field f = zero_field(count, precision);
    gmp_randstate_t state;
    REQUIRE(gmp_randinit_lc_2exp_size(state, 128));
    gmp_randseed_ui(state, seed);
    for (real *x = cplx_re(f.at); x < cplx_re(f.at + count); x++) {
        mpfr_urandom(x, state, MPFR_RNDZ);
        real_alternate(x, (long)gmp_urandomb_ui(state, 1));
    }
    gmp_randclear(state);
    return f;
}

void scale_field(field f, long exponent)
{
    for (size_t i = 0; i < f.count; i++)
        mpc_mul_2si(f.at + i, f.at + i, exponent, MPC_RNDNN);
}

sht_plan *plan_at(int lmax, int spin, long precision, spinsht_options options)
{
    sht_plan *plan = NULL;
    options.size = sizeof options;
    REQUIRE(spinsht_mp_plan_create(&plan, lmax, spin, precision, &options) == SPINSHT_OK);
    return plan;
}

size_t input_count(const sht_plan *plan, direction way)
{
    return way == INVERSE || way == FORWARD_ADJOINT ? flm_count(plan->lmax) : map_count(plan);
}

field transformed(const sht_plan *plan, direction way, field in, long precision)
{
    static spinsht_status (*const run[])(const sht_plan *, cplx *, const cplx *) = {
        spinsht_mp_inverse, spinsht_mp_forward, spinsht_mp_inverse_adjoint,
        spinsht_mp_forward_adjoint};
    const field out =
        zero_field(map_count(plan) + flm_count(plan->lmax) - input_count(plan, way), precision);
    REQUIRE(run[way](plan, out.at, in.at) == SPINSHT_OK);
    return out;
}

/* Exponents stay integers, since they may be too large for a double to tell apart. */
double bits_lost(field got, field expected, long precision)
{
    if (!cplxs_are_finite(got.at, got.count) || !cplxs_are_finite(expected.at, got.count))
        return INFINITY;
    mpfr_t difference, worst;
    mpfr_inits2(53, difference, worst, NULL);
    mpfr_set_zero(worst, 1);
    const real *a = cplx_cre(got.at), *b = cplx_cre(expected.at), *largest = b;
    for (size_t i = 0; i < 2 * got.count; i++) {
        real_sub(difference, a + i, b + i);
        if (real_cmp_abs(difference, worst) > 0)
            real_set(worst, difference);
        largest = real_cmp_abs(b + i, largest) > 0 ? b + i : largest;
    }
    long exponent = 0;
    if (real_sign(worst) != 0)
        real_div(worst, worst, largest);
    const double fraction = mpfr_get_d_2exp(&exponent, worst, MPFR_RNDN);
    mpfr_clears(difference, worst, NULL);
    return log2(fabs(fraction)) + (double)(exponent + precision);
}
