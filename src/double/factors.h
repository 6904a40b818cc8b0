/* The O(L) tables from which the vector kernel's recurrence in m is made:
 *
 *     Δˡ(r,m) = g_m y_m        y_{m−1} = −k_m r y_m − y_{m+1}        y_{l+1} = 0
 *     g_m = c(l+m) c(l−m)      k_m = 2 g_m²                          c(n)² c(n−1)² = 1/n
 *
 * The first value c(0)⁴ = π/2 makes c smooth, and k_m close to 2/√(l² − m²).
 *
 * With c(n) = 0 for n < 0, the recurrence above m = l is y_{m−1} = −y_{m+1}, which keeps a value
 * and only changes its sign. So several degrees can start together, at the highest of them. */
#ifndef SPINSHT_FACTORS_H
#define SPINSHT_FACTORS_H

#include "double/wide.h"

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

enum {
    FACTORS_MARGIN = 192 /* the tables in double go this far below 0, and above 2 lmax */
};

typedef struct {
    int lmax;
    double *c;
    double *head, *tail; /* their sum is √2 c²; two heads times a degree are exact */

    wide *wide_c;
    wide *root, *inverse_root; /* √n! = root[n] 2^exponent[n] */
    int *exponent;
} delta_factors;

/* x to 17 bits. */
static inline double factors_head(double x)
{
    uint64_t bits = 0;
    memcpy(&bits, &x, sizeof bits);
    bits &= ~UINT64_C(0) << 36;
    memcpy(&x, &bits, sizeof x);
    return x;
}

/* 2^e for e ≤ 1023; or 0 if it is so small that its products might underflow. */
static inline double factors_power(int e)
{
    const uint64_t bits = e < -800 ? 0 : (uint64_t)(e + 1023) << 52;
    double power = 0;
    memcpy(&power, &bits, sizeof power);
    return power;
}

double factors_memory(int lmax);

/* False when memory runs out. Destroy them in either case. */
bool factors_create(delta_factors *f, int lmax);
void factors_destroy(delta_factors *f);

/* Δˡ(r,l) = 2^−l √((2l)!/((l+r)! (l−r)!)), as the result times 2^exponent; 0 ≤ r ≤ l. */
static inline wide factors_edge(const delta_factors *f, int l, int r, int *exponent)
{
    *exponent = f->exponent[2 * l] - f->exponent[l + r] - f->exponent[l - r] - l;
    return f->root[2 * l] * f->inverse_root[l + r] * f->inverse_root[l - r];
}

/* A number that may lie far below double's range. */
typedef struct {
    double value;
    int exponent;
} scaled;

/* seeds[r] = N_l Δˡ(r,−s) y_l, times centre/r if l + s is odd, for r = 0..l and l ≥ |s|. A seed
 * is zero where that weight is negligible. At spin 0 only the rows with l + r even are set. */
void factors_seeds(const delta_factors *f, scaled *seeds, int l, int spin, int centre);

#endif
