/* The Fourier steps of the AVX2 and AVX-512 kernels, which take one DFT in each lane. This folder
 * is compiled once for each, but for choose.c. */
#ifndef SPINSHT_STEPS_LANES_H
#define SPINSHT_STEPS_LANES_H

#include "core/steps.h"

extern const torus_class avx2_torus, avx512_torus;
extern const longitudes_class avx2_columns, avx512_columns;

#endif
