/* The sources in simd/ are compiled once for each instruction set. These are their entry points. */
#ifndef SPINSHT_ISA_H
#define SPINSHT_ISA_H

#include "backend/kernel.h"
#include "double/cyclic.h"

extern const kernel_class portable_kernel, avx2_kernel, avx512_kernel;
extern const turn_class portable_turn, avx2_turn, avx512_turn;
extern const cyclic_class avx2_cyclic, avx512_cyclic;

/* The convolution that goes with a plan's kernel. */
const cyclic_class *isa_cyclic(spinsht_kernel kernel);

#endif
