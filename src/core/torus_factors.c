#include "core/torus_factors.h"

#include "backend/arrays.h"

cplx *torus_phases(const sht_plan *plan)
{
    const long bandwidth = plan->bandwidth;
    cplx *phase = cplxs_create(2 * (size_t)bandwidth + 1, plan_torus_precision(plan));
    for (long r = 0; phase && r <= bandwidth; r++) {
        cplx *positive = phase + bandwidth + r;
        cplx_root_of_unity(positive, r * plan->torus.half_step, 2 * (long)plan->torus.steps);
        cplx_conj(phase + bandwidth - r, positive);
    }
    return phase;
}

/* W is 2/(1 − 4k²) where r − r′ = 2k, and 0 at odd distances. */
real *torus_weights(const sht_plan *plan)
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
    return weight;
}
