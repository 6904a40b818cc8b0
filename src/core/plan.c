/* What a plan tells about itself. */
#include "core/plan.h"

#include "base/float_guard.h"
#include "core/healpix.h"

size_t SPINSHT(plan_ntheta)(const sht_plan *plan)
{
    return plan ? plan->grid.ntheta : 0;
}

size_t SPINSHT(plan_nphi)(const sht_plan *plan)
{
    return plan ? plan->grid.nphi : 0;
}

size_t SPINSHT(plan_size)(const sht_plan *plan)
{
    return plan ? grid_count(plan->options.grid, plan->grid.ntheta, plan->grid.nphi) : 0;
}

spinsht_kernel SPINSHT(plan_kernel)(const sht_plan *plan)
{
    return plan ? plan->kernel->id : SPINSHT_KERNEL_REFERENCE;
}

/* angle = πp/q, dividing first so that a pole is exactly the rounded π. */
static void set_angle(real *angle, size_t p, size_t q, const real *pi)
{
    real_set_si(angle, (long)p);
    real_div_si(angle, angle, (long)q);
    real_mul(angle, angle, pi);
}

static void fill_angles(real *angle, size_t count, bool half_step, size_t steps)
{
    real_t pi;
    real_init(pi, real_precision(angle));
    real_set_pi(pi);
    for (size_t i = 0; i < count; i++)
        set_angle(angle + i, 2 * i + half_step, steps, pi);
    real_clear(pi);
}

spinsht_status SPINSHT(plan_angles)(const sht_plan *plan, real *theta, real *phi)
{
    FLOAT_GUARD;
    if (!plan || !theta || !phi)
        return SPINSHT_ERR_ARGUMENT;
    if (GRIDS[plan->options.grid].spacing == SPACING_HEALPIX)
        return SPINSHT_ERR_GRID;
    const grid_shape *grid = &plan->grid;
    if (grid->steps)
        fill_angles(theta, grid->ntheta, grid->half_step, grid->steps);
    for (size_t t = 0; !grid->steps && t < grid->ntheta; t++)
        real_set(theta + t, plan->rings.theta.head + t);
    fill_angles(phi, grid->nphi, plan_phi_request(plan).half_column, grid->nphi);
    for (size_t p = 0; plan->phi0 && p < grid->nphi; p++)
        real_add(phi + p, phi + p, plan->phi0);
    return SPINSHT_OK;
}

static void fill_pixels(const sht_plan *plan, real *theta, real *phi)
{
    const size_t nside = plan->grid.nphi / 4;
    real_t pi;
    real_init(pi, real_precision(phi));
    real_set_pi(pi);
    for (size_t k = 0; k < plan->grid.ntheta; k++) {
        const size_t t = healpix_paired_ring(nside, k);
        const healpix_ring ring = healpix_ring_at(nside, t);
        for (size_t p = 0; p < ring.length; p++) {
            const size_t i =
                plan->options.nested ? healpix_nested_index(nside, t, p) : ring.first + p;
            real_set(theta + i, plan->rings.theta.head + k);
            set_angle(phi + i, 2 * p + ring.shifted, ring.length, pi);
        }
    }
    real_clear(pi);
}

/* The rings' and the columns' angles go first to the arrays' starts, and are then spread out from
 * the end. */
spinsht_status SPINSHT(plan_points)(const sht_plan *plan, real *theta, real *phi)
{
    FLOAT_GUARD;
    const spinsht_status status = SPINSHT(plan_angles)(plan, theta, phi);
    if (status == SPINSHT_ERR_GRID) {
        fill_pixels(plan, theta, phi);
        return SPINSHT_OK;
    }
    for (size_t i = status == SPINSHT_OK ? SPINSHT(plan_size)(plan) : 0; i-- > 0;) {
        real_set(theta + i, theta + i / plan->grid.nphi);
        real_set(phi + i, phi + i % plan->grid.nphi);
    }
    return status;
}
