/* The model of what a round trip loses. docs/diagnosis.md has the formulas and their accuracy.
 *
 * Rounding leaves noise of one size in every Fourier coefficient F(m,r), and the triangular method
 * multiplies it by T⁻¹. That matrix is nearly of rank one, so its first rows give its norm. */
#include "backend/index.h"
#include "base/float_guard.h"

#include <math.h>

enum {
    RESCALE_BITS = 128,
    PEAK_REACH = 16 /* the worst order lies within this many of |s| or of a peak of the rate */
};

static double x_log2_y(double x, double y)
{
    return x > 0 ? x * log2(y) : 0;
}

/* R, from the saddle point z of the corner entry of T⁻¹. Both z and 1 − z are formed without
 * cancellation. */
static double rate(int lmax, int spin, int m)
{
    const int high = lowest_degree(m, spin), low = int_min(abs(m), abs(spin));
    if (high == 0)
        return 0;
    const double n = lmax, a = high / n, b = low / n;
    const double sum = (high + low) / n, difference = (high - low) / n, rest = (lmax - high) / n;
    const double root = sqrt(b * b + rest * (1 + a));
    const double z = rest > 0 ? rest / (root + b) : 0;
    const double gap = sum * (1 + difference / (1 + root)) / (1 + a);
    const double of_z = gap < 0.5 ? rest * log1p(-gap) / M_LN2 : x_log2_y(rest, z);
    return a * log2(2 / a) + x_log2_y(sum / 2, sum / (gap * gap)) +
           x_log2_y(difference / 2, difference / ((1 + z) * (1 + z))) - of_z;
}

/* Stirling's series stands in for lgamma, which threads cannot share because it sets signgam. */
static double log2_factorial(int n)
{
    if (n <= 170)
        return log2(tgamma(n + 1.0));
    return n * log2(n / M_E) + log2(2 * M_PI * n) / 2 + 1 / (12 * M_LN2 * n);
}

/* log₂ of the diagonal entry d_l = 4^−l √((2l+1) C(2l,l+m) C(2l,l+s) / 4π) */
static double log2_diagonal(int l, int spin, int m)
{
    const double binomials = 2 * log2_factorial(2 * l) - log2_factorial(l + m) -
                             log2_factorial(l - m) - log2_factorial(l + spin) -
                             log2_factorial(l - spin);
    return (log2((2 * l + 1) / (4 * M_PI)) + binomials) / 2 - 2 * l;
}

/* log₂ of the 2-norm of row l of T⁻¹, whose entries are ±(c_j − c_{j−2})/d_l for j = 0..L − l.
 * Here c_j = u_j(|m|) u_j(|s|), and with e_j = √(j(2l+1+j)),
 *
 *     e_{j+1} u_{j+1}(b) = 2b u_j(b) + e_j u_{j−1}(b)        u_0 = 1
 *
 * All its terms are positive, so double is accurate. */
static double log2_row_norm(int lmax, int spin, int m, int l)
{
    const double twice[2] = {2.0 * abs(m), 2.0 * abs(spin)}, shrink = ldexp(1, -RESCALE_BITS);
    double u[2] = {1, 1}, u_before[2] = {0, 0};
    double c[2] = {1, 0}; /* the last of even j, and of odd j */
    double squares = 1, e = 0, exponent = 0;
    for (int j = 1; j <= lmax - l; j++) {
        const double e_next = sqrt(j * (2.0 * l + 1 + j));
        for (int i = 0; i < 2; i++) {
            const double next = (twice[i] * u[i] + e * u_before[i]) / e_next;
            const double scale = next * shrink > 1 ? shrink : 1;
            u_before[i] = u[i] * scale;
            u[i] = next * scale;
            c[0] *= scale;
            c[1] *= scale;
            squares *= scale * scale;
            exponent += scale < 1 ? RESCALE_BITS : 0;
        }
        const double entry = u[0] * u[1] - c[j % 2];
        c[j % 2] = u[0] * u[1];
        squares += entry * entry;
        e = e_next;
    }
    return exponent + log2(squares) / 2 - log2_diagonal(l, spin, m);
}

