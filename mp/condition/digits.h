/* What the program needs to know of spinsht_mp_condition_digits beyond its declaration. */
#ifndef SPINSHT_CONDITION_DIGITS_H
#define SPINSHT_CONDITION_DIGITS_H

#include <spinsht_mp.h>

/* The bytes that it needs, for valid arguments. */
double spinsht_mp_condition_digits_memory(int lmax, int spin, int m, int digits);

#endif
