/* The Fourier steps of the vector kernels. But for choose.c, this folder is compiled once for each
 * instruction set. The steps in θ and φ take one DFT in each lane, and two lanes are too few. */
#ifndef SPINSHT_STEPS_LANES_H
#define SPINSHT_STEPS_LANES_H

#include "core/steps.h"

extern const torus_class avx2_torus, avx512_torus;
extern const longitudes_class avx2_columns, avx512_columns;
eval_interpolation portable_points, avx2_points, avx512_points;

#endif
