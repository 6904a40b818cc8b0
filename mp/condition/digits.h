/* The memory estimate for spinsht_mp_condition_digits, which the program uses. */
#ifndef SPINSHT_CONDITION_DIGITS_H
#define SPINSHT_CONDITION_DIGITS_H

#include <spinsht_mp.h>

/* The bytes that it needs, for valid arguments. */
double spinsht_mp_condition_digits_memory(int lmax, int spin, int m, int digits);

#endif
