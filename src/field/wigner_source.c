#include "field/wigner_source.h"

#include "base/allocate.h"
#include "mp/api/exact_double.h"

static spinsht_status create_delta(wigner_source *source, spinsht_wigner wigner)
{
    const mpfr_prec_t precision = source->values.precision;
    if (precision != PRECISION_DOUBLE)
        return spinsht_mp_delta_create(&source->mp_delta, source->lmax, precision, wigner);
    return wigner == SPINSHT_WIGNER_EXACT
               ? exact_delta_in_double(&source->delta, source->lmax)
               : spinsht_delta_create(&source->delta, source->lmax, wigner);
}

/* Risbo's table has (l+1)² entries for each degree, and the recurrence's about as many in all. */
static bool check_memory(const wigner_source *source, spinsht_wigner wigner, failure *error)
{
    const size_t side = (size_t)source->lmax + 1;
    const mpfr_prec_t precision = source->values.precision;
    const bool tabulated = wigner == SPINSHT_WIGNER_RISBO ||
                           (wigner == SPINSHT_WIGNER_EXACT && precision == PRECISION_DOUBLE);
    const size_t entries = tabulated ? side * (side + 1) * (2 * side + 1) / 6 : side * side;
    return memory_check(numbers_bytes(entries, false, precision), "the table of Wigner's d", error);
}

bool wigner_source_create(wigner_source *source, int lmax, mpfr_prec_t precision,
                          const numbers *beta, spinsht_wigner wigner, failure *error)
{
    *source = (wigner_source){.lmax = lmax, .beta = beta};
    if (!numbers_create(&source->values, (size_t)lmax + 1, false, precision, error))
        return false;
    const spinsht_status status = beta ? SPINSHT_OK : create_delta(source, wigner);
    return (status != SPINSHT_ERR_MEMORY || check_memory(source, wigner, error)) &&
           succeeded(status, error);
}

void wigner_source_destroy(wigner_source *source)
{
    numbers_destroy(&source->values);
    spinsht_delta_destroy(source->delta);
    spinsht_mp_delta_destroy(source->mp_delta);
    *source = (wigner_source){0};
}

bool wigner_source_get(wigner_source *source, int m, int n, failure *error)
{
    void *d = source->values.data;
    const int lmax = source->lmax;
    const numbers *beta = source->beta;
    if (source->values.precision == PRECISION_DOUBLE)
        return succeeded(beta ? spinsht_wigner_d(d, lmax, m, n, *(const double *)beta->data)
                              : spinsht_delta_get(source->delta, d, lmax, m, n),
                         error);
    return succeeded(beta ? spinsht_mp_wigner_d(d, lmax, m, n, beta->data)
                          : spinsht_mp_delta_get(source->mp_delta, d, lmax, m, n),
                     error);
}
