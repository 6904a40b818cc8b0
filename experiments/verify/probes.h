/* A few of a trial's numbers in double, on which other conventions are tried.
 *
 * Under the right one, each probe's value is λ Σ_m term[m] exp(imδ), for one real factor λ and one
 * shift δ. In a synthesis the probes are samples of the map. In an analysis they are the map's true
 * coefficients, each with the program's own as its only term. */
#ifndef SPINSHT_VERIFY_PROBES_H
#define SPINSHT_VERIFY_PROBES_H

#include "experiments/verify/trial.h"

enum {
    MAX_PROBES = 96,
    NORMS = 3,           /* ours, and harmonics that are ours times and over √(4π/(2l+1)) */
    READINGS = 2 * NORMS /* of the coefficients: at 2 norm + k, conjugated if k is 1 */
};

/* The differences that change the values, or the harmonics' shape. */
typedef struct {
    bool spin, south_first, conjugate;
} map_reading;

typedef struct {
    int lmax;
    size_t count;
    size_t index[MAX_PROBES];
    spinsht_complex value[MAX_PROBES];
    spinsht_complex *terms; /* the caller frees it */
} probes;

/* The terms of one probe, at m = 0. */
static inline spinsht_complex *probes_terms(const probes *p, int reading, size_t k)
{
    return p->terms + ((size_t)reading * p->count + k) * (2 * (size_t)p->lmax + 1) + p->lmax;
}

bool probes_choose(probes *p, const trial *t, failure *error);
bool probes_fill(probes *p, const trial *t, map_reading reading, failure *error);

typedef struct {
    double factor, shift;
    double misfit; /* the relative rms error that is left */
} probe_fit;

/* With the best factor for a given shift; and with the best of both. */
probe_fit probes_fit_at(const probes *p, int reading, double shift);
bool probes_fit(probe_fit *best, const probes *p, int reading, failure *error);

#endif
