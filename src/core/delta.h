/* Makes sources of Δ, and reads them at indices of either sign. */
#ifndef SPINSHT_DELTA_H
#define SPINSHT_DELTA_H

#include "backend/delta.h"

#define delta_recurrence SPINSHT(delta_recurrence)
#define delta_risbo SPINSHT(delta_risbo)
#define delta_kind_of SPINSHT(delta_kind_of)
#define delta_build SPINSHT(delta_build)
#define delta_create_named SPINSHT(delta_create_named)
#define delta_row SPINSHT(delta_row)

extern const delta_kind delta_recurrence;
extern const delta_kind delta_risbo;

static inline double delta_memory(const delta_kind *kind, int lmax, long precision)
{
    return kind->memory ? kind->memory(lmax, precision) : 0;
}

spinsht_status delta_kind_of(const delta_kind **kind, spinsht_wigner wigner);
spinsht_status delta_build(delta_source **delta, const delta_kind *kind, int lmax, long precision,
                           parallel_team team);

/* The public delta_create, for either arithmetic. */
spinsht_status delta_create_named(delta_source **delta, int lmax, long precision,
                                  spinsht_wigner wigner);

/* row[l] = Δˡ(a,b) for l = max(|a|,|b|)..lmax. The entries below are left alone. */
void delta_row(const delta_source *delta, real *row, int lmax, int a, int b);

#endif
