/* How many bits a round trip loses. The triangular method's rate is a fit, not a theorem. */
#include "base/float_guard.h"

#include <spinsht.h>

#include <math.h>

/* The bits for each degree by which the coefficient of t^(xL) in Chebyshev's T_L(t) grows. It is
 * greatest at x = 1/√2, where it is log₂(1+√2) = 1.2716. */
static double chebyshev_rate(double x)
{
    const double upper = (1 + x) * log2(1 + x), lower = x < 1 ? (1 - x) * log2(1 - x) : 0;
    return (upper - lower) / 2 - (x > 0 ? x * log2(x) : 0);
}

/* At a low spin the worst order is near L/√2; from about |s| = L/4 it is m = ±s, which loses twice
 * Chebyshev's rate. */
static double bits_lost(spinsht_method method, int lmax, int spin)
{
    if (method == SPINSHT_METHOD_QUADRATURE)
        return 3 + log2(lmax + 1.0);
    const double x = lmax > 0 ? fabs((double)spin) / lmax : 0;
    return 1 + lmax * fmax(chebyshev_rate(M_SQRT1_2) + 1.5 * fmin(x, 0.25), 2 * chebyshev_rate(x));
}

double spinsht_expected_bits_lost(spinsht_method method, int lmax, int spin)
{
    FLOAT_GUARD;
    /* Without volatile, the compiler could move the arithmetic out of the guard. */
    const volatile int degree = lmax;
    const volatile double lost = bits_lost(method, degree, spin);
    return lost;
}
