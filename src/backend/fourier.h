/* The Fourier steps that each back end supplies, for every length.
 *
 * Each call takes `count` vectors that lie one after another. A vector of modes runs from −K to K,
 * where K is the bandwidth. `scratch` is aligned memory of the calling thread. Input that is not
 * finite must make some of the output not finite. */
#ifndef SPINSHT_FOURIER_H
#define SPINSHT_FOURIER_H

#include "arith.h"

#define dft_memory SPINSHT(dft_memory)
#define dft_kept_memory SPINSHT(dft_kept_memory)
#define dft_scratch_bytes SPINSHT(dft_scratch_bytes)
#define dft_create SPINSHT(dft_create)
#define dft_destroy SPINSHT(dft_destroy)
#define dft_synthesise SPINSHT(dft_synthesise)
#define dft_analyse SPINSHT(dft_analyse)
#define convolution_memory SPINSHT(convolution_memory)
#define convolution_scratch_bytes SPINSHT(convolution_scratch_bytes)
#define convolution_create SPINSHT(convolution_create)
#define convolution_destroy SPINSHT(convolution_destroy)
#define convolution_apply SPINSHT(convolution_apply)

typedef struct {
    size_t length; /* n ≥ 2K + 1 */
    int bandwidth;
    long precision;
    spinsht_kernel kernel; /* the plan's, for a back end that has code per instruction set */
} dft_request;

typedef struct SPINSHT(dft) dft;

/* The most that a DFT takes while it is made, and what it keeps afterwards. */
double dft_memory(const dft_request *request);
double dft_kept_memory(const dft_request *request);
size_t dft_scratch_bytes(const dft_request *request);

/* `phase` is a vector of modes of modulus 1, and is copied. NULL when memory runs out. */
dft *dft_create(const dft_request *request, const cplx *phase);
void dft_destroy(dft *d);

/* samples[t] = Σ_r phase[r] modes[r] exp(2πi rt/n) for t < n, and its conjugate transpose. */
void dft_synthesise(const dft *d, void *scratch, cplx *samples, const cplx *modes, size_t count);
void dft_analyse(const dft *d, void *scratch, cplx *modes, const cplx *samples, size_t count);

typedef struct {
    int wide, narrow; /* the two bandwidths that it maps between, in either direction */
    long precision;
    spinsht_kernel kernel;
} convolution_request;

typedef struct SPINSHT(convolution) convolution;

/* The number of weights, which are for k = 0..(wide + narrow)/2. */
static inline size_t convolution_weights(const convolution_request *request)
{
    return (size_t)(request->wide + request->narrow) / 2 + 1;
}

double convolution_memory(const convolution_request *request);
size_t convolution_scratch_bytes(const convolution_request *request);

/* `weight` is copied. NULL when memory runs out. */
convolution *convolution_create(const convolution_request *request, const real *weight);
void convolution_destroy(convolution *c);

/* modes[r] ← Σ_k weight[|k|] modes[r − 2k], in place, on vectors of the wide bandwidth. Either the
 * input is zero beyond the narrow bandwidth, or the results there are not used. */
void convolution_apply(const convolution *c, void *scratch, cplx *modes, size_t count);

#endif
