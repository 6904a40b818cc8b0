/* A pack of one lane is a plain array of GMP's limbs. */
#ifndef SPINSHT_FIXED_LIMB_H
#define SPINSHT_FIXED_LIMB_H

#include "mp/fixed/pack.h"

__extension__ typedef unsigned __int128 two_limbs;

/* All ones if the number with this top limb is negative, else zero. */
static inline digit sign_of(digit top)
{
    return -(top >> 63);
}

#endif
