#include "backend/options.h"

#include "backend/arrays.h"

#include <float.h>

bool options_get_delta(const delta_source **delta, const spinsht_options *options)
{
    *delta = options->mp_delta;
    return *delta || !options->delta;
}

bool options_copy_phi0(real **phi0, const spinsht_options *options)
{
    mpfr_srcptr given = options->mp_phi0;
    if (!given && !options->phi0)
        return true;
    *phi0 = reals_create(1, given ? mpfr_get_prec(given) : DBL_MANT_DIG);
    if (*phi0 && given)
        mpfr_set(*phi0, given, MPFR_RNDN);
    else if (*phi0)
        mpfr_set_d(*phi0, *options->phi0, MPFR_RNDN);
    return *phi0 != NULL;
}
