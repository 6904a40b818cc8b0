#include "backend/options.h"

#include "backend/arrays.h"

bool options_get_delta(const delta_source **delta, const spinsht_options *options)
{
    *delta = options->delta;
    return (options->delta || !options->mp_delta) && (options->phi0 || !options->mp_phi0);
}

bool options_copy_phi0(real **phi0, const spinsht_options *options)
{
    if (!options->phi0)
        return true;
    *phi0 = reals_create(1, DBL_MANT_DIG);
    if (*phi0)
        **phi0 = *options->phi0;
    return *phi0 != NULL;
}

/* Exact Δ needs GMP, which this library does without. */
const delta_kind *delta_exact_kind(void)
{
    return NULL;
}
