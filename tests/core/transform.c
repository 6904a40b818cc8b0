/* Each direction on its own against direct sums, for every kernel, source of Δ and grid. */
#include "tests/core/residual.h"

#include <math.h>

static const double TOLERANCE = 2048; /* ulps */
static const double RESIDUAL_TOLERANCE = 32;

typedef struct {
    int lmax, spin;
    spinsht_options options;
    cplx *flm, *map;
    size_t points;
    matrix_family *family;
} sample;

/* Above L = 20 most coefficients are zero, to keep the direct sums quick. */
static sample new_sample(int lmax, int spin, spinsht_options options, bool real_field)
{
    uint64_t seed = 1000 * (uint64_t)lmax + (uint64_t)(spin + 100);
    sample s = {lmax, spin, options, .flm = random_flm(lmax, spin, &seed),
                .family = new_family(lmax, spin)};
    for (size_t i = 0; lmax > 20 && i + 1 < flm_count(lmax); i++)
        if (test_integer(&seed, 0, 11) != 0)
            cplx_zero(s.flm + i);
    if (real_field)
        make_real_field(s.flm, lmax);
    sht_plan *plan = new_plan(lmax, spin, &options);
    s.points = map_count(plan);
    s.map = direct_map(s.flm, lmax, spin, &options, SPINSHT(plan_ntheta)(plan),
                       SPINSHT(plan_nphi)(plan));
    SPINSHT(plan_destroy)(plan);
    return s;
}

static void free_sample(const sample *s)
{
    free(s->flm);
    free(s->map);
    free_family(s->family);
}

/* Whether a result within so many ulps has ten correct bits. */
static bool bites(double tolerance)
{
    return tolerance < ldexp(1, (int)PRECISION - 10);
}

static void check_error(const sample *s, const char *what, double ulps, double tolerance)
{
    REQUIRE(bites(tolerance));
    CHECK(ulps <= tolerance, "%s: L %d, spin %d, grid %d, kernel %d, method %d: %g ulps", what,
          s->lmax, s->spin, s->options.grid, s->options.kernel, s->options.method, ulps);
}

/* The paper's method may lose 1.3 L bits more, and up to twice that at high spin. */
static double forward_tolerance(const sample *s)
{
    const int reach = s->lmax + int_min(s->lmax, 2 * abs(s->spin));
    return s->options.method == SPINSHT_METHOD_TRIANGULAR ? 64 * exp2(1.3 * reach) : TOLERANCE;
}

/* The errors of the rows are a few ulps of the coefficients, and T_m⁻¹ magnifies them by at most
 * its norm. An order that this would ruin is left to check_residuals. */
static void check_order(const sample *s, const cplx *flm, int m)
{
    double figures[SPINSHT_CONDITION_FIGURES];
    REQUIRE(spinsht_condition(figures, s->lmax, s->spin, m, NULL) == SPINSHT_OK);
    const double tolerance = 16 * figures[SPINSHT_INV_NORM2];
    if (!bites(tolerance))
        return;
    cplx *mixed = new_cplxs(flm_count(s->lmax));
    for (int l = 0; l <= s->lmax; l++)
        for (int n = -l; n <= l; n++)
            cplx_set(mixed + flm_index(l, n), (abs(n) == m ? flm : s->flm) + flm_index(l, n));
    check_error(s, "one order", cplx_ulps(mixed, s->flm, flm_count(s->lmax)), tolerance);
    free(mixed);
}

/* Every order of the paper's method must solve its own triangle, however wrong its solution is. */
static void check_residuals(const sample *s, const cplx *flm)
{
    for (int m = -s->lmax; m <= s->lmax; m++) {
        cplx *rows = rows_of_order(s->family, s->flm, m);
        check_error(s, "residual", residual_ulps(s->family, flm, m, rows, 1), RESIDUAL_TOLERANCE);
        free(rows);
    }
}

