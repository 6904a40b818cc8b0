#include "experiments/diagnose/diagnosis.h"

#include "backend/index.h"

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
    return magnitude_multiply(d->inverse_norm[m - d->studied.first], d->noise);
}
