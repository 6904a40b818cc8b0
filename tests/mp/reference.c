/* The reference kernel works at the plan's precision, whatever those of its Δ and its arrays. */
#include "tests/mp/field.h"

#include <math.h>

enum {
    LMAX = 40,
    BITS = 160
};

static void check_outputs(spinsht_method method)
{
    static const long precisions[] = {24, 53, 400};
    sht_plan *plan = plan_at(
        LMAX, 1, BITS, (spinsht_options){.method = method, .kernel = SPINSHT_KERNEL_REFERENCE});
    const field flm = random_field(flm_count(LMAX), BITS, 1);
    const field map = transformed(plan, INVERSE, flm, BITS);
    const field whole = transformed(plan, FORWARD, map, BITS);
    for (size_t k = 0; k < COUNT(precisions); k++) {
        const field got = transformed(plan, FORWARD, map, precisions[k]);
        const field expected = zero_field(got.count, precisions[k]);
        for (size_t i = 0; i < got.count; i++)
            cplx_set(expected.at + i, whole.at + i);
        const double lost = bits_lost(got, expected, precisions[k]);
        CHECK(lost == -INFINITY, "method %d, %ld bits: %g lost", method, precisions[k], lost);
        free(got.at);
        free(expected.at);
    }
    free(flm.at);
    free(map.at);
    free(whole.at);
    spinsht_mp_plan_destroy(plan);
}

/* Unknowns that were rounded to their outputs on the way would ruin the back-substitution. */
TEST(coefficients_are_rounded_to_their_own_precision_only_at_the_end)
{
    check_outputs(SPINSHT_METHOD_QUADRATURE);
    check_outputs(SPINSHT_METHOD_TRIANGULAR);
}

TEST(a_source_of_delta_may_be_far_finer_than_the_plan)
{
    const int lmax = 12;
    const long precision = 64, finer = 20000;
    spinsht_mp_delta *delta = NULL;
    REQUIRE(spinsht_mp_delta_create(&delta, lmax, finer, SPINSHT_WIGNER_RECURRENCE) == SPINSHT_OK);
    const spinsht_options options = {sizeof options, .mp_delta = delta, .threads = 1};
    size_t bytes = 0;
    REQUIRE(spinsht_mp_plan_memory(&bytes, lmax, 0, precision, &options) == SPINSHT_OK);
    CHECK(bytes > triangle_count(lmax) * (size_t)finer / 8, "%zu bytes are too few", bytes);

    sht_plan *plan = plan_at(lmax, 0, precision, options);
    const field flm = random_field(flm_count(lmax), precision, 2);
    const field map = transformed(plan, INVERSE, flm, precision);
    const field back = transformed(plan, FORWARD, map, precision);
    CHECK(bits_lost(back, flm, precision) < 5, "%g bits lost", bits_lost(back, flm, precision));
    free(flm.at);
    free(map.at);
    free(back.at);
    spinsht_mp_plan_destroy(plan);
    spinsht_mp_delta_destroy(delta);
}
