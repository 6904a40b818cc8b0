/* Between complex coefficients and the cosine and sine coefficients of geodesy and geomagnetism.
 * With the 4π normalisation and no Condon-Shortley phase,
 *
 *     f(l,0) = √(4π) C        f(l,m) = (−1)^m √(2π) (C − iS)
 *
 * In both directions C and S stand in the real and the imaginary part of the orders m ≥ 0. */
#ifndef SPINSHT_FIELD_REAL_HARMONICS_H
#define SPINSHT_FIELD_REAL_HARMONICS_H

#include "field/coefficients.h"

#define NORM_NAMES "4pi|schmidt|ortho" /* from NORM_4PI on */

typedef enum {
    NORM_UNSET,
    NORM_4PI,
    NORM_SCHMIDT,
    NORM_ORTHO,
    NORM_NONE /* ICGEM's "unnormalized" */
} normalisation;

typedef struct {
    normalisation norm;
    bool condon_shortley;
} real_convention;

void real_harmonics_to_complex(coefficients *flm, real_convention convention);
void real_harmonics_from_complex(coefficients *flm, real_convention convention);

#endif
