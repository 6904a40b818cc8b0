/* What the programs in this folder ask of the library. */
#ifndef SPINSHT_TESTS_HOST_GUEST_H
#define SPINSHT_TESTS_HOST_GUEST_H

#include "tests/host/host.h"

/* Plans at that degree, on one thread, and transforms Y₁₀. True if the map is right. */
bool guest_works(int lmax);

/* The same at many degrees, one after another. */
bool guest_plans_many(void);

#endif
