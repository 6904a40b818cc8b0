#include "field/transform.h"

#include "base/allocate.h"
#include "core/grid.h"
#include "field/angle.h"
#include "mp/api/exact_double.h"

#include <stdlib.h>
#include <time.h>

const char *method_name(spinsht_method method)
{
    return method == SPINSHT_METHOD_TRIANGULAR ? "triangular" : "quadrature";
}

const char *wigner_name(spinsht_wigner wigner)
{
    static const char *const names[] = {"recurrence", "risbo", "exact"};
    return names[wigner];
}

const char *kernel_name(spinsht_kernel kernel)
{
    static const char *const names[] = {"auto", "reference", "portable", "avx2", "avx512"};
    return names[kernel];
}

double seconds_now(void)
{
    struct timespec now = {0};
    (void)clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

bool transform_fits(const map_grid *grid)
{
    return map_grid_nside(grid) || (grid->rings && !ring_list_has_weights(grid->rings));
}

void transform_warn_of_fit(size_t steps, spinsht_grid kind, const failure *error)
{
    char count[48] = "";
    if (steps)
        (void)snprintf(count, sizeof count, " in %zu steps", steps);
    error_warn(error,
               "least squares has not converged%s, so the result may be far off even if the "
               "residual is small; lower L%s, or allow more steps",
               count,
               kind == SPINSHT_GRID_HEALPIX ? " towards 2 nside"
                                            : ", add rings where they are sparse");
}

bool transform_is_defined(int lmax, int spin, map_grid *grid, spinsht_method method, failure *error)
{
    if (abs(spin) > lmax)
        return FAIL(error, "spin %d needs L of at least %d, not %d", spin, abs(spin), lmax);
    return map_grid_fit(grid, lmax, error) &&
           (method != SPINSHT_METHOD_TRIANGULAR || grid_covers_torus(grid->kind) ||
            FAIL_USAGE(error,
                       "the triangular method needs one of the six grids of equal steps, from "
                       "mcewen to fejer1, and not %s",
                       spinsht_grid_name(grid->kind)));
}

/* Fills in what a transform knows before it has a plan, and the library's options for that. */
static bool describe(transform *t, spinsht_options *complete, const map_grid *grid,
                     const spinsht_options *options, failure *error)
{
    if (grid)
        t->grid = *grid;
    *complete = options ? *options : (spinsht_options)SPINSHT_OPTIONS_INIT;
    if (!transform_is_defined(t->lmax, t->spin, &t->grid, complete->method, error))
        return false;
    complete->theta = t->grid.rings ? ring_list_thetas(t->grid.rings) : NULL;
    complete->grid = t->grid.kind;
    complete->ntheta = t->grid.ntheta;
    complete->nphi = t->grid.nphi;
    return true;
}

static bool needs_exact_table(const transform *t, const spinsht_options *options)
{
    return t->precision == PRECISION_DOUBLE && options->wigner == SPINSHT_WIGNER_EXACT;
}

static bool check_planning(spinsht_status status, const spinsht_options *options, failure *error)
{
    if (status == SPINSHT_ERR_UNSUPPORTED && options->kernel != SPINSHT_KERNEL_AUTO)
        return FAIL(error, "the %s kernel is not available on this processor at this precision",
                    kernel_name(options->kernel));
    return succeeded(status, error);
}

static bool check_memory(const transform *t, spinsht_options options, double arrays, failure *error)
{
    if (needs_exact_table(t, &options))
        options.wigner = SPINSHT_WIGNER_RISBO; /* a table of the same size */
    size_t bytes = 0;
    const spinsht_status status =
        t->precision == PRECISION_DOUBLE
            ? spinsht_plan_memory(&bytes, t->lmax, t->spin, &options)
            : spinsht_mp_plan_memory(&bytes, t->lmax, t->spin, t->precision, &options);
    char what[128];
    (void)snprintf(what, sizeof what, "a transform at L = %d (%s, %s samples)", t->lmax,
                   precision_phrase(t->precision).text, map_grid_size(&t->grid).text);
    return check_planning(status, &options, error) &&
           memory_check((double)bytes + arrays, what, error);
}

bool transform_feasible(int lmax, int spin, bool real, mpfr_prec_t precision, const map_grid *grid,
                        const spinsht_options *options, failure *error)
{
    transform t = {.lmax = lmax, .spin = spin, .precision = precision};
    spinsht_options complete;
    return describe(&t, &complete, grid, options, error) &&
           check_memory(&t, complete,
                        numbers_bytes(map_grid_count(&t.grid), !real, precision) +
                            numbers_bytes(coefficient_count(lmax), true, precision),
                        error);
}

/* What the grid keeps as text. Each is empty if the grid has none. */
typedef struct {
    numbers phi0, theta, weights;
} grid_numbers;

static bool read_numbers(grid_numbers *n, const transform *t, failure *error)
{
    const map_grid *grid = &t->grid;
    return (!*grid->phi0 || (numbers_create(&n->phi0, 1, false, t->precision, error) &&
                             (angle_parse(&n->phi0, 0, grid->phi0, false) ||
                              FAIL(error, "'%s' is not an angle", grid->phi0)))) &&
           (!grid->rings || ring_list_numbers(&n->theta, &n->weights, grid->rings,
                                              ring_precision(t->precision), error));
}

static spinsht_status plan(transform *t, spinsht_options options, const grid_numbers *n)
{
    if (t->precision != PRECISION_DOUBLE) {
        options.mp_phi0 = n->phi0.data;
        options.mp_theta = n->theta.data;
        options.mp_weights = n->weights.data;
        return spinsht_mp_plan_create(&t->mp_plan, t->lmax, t->spin, t->precision, &options);
    }
    if (needs_exact_table(t, &options)) {
        const spinsht_status status = exact_delta_in_double(&t->exact, t->lmax);
        if (status != SPINSHT_OK)
            return status;
        options.delta = t->exact;
        options.wigner = SPINSHT_WIGNER_RECURRENCE;
    }
    options.phi0 = n->phi0.data;
    options.theta = n->theta.data;
    options.weights = n->weights.data;
    return spinsht_plan_create(&t->plan, t->lmax, t->spin, &options);
}

bool transform_create(transform *t, int lmax, int spin, mpfr_prec_t precision, const map_grid *grid,
                      const spinsht_options *options, failure *error)
{
    *t = (transform){.lmax = lmax, .spin = spin, .precision = precision};
    spinsht_options complete;
    grid_numbers n = {0};
    bool ok = describe(t, &complete, grid, options, error) && check_memory(t, complete, 0, error) &&
              read_numbers(&n, t, error);
    ring_list_hold(t->grid.rings);
    const double start = seconds_now();
    ok = ok && check_planning(plan(t, complete, &n), &complete, error);
    t->plan_seconds = seconds_now() - start;
    numbers_destroy(&n.phi0);
    numbers_destroy(&n.theta);
    numbers_destroy(&n.weights);
    if (ok)
        t->kernel = t->plan ? spinsht_plan_kernel(t->plan) : spinsht_mp_plan_kernel(t->mp_plan);
    else
        transform_destroy(t);
    return ok;
}

void transform_destroy(transform *t)
{
    spinsht_plan_destroy(t->plan);
    spinsht_mp_plan_destroy(t->mp_plan);
    spinsht_delta_destroy(t->exact);
    ring_list_release(t->grid.rings);
    t->grid.rings = NULL;
    t->plan = NULL;
    t->mp_plan = NULL;
    t->exact = NULL;
}