/* Where the paper's method may ruin its worst order, the others are checked one by one. */
static void check_forward(const sample *s, const char *what, const cplx *flm)
{
    if (s->options.method == SPINSHT_METHOD_TRIANGULAR)
        check_residuals(s, flm);
    if (bites(forward_tolerance(s))) {
        check_error(s, what, cplx_ulps(flm, s->flm, flm_count(s->lmax)), forward_tolerance(s));
        return;
    }
    for (int m = 0; m <= s->lmax; m++)
        check_order(s, flm, m);
}

static void check_complex(const sample *s)
{
    uint64_t seed = 1;
    sht_plan *plan = new_plan(s->lmax, s->spin, &s->options);
    cplx *map = random_cplxs(s->points, &seed), *flm = random_cplxs(flm_count(s->lmax), &seed);
    REQUIRE(SPINSHT(inverse)(plan, map, s->flm) == SPINSHT_OK);
    REQUIRE(SPINSHT(forward)(plan, flm, s->map) == SPINSHT_OK);
    check_error(s, "inverse", cplx_ulps(map, s->map, s->points), TOLERANCE);
    check_forward(s, "forward", flm);
    free(map);
    free(flm);
    SPINSHT(plan_destroy)(plan);
}

static void check_real(const sample *s)
{
    uint64_t seed = 1;
    sht_plan *plan = new_plan(s->lmax, 0, &s->options);
    real *map = new_reals(s->points), *expected = new_reals(s->points);
    cplx *flm = random_cplxs(flm_count(s->lmax), &seed);
    for (size_t i = 0; i < s->points; i++)
        real_set(expected + i, cplx_cre(s->map + i));
    REQUIRE(SPINSHT(inverse_real)(plan, map, s->flm) == SPINSHT_OK);
    REQUIRE(SPINSHT(forward_real)(plan, flm, expected) == SPINSHT_OK);
    check_error(s, "real inverse", real_ulps(map, expected, s->points), TOLERANCE);
    check_forward(s, "real forward", flm);
    free(map);
    free(expected);
    free(flm);
    SPINSHT(plan_destroy)(plan);
}

static void check_every_kernel(int lmax, int spin, spinsht_options options, bool real_field)
{
    sample s = new_sample(lmax, spin, options, real_field);
    spinsht_kernel kernels[4];
    for (size_t k = available_kernels(kernels); k-- > 0;) {
        s.options.kernel = kernels[k];
        s.options.method = SPINSHT_METHOD_QUADRATURE;
        (real_field ? check_real : check_complex)(&s);
        s.options.method = SPINSHT_METHOD_TRIANGULAR;
        (real_field ? check_real : check_complex)(&s);
    }
    free_sample(&s);
}

TEST(the_papers_grid_matches_direct_sums)
{
    static const int cases[][2] = {
        {0, 0},  {1, 0},  {1, 1},  {1, -1},  {2, -2}, {3, 1},   {7, 0},   {7, -7},  {8, 2}, {8, 8},
        {9, -3}, {16, 0}, {17, 5}, {19, -1}, {20, 2}, {20, 20}, {26, 13}, {40, 30}, {40, 0}};
    for (size_t i = 0; i < COUNT(cases); i++)
        check_every_kernel(cases[i][0], cases[i][1], (spinsht_options)SPINSHT_OPTIONS_INIT, false);
}

TEST(real_fields_match_direct_sums)
{
    static const int degrees[] = {0, 1, 2, 7, 8, 15, 16, 33};
    for (size_t i = 0; i < COUNT(degrees); i++)
        check_every_kernel(degrees[i], 0, (spinsht_options)SPINSHT_OPTIONS_INIT, true);
}

TEST(every_grid_matches_direct_sums)
{
    spinsht_options options = SPINSHT_OPTIONS_INIT;
    for (options.grid = SPINSHT_GRID_MW; options.grid <= SPINSHT_GRID_FEJER1; options.grid++) {
        check_every_kernel(0, 0, options, false);
        check_every_kernel(5, -1, options, false);
        check_every_kernel(6, 2, options, false);
        check_every_kernel(5, 0, options, true);
    }
}

