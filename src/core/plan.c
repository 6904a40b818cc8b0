/* What a plan tells about itself. */
#include "core/plan.h"

#include "base/float_guard.h"

size_t SPINSHT(plan_ntheta)(const sht_plan *plan)
{
    return plan ? plan->grid.ntheta : 0;
}

size_t SPINSHT(plan_nphi)(const sht_plan *plan)
{
    return plan ? plan->grid.nphi : 0;
}

spinsht_kernel SPINSHT(plan_kernel)(const sht_plan *plan)
{
    return plan ? plan->kernel->id : SPINSHT_KERNEL_REFERENCE;
}

/* angle[i] = π(2i + half_step)/steps, dividing first so that a pole is exactly the rounded π. */
static void fill_angles(real *angle, size_t count, bool half_step, size_t steps)
{
    real_t pi;
    real_init(pi, real_precision(angle));
    real_set_pi(pi);
    for (size_t i = 0; i < count; i++) {
        real_set_si(angle + i, 2 * (long)i + half_step);
        real_div_si(angle + i, angle + i, (long)steps);
        real_mul(angle + i, angle + i, pi);
    }
    real_clear(pi);
}

spinsht_status SPINSHT(plan_angles)(const sht_plan *plan, real *theta, real *phi)
{
    FLOAT_GUARD;
    if (!plan || !theta || !phi)
        return SPINSHT_ERR_ARGUMENT;
    const grid_shape *grid = &plan->grid;
    fill_angles(theta, grid->ntheta, grid->half_step, grid->steps);
    fill_angles(phi, grid->nphi, plan_has_half_column(plan), grid->nphi);
    for (size_t p = 0; plan->phi0 && p < grid->nphi; p++)
        real_add(phi + p, phi + p, plan->phi0);
    return SPINSHT_OK;
}
