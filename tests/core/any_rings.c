/* The grids whose rings do not cover the torus in equal steps, against direct sums. */
#include "core/transform.h"
#include "tests/core/fixture.h"

#include <math.h>

static const double TOLERANCE = 128; /* ulps */

static void check_grid(int lmax, int spin, spinsht_options options, bool has_forward)
{
    uint64_t seed = 100 * (uint64_t)lmax + options.grid;
    options.size = sizeof options;
    cplx *flm = random_flm(lmax, spin, &seed), *back = new_cplxs(flm_count(lmax));
    for (size_t i = 0; lmax > 12 && i + 1 < flm_count(lmax); i++)
        if (test_integer(&seed, 0, lmax) > 0)
            cplx_zero(flm + i);
    if (spin == 0)
        make_real_field(flm, lmax);
    sht_plan *plan = new_plan(lmax, spin, &options);
    const size_t count = map_count(plan);
    cplx *map = new_cplxs(count),
         *expected = direct_map(flm, lmax, spin, &options, plan->grid.ntheta, plan->grid.nphi);
    double worst[4] = {0};
    REQUIRE(SPINSHT(inverse)(plan, map, flm) == SPINSHT_OK);
    worst[0] = cplx_ulps(map, expected, count);
    REQUIRE(!has_forward || SPINSHT(forward)(plan, back, expected) == SPINSHT_OK);
    worst[1] = has_forward ? cplx_ulps(back, flm, flm_count(lmax)) : 0;
    if (spin == 0) {
        real *parts = cplx_re(expected);
        for (size_t i = 0; i < count; i++)
            real_set(parts + i, parts + 2 * i);
        REQUIRE(SPINSHT(inverse_real)(plan, cplx_re(map), flm) == SPINSHT_OK);
        worst[2] = real_ulps(cplx_re(map), parts, count);
        REQUIRE(!has_forward || SPINSHT(forward_real)(plan, back, parts) == SPINSHT_OK);
        worst[3] = has_forward ? cplx_ulps(back, flm, flm_count(lmax)) : 0;
    }
    for (size_t i = 0; i < COUNT(worst); i++)
        CHECK(worst[i] <= TOLERANCE, "%s, L %d, spin %d, %zu rings, kernel %d, way %zu: %g ulps",
              spinsht_grid_name(options.grid), lmax, spin, plan->grid.ntheta, options.kernel, i,
              worst[i]);
    SPINSHT(plan_destroy)(plan);
    free(flm);
    free(back);
    free(map);
    free(expected);
}

TEST(gauss_and_shtools_grids_are_exact_at_every_small_size)
{
    const double phi0 = -0.3;
    for (spinsht_grid grid = SPINSHT_GRID_GL; grid <= SPINSHT_GRID_SHTOOLS; grid++) {
        for (int lmax = 0; lmax <= 6; lmax++) {
            check_grid(lmax, 0, (spinsht_options){.grid = grid}, true);
            check_grid(lmax, lmax % 2 ? -lmax : lmax / 2, (spinsht_options){.grid = grid}, true);
        }
        check_grid(5, 2, (spinsht_options){.grid = grid, .ntheta = 13, .nphi = 24, .phi0 = &phi0},
                   true);
    }
}

/* In double, this is large enough for the window. */
TEST(every_kernel_reaches_some_kind_of_ring)
{
    spinsht_kernel kernels[4];
    const int lmax = PRECISION <= 53 ? 37 : 9;
    for (size_t k = available_kernels(kernels); k-- > 0;) {
        const bool gauss = k % 2 == 0;
        check_grid(lmax, (int)(k % 3),
                   (spinsht_options){.grid = gauss ? SPINSHT_GRID_GL : SPINSHT_GRID_HEALPIX,
                                     .kernel = kernels[k],
                                     .nside = gauss ? 0 : (size_t)(lmax + 1) / 2},
                   true);
    }
}

TEST(healpix_takes_any_nside_and_its_inverse_any_degree)
{
    for (size_t nside = 1; nside <= 4; nside++) {
        const spinsht_options options = {.grid = SPINSHT_GRID_HEALPIX, .nside = nside};
        for (int lmax = 0; lmax <= 2 * (int)nside; lmax += (int)nside)
            check_grid(lmax, nside % 2 ? 0 : -lmax / 2, options, true);
        check_grid(4 * (int)nside + 3, (int)nside % 2, options, false);
    }
    check_grid(40, 0, (spinsht_options){.grid = SPINSHT_GRID_HEALPIX, .nside = 2}, false);
}

