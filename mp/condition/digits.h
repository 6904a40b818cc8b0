/* spinsht_mp_condition_digits as the program uses it: with extra rows, and with an estimate of the
 * memory. */
#ifndef SPINSHT_CONDITION_DIGITS_H
#define SPINSHT_CONDITION_DIGITS_H

#include "core/condition/condition.h"

#define confirmed_memory SPINSHT(confirmed_memory)
#define confirmed_condition SPINSHT(confirmed_condition)

/* The bytes that it needs, for valid arguments. */
double confirmed_memory(condition_order order, int extra_rows, int digits);

spinsht_status confirmed_condition(real *figures, condition_order order, int extra_rows, int digits,
                                   const spinsht_options *options);

#endif
