#include "backend/options.h"

#include "backend/arrays.h"

#include <float.h>

bool options_get_delta(const delta_source **delta, const spinsht_options *options)
{
    *delta = options->mp_delta;
    return *delta || !options->delta;
}

bool options_copy_reals(real **copy, const double *plain, const void *mp, size_t count,
                        long precision)
{
    mpfr_srcptr given = mp;
    if (!given && !plain)
        return true;
    for (size_t i = 0; i < count; i++) {
        const long own = given ? mpfr_get_prec(given + i) : DBL_MANT_DIG;
        precision = own > precision ? own : precision;
    }
    *copy = reals_create(count, precision);
    for (size_t i = 0; *copy && i < count; i++) {
        if (given)
            mpfr_set(*copy + i, given + i, MPFR_RNDN);
        else
            mpfr_set_d(*copy + i, plain[i], MPFR_RNDN);
    }
    return *copy != NULL;
}
