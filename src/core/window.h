/* The window of the non-uniform FFTs is exp(β(√(1 − x²) − 1)) on |x| ≤ 1, spread over w steps, with
 * β = 2.3 w (Barnett, Magland and af Klinteberg 2019). On at least 4L steps each of its w taps
 * gains 3.1 bits, and dividing by its Fourier transform costs w/5 bits at r = L. */
#ifndef SPINSHT_WINDOW_H
#define SPINSHT_WINDOW_H

#include "arith.h"

#define window_steps SPINSHT(window_steps)
#define window_at SPINSHT(window_at)
#define window_boosts SPINSHT(window_boosts)

/* The steps around the torus: the least of 4·2^k, 5·2^k and 6·2^k that is at least 4L. */
size_t window_steps(int lmax);

/* From a distance in steps to the window there. `taps` is even. */
void window_at(real *x, long taps, real *spare);

/* One over the window's Fourier transform at r = 0..L. NULL when memory runs out. */
real *window_boosts(int lmax, size_t steps, long taps, long precision);

#endif
