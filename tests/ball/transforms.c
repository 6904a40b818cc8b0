#include "tests/ball/exact.h"

#include <math.h>

typedef struct {
    int lmax, spin;
    bool real;
    spinsht_options options;
    long coefficients, samples;
    arb_ptr phi0;
    acb_ptr flm, map; /* the truth */
} field;

/* The manual's table of grids, written again: θ = π (2t + half)/(2n + more). */
static void ring_angle(arb_ptr theta, spinsht_grid grid, long t, long n)
{
    static const long half[] = {1, 1, 0, 1, 0, 1, 0, 0}, more[] = {-1, -1, -2, 0, -2, 0, 0, 0};
    if (grid == SPINSHT_GRID_GL) {
        arb_hypgeom_legendre_p_ui_root(theta, NULL, (ulong)n, (ulong)t, EXACT_BITS);
        arb_acos(theta, theta, EXACT_BITS);
        return;
    }
    arb_const_pi(theta, EXACT_BITS);
    arb_mul_si(theta, theta, 2 * t + half[grid], EXACT_BITS);
    arb_div_si(theta, theta, 2 * n + more[grid], EXACT_BITS);
}

static field field_create(int lmax, int spin, bool real, spinsht_grid grid, uint64_t *seed)
{
    field f = {lmax,
               spin,
               real,
               SPINSHT_OPTIONS_INIT,
               (lmax + 1L) * (lmax + 1),
               .phi0 = _arb_vec_init(3),
               .flm = exact_random(lmax, spin, real, seed)};
    spinsht_options *o = &f.options;
    REQUIRE(spinsht_grid_size(&o->ntheta, &o->nphi, grid, lmax) == SPINSHT_OK);
    o->grid = grid;
    o->ntheta += (size_t)test_integer(seed, 0, 1) * 2;
    o->nphi += (size_t)test_integer(seed, 0, 2);
    o->threads = 1;
    const long nphi = (long)o->nphi;
    f.samples = (long)o->ntheta * nphi;
    f.map = _acb_vec_init(f.samples);
    arb_ptr theta = f.phi0 + 1, phi = f.phi0 + 2;
    arb_set_d(f.phi0, 3 * test_uniform(seed));
    for (long i = 0; i < f.samples; i++) {
        ring_angle(theta, grid, i / nphi, (long)o->ntheta);
        arb_const_pi(phi, EXACT_BITS);
        arb_mul_si(phi, phi, 2 * (i % nphi), EXACT_BITS);
        arb_div_si(phi, phi, nphi, EXACT_BITS);
        arb_add(phi, phi, f.phi0, EXACT_BITS);
        exact_value(f.map + i, f.flm, lmax, spin, theta, phi);
    }
    return f;
}

static void field_destroy(const field *f)
{
    _arb_vec_clear(f->phi0, 3);
    _acb_vec_clear(f->flm, f->coefficients);
    _acb_vec_clear(f->map, f->samples);
}

typedef struct {
    long misses, shrunk_misses;
    double widest;
} outcome;

/* One transform of `given`, against the truth. */
static outcome run(const field *f, acb_srcptr given, bool forward, long precision)
{
    spinsht_ball_plan *plan = NULL;
    REQUIRE(spinsht_ball_plan_create(&plan, f->lmax, f->spin, precision, f->phi0, &f->options) ==
            SPINSHT_OK);
    const long count = forward ? f->coefficients : f->samples;
    acb_ptr out = _acb_vec_init(count);
    arb_ptr parts = _arb_vec_init(f->samples);
    for (long i = 0; forward && i < f->samples; i++)
        arb_set(parts + i, acb_realref(given + i));
    REQUIRE((forward   ? f->real ? spinsht_ball_forward_real(plan, out, parts)
                                 : spinsht_ball_forward(plan, out, given)
               : f->real ? spinsht_ball_inverse_real(plan, parts, given)
                       : spinsht_ball_inverse(plan, out, given)) == SPINSHT_OK);
    for (long i = 0; f->real && !forward && i < count; i++)
        acb_set_arb(out + i, parts + i);
    arb_srcptr result = acb_realref(out), truth = acb_realref(forward ? f->flm : f->map);
    const outcome o = {exact_misses(result, truth, 2 * count, 0),
                       exact_misses(result, truth, 2 * count, 10), exact_widest(result, 2 * count)};
    _acb_vec_clear(out, count);
    _arb_vec_clear(parts, f->samples);
    spinsht_ball_plan_destroy(plan);
    return o;
}

