/* Errors at sizes that only double reaches quickly. */
#include "tests/core/fixture.h"
#include "tests/support/oracle.h"

static double round_trip_error(int lmax, int spin, spinsht_options options, uint64_t seed)
{
    options.size = sizeof options;
    sht_plan *plan = new_plan(lmax, spin, &options);
    cplx *flm = random_flm(lmax, spin, &seed), *back = new_cplxs(flm_count(lmax));
    cplx *map = new_cplxs(map_count(plan));
    REQUIRE(spinsht_inverse(plan, map, flm) == SPINSHT_OK);
    REQUIRE(spinsht_forward(plan, back, map) == SPINSHT_OK);
    double worst = 0;
    for (size_t i = 0; i < flm_count(lmax); i++)
        worst = fmax(worst, cabs(back[i] - flm[i]));
    spinsht_plan_destroy(plan);
    free(flm);
    free(back);
    free(map);
    return worst;
}

TEST(a_quadrature_round_trip_errs_by_less_than_1e_15_times_l)
{
    spinsht_kernel kernels[4];
    for (size_t k = available_kernels(kernels); k-- > 1;) {
        for (int lmax = 1; lmax < 200; lmax += 1 + lmax / 8) {
            const int spin = lmax % 3 == 0 ? 0 : lmax % 3 == 1 ? -1 : lmax / 2;
            const double error =
                round_trip_error(lmax, spin, (spinsht_options){.kernel = kernels[k]}, 1);
            CHECK(error < 1e-15 * lmax, "L %d, kernel %d: %g", lmax, kernels[k], error);
        }
    }
}

/* The paper's instability is kept: these errors were measured with an independent implementation.
 */
TEST(the_triangular_method_is_as_unstable_as_it_should_be)
{
    static const double expected[] = {1e-10, 5e-4, 6e8, 3e33, 2e82};
    spinsht_kernel kernels[4];
    for (size_t k = available_kernels(kernels); k-- > 0;) {
        const spinsht_options options = {.method = SPINSHT_METHOD_TRIANGULAR, .kernel = kernels[k]};
        for (size_t i = 0; i < COUNT(expected); i++) {
            const double error = round_trip_error(16 << i, 0, options, 2);
            CHECK(fabs(log10(error / expected[i])) < 2, "L %d, kernel %d: %g", 16 << i, kernels[k],
                  error);
        }
    }
}

/* The first point of ring t against Wigner's explicit sum. */
static void check_ring(const sht_plan *plan, const cplx *map, int l, int m, size_t t)
{
    mpfr_t theta, y;
    mpfr_inits2(100, theta, y, NULL);
    mpfr_const_pi(theta, MPFR_RNDN);
    mpfr_mul_ui(theta, theta, 2 * t + 1, MPFR_RNDN);
    mpfr_div_ui(theta, theta, plan->grid.nphi, MPFR_RNDN);
    oracle_harmonic(y, plan->spin, l, m, theta);
    const cplx expected = mpfr_get_d(y, MPFR_RNDN) * cexp(I * M_PI * m / (double)plan->grid.nphi);
    const double error = cabs(map[t * plan->grid.nphi] - expected);
    CHECK(error < 1e-14, "kernel %d, ring %zu: %g", plan->kernel->id, t, error);
    mpfr_clears(theta, y, NULL);
}

/* Δˡ(r,1080) starts below double's range for r near 1080, and matters by l = 1560. */
TEST(the_best_kernel_is_right_past_the_underflow)
{
    const int lmax = 1560, m = 1080;
    sht_plan *plan = new_plan(lmax, 2, NULL);
    cplx *flm = new_cplxs(flm_count(lmax)), *map = new_cplxs(map_count(plan));
    flm[flm_index(lmax, m)] = 1;
    REQUIRE(spinsht_inverse(plan, map, flm) == SPINSHT_OK);
    for (size_t t = 100; t <= (size_t)lmax; t += 292)
        check_ring(plan, map, lmax, m, t);
    REQUIRE(spinsht_forward(plan, flm, map) == SPINSHT_OK);
    CHECK(cabs(flm[flm_index(lmax, m)] - 1) < 1e-14, "it did not come back");
    spinsht_plan_destroy(plan);
    free(flm);
    free(map);
}
