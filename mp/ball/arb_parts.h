/* The rest of Arb that this back end uses. FLINT 3 has it in its own folder. */
#ifndef SPINSHT_BALL_ARB_PARTS_H
#define SPINSHT_BALL_ARB_PARTS_H

#include "mp/ball/spinsht_ball.h"

#include <flint/fmpq.h>
#include <flint/fmpz.h>

#if __has_include(<flint/acb.h>)
#include <flint/arb_hypgeom.h>
#include <flint/arb_mat.h>
#else
#include <arb_hypgeom.h>
#include <arb_mat.h>
#endif

/* A bound on the bytes of so many of Arb's real balls, with the allocator's own. */
static inline double arbs_memory(double count, long precision)
{
    return count * ((double)sizeof(arb_struct) + 32 + (double)precision / 8);
}

#endif