/* The same check must fail when the radii are shrunk, or it would prove nothing. */
TEST(enclosures_hold_explicit_sums_and_shrunk_ones_do_not)
{
    uint64_t seed = 1;
    long cases = 0, caught = 0;
    for (size_t k = 0; k < 140; k++) {
        const int lmax = test_integer(&seed, 1, 4), real = k % 3 == 0;
        const spinsht_grid grid = (spinsht_grid)(k % (SPINSHT_GRID_SHTOOLS + 1));
        field f =
            field_create(lmax, real ? 0 : test_integer(&seed, -lmax, lmax), real, grid, &seed);
        const int ways = grid == SPINSHT_GRID_GL || grid == SPINSHT_GRID_SHTOOLS ? 2 : 3;
        for (int i = 0; i < 8 * ways; i++, cases++) {
            const int way = i % ways;
            const long precision = i < ways ? 10 : test_integer(&seed, 10, i % 2 ? 30 : 200);
            f.options.method = way == 2 ? SPINSHT_METHOD_TRIANGULAR : SPINSHT_METHOD_QUADRATURE;
            const outcome o = run(&f, way ? f.map : f.flm, way, precision);
            CHECK(o.misses == 0 && o.widest < 20.0 - (double)precision,
                  "case %zu, way %d, %ld bits: %ld misses, radius 2^%g", k, way, precision,
                  o.misses, o.widest);
            caught += o.shrunk_misses > 0;
        }
        field_destroy(&f);
    }
    CHECK(cases > 3000 && caught > cases * 9 / 10, "%ld of %ld were caught", caught, cases);
}

/* Each sample is moved to an end of its error bar. */
TEST(noisy_samples_still_enclose_their_field)
{
    uint64_t seed = 2;
    field f = field_create(8, 1, false, SPINSHT_GRID_MW, &seed);
    arb_t noise;
    arb_init(noise);
    for (arb_ptr x = acb_realref(f.map); x < acb_realref(f.map + f.samples); x++) {
        arb_set_d(noise, test_uniform(&seed) < 0 ? -0x1p-20 : 0x1p-20);
        arb_add(x, x, noise, EXACT_BITS);
        arb_add_error(x, noise);
    }
    for (int triangular = 0; triangular < 2; triangular++) {
        f.options.method = triangular ? SPINSHT_METHOD_TRIANGULAR : SPINSHT_METHOD_QUADRATURE;
        const outcome o = run(&f, f.map, true, 100);
        CHECK(o.misses == 0 && o.shrunk_misses > 0 && o.widest < (triangular ? -1 : -10),
              "%ld and %ld misses, radius 2^%g", o.misses, o.shrunk_misses, o.widest);
    }
    arb_clear(noise);
    field_destroy(&f);
}

TEST(radii_are_tight_and_the_same_on_any_threads)
{
    enum {
        L = 40,
        COUNT = (L + 1) * (L + 1),
        SAMPLES = (L + 1) * (2 * L + 1)
    };
    uint64_t seed = 3;
    double figures[SPINSHT_PREDICTION_FIGURES];
    REQUIRE(spinsht_predict(figures, L, 0, 28) == SPINSHT_OK);
    acb_ptr flm = exact_random(L, 0, false, &seed), map = _acb_vec_init(2L * SAMPLES + COUNT);
    acb_ptr back = map + 2L * SAMPLES;
    for (size_t threads = 1; threads <= 2; threads++) {
        spinsht_options o = {.size = sizeof o, .threads = threads};
        o.method = threads == 1 ? SPINSHT_METHOD_QUADRATURE : SPINSHT_METHOD_TRIANGULAR;
        acb_ptr own = map + (threads - 1) * SAMPLES;
        spinsht_ball_plan *plan = NULL;
        REQUIRE(spinsht_ball_plan_create(&plan, L, 0, 128, NULL, &o) == SPINSHT_OK);
        REQUIRE(spinsht_ball_inverse(plan, own, flm) == SPINSHT_OK);
        REQUIRE(spinsht_ball_forward(plan, back, own) == SPINSHT_OK);
        const double lost = 128 + exact_widest(acb_realref(back), 2L * COUNT);
        CHECK(lost < 24 + (threads == 1 ? 0 : figures[SPINSHT_BITS_LOST]), "%g bits lost", lost);
        CHECK(!exact_misses(acb_realref(back), acb_realref(flm), 2L * COUNT, 0), "a miss");
        spinsht_ball_plan_destroy(plan);
    }
    for (long i = 0; i < SAMPLES; i++)
        REQUIRE(acb_equal(map + i, map + SAMPLES + i));
    _acb_vec_clear(flm, COUNT);
    _acb_vec_clear(map, 2L * SAMPLES + COUNT);
}

TEST(what_cannot_be_proved_is_refused)
{
    spinsht_ball_plan *plan = NULL;
    const spinsht_options pixels = {
        .size = sizeof pixels, .grid = SPINSHT_GRID_HEALPIX, .nside = 2};
    CHECK(spinsht_ball_plan_create(&plan, 2, 0, 64, NULL, &pixels) == SPINSHT_ERR_GRID, "HEALPix");
    CHECK(spinsht_ball_plan_create(&plan, 2, 0, 1, NULL, NULL) == SPINSHT_ERR_PRECISION, "1 bit");
    CHECK(spinsht_ball_plan_create(&plan, 100000, 0, 4096, NULL, NULL) == SPINSHT_ERR_MEMORY,
          "huge");
    REQUIRE(spinsht_ball_plan_create(&plan, 1, 0, 64, NULL, NULL) == SPINSHT_OK);
    CHECK(spinsht_ball_plan_ntheta(plan) == 2 && spinsht_ball_plan_nphi(plan) == 3, "the size");
    acb_ptr x = _acb_vec_init(10);
    acb_indeterminate(x + 2);
    CHECK(spinsht_ball_inverse(plan, x + 4, x) == SPINSHT_ERR_NOT_FINITE, "a NaN");
    _acb_vec_clear(x, 10);
    spinsht_ball_plan_destroy(plan);
}