/* The window reflects at both poles, and a rounded π may lie beyond the south one. */
TEST(given_rings_may_lie_anywhere_in_any_order)
{
    const double theta[] = {2,    0, 1e-9, 0.01, 3.141592653589793, 3.1415927410125732,
                            3.13, 2, 3.142};
    const spinsht_options options = {
        .grid = SPINSHT_GRID_RINGS, .ntheta = COUNT(theta), .theta = theta};
    check_grid(40, 0, options, false);
    check_grid(41, -1, options, false);
    check_grid(7, 3, options, false);
}

TEST(given_rings_without_weights_are_fitted)
{
    uint64_t seed = 5;
    double theta[13];
    for (size_t t = 0; t < COUNT(theta); t++)
        theta[t] = ((double)(5 * t % 13) + 0.5 + 0.3 * test_uniform(&seed)) * 3.14159 / 13;
    for (int spin = 0; spin < 2; spin++)
        check_grid(8, spin,
                   (spinsht_options){.grid = SPINSHT_GRID_RINGS, .ntheta = 13, .theta = theta},
                   true);
}

/* f(0,0) = Σ_t w_t Σ_p f(t,p) Y_00 2π/nphi */
TEST(given_weights_are_applied_as_they_are)
{
    const double theta[] = {1, 2}, weights[] = {0.25, 3};
    const spinsht_options options = {sizeof options, SPINSHT_GRID_RINGS, .ntheta = 2,
                                     .theta = theta, .weights = weights};
    sht_plan *plan = new_plan(0, 0, &options);
    cplx *map = new_cplxs(2), *flm = new_cplxs(2);
    real_set_si(cplx_re(map), 4);
    real_set_si(cplx_re(map + 1), 2);
    real_set_pi(cplx_re(flm + 1));
    real_sqrt(cplx_re(flm + 1), cplx_re(flm + 1));
    real_mul_si(cplx_re(flm + 1), cplx_re(flm + 1), 7);
    REQUIRE(SPINSHT(forward)(plan, flm, map) == SPINSHT_OK);
    CHECK(cplx_ulps(flm, flm + 1, 1) < 8, "%g ulps", cplx_ulps(flm, flm + 1, 1));
    SPINSHT(plan_destroy)(plan);
    free(map);
    free(flm);
}

/* The table is healpy.ring2nest(2, range(48)). */
TEST(nested_order_is_healpix_s_own)
{
    static const size_t nested[48] = {3,  7,  11, 15, 2,  1,  6,  5,  10, 9,  14, 13,
                                      19, 0,  23, 4,  27, 8,  31, 12, 17, 22, 21, 26,
                                      25, 30, 29, 18, 16, 35, 20, 39, 24, 43, 28, 47,
                                      34, 33, 38, 37, 42, 41, 46, 45, 32, 36, 40, 44};
    uint64_t seed = 6;
    spinsht_options options = {sizeof options, SPINSHT_GRID_HEALPIX, .nside = 2};
    sht_plan *by_rings = new_plan(4, 1, &options);
    options.nested = 1;
    sht_plan *by_faces = new_plan(4, 1, &options);
    cplx *flm = random_flm(4, 1, &seed), *back = new_cplxs(25), *maps = new_cplxs(96);
    real *angles = new_reals(4 * 48);
    REQUIRE(SPINSHT(inverse)(by_rings, maps, flm) == SPINSHT_OK);
    REQUIRE(SPINSHT(inverse)(by_faces, maps + 48, flm) == SPINSHT_OK);
    REQUIRE(SPINSHT(plan_points)(by_rings, angles, angles + 48) == SPINSHT_OK);
    REQUIRE(SPINSHT(plan_points)(by_faces, angles + 96, angles + 144) == SPINSHT_OK);
    for (size_t i = 0; i < 48; i++)
        CHECK(cplx_ulps(maps + 48 + nested[i], maps + i, 1) == 0 &&
                  real_cmp(angles + 96 + nested[i], angles + i) == 0 &&
                  real_cmp(angles + 144 + nested[i], angles + 48 + i) == 0,
              "pixel %zu", i);
    REQUIRE(SPINSHT(forward)(by_faces, back, maps + 48) == SPINSHT_OK);
    CHECK(cplx_ulps(back, flm, 25) < TOLERANCE, "the forward transform");
    SPINSHT(plan_destroy)(by_rings);
    SPINSHT(plan_destroy)(by_faces);
    free(flm);
    free(back);
    free(maps);
    free(angles);
}

