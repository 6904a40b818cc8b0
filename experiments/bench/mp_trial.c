#include "experiments/bench/mp_trial.h"

#include "experiments/bench/harness.h"
#include "field/transform.h"

static void fill_coefficients(mp_trial *t)
{
    gmp_randstate_t state;
    gmp_randinit_mt(state);
    for (mpfr_ptr x = mpc_realref(t->flm + MP_TRIAL_SPIN * MP_TRIAL_SPIN);
         x < mpc_realref(t->flm + t->coefficients); x++) {
        mpfr_urandom(x, state, MPFR_RNDN);
        mpfr_setsign(x, x, (int)gmp_urandomb_ui(state, 1), MPFR_RNDN);
    }
    gmp_randclear(state);
}

bool mp_trial_create(mp_trial *t)
{
    t->options.size = sizeof t->options;
    t->options.threads += t->options.threads == 0;
    spinsht_status status =
        spinsht_mp_plan_memory(&t->plan_bytes, t->lmax, MP_TRIAL_SPIN, t->precision, &t->options);
    if (status == SPINSHT_ERR_UNSUPPORTED)
        return false;
    const double start = seconds_now();
    status = spinsht_mp_plan_create(&t->plan, t->lmax, MP_TRIAL_SPIN, t->precision, &t->options);
    t->planning_seconds = seconds_now() - start;
    bench_require(status == SPINSHT_OK, spinsht_strerror(status));

    t->coefficients = (size_t)(t->lmax + 1) * (size_t)(t->lmax + 1);
    t->points = spinsht_mp_plan_ntheta(t->plan) * spinsht_mp_plan_nphi(t->plan);
    t->flm = spinsht_mp_array_create(t->coefficients, t->precision);
    t->back = spinsht_mp_array_create(t->coefficients, t->precision);
    t->map = spinsht_mp_array_create(t->points, t->precision);
    bench_require(t->flm && t->back && t->map, "not enough memory");
    fill_coefficients(t);
    return true;
}

void mp_trial_destroy(mp_trial *t)
{
    spinsht_mp_plan_destroy(t->plan);
    spinsht_mp_array_destroy(t->flm, t->coefficients);
    spinsht_mp_array_destroy(t->back, t->coefficients);
    spinsht_mp_array_destroy(t->map, t->points);
}

void mp_trial_inverse(void *trial)
{
    const mp_trial *t = trial;
    const spinsht_status status = spinsht_mp_inverse(t->plan, t->map, t->flm);
    bench_require(status == SPINSHT_OK, spinsht_strerror(status));
}

void mp_trial_forward(void *trial)
{
    const mp_trial *t = trial;
    const spinsht_status status = spinsht_mp_forward(t->plan, t->back, t->map);
    bench_require(status == SPINSHT_OK, spinsht_strerror(status));
}

double mp_bits_apart(mpc_srcptr a, mpc_srcptr b, size_t count)
{
    mpfr_t difference, worst;
    mpfr_inits2(64, difference, worst, NULL);
    mpfr_set_zero(worst, 1);
    mpfr_srcptr x = mpc_realref(a), y = mpc_realref(b), largest = y;
    for (size_t i = 0; i < 2 * count; i++) {
        mpfr_sub(difference, x + i, y + i, MPFR_RNDN);
        mpfr_abs(difference, difference, MPFR_RNDN);
        mpfr_max(worst, worst, difference, MPFR_RNDN);
        largest = mpfr_cmpabs(y + i, largest) > 0 ? y + i : largest;
    }
    mpfr_div(worst, worst, largest, MPFR_RNDN);
    mpfr_abs(worst, worst, MPFR_RNDN);
    mpfr_log2(worst, worst, MPFR_RNDN);
    const double bits = mpfr_get_d(worst, MPFR_RNDN) + (double)mpfr_get_prec(y);
    mpfr_clears(difference, worst, NULL);
    return bits;
}
