/* The Fourier steps, as a tuned kernel may bring them. The core's own are their plain twins. */
#ifndef SPINSHT_STEPS_H
#define SPINSHT_STEPS_H

#include "core/longitudes.h"
#include "core/points.h"
#include "core/torus_class.h"

#define steps_tuned SPINSHT(steps_tuned)

typedef struct {
    const torus_class *torus;        /* for any plan with a DFT in θ */
    const longitudes_class *columns; /* for rings that all have the same longitudes */
    eval_interpolation *points;
} fourier_steps;

/* Each library defines this. Members are NULL where the kernel has none. */
fourier_steps steps_tuned(spinsht_kernel kernel);

#endif
