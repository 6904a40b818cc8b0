/* Short DFTs on LANES complex numbers at once. With real and imaginary parts in separate vectors
 * they need no shuffles, and exchanging the two parts reverses the direction. */
#ifndef SPINSHT_BUTTERFLY_H
#define SPINSHT_BUTTERFLY_H

#include "double/simd/vector.h"

#include <math.h>

enum {
    MAX_RADIX = 8
};

typedef struct {
    vec re, im;
} cvec;

SPECIALISED cvec cvec_add(cvec a, cvec b)
{
    return (cvec){a.re + b.re, a.im + b.im};
}

SPECIALISED cvec cvec_sub(cvec a, cvec b)
{
    return (cvec){a.re - b.re, a.im - b.im};
}

SPECIALISED cvec cvec_mul(cvec a, cvec b)
{
    return (cvec){a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
}

/* a + k b */
SPECIALISED cvec cvec_add_scaled(cvec a, double k, cvec b)
{
    return (cvec){a.re + k * b.re, a.im + k * b.im};
}

/* −i a */
SPECIALISED cvec cvec_mul_minus_i(cvec a)
{
    return (cvec){a.im, -a.re};
}

/* i conj(a) */
SPECIALISED cvec cvec_swap_parts(cvec a)
{
    return (cvec){a.im, a.re};
}

/* a ± k b, into x[i] and x[j] */
SPECIALISED void plus_minus(cvec *x, int i, int j, cvec a, double k, cvec b)
{
    x[i] = cvec_add_scaled(a, k, b);
    x[j] = cvec_add_scaled(a, -k, b);
}

SPECIALISED void butterfly_3(cvec x[3])
{
    const double sine = 0.86602540378443864676; /* of 2π/3 */
    const cvec sum = cvec_add(x[1], x[2]), middle = cvec_add_scaled(x[0], -0.5, sum);
    x[0] = cvec_add(x[0], sum);
    plus_minus(x, 1, 2, middle, sine, cvec_mul_minus_i(cvec_sub(x[1], x[2])));
}

SPECIALISED void butterfly_4(cvec x[4])
{
    cvec y[4];
    plus_minus(y, 0, 1, x[0], 1, x[2]);
    plus_minus(y, 2, 3, x[1], 1, x[3]);
    plus_minus(x, 0, 2, y[0], 1, y[2]);
    plus_minus(x, 1, 3, y[1], 1, cvec_mul_minus_i(y[3]));
}

SPECIALISED void butterfly_5(cvec x[5])
{
    const double c1 = 0.30901699437494742410, c2 = -0.80901699437494742410; /* cos 2π/5, cos 4π/5 */
    const double s1 = 0.95105651629515357212;                               /* sin 2π/5 */
    const double ratio = 0.61803398874989484820;                            /* sin(4π/5)/s1 */
    cvec y[4];
    plus_minus(y, 0, 1, x[1], 1, x[4]);
    plus_minus(y, 2, 3, x[2], 1, x[3]);
    plus_minus(x, 1, 4, cvec_add_scaled(cvec_add_scaled(x[0], c1, y[0]), c2, y[2]), s1,
               cvec_mul_minus_i(cvec_add_scaled(y[1], ratio, y[3])));
    plus_minus(x, 2, 3, cvec_add_scaled(cvec_add_scaled(x[0], c2, y[0]), c1, y[2]), -s1,
               cvec_mul_minus_i(cvec_add_scaled(y[3], -ratio, y[1])));
    x[0] = cvec_add(x[0], cvec_add(y[0], y[2]));
}

SPECIALISED void butterfly_8(cvec x[8])
{
    cvec even[] = {x[0], x[2], x[4], x[6]}, odd[] = {x[1], x[3], x[5], x[7]};
    butterfly_4(even);
    butterfly_4(odd);
    plus_minus(x, 0, 4, even[0], 1, odd[0]);
    plus_minus(x, 1, 5, even[1], M_SQRT1_2, cvec_add(cvec_mul_minus_i(odd[1]), odd[1]));
    plus_minus(x, 2, 6, even[2], 1, cvec_mul_minus_i(odd[2]));
    plus_minus(x, 3, 7, even[3], M_SQRT1_2, cvec_sub(cvec_mul_minus_i(odd[3]), odd[3]));
}

/* x[k] ← Σ_j x[j] exp(−2πi jk/radix) */
SPECIALISED void butterfly(cvec *x, int radix)
{
    if (radix == 2)
        plus_minus(x, 0, 1, x[0], 1, x[1]);
    else if (radix == 3)
        butterfly_3(x);
    else if (radix == 4)
        butterfly_4(x);
    else if (radix == 5)
        butterfly_5(x);
    else
        butterfly_8(x);
}

#endif
