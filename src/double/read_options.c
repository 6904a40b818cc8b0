#include "backend/options.h"

#include "backend/arrays.h"

bool options_get_delta(const delta_source **delta, const spinsht_options *options)
{
    *delta = options->delta;
    return (options->delta || !options->mp_delta) && (options->phi0 || !options->mp_phi0) &&
           (options->theta || !options->mp_theta) && (options->weights || !options->mp_weights);
}

bool options_copy_reals(real **copy, const double *plain, const void *mp, size_t count,
                        long precision)
{
    (void)mp;
    if (!plain)
        return true;
    *copy = reals_create(count, precision);
    for (size_t i = 0; *copy && i < count; i++)
        (*copy)[i] = plain[i];
    return *copy != NULL;
}

/* Exact Δ needs GMP, which this library does without. */
const delta_kind *delta_exact_kind(void)
{
    return NULL;
}