/* A lower bound. It takes two rows because at spin 0 the even and odd degrees do not mix. */
static double log2_inverse_norm(int lmax, int spin, int m)
{
    const int lowest = lowest_degree(m, spin);
    return fmax(log2_row_norm(lmax, spin, m, lowest),
                log2_row_norm(lmax, spin, m, int_min(lowest + 1, lmax)));
}

/* log₂ of the noise in F(m,r), in units of 2^−p. The steps in φ spread the rounding of the whole
 * field over all orders, and those in θ keep an order's own. That counts for more in the orders
 * below about √L, which reach the poles. The two constants are measured, and lie between the tuned
 * multiprecision kernels and those that round everything. */
static double log2_noise(int lmax, int spin, int m)
{
    const double degrees = lmax + 1.0, lowest = lowest_degree(m, spin);
    const double whole = degrees * degrees - (double)spin * spin;
    const double polar = 1 + sqrt(degrees) / 4 * exp(-lowest * lowest / degrees);
    const double own = (degrees - lowest) * (2 * lmax + 1) * polar;
    return log2((whole + own) / (2 * degrees * degrees)) / 2 - 2.4;
}

/* The amplified noise, plus the few bits that even a well-conditioned order loses. */
static double order_loss(int lmax, int spin, int m, double log2_norm)
{
    const double amplified = log2_norm + log2_noise(lmax, spin, m);
    const double plain = 1 + log2(lmax + 1.0) / 3;
    return fmax(amplified, plain) + log2(1 + exp2(-fabs(amplified - plain)));
}

static double loss_around(int lmax, int spin, int peak)
{
    double most = 0;
    for (int m = int_max(peak - PEAK_REACH, 0); m <= int_min(peak + PEAK_REACH, lmax); m++)
        most = fmax(most, order_loss(lmax, spin, m, log2_inverse_norm(lmax, spin, m)));
    return most;
}

/* The rate rises with m up to |s|. It can have a peak there, and another nearer L/√2. Several
 * orders come close to the worst, so that the largest of their errors is a bit above its own. */
static double triangular_loss(int lmax, int spin)
{
    double most = loss_around(lmax, spin, spin), before = INFINITY, here = rate(lmax, spin, spin);
    for (int m = spin; m <= lmax; m++) {
        const double after = m < lmax ? rate(lmax, spin, m + 1) : 0;
        if (here >= before && here > after)
            most = fmax(most, loss_around(lmax, spin, m));
        before = here;
        here = after;
    }
    return most + 1;
}

/* Beyond the largest degree the loss is extrapolated, in proportion to L. */
static double transform_loss(spinsht_method method, int lmax, int spin)
{
    if (method == SPINSHT_METHOD_QUADRATURE)
        return 2 + log2(lmax + 1.0) / 2;
    const int degree = int_min(lmax, SPINSHT_MAX_LMAX);
    const double scale = lmax > degree ? (double)lmax / degree : 1;
    return scale * triangular_loss(degree, (int)fmin(fabs(spin / scale), degree));
}

double spinsht_expected_bits_lost(spinsht_method method, int lmax, int spin)
{
    FLOAT_GUARD;
    /* Without volatile, the compiler could move the arithmetic out of the guard. */
    const volatile int degree = int_max(lmax, 0);
    const volatile double lost = transform_loss(method, degree, spin);
    return lost;
}

spinsht_status spinsht_predict(double *figures, int lmax, int spin, int m)
{
    FLOAT_GUARD;
    const spinsht_status status = check_degree_and_spin(lmax, spin);
    if (status != SPINSHT_OK)
        return status;
    if (!figures || m < -lmax || m > lmax)
        return SPINSHT_ERR_ARGUMENT;
    const volatile int degree = lmax;
    figures[SPINSHT_RATE] = rate(degree, spin, m);
    figures[SPINSHT_LOG2_INV_NORM2] = log2_inverse_norm(degree, spin, m);
    figures[SPINSHT_BITS_LOST] = order_loss(degree, spin, m, figures[SPINSHT_LOG2_INV_NORM2]);
    return SPINSHT_OK;
}
