/* Both back ends reduce the DFT and the weights' convolution to a filter,
 *
 *     out[j] = after[j] Σ_i tap(j − i) before[i] in[i]
 *
 * which they compute by a cyclic convolution. The two designs are here. */
#ifndef SPINSHT_BACKEND_FILTER_H
#define SPINSHT_BACKEND_FILTER_H

#include "backend/cplx.h"
#include "backend/fourier.h"

#include <stdlib.h>

typedef struct {
    const cplx *taps; /* at the lags first_lag..last_lag; the others are zero */
    long first_lag, last_lag;
    bool real_and_even;
    const cplx *before, *after; /* of modulus 1, or both NULL for ones */
    size_t inputs, outputs;     /* their lengths */
} filter_design;

/* Lays the taps around a cycle of zeros. Taps that overlap on it must be equal. */
static inline void filter_wrap_taps(cplx *cycle, size_t length, const filter_design *design)
{
    for (long lag = design->first_lag; lag <= design->last_lag; lag++)
        cplx_set(cycle + (lag < 0 ? lag + (long)length : lag),
                 design->taps + (lag - design->first_lag));
}

/* ---- The DFT ----
 *
 * With u = t − middle, Bluestein's identity 2rt = r(r + 2 middle) + u² − (u − r)² makes synthesis a
 * filter whose taps are the chirp exp(−πi k²/n). Analysis is that filter's adjoint. */

/* The least length of the cycle. The chirp's two ends agree, and can overlap. */
static inline size_t chirp_length(const dft_request *request)
{
    const size_t n = request->length;
    return request->bandwidth == 0 ? n : 2 * (size_t)request->bandwidth + n - n % 2;
}

/* A factor for each mode and each sample, and a tap for each lag between them. */
static inline size_t chirp_numbers(const dft_request *request)
{
    return 2 * (2 * (size_t)request->bandwidth + request->length) + 1;
}

/* exp(πi k/n), for any k. */
static inline const cplx *chirp_root(const cplx *roots, long n, long k)
{
    return roots + (n > 0 ? (k % (2 * n) + 2 * n) % (2 * n) : 0);
}

/* `roots` are the 2n roots of unity. The design points into `numbers`. */
static inline filter_design chirp_design(cplx *numbers, const dft_request *request,
                                         const cplx *phase, const cplx *roots)
{
    const long n = (long)request->length, band = request->bandwidth, middle = (n - 1) / 2;
    cplx *at_mode = numbers, *at_sample = at_mode + 2 * band + 1, *taps = at_sample + n;
    for (long r = -band; r <= band; r++)
        cplx_mul(at_mode + band + r, chirp_root(roots, n, r * (r + 2 * middle)), phase + band + r);
    for (long t = 0; t < n; t++)
        cplx_set(at_sample + t, chirp_root(roots, n, (t - middle) * (t - middle)));
    for (long lag = -2 * band; lag < n; lag++) {
        const long k = lag + band - middle;
        cplx_set(taps + 2 * band + lag, chirp_root(roots, n, -k * k));
    }
    return (filter_design){
        taps, -2 * band, n - 1, false, at_mode, at_sample, 2 * (size_t)band + 1, request->length};
}

/* ---- The weights ----
 *
 * Their taps are `spacing` lags apart: 1 to filter the even modes and the odd ones separately, and
 * 2 to filter them together. */

static inline size_t weights_length(const convolution_request *request, size_t spacing)
{
    const size_t lags = 2 * (convolution_weights(request) - 1), wide = (size_t)request->wide;
    return spacing * (lags > wide ? lags : wide + 1);
}

static inline size_t weights_numbers(const convolution_request *request, size_t spacing)
{
    return 2 * spacing * (convolution_weights(request) - 1) + 1;
}

/* The design points into `numbers`, which must be zeros. */
static inline filter_design weights_design(cplx *numbers, const convolution_request *request,
                                           size_t spacing, const real *weight)
{
    const long last = (long)convolution_weights(request) - 1, reach = (long)spacing * last;
    for (long k = -last; k <= last; k++)
        real_set(cplx_re(numbers + reach + (long)spacing * k), weight + labs(k));
    const size_t modes = spacing * (size_t)request->wide + 1;
    return (filter_design){numbers, -reach, reach, true, NULL, NULL, modes, modes};
}

#endif
