/* Least squares: what it finds for a map that is not band-limited, and what it admits to. */
#include "tests/core/fixture.h"

#include <math.h>

typedef struct {
    sht_plan *plan;
    cplx *map, *flm;
    real *residual;
    size_t steps;
} problem;

static problem new_problem(int lmax, int spin, spinsht_options options)
{
    uint64_t seed = 21;
    options.size = sizeof options;
    sht_plan *plan = new_plan(lmax, spin, &options);
    return (problem){plan, random_cplxs(map_count(plan), &seed), new_cplxs(flm_count(lmax)),
                     .residual = new_reals(1)};
}

static spinsht_status fit(problem *p)
{
    return SPINSHT(fit)(p->plan, p->flm, &p->steps, p->residual, p->map);
}

static void free_problem(const problem *p)
{
    SPINSHT(plan_destroy)(p->plan);
    free(p->map);
    free(p->flm);
    free(p->residual);
}

static double norm_of(const cplx *z, size_t count)
{
    double sum = 0;
    for (size_t i = 0; i < 2 * count; i++)
        sum += pow(real_to_double(cplx_cre(z) + i), 2);
    return sqrt(sum);
}

/* The normal equations: the map and its fit have the same adjoint transform. */
TEST(what_is_left_of_the_map_is_orthogonal_to_every_harmonic)
{
    const spinsht_options grids[] = {{.grid = SPINSHT_GRID_HEALPIX, .nside = 4},
                                     {.grid = SPINSHT_GRID_CC, .ntheta = 12, .nphi = 20}};
    for (size_t g = 0; g < COUNT(grids); g++) {
        problem p = new_problem(8, 2, grids[g]);
        const size_t count = map_count(p.plan);
        cplx *fitted = new_cplxs(count), *adjoints = new_cplxs(2 * 81);
        REQUIRE(fit(&p) == SPINSHT_OK && SPINSHT(inverse)(p.plan, fitted, p.flm) == SPINSHT_OK);
        REQUIRE(SPINSHT(inverse_adjoint)(p.plan, adjoints, p.map) == SPINSHT_OK);
        REQUIRE(SPINSHT(inverse_adjoint)(p.plan, adjoints + 81, fitted) == SPINSHT_OK);
        CHECK(cplx_ulps(adjoints + 81, adjoints, 81) < 64, "grid %zu: %g ulps", g,
              cplx_ulps(adjoints + 81, adjoints, 81));
        for (size_t i = 0; i < count; i++)
            cplx_sub(fitted + i, p.map + i, fitted + i);
        const double left = norm_of(fitted, count) / norm_of(p.map, count);
        CHECK(fabs(real_to_double(p.residual) - left) < 1e-12 && p.steps > 3,
              "grid %zu: residual %g, not %g, in %zu steps", g, real_to_double(p.residual), left,
              p.steps);
        free(fitted);
        free(adjoints);
        free_problem(&p);
    }
}

TEST(too_few_steps_are_admitted_and_leave_a_useful_result)
{
    problem whole = new_problem(8, 0, (spinsht_options){.grid = SPINSHT_GRID_HEALPIX});
    problem cut =
        new_problem(8, 0, (spinsht_options){.grid = SPINSHT_GRID_HEALPIX, .max_steps = 3});
    REQUIRE(fit(&whole) == SPINSHT_OK);
    CHECK(fit(&cut) == SPINSHT_ERR_NOT_CONVERGED && cut.steps == 3, "%zu steps", cut.steps);
    const double error = ldexp(cplx_ulps(cut.flm, whole.flm, 81), -(int)PRECISION);
    CHECK(error < 1e-2 && error > 1e-9, "error %g", error);
    CHECK(SPINSHT(forward)(cut.plan, cut.flm, cut.map) == SPINSHT_ERR_NOT_CONVERGED, "forward");
    free_problem(&whole);
    free_problem(&cut);
}

TEST(rings_that_leave_most_of_the_sphere_out_do_not_count_as_converged)
{
    const double theta[] = {0.01, 0.02, 0.03, 0.04, 0.05, 0.06, 0.07};
    problem p = new_problem(
        6, 0, (spinsht_options){.grid = SPINSHT_GRID_RINGS, .ntheta = 7, .theta = theta});
    CHECK(fit(&p) == SPINSHT_ERR_NOT_CONVERGED, "after %zu steps", p.steps);
    free_problem(&p);
}

TEST(samples_that_cannot_determine_the_coefficients_are_refused)
{
    const double poles[] = {0, 1.5, 3.141592653589793}, twice[] = {1, 2, 1}, one_pole[] = {0, 1, 2};
    const struct {
        int lmax, spin;
        const double *theta;
        spinsht_status status;
    } cases[] = {{2, 0, poles, SPINSHT_ERR_GRID},    {2, 0, twice, SPINSHT_ERR_GRID},
                 {2, 1, twice, SPINSHT_OK},          {2, 0, one_pole, SPINSHT_OK},
                 {3, 1, one_pole, SPINSHT_ERR_GRID}, {6, 0, NULL, SPINSHT_ERR_GRID}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        const spinsht_options rings = {
            .grid = SPINSHT_GRID_RINGS, .ntheta = 3, .theta = cases[i].theta};
        const spinsht_options healpix = {.grid = SPINSHT_GRID_HEALPIX, .nside = 2};
        problem p = new_problem(cases[i].lmax, cases[i].spin, cases[i].theta ? rings : healpix);
        CHECK(SPINSHT(forward)(p.plan, p.flm, p.map) == cases[i].status, "case %zu", i);
        free_problem(&p);
    }
}

TEST(a_map_of_zeros_takes_no_step_and_one_with_an_infinity_is_refused)
{
    problem p = new_problem(2, 0, (spinsht_options){.grid = SPINSHT_GRID_HEALPIX});
    cplxs_zero(p.map, 12);
    CHECK(fit(&p) == SPINSHT_OK && p.steps == 0 && real_sign(p.residual) == 0 &&
              norm_of(p.flm, 9) == 0,
          "zeros");
    real_set_si(cplx_im(p.map + 11), 1);
    real_div(cplx_im(p.map + 11), cplx_im(p.map + 11), cplx_re(p.map));
    CHECK(fit(&p) == SPINSHT_ERR_NOT_FINITE, "an infinity");
    free_problem(&p);
}

typedef struct {
    double last, stop_at;
    bool went_back;
} follower;

static int follow(void *data, double fraction)
{
    follower *f = data;
    f->went_back = f->went_back || fraction < f->last;
    f->last = fraction;
    return fraction >= f->stop_at;
}

TEST(progress_runs_once_from_0_to_1_and_can_cancel)
{
    follower f = {.stop_at = 2};
    problem p = new_problem(
        4, 0,
        (spinsht_options){.grid = SPINSHT_GRID_HEALPIX, .progress = follow, .progress_data = &f});
    CHECK(fit(&p) == SPINSHT_OK && f.last == 1 && !f.went_back, "ended at %g", f.last);
    f = (follower){.stop_at = 0.3};
    CHECK(fit(&p) == SPINSHT_ERR_CANCELLED && f.last < 1, "cancelled at %g", f.last);
    free_problem(&p);
}
