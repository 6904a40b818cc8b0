#include "experiments/diagnose/rounded_delta.h"

#include "backend/arrays.h"
#include "mp/api/exact_double.h"

static bool row_in_double(const spinsht_delta *delta, real *row, int lmax, int a, int b)
{
    double *values = malloc(((size_t)lmax + 1) * sizeof *values);
    const bool ok = values && spinsht_delta_get(delta, values, lmax, a, b) == SPINSHT_OK;
    for (int l = a; ok && l <= lmax; l++)
        mpfr_set_d(row + l, values[l], MPFR_RNDN);
    free(values);
    return ok;
}

static bool row_in_mp(const delta_source *delta, real *row, int lmax, int a, int b)
{
    real *values = reals_create((size_t)lmax + 1, delta->precision);
    if (!values)
        return false;
    delta_row(delta, values, lmax, a, b);
    for (int l = a; l <= lmax; l++)
        real_set(row + l, values + l);
    free(values);
    return true;
}

static void fill_row(const delta_source *source, real *row, int lmax, int a, int b)
{
    rounded_delta *rounded = source->state;
    if (rounded->in_mp ? !row_in_mp(rounded->in_mp, row, lmax, a, b)
                       : !row_in_double(rounded->in_double, row, lmax, a, b))
        rounded->out_of_memory = true;
}

bool rounded_delta_create(rounded_delta *rounded, int lmax, mpfr_prec_t made_at,
                          mpfr_prec_t served_at, spinsht_wigner wigner, failure *error)
{
    static const delta_kind kind = {.row = fill_row};
    *rounded = (rounded_delta){.source = {&kind, lmax, served_at, rounded}};
    if (made_at != PRECISION_DOUBLE)
        return succeeded(spinsht_mp_delta_create(&rounded->in_mp, lmax, made_at, wigner), error);
    return succeeded(wigner == SPINSHT_WIGNER_EXACT
                         ? exact_delta_in_double(&rounded->in_double, lmax)
                         : spinsht_delta_create(&rounded->in_double, lmax, wigner),
                     error);
}

void rounded_delta_destroy(rounded_delta *rounded)
{
    spinsht_delta_destroy(rounded->in_double);
    spinsht_mp_delta_destroy(rounded->in_mp);
}
