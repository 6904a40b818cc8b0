/* Identities that hold for any input, on seeded random plans. */
#include "base/threads.h"
#include "core/transform.h"
#include "tests/core/fixture.h"

typedef spinsht_status linear_map(const sht_plan *plan, cplx *out, const cplx *in);

typedef struct {
    int lmax, spin;
    spinsht_options options;
} setting;

static setting random_setting(uint64_t *seed)
{
    static const double theta[] = {0.1, 0.35, 0.62, 0.9, 1.2, 1.45, 1.7, 2, 2.3, 2.5, 2.8, 3.05};
    spinsht_kernel kernels[4];
    const int last_kernel = (int)available_kernels(kernels) - 1;
    setting s = {.lmax = test_integer(seed, 0, 18), .options = SPINSHT_OPTIONS_INIT};
    s.options.grid = (spinsht_grid)test_integer(seed, 0, SPINSHT_GRID_RINGS);
    const bool fitted = s.options.grid >= SPINSHT_GRID_HEALPIX;
    s.lmax = fitted ? s.lmax / 4 : s.lmax;
    s.lmax += PRECISION <= 53 && s.options.grid != SPINSHT_GRID_RINGS && s.lmax % 2 == 0 ? 36 : 0;
    s.spin = test_integer(seed, -s.lmax, s.lmax) / test_integer(seed, 1, 6);
    s.options.kernel = kernels[test_integer(seed, 0, last_kernel)];
    s.options.ntheta = (size_t)s.lmax + (size_t)test_integer(seed, 2, 12);
    s.options.nphi = 2 * (size_t)s.lmax + (size_t)test_integer(seed, 1, 9);
    if (s.options.grid == SPINSHT_GRID_SHTOOLS)
        s.options.ntheta += (size_t)s.lmax;
    if (s.options.grid == SPINSHT_GRID_HEALPIX)
        s.options.ntheta = s.options.nphi = 0;
    if (s.options.grid == SPINSHT_GRID_RINGS) {
        s.options.ntheta = COUNT(theta);
        s.options.theta = theta;
    }
    return s;
}

/* product += Σ conj(a) b */
static void inner_product(cplx *product, const cplx *a, const cplx *b, size_t count)
{
    cplx_t conjugate;
    cplx_init(conjugate, PRECISION);
    for (size_t i = 0; i < count; i++) {
        cplx_conj(conjugate, a + i);
        cplx_addmul(product, conjugate, b + i);
    }
    cplx_clear(conjugate);
}

/* ⟨y, Sx⟩ = ⟨Ay, x⟩ for a y that is not band-limited, and an x with degrees below the spin. */
static void check_adjoint(const setting *s, linear_map *synthesis, linear_map *analysis,
                          uint64_t *seed)
{
    sht_plan *plan = new_plan(s->lmax, s->spin, &s->options);
    const size_t points = map_count(plan), coefficients = flm_count(s->lmax);
    cplx *x = random_cplxs(coefficients, seed), *y = random_cplxs(points, seed);
    cplx *sx = new_cplxs(points), *ay = new_cplxs(coefficients), *products = new_cplxs(2);
    REQUIRE(synthesis(plan, sx, x) == SPINSHT_OK && analysis(plan, ay, y) == SPINSHT_OK);
    inner_product(products, y, sx, points);
    inner_product(products + 1, ay, x, coefficients);
    CHECK(cplx_ulps(products, products + 1, 1) < 2048, "L %d, spin %d, grid %d, kernel %d: %g ulps",
          s->lmax, s->spin, s->options.grid, s->options.kernel,
          cplx_ulps(products, products + 1, 1));
    SPINSHT(plan_destroy)(plan);
    free(x);
    free(y);
    free(sx);
    free(ay);
    free(products);
}

TEST(both_transforms_have_exact_adjoints)
{
    uint64_t seed = 11;
    for (int trial = 0; trial < 40; trial++) {
        const setting s = random_setting(&seed);
        check_adjoint(&s, SPINSHT(inverse), SPINSHT(inverse_adjoint), &seed);
        check_adjoint(&s, SPINSHT(forward_adjoint), SPINSHT(forward), &seed);
    }
}

