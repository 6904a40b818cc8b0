/* Tables are worked out with the guard bits of long double and rounded once. Where long double is
 * no wider than double, everything still holds with slightly larger errors. */
#ifndef SPINSHT_WIDE_H
#define SPINSHT_WIDE_H

#include <complex.h>
#include <stddef.h>

typedef long double wide;
typedef long double complex wide_complex;

#define WIDE_PI 3.14159265358979323846264338327950288L

/* exp(2πi k/n) */
wide_complex wide_root_of_unity(long k, long n);

/* All n of them, rounded to double, for the price of 2√n. */
void wide_roots(double complex *roots, size_t n);

#endif
