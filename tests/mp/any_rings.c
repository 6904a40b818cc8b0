/* The grids beyond equal steps at other precisions than the core's tests have. */
#include "tests/mp/field.h"

static const double THETA[] = {0.2, 2.9, 0.7, 1.1, 1.6, 2.05, 2.5};

static spinsht_options options_for(spinsht_grid grid, spinsht_kernel kernel)
{
    const bool given = grid == SPINSHT_GRID_RINGS;
    return (spinsht_options){sizeof(spinsht_options), grid, .kernel = kernel,
                             .ntheta = given ? COUNT(THETA) : 0, .theta = given ? THETA : NULL};
}

TEST(each_grid_agrees_with_explicit_sums_at_300_bits)
{
    for (spinsht_grid grid = SPINSHT_GRID_GL; grid <= SPINSHT_GRID_RINGS; grid++) {
        const spinsht_options options = options_for(grid, SPINSHT_KERNEL_AUTO);
        sht_plan *plan = plan_at(4, 2, 300, options);
        const field flm = random_field(25, 300, grid);
        cplxs_zero(flm.at, 4);
        const field expected = {
            direct_map(flm.at, 4, 2, &options, plan->grid.ntheta, plan->grid.nphi),
            map_count(plan)};
        const field map = transformed(plan, INVERSE, flm, 300);
        const field back = transformed(plan, FORWARD, expected, 300);
        CHECK(bits_lost(map, expected, 300) < 5 && bits_lost(back, flm, 300) < 6,
              "%s loses %g and %g bits", spinsht_grid_name(grid), bits_lost(map, expected, 300),
              bits_lost(back, flm, 300));
        spinsht_mp_plan_destroy(plan);
        free(flm.at);
        free(expected.at);
        free(map.at);
        free(back.at);
    }
}

/* Each degree is just large enough for the window at its precision. */
TEST(the_window_keeps_the_working_precision_beside_the_dense_sum)
{
    static const struct {
        long precision;
        int lmax;
    } cases[] = {{2, 4}, {11, 12}, {24, 20}, {64, 45}, {113, 80}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        const long p = cases[i].precision;
        sht_plan *fast =
            plan_at(cases[i].lmax, 1, p, options_for(SPINSHT_GRID_RINGS, SPINSHT_KERNEL_AUTO));
        sht_plan *plain = plan_at(cases[i].lmax, 1, 2 * p + 40,
                                  options_for(SPINSHT_GRID_RINGS, SPINSHT_KERNEL_AUTO));
        REQUIRE(fast->design.steps > 0 && plain->design.steps == 0);
        for (direction way = INVERSE; way <= INVERSE_ADJOINT; way += INVERSE_ADJOINT) {
            const field in = random_field(input_count(fast, way), p, i);
            const field got = transformed(fast, way, in, p),
                        expected = transformed(plain, way, in, p + 40);
            CHECK(bits_lost(got, expected, p) < 4, "%ld bits, way %d: %g lost", p, way,
                  bits_lost(got, expected, p));
            free(in.at);
            free(got.at);
            free(expected.at);
        }
        spinsht_mp_plan_destroy(fast);
        spinsht_mp_plan_destroy(plain);
    }
}

TEST(colatitudes_keep_their_own_precision)
{
    mpfr_t theta, angles[2];
    mpfr_inits2(400, theta, angles[0], angles[1], NULL);
    mpfr_sqrt_ui(theta, 2, MPFR_RNDN);
    sht_plan *plan = plan_at(0, 0, 20,
                             (spinsht_options){sizeof(spinsht_options), SPINSHT_GRID_RINGS,
                                               .ntheta = 1, .mp_theta = theta});
    REQUIRE(spinsht_mp_plan_angles(plan, angles[0], angles[1]) == SPINSHT_OK);
    CHECK(mpfr_equal_p(angles[0], theta), "the colatitude was rounded");
    spinsht_mp_plan_destroy(plan);
    mpfr_clears(theta, angles[0], angles[1], NULL);
}
