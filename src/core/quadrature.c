#include "core/quadrature.h"

#include "backend/arrays.h"

/* W is 2/(1 − 4k²) where r − r′ = 2k, and 0 at odd distances. */
convolution *quadrature_create(const sht_plan *plan)
{
    const convolution_request request = plan_weights_request(plan);
    const long count = (long)convolution_weights(&request);
    real *weight = reals_create((size_t)count, plan->precision);
    if (!weight)
        return NULL;
    real_set_pi(weight);
    real_mul_si(weight, weight, 4);
    real_div_si(weight, weight, (long)(plan->grid.steps * plan->grid.nphi));
    for (long k = 1; k < count; k++)
        real_div_si(weight + k, weight, 1 - 4 * k * k);
    convolution *c = convolution_create(&request, weight);
    free(weight);
    return c;
}
