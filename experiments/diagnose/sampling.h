/* How well a map's samples determine the field's coefficients, by any method at any precision.
 *
 * The true coefficients are unknown, so these are estimates from what the samples show: their
 * precision, the part of them that no band-limited field fits, and the end of their spectrum. */
#ifndef SPINSHT_DIAGNOSE_SAMPLING_H
#define SPINSHT_DIAGNOSE_SAMPLING_H

#include "field/coefficients.h"
#include "field/magnitude.h"
#include "field/map.h"

typedef enum {
    ALIASING_UNSEEN, /* the samples fit a field within the grid's highest degree */
    ALIASING_SEEN,   /* they do not, which may also be noise */
    ALIASING_HIDDEN, /* only orders that fit any samples reach that degree */
    ALIASING_LIKELY  /* likewise, and their spectrum fades as that of an unlimited field does */
} aliasing_sign;

typedef struct {
    int resolved;       /* the grid's highest degree */
    magnitude residual; /* above L or noise, in relative rms; zero if it is only rounding */
    aliasing_sign sign;
    magnitude rounding, aliasing; /* the largest error that each leaves in a coefficient */
} sampling_limits;

/* A map, its coefficients up to L by quadrature at a high precision, and their map in turn. */
typedef struct {
    const sphere_map *map;
    mpfr_prec_t bits; /* that its samples hold */
    const coefficients *flm;
    const sphere_map *fitted;
} sampling_input;

bool sampling_assess(sampling_limits *limits, const sampling_input *in,
                     const spinsht_options *engine, failure *error);

#endif
