/* A plan's forward transform: the paper's, quadrature where the grid has weights, and otherwise
 * least squares. */
#include "core/fit.h"

static spinsht_status forward(transform_call call, bool adjoint)
{
    const spinsht_status status = transform_check(call);
    if (status != SPINSHT_OK)
        return status;
    const sht_plan *plan = call.plan;
    if (!plan_convolves(plan) && !plan->rings.weight)
        return fit_run(call, adjoint, NULL, NULL);
    if (!plan->rings.suffice)
        return SPINSHT_ERR_GRID;
    if (adjoint)
        return transform_run(TRANSFORM_QUADRATURE_ADJOINT, call);
    const bool triangular = plan->options.method == SPINSHT_METHOD_TRIANGULAR;
    return transform_run(triangular ? TRANSFORM_TRIANGULAR : TRANSFORM_QUADRATURE, call);
}

spinsht_status SPINSHT(forward)(const sht_plan *plan, cplx *flm, const cplx *map)
{
    return forward((transform_call){plan, 2, flm, map, 0, 1}, false);
}

spinsht_status SPINSHT(forward_real)(const sht_plan *plan, cplx *flm, const real *map)
{
    return forward((transform_call){plan, 1, flm, map, 0, 1}, false);
}

spinsht_status SPINSHT(forward_adjoint)(const sht_plan *plan, cplx *map, const cplx *flm)
{
    return forward((transform_call){plan, 2, map, flm, 0, 1}, true);
}

spinsht_status SPINSHT(fit)(const sht_plan *plan, cplx *flm, size_t *steps, real *residual,
                            const cplx *map)
{
    return fit_run((transform_call){plan, 2, flm, map, 0, 1}, false, steps, residual);
}

spinsht_status SPINSHT(fit_real)(const sht_plan *plan, cplx *flm, size_t *steps, real *residual,
                                 const real *map)
{
    return fit_run((transform_call){plan, 1, flm, map, 0, 1}, false, steps, residual);
}