TEST(the_points_of_every_grid_are_where_its_map_is_taken)
{
    uint64_t seed = 7;
    const double theta[] = {0.5, 3, 1};
    cplx *flm = random_flm(3, 1, &seed);
    for (spinsht_grid grid = 0; spinsht_grid_name(grid); grid++) {
        const bool given = grid == SPINSHT_GRID_RINGS;
        const spinsht_options options = {sizeof options, grid, .ntheta = given ? 3 : 0,
                                         .theta = given ? theta : NULL};
        sht_plan *plan = new_plan(3, 1, &options);
        const size_t n = map_count(plan);
        cplx *map = new_cplxs(2 * n);
        real *angles = new_reals(2 * n);
        REQUIRE(SPINSHT(inverse)(plan, map, flm) == SPINSHT_OK);
        REQUIRE(SPINSHT(plan_points)(plan, angles, angles + n) == SPINSHT_OK);
        REQUIRE(SPINSHT(eval)(map + n, flm, 3, 1, angles, angles + n, n, NULL) == SPINSHT_OK);
        CHECK(cplx_ulps(map, map + n, n) < TOLERANCE, "%s", spinsht_grid_name(grid));
        CHECK(SPINSHT(plan_angles)(plan, angles, angles + n) ==
                  (grid == SPINSHT_GRID_HEALPIX ? SPINSHT_ERR_GRID : SPINSHT_OK),
              "the angles of %s", spinsht_grid_name(grid));
        SPINSHT(plan_destroy)(plan);
        free(map);
        free(angles);
    }
    free(flm);
}

TEST(options_that_do_not_suit_the_grid_are_refused)
{
    const double one = 1, beyond = 3.2, below = -1e-9, infinite = INFINITY;
    const struct {
        spinsht_options options;
        spinsht_status status;
    } cases[] = {
        {{.grid = SPINSHT_GRID_GL, .method = SPINSHT_METHOD_TRIANGULAR}, SPINSHT_ERR_OPTIONS},
        {{.grid = SPINSHT_GRID_SHTOOLS, .method = SPINSHT_METHOD_TRIANGULAR}, SPINSHT_ERR_OPTIONS},
        {{.grid = SPINSHT_GRID_GL, .ntheta = 4}, SPINSHT_ERR_GRID},
        {{.grid = SPINSHT_GRID_SHTOOLS, .ntheta = 9}, SPINSHT_ERR_GRID},
        {{.nside = 4}, SPINSHT_ERR_OPTIONS},
        {{.theta = &one, .ntheta = 1}, SPINSHT_ERR_OPTIONS},
        {{.grid = SPINSHT_GRID_HEALPIX, .nside = 3, .nested = 1}, SPINSHT_ERR_OPTIONS},
        {{.grid = SPINSHT_GRID_HEALPIX, .phi0 = &one}, SPINSHT_ERR_OPTIONS},
        {{.grid = SPINSHT_GRID_HEALPIX, .nside = 2, .ntheta = 15, .nphi = 16}, SPINSHT_ERR_OPTIONS},
        {{.grid = SPINSHT_GRID_HEALPIX, .nside = SIZE_MAX / 4 + 2}, SPINSHT_ERR_GRID},
        {{.grid = SPINSHT_GRID_HEALPIX, .ntheta = 9, .nphi = 10}, SPINSHT_ERR_GRID},
        {{.grid = SPINSHT_GRID_RINGS}, SPINSHT_ERR_OPTIONS},
        {{.grid = SPINSHT_GRID_RINGS, .theta = &one}, SPINSHT_ERR_OPTIONS},
        {{.grid = SPINSHT_GRID_RINGS, .theta = &one, .ntheta = 1, .nphi = 8}, SPINSHT_ERR_GRID},
        {{.grid = SPINSHT_GRID_RINGS, .theta = &beyond, .ntheta = 1}, SPINSHT_ERR_OPTIONS},
        {{.grid = SPINSHT_GRID_RINGS, .theta = &below, .ntheta = 1}, SPINSHT_ERR_OPTIONS},
        {{.grid = SPINSHT_GRID_RINGS, .theta = &one, .weights = &infinite, .ntheta = 1},
         SPINSHT_ERR_OPTIONS},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        spinsht_options options = cases[i].options;
        options.size = sizeof options;
        sht_plan *plan = NULL;
        CHECK(subject_plan(&plan, 4, 0, &options) == cases[i].status && !plan, "case %zu", i);
    }
    sht_plan *plan =
        new_plan(0, 0, &(spinsht_options){sizeof(spinsht_options), .grid = SPINSHT_GRID_GL});
    cplx *z = new_cplxs(2);
    CHECK(transform_to_torus(plan, z, z + 1) == SPINSHT_ERR_OPTIONS, "rows of a Gauss grid");
    SPINSHT(plan_destroy)(plan);
    free(z);
}
