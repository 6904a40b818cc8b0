/* The kernels and filters that dispatch.c chooses from. */
#ifndef SPINSHT_MP_TUNED_H
#define SPINSHT_MP_TUNED_H

#include "backend/kernel.h"
#include "mp/filter.h"

extern const kernel_class spinsht_limb_kernel, spinsht_fma_kernel, spinsht_ifma_kernel;
extern const turn_class spinsht_limb_turn, spinsht_fma_turn, spinsht_ifma_turn;
extern const filter_class spinsht_reference_filter, spinsht_limb_filter, spinsht_fma_filter,
    spinsht_ifma_filter;

#endif
