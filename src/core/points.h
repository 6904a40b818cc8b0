/* A field's values at any points. */
#ifndef SPINSHT_POINTS_H
#define SPINSHT_POINTS_H

#include "backend/parallel.h"

#define eval_directly SPINSHT(eval_directly)

enum {
    EVAL_TAPS = 16 /* of the window, in each direction */
};

typedef struct {
    int spin;
    const real *theta, *phi;
    size_t count;
    cplx *values;
} eval_points;

/* The sum over all harmonics, in O(L²) for each point. Small values keep their relative accuracy.
 */
spinsht_status eval_directly(const eval_points *at, const cplx *flm, int lmax, parallel_team team);

/* Sums the samples near each point, times window.h's window in θ and in φ. The map is on the grid
 * cc, with `steps` columns and as many steps around the torus. */
typedef spinsht_status eval_interpolation(const eval_points *at, const cplx *map, size_t steps,
                                          parallel_team team);

#endif
