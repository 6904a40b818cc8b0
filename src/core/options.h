/* Reads the options of a program compiled against any release. */
#ifndef SPINSHT_CORE_OPTIONS_H
#define SPINSHT_CORE_OPTIONS_H

#include "arith.h"

#define options_resolve SPINSHT(options_resolve)

/* Copies and checks `given`, which may be NULL. The copy's thread count is at least 1. */
spinsht_status options_resolve(spinsht_options *options, const spinsht_options *given);

#endif
