/* The public functions take every source of Δ out of the options, and put balls in their members
 * for multiprecision. */
#include "backend/options.h"

#include "backend/arrays.h"

bool options_get_delta(const delta_source **delta, const spinsht_options *options)
{
    *delta = NULL;
    return !options->delta && !options->mp_delta;
}

const delta_kind *delta_exact_kind(void)
{
    return NULL;
}

bool options_copy_reals(real **copy, const double *plain, const void *mp, size_t count,
                        long precision)
{
    (void)plain;
    const real *given = mp;
    if (!given)
        return true;
    *copy =
        reals_create(count, real_precision(given) > precision ? real_precision(given) : precision);
    for (size_t i = 0; *copy && i < count; i++)
        real_set(*copy + i, given + i);
    return *copy != NULL;
}
