/* Sources of Δˡ(a,b) = dˡ_ab(π/2). Each kind serves a ≥ b ≥ 0; symmetry gives the rest. */
#ifndef SPINSHT_BACKEND_DELTA_H
#define SPINSHT_BACKEND_DELTA_H

#include "backend/parallel.h"

#define delta_exact_kind SPINSHT(delta_exact_kind)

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

/* The back end's exact kind, or NULL if it has none. */
const delta_kind *delta_exact_kind(void);

#endif
