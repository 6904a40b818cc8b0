#include "field/certify.h"

#include "base/allocate.h"
#include "field/angle.h"
#include "field/balls/convert.h"
#include "field/transform.h"

enum {
    GUARD_BITS = 16
};

static long working_bits(mpfr_prec_t bits)
{
    return FLINT_MIN(bits + GUARD_BITS, SPINSHT_MAX_PRECISION);
}

bool certify_available(failure *error)
{
    (void)error;
    return true;
}

/* A command's thread may end soon, and FLINT's caches for it would then leak. */
static bool finish(balls *out, bool ok)
{
    balls_destroy(out);
    flint_cleanup();
    return ok;
}

/* ---- Transforms ---- */

static spinsht_options options_for(const map_grid *grid, const spinsht_options *given)
{
    spinsht_options options = *given;
    options.grid = grid->kind;
    options.ntheta = grid->ntheta;
    options.nphi = grid->nphi;
    return options;
}

bool certify_feasible(int lmax, int spin, mpfr_prec_t bits, const map_grid *grid,
                      const spinsht_options *options, failure *error)
{
    if (grid->kind == SPINSHT_GRID_HEALPIX || grid->kind == SPINSHT_GRID_RINGS)
        return FAIL(error,
                    "--certify does not cover the grid %s, on which the forward transform may be "
                    "iterated; eval --certify takes any points",
                    spinsht_grid_name(grid->kind));
    map_grid fitted = *grid;
    if (!transform_is_defined(lmax, spin, &fitted, options->method, error))
        return false;
    const spinsht_options complete = options_for(&fitted, options);
    const size_t count = map_grid_count(&fitted) + coefficient_count(lmax);
    const mpfr_prec_t widest = enclosure_reading_bits(bits);
    const double arrays = numbers_bytes(count, true, widest) +
                          numbers_bytes(count, false, RADIUS_BITS) +
                          arbs_memory(2 * (double)count, widest);
    char what[128];
    (void)snprintf(what, sizeof what, "a certified transform at L = %d (%s, %s samples)", lmax,
                   precision_phrase(bits).text, map_grid_size(&fitted).text);
    size_t bytes = 0;
    return succeeded(spinsht_ball_plan_memory(&bytes, lmax, spin, working_bits(bits), &complete),
                     error) &&
           memory_check((double)bytes + arrays, what, error);
}

static bool plan_for(spinsht_ball_plan **plan, const sphere_map *map, mpfr_prec_t bits,
                     const spinsht_options *options, failure *error)
{
    const spinsht_options complete = options_for(&map->grid, options);
    const char *text = map->grid.phi0;
    numbers angle = {0};
    balls phi0 = {0};
    const bool ok =
        (!*text ||
         (numbers_create(&angle, 1, false, enclosure_reading_bits(bits), error) &&
          (angle_parse(&angle, 0, text, false) || FAIL(error, "'%s' is not an angle", text)) &&
          balls_of_angles(&phi0, &angle, error))) &&
        succeeded(spinsht_ball_plan_create(plan, map->lmax, map->spin, working_bits(bits),
                                           phi0.part, &complete),
                  error);
    numbers_destroy(&angle);
    balls_destroy(&phi0);
    return ok;
}

bool certify_inverse(sphere_map *map, numbers *radii, const coefficients *flm,
                     const enclosure *given, const map_grid *grid, const spinsht_options *options,
                     failure *error)
{
    const size_t parts = flm->real ? 1 : 2;
    map_grid fitted = *grid;
    spinsht_ball_plan *plan = NULL;
    balls in = {0}, out = {0};
    const bool ok =
        map_grid_fit(&fitted, flm->lmax, error) &&
        map_create(map, &fitted, flm->lmax, flm->spin, flm->real, given->bits, error) &&
        plan_for(&plan, map, given->bits, options, error) &&
        balls_of_read(&in, &flm->values, &given->radii, error) &&
        balls_create(&out, parts * map->values.count, working_bits(given->bits), error) &&
        succeeded(flm->real ? spinsht_ball_inverse_real(plan, out.part, (acb_srcptr)in.part)
                            : spinsht_ball_inverse(plan, (acb_ptr)out.part, (acb_srcptr)in.part),
                  error) &&
        balls_round(&map->values, radii, &out, parts, error);
    spinsht_ball_plan_destroy(plan);
    balls_destroy(&in);
    return finish(&out, ok);
}

