#include "core/delta.h"

#include "backend/arrays.h"
#include "backend/cplx.h"
#include "backend/index.h"
#include "base/float_guard.h"

spinsht_status delta_kind_of(const delta_kind **kind, spinsht_wigner wigner)
{
    switch (wigner) {
    case SPINSHT_WIGNER_RECURRENCE:
        *kind = &delta_recurrence;
        return SPINSHT_OK;
    case SPINSHT_WIGNER_RISBO:
        *kind = &delta_risbo;
        return SPINSHT_OK;
    case SPINSHT_WIGNER_EXACT:
        *kind = delta_exact_kind();
        return *kind ? SPINSHT_OK : SPINSHT_ERR_UNSUPPORTED;
    }
    return SPINSHT_ERR_ARGUMENT;
}

static spinsht_status grow(delta_source *delta, int lmax, parallel_team team)
{
    FLOAT_GUARD;
    spinsht_status status = check_degree_and_spin(lmax, 0);
    if (status != SPINSHT_OK || lmax <= delta->lmax)
        return status;
    if (!memory_suffices(delta_memory(delta->kind, lmax, delta->precision)))
        return SPINSHT_ERR_MEMORY;
    if (delta->kind->grow)
        status = delta->kind->grow(delta, lmax, team);
    if (status == SPINSHT_OK)
        delta->lmax = lmax;
    return status;
}

spinsht_status delta_build(delta_source **delta, const delta_kind *kind, int lmax, long precision,
                           parallel_team team)
{
    *delta = malloc(sizeof **delta);
    if (!*delta)
        return SPINSHT_ERR_MEMORY;
    **delta = (delta_source){.kind = kind, .lmax = -1, .precision = precision};
    const spinsht_status status = grow(*delta, lmax, team);
    if (status != SPINSHT_OK) {
        SPINSHT(delta_destroy)(*delta);
        *delta = NULL;
    }
    return status;
}

spinsht_status delta_create_named(delta_source **delta, int lmax, long precision,
                                  spinsht_wigner wigner)
{
    if (!delta)
        return SPINSHT_ERR_ARGUMENT;
    *delta = NULL;
    if (!precision_is_usable(precision))
        return SPINSHT_ERR_PRECISION;
    const delta_kind *kind = NULL;
    const spinsht_status status = delta_kind_of(&kind, wigner);
    return status == SPINSHT_OK ? delta_build(delta, kind, lmax, precision, PARALLEL_ALONE)
                                : status;
}

spinsht_status SPINSHT(delta_grow)(delta_source *delta, int lmax)
{
    return delta ? grow(delta, lmax, PARALLEL_ALONE) : SPINSHT_ERR_ARGUMENT;
}

void SPINSHT(delta_destroy)(delta_source *delta)
{
    if (delta && delta->state)
        delta->kind->destroy(delta->state);
    free(delta);
}

/* Δˡ(a,b) = (−1)^(a−b) Δˡ(b,a) = (−1)^(l+a) Δˡ(a,−b) = (−1)^(l+b) Δˡ(−a,b) */
void delta_row(const delta_source *delta, real *row, int lmax, int a, int b)
{
    const int high = lowest_degree(a, b);
    delta->kind->row(delta, row, lmax, high, int_min(abs(a), abs(b)));
    for (int l = high; l <= lmax; l++)
        real_alternate(row + l,
                       (abs(a) < abs(b) ? a - b : 0) + (b < 0 ? l + a : 0) + (a < 0 ? l + b : 0));
}

spinsht_status SPINSHT(delta_get)(const delta_source *delta, real *values, int lmax, int a, int b)
{
    FLOAT_GUARD;
    if (!delta || !values || lmax > delta->lmax || check_degree_and_spin(lmax, a) != SPINSHT_OK ||
        check_degree_and_spin(lmax, b) != SPINSHT_OK)
        return SPINSHT_ERR_ARGUMENT;
    real *row = reals_create((size_t)lmax + 1, delta->precision);
    if (!row)
        return SPINSHT_ERR_MEMORY;
    delta_row(delta, row, lmax, a, b);
    for (int l = 0; l <= lmax; l++)
        real_set(values + l, row + l);
    free(row);
    return SPINSHT_OK;
}
