#include "experiments/predict/bounds.h"

#include "base/minmax.h"

#include <math.h>
#include <stdlib.h>

/* M = 4^a H_J / √C(2a,a+b), where (j+1) H_{j+1} = (2b+1) H_j + (2a+j) H_{j−1}. */
static double log2_size(int a, int b, int steps)
{
    double sum = 2.0 * a, ratio = INFINITY;
    for (int j = 0; j < steps; j++) {
        ratio = (2.0 * b + 1 + (2.0 * a + j) / ratio) / (j + 1);
        sum += log2(ratio);
    }
    for (int i = 1; i <= a - b; i++)
        sum -= log2((double)(a + b + i) / i) / 2;
    return sum;
}

norm_bounds bounds_on_inverse(int lmax, int spin, int m)
{
    const int a = int_max(abs(m), abs(spin)), b = int_min(abs(m), abs(spin));
    const int steps = lmax - a, pairs = steps / 2;
    const double size = log2_size(a, b, steps);
    return (norm_bounds){size + log2(M_PI * (2 * a + 1) / (pairs + 1)) / 2 -
                             log2(2.0 * (lmax + a + 1)),
                         size + 2 + log2(M_PI * (steps + 1)) / 2};
}