TEST(five_by_seven_resolves_degree_three)
{
    const spinsht_options options = {sizeof options, SPINSHT_GRID_CC, .ntheta = 5, .nphi = 7};
    check_every_kernel(3, 0, options, false);
    check_every_kernel(3, 1, options, false);
}

TEST(finer_and_shifted_grids_match_direct_sums)
{
    uint64_t seed = 5;
    for (int trial = 0; trial < 18; trial++) {
        const int lmax = test_integer(&seed, 0, 6);
        const bool real_field = trial % 4 == 0;
        const double phi0 = 7 * test_uniform(&seed);
        spinsht_options options = {sizeof options, .grid = (spinsht_grid)(trial % 6)};
        options.ntheta = (size_t)lmax + (size_t)test_integer(&seed, 2, 20);
        options.nphi = 2 * (size_t)lmax + (size_t)test_integer(&seed, 1, 40);
        options.phi0 = trial < 6 ? NULL : &phi0;
        check_every_kernel(lmax, real_field ? 0 : test_integer(&seed, -lmax, lmax), options,
                           real_field);
    }
}

TEST(every_source_of_delta_matches_direct_sums)
{
    sample s = new_sample(12, -3, (spinsht_options)SPINSHT_OPTIONS_INIT, false);
    s.options.wigner = SPINSHT_WIGNER_RISBO;
    check_complex(&s);
    for (spinsht_wigner w = SPINSHT_WIGNER_RECURRENCE; w <= SPINSHT_WIGNER_EXACT; w++) {
        delta_source *delta = NULL;
        REQUIRE(subject_delta(&delta, 15, w) == SPINSHT_OK);
        subject_use_delta(&s.options, delta);
        s.options.method = SPINSHT_METHOD_QUADRATURE;
        check_complex(&s);
        s.options.method = SPINSHT_METHOD_TRIANGULAR;
        check_complex(&s);
        SPINSHT(delta_destroy)(delta);
    }
    free_sample(&s);
}

TEST(a_fine_grid_is_analysed_to_a_low_degree_without_aliasing)
{
    const int low = 4;
    spinsht_options options = SPINSHT_OPTIONS_INIT;
    for (options.grid = SPINSHT_GRID_MCEWEN; options.grid <= SPINSHT_GRID_FEJER1; options.grid++) {
        REQUIRE(spinsht_grid_size(&options.ntheta, &options.nphi, options.grid, 11) == SPINSHT_OK);
        const sample s = new_sample(11, 1, options, false);
        sht_plan *plan = new_plan(low, 1, &options);
        cplx *flm = new_cplxs(flm_count(low));
        REQUIRE(SPINSHT(forward)(plan, flm, s.map) == SPINSHT_OK);
        check_error(&s, "low degrees", cplx_ulps(flm, s.flm, flm_count(low)), TOLERANCE);
        free(flm);
        free_sample(&s);
        SPINSHT(plan_destroy)(plan);
    }
}

TEST(an_imaginary_monopole_is_a_constant_imaginary_map)
{
    sht_plan *plan = new_plan(3, 0, NULL);
    cplx *flm = new_cplxs(flm_count(3)), *map = new_cplxs(28), *expected = new_cplxs(28);
    real_set_si(cplx_im(flm), 1);
    for (size_t i = 0; i < 28; i++)
        real_from_text(cplx_im(expected + i),
                       "0.28209479177387814347403972578038629292202531466450");
    REQUIRE(SPINSHT(inverse)(plan, map, flm) == SPINSHT_OK);
    CHECK(cplx_ulps(map, expected, 28) <= 8, "%g ulps", cplx_ulps(map, expected, 28));
    free(flm);
    free(map);
    free(expected);
    SPINSHT(plan_destroy)(plan);
}
