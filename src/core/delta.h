/* Sources of Δˡ(a,b) = dˡ_ab(π/2). Each kind serves a ≥ b ≥ 0; symmetry gives the rest. */
#ifndef SPINSHT_DELTA_H
#define SPINSHT_DELTA_H

#include "core/parallel.h"

#define delta_recurrence SPINSHT(delta_recurrence)
#define delta_risbo SPINSHT(delta_risbo)
#define delta_exact_kind SPINSHT(delta_exact_kind)
#define delta_kind_of SPINSHT(delta_kind_of)
#define delta_build SPINSHT(delta_build)
#define delta_create_named SPINSHT(delta_create_named)
#define delta_row SPINSHT(delta_row)

typedef struct SPINSHT(delta) delta_source;

/* A kind that keeps no tables has only `row`. */
typedef struct {
    double (*memory)(int lmax, long precision);
    /* Extends the state from the source's lmax, at first −1. On failure it still serves that. */
    spinsht_status (*grow)(delta_source *delta, int lmax, parallel_team team);
    /* row[l] = Δˡ(a,b) for l = a..lmax; called from many threads at once. */
    void (*row)(const delta_source *delta, real *row, int lmax, int a, int b);
    void (*destroy)(void *state);
} delta_kind;

struct SPINSHT(delta) {
    const delta_kind *kind;
    int lmax;
    long precision;
    void *state;
};

extern const delta_kind delta_recurrence;
extern const delta_kind delta_risbo;

/* The back end's exact kind, or NULL if it has none. */
const delta_kind *delta_exact_kind(void);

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