/* The map, followed by the coefficients that come back from it. */
static cplx *round_trip(const setting *s, const cplx *flm)
{
    sht_plan *plan = new_plan(s->lmax, s->spin, &s->options);
    cplx *map = new_cplxs(map_count(plan) + flm_count(s->lmax));
    REQUIRE(SPINSHT(inverse)(plan, map, flm) == SPINSHT_OK);
    REQUIRE(SPINSHT(forward)(plan, map + map_count(plan), map) == SPINSHT_OK);
    SPINSHT(plan_destroy)(plan);
    return map;
}

static size_t round_trip_count(const setting *s)
{
    size_t ntheta = s->options.ntheta, nphi = s->options.nphi;
    REQUIRE(ntheta || spinsht_grid_size(&ntheta, &nphi, s->options.grid, s->lmax) == SPINSHT_OK);
    return grid_count(s->options.grid, ntheta, nphi) + flm_count(s->lmax);
}

TEST(results_do_not_depend_on_the_threads_even_with_more_threads_than_rows)
{
    SKIP_UNLESS(threads_usable(2) == 2, "there is only one thread");
    uint64_t seed = 12;
    for (int trial = 0; trial < 20; trial++) {
        setting s = random_setting(&seed);
        cplx *flm = random_flm(s.lmax, s.spin, &seed);
        s.options.method = (spinsht_method)(grid_covers_torus(s.options.grid) ? trial % 2 : 0);
        s.options.threads = 1;
        cplx *alone = round_trip(&s, flm);
        s.options.threads = trial < 6 ? 3 : 64;
        cplx *together = round_trip(&s, flm);
        CHECK(cplx_ulps(together, alone, round_trip_count(&s)) == 0, "trial %d", trial);
        free(flm);
        free(alone);
        free(together);
    }
}

static void scale(cplx *z, size_t count, long exponent)
{
    for (size_t i = 0; i < 2 * count; i++)
        real_mul_2si(cplx_re(z) + i, cplx_re(z) + i, exponent);
}

TEST(very_large_and_very_small_fields_keep_their_accuracy)
{
    uint64_t seed = 13;
    for (int trial = 0; trial < 16; trial++) {
        const long exponent = (trial % 2 == 0 ? 1 : -1) * (PRECISION <= 53 ? 900 : 1000000);
        const setting s = random_setting(&seed);
        cplx *flm = random_flm(s.lmax, s.spin, &seed), *plain = round_trip(&s, flm);
        scale(flm, flm_count(s.lmax), exponent);
        cplx *scaled = round_trip(&s, flm);
        scale(scaled, round_trip_count(&s), -exponent);
        CHECK(cplx_ulps(scaled, plain, round_trip_count(&s)) < 1, "trial %d", trial);
        free(flm);
        free(plain);
        free(scaled);
    }
}

/* Y_1,1 = −√(3/8π) sinθ exp(iφ) has c_m = −i, so F(1,1)/c_m = −√(3/8π)/2 and F(1,0) = 0. */
TEST(the_torus_coefficients_of_one_harmonic)
{
    sht_plan *plan = new_plan(1, 0, NULL);
    cplx *flm = new_cplxs(4), *map = new_cplxs(6), *rows = new_cplxs(6), *expected = new_cplxs(6);
    real_set_si(cplx_re(flm + 3), 1);
    real_set_pi(cplx_re(expected + 5));
    real_sqrt(cplx_re(expected + 5), cplx_re(expected + 5));
    real_sqrt_ratio(cplx_im(expected + 5), 3, 32);
    real_div(cplx_re(expected + 5), cplx_im(expected + 5), cplx_re(expected + 5));
    real_neg(cplx_re(expected + 5), cplx_re(expected + 5));
    real_set_si(cplx_im(expected + 5), 0);
    REQUIRE(SPINSHT(inverse)(plan, map, flm) == SPINSHT_OK);
    REQUIRE(transform_to_torus(plan, rows, map) == SPINSHT_OK);
    CHECK(cplx_ulps(rows, expected, 6) < 16, "%g ulps", cplx_ulps(rows, expected, 6));
    SPINSHT(plan_destroy)(plan);
    free(flm);
    free(map);
    free(rows);
    free(expected);
}
