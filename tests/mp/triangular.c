/* The paper's method is as unstable with a tuned kernel as with the reference one, and no more. */
#include "base/memory.h"
#include "tests/mp/field.h"

#include <math.h>

static double round_trip_loss(int lmax, int spin, long precision, spinsht_kernel kernel)
{
    sht_plan *plan =
        plan_at(lmax, spin, precision,
                (spinsht_options){.method = SPINSHT_METHOD_TRIANGULAR, .kernel = kernel});
    const field flm = random_field(flm_count(lmax), precision, 7);
    cplxs_zero(flm.at, (size_t)spin * (size_t)spin);
    const field map = transformed(plan, INVERSE, flm, precision);
    const field back = transformed(plan, FORWARD, map, precision);
    const double lost = bits_lost(back, flm, precision);
    free(flm.at);
    free(map.at);
    free(back.at);
    spinsht_mp_plan_destroy(plan);
    return lost;
}

TEST(a_round_trip_loses_about_1_27_bits_a_degree)
{
    spinsht_kernel kernels[4];
    for (size_t k = available_kernels(kernels); k-- > 0;) {
        for (long precision = 128; precision <= 512; precision *= 2) {
            for (int lmax = 32; lmax <= 64; lmax *= 2) {
                const double lost = round_trip_loss(lmax, 0, precision, kernels[k]);
                CHECK(fabs(lost - 1.27 * lmax) < 7, "kernel %d, L %d, %ld bits: %g lost",
                      kernels[k], lmax, precision, lost);
            }
        }
    }
}

/* The error is near 2^260 here, and the diagonal reaches 2^−256. */
TEST(the_loss_goes_on_at_that_rate_long_after_every_digit_is_gone)
{
    const double lost = round_trip_loss(256, 0, 64, SPINSHT_KERNEL_AUTO);
    CHECK(fabs(lost - 1.27 * 256) < 9, "%g lost", lost);
}

TEST(the_expected_loss_is_near_the_real_one_or_on_the_safe_side)
{
    for (int spin = -60; spin <= 60; spin += 10) {
        const double lost = round_trip_loss(60, spin, 256, SPINSHT_KERNEL_AUTO);
        const double expected = spinsht_expected_bits_lost(SPINSHT_METHOD_TRIANGULAR, 60, spin);
        CHECK(lost < expected + 2 && lost > expected - 12, "spin %d: %g lost, and %g expected",
              spin, lost, expected);
    }
}

TEST(guard_bits_save_only_a_few_bits_at_high_spins)
{
    static const int spins[] = {-40, -25, 9, 33};
    for (size_t i = 0; i < COUNT(spins); i++) {
        const double expected = round_trip_loss(40, spins[i], 128, SPINSHT_KERNEL_REFERENCE);
        spinsht_kernel kernels[4];
        for (size_t k = available_kernels(kernels); k-- > 1;) {
            const double lost = round_trip_loss(40, spins[i], 128, kernels[k]);
            CHECK(lost < expected && lost > expected - 6, "kernel %d, spin %d: %g lost, and not %g",
                  kernels[k], spins[i], lost, expected);
        }
    }
}

enum {
    SOLVED_LMAX = 140,
    SOLVED_ORDER = 96
};

static order_band solved_orders(void)
{
    return band_of_all(SOLVED_LMAX, 2, SOLVED_LMAX + 1);
}

/* The solution for one pair of orders, from the band that holds it. */
static field solved(int spin, long precision, spinsht_kernel kernel, field rows)
{
    sht_plan *plan = plan_at(SOLVED_LMAX, spin, precision, (spinsht_options){.kernel = kernel});
    const kernel_request request = plan_kernel_request(plan);
    void *scratch = memory_create(plan->kernel->scratch_bytes(&request));
    REQUIRE(scratch != NULL);
    const field flm = zero_field(flm_count(SOLVED_LMAX), precision);
    const kernel_task task = {solved_orders(), (size_t)(SOLVED_ORDER / plan->kernel->width),
                              band_count(solved_orders(), plan->kernel->width)};
    plan->kernel->solve(plan->tables, scratch, task, flm.at, rows.at);
    for (int l = 0; l <= SOLVED_LMAX; l++)
        for (int m = -l; m <= l; m++)
            if (abs(m) / 2 != SOLVED_ORDER / 2)
                cplx_zero(flm.at + flm_index(l, m));
    free(scratch);
    spinsht_mp_plan_destroy(plan);
    return flm;
}

static double solve_loss(int spin, spinsht_kernel kernel, field rows)
{
    const field expected = solved(spin, 600, SPINSHT_KERNEL_REFERENCE, rows);
    const field got = solved(spin, 128, kernel, rows);
    const double lost = bits_lost(got, expected, 128);
    free(got.at);
    free(expected.at);
    return lost;
}

/* Noise for a right-hand side makes the solution huge. It is still that of the system as given. */
TEST(the_solve_alone_is_as_accurate_as_the_reference_however_large_its_solution)
{
    const field rows = random_field(band_row(solved_orders(), 0, 2), 128, 5);
    for (int spin = 0; spin <= 120; spin += 60) {
        const double allowed = solve_loss(spin, SPINSHT_KERNEL_REFERENCE, rows);
        CHECK(allowed < 100, "spin %d leaves nothing to compare", spin);
        spinsht_kernel kernels[4];
        for (size_t k = available_kernels(kernels); k-- > 1;) {
            const double lost = solve_loss(spin, kernels[k], rows);
            CHECK(lost <= allowed, "kernel %d, spin %d: %g lost, and the reference %g", kernels[k],
                  spin, lost, allowed);
        }
    }
    free(rows.at);
}
