/* The reference kernel: one row of A_m at a time, every operation rounded to the working
 * precision. Tuned kernels are tested against it. */
#ifndef SPINSHT_CORE_REFERENCE_H
#define SPINSHT_CORE_REFERENCE_H

#include "backend/kernel.h"

#define kernel_reference SPINSHT(kernel_reference)

extern const kernel_class kernel_reference;

#endif
