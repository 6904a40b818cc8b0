/* The tuned kernels keep exponents apart from MPFR's, and must still respect its range. */
#include "base/threads.h"
#include "tests/mp/field.h"

static const long LIMIT = 1000;

static void with_narrow_range(void (*check)(spinsht_kernel kernel))
{
    const mpfr_exp_t emin = mpfr_get_emin(), emax = mpfr_get_emax();
    mpfr_set_emin(-LIMIT);
    mpfr_set_emax(LIMIT);
    spinsht_kernel kernels[4];
    for (size_t k = available_kernels(kernels); k-- > 1;)
        check(kernels[k]);
    mpfr_set_emin(emin);
    mpfr_set_emax(emax);
}

/* 200! is above 2^1200. */
static void check_round_trip(spinsht_kernel kernel)
{
    sht_plan *plan = plan_at(100, 0, 64, (spinsht_options){.kernel = kernel});
    const field flm = random_field(flm_count(100), 64, 1);
    const field map = transformed(plan, INVERSE, flm, 64);
    const field back = transformed(plan, FORWARD, map, 64);
    CHECK(bits_lost(back, flm, 64) <= 4, "kernel %d: %g bits", kernel, bits_lost(back, flm, 64));
    free(flm.at);
    free(map.at);
    free(back.at);
    spinsht_mp_plan_destroy(plan);
}

TEST(factorials_beyond_the_exponent_range_do_no_harm)
{
    with_narrow_range(check_round_trip);
}

static void check_overflow(spinsht_kernel kernel)
{
    sht_plan *plan = plan_at(20, 0, 64, (spinsht_options){.kernel = kernel});
    const field flm = random_field(flm_count(20), 64, 1), map = zero_field(map_count(plan), 64);
    scale_field(flm, LIMIT);
    CHECK(spinsht_mp_inverse(plan, map.at, flm.at) == SPINSHT_ERR_NOT_FINITE, "kernel %d", kernel);
    free(flm.at);
    free(map.at);
    spinsht_mp_plan_destroy(plan);
}

TEST(overflow_is_reported)
{
    with_narrow_range(check_overflow);
}

/* OpenMP lends the same threads to the caller's own parallel regions. */
static mpfr_exp_t least_emax_of_two_threads(void)
{
    mpfr_exp_t least = mpfr_get_emax();
#pragma omp parallel num_threads(2) reduction(min : least)
    least = mpfr_get_emax() < least ? mpfr_get_emax() : least;
    return least;
}

static void plan_on_two_threads(spinsht_kernel kernel)
{
    spinsht_mp_plan_destroy(plan_at(20, 0, 64, (spinsht_options){.kernel = kernel, .threads = 2}));
}

TEST(other_threads_get_their_own_flags_back)
{
    SKIP_UNLESS(threads_usable(2) == 2, "there is only one thread");
    mpfr_flags_t raised = 0;
    for (int trial = 0; trial < 10; trial++) {
#pragma omp parallel num_threads(2)
        mpfr_clear_flags();
        plan_on_two_threads(SPINSHT_KERNEL_REFERENCE);
        mpfr_clear_flags();
#pragma omp parallel num_threads(2) reduction(| : raised)
        raised |= mpfr_flags_save();
    }
    CHECK(raised == 0, "a thread was left with the flags %u", raised);
}

TEST(other_threads_get_their_own_range_back)
{
    SKIP_UNLESS(threads_usable(2) == 2, "there is only one thread");
    with_narrow_range(plan_on_two_threads);
    const mpfr_exp_t least = least_emax_of_two_threads();
    CHECK(least == mpfr_get_emax(), "a thread was left with emax = %ld", least);
}

/* The binomial coefficient at the start is built up in steps of as much as 2^576. */
TEST(wigners_d_reports_an_overflow_in_the_range_of_single_precision)
{
    const mpfr_exp_t emax = mpfr_get_emax();
    real *d = new_reals(402), *beta = d + 401;
    real_set_si(beta, 1);
    mpfr_set_emax(128);
    const spinsht_status status = spinsht_mp_wigner_d(d, 400, 400, 0, beta);
    mpfr_set_emax(emax);
    CHECK(status == SPINSHT_ERR_NOT_FINITE, "status %d", status);
    free(d);
}