bool certify_forward(coefficients *flm, numbers *radii, const sphere_map *map,
                     const enclosure *given, const numbers *sample_error,
                     const spinsht_options *options, failure *error)
{
    const bool is_real = !map->values.is_complex;
    spinsht_ball_plan *plan = NULL;
    balls in = {0}, out = {0};
    bool ok = coefficients_create(flm, map->lmax, map->spin, is_real, given->bits, error) &&
              plan_for(&plan, map, given->bits, options, error) &&
              balls_of_read(&in, &map->values, &given->radii, error) &&
              balls_create(&out, 2 * flm->values.count, working_bits(given->bits), error);
    for (size_t i = 0; ok && sample_error->count && i < in.count; i++)
        ball_widen(in.part + i, sample_error, 0);
    ok = ok &&
         succeeded(is_real ? spinsht_ball_forward_real(plan, (acb_ptr)out.part, in.part)
                           : spinsht_ball_forward(plan, (acb_ptr)out.part, (acb_srcptr)in.part),
                   error) &&
         balls_round(&flm->values, radii, &out, 2, error);
    spinsht_ball_plan_destroy(plan);
    balls_destroy(&in);
    return finish(&out, ok);
}

/* ---- The others ---- */

bool certify_eval(numbers *values, numbers *radii, const coefficients *flm, const enclosure *given,
                  const sphere_points *points, const spinsht_options *options, failure *error)
{
    const size_t count = points->theta.count;
    const long bits = working_bits(given->bits);
    balls in = {0}, theta = {0}, phi = {0}, out = {0};
    const bool ok =
        numbers_create(values, count, !flm->real, given->bits, error) &&
        balls_of_read(&in, &flm->values, &given->radii, error) &&
        balls_of_angles(&theta, &points->theta, error) &&
        balls_of_angles(&phi, &points->phi, error) && balls_create(&out, 2 * count, bits, error) &&
        succeeded(spinsht_ball_eval((acb_ptr)out.part, (acb_srcptr)in.part, flm->lmax, flm->spin,
                                    theta.part, phi.part, count, bits, options),
                  error) &&
        balls_round(values, radii, &out, 2, error);
    balls_destroy(&in);
    balls_destroy(&theta);
    balls_destroy(&phi);
    return finish(&out, ok);
}

/* A value that may be zero is written as zero, as half of those at π/2 are. */
static void centre_on_zero(const balls *b)
{
    for (arb_ptr x = b->part; x < b->part + b->count; x++)
        if (arb_contains_zero(x)) {
            arb_add_error_arf(x, arb_midref(x));
            arf_zero(arb_midref(x));
        }
}

bool certify_wigner(numbers *d, numbers *radii, int lmax, int m, int n, const numbers *beta,
                    mpfr_prec_t bits, failure *error)
{
    balls angle = {0}, out = {0};
    bool ok = numbers_create(d, (size_t)lmax + 1, false, bits, error) &&
              balls_of_angles(&angle, beta, error) &&
              balls_create(&out, d->count, working_bits(bits), error) &&
              succeeded(spinsht_ball_wigner_d(out.part, lmax, m, n, angle.part, working_bits(bits)),
                        error);
    if (ok)
        centre_on_zero(&out);
    ok = ok && balls_round(d, radii, &out, 1, error);
    balls_destroy(&angle);
    return finish(&out, ok);
}

bool certify_condition(numbers *figures, numbers *radii, certified_order order, mpfr_prec_t bits,
                       const spinsht_options *options, failure *error)
{
    balls out = {0};
    const bool ok = numbers_create(figures, SPINSHT_CONDITION_FIGURES, false, bits, error) &&
                    balls_create(&out, figures->count, bits, error) &&
                    succeeded(spinsht_ball_condition(out.part, order.lmax, order.spin, order.m,
                                                     order.extra_rows, bits + 4, options),
                              error) &&
                    balls_round(figures, radii, &out, 1, error);
    return finish(&out, ok);
}
