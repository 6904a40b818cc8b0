/* The core's own step in θ, over the back end's DFT and convolution. */
#ifndef SPINSHT_TORUS_H
#define SPINSHT_TORUS_H

#include "core/torus_class.h"

#define torus_in_pairs SPINSHT(torus_in_pairs)

extern const torus_class torus_in_pairs;

#endif
