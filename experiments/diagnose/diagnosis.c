#include "experiments/diagnose/diagnosis.h"

#include "backend/index.h"

#include <math.h>

magnitude diagnosis_largest(const diagnosis *d, diagnosis_run which, order_range orders)
{
    magnitude largest = {0};
    for (int m = orders.first; m <= orders.last; m++)
        for (int l = lowest_degree(m, d->spin); l <= d->lmax; l++)
            largest = magnitude_max(largest, d->error[which][coefficient_index(l, m)]);
    return largest;
}

magnitude diagnosis_predicted(const diagnosis *d, int m)
{
    double figures[SPINSHT_PREDICTION_FIGURES] = {0};
    (void)spinsht_predict(figures, d->lmax, d->spin, m);
    const double bits = figures[SPINSHT_LOG2_INV_NORM2];
    return magnitude_multiply(magnitude_of(exp2(bits - floor(bits)), (long)floor(bits)), d->noise);
}

bool diagnosis_has_residual(const diagnosis *d)
{
    return d->limits.residual.fraction != 0;
}

/* The tuned multiprecision kernels carry guard bits, which would hide what the precision does. */
spinsht_options diagnosis_tested_engine(const diagnosis *d)
{
    spinsht_options engine = d->request.engine;
    if (d->request.precision != PRECISION_DOUBLE && engine.kernel == SPINSHT_KERNEL_AUTO)
        engine.kernel = SPINSHT_KERNEL_REFERENCE;
    return engine;
}

spinsht_options diagnosis_exact_engine(const diagnosis *d)
{
    spinsht_options engine = d->request.engine;
    engine.kernel = SPINSHT_KERNEL_AUTO;
    engine.wigner = SPINSHT_WIGNER_RECURRENCE;
    return engine;
}
