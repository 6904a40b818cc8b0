/* A filter is the operation to which both the DFT and the weights' convolution are reduced:
 *
 *     out[j] = after[j] Σ_i tap(j − i) before[i] in[i]
 *
 * computed by a cyclic convolution. Each kernel has its own implementation. */
#ifndef SPINSHT_MP_FILTER_H
#define SPINSHT_MP_FILTER_H

#include "arith.h"

enum {
    FILTER_GUARD_BITS = 16 /* a design's numbers should have this many extra bits */
};

typedef struct {
    size_t least; /* the least length of the cycle; taps that overlap on it are equal */
    long precision;
} filter_request;

/* Creating a filter copies all of this. */
typedef struct {
    const cplx *taps; /* at the lags first_lag..last_lag; the others are zero */
    long first_lag, last_lag;
    bool real_and_even;
    const cplx *before, *after; /* of modulus 1, or both NULL for ones */
    size_t inputs, outputs;     /* their lengths */
} filter_design;

/* Element i < length of vector v is at [v * stride + i * step]. */
typedef struct {
    size_t length, step, stride;
} filter_layout;

typedef struct {
    cplx *out; /* may be `in`, if their layouts are the same */
    const cplx *in;
    filter_layout to, from;
    size_t count;
    bool adjoint; /* apply the conjugate transpose */
} filter_call;

typedef struct {
    double (*memory)(const filter_request *request); /* the peak, while creating one */
    size_t (*scratch_bytes)(const filter_request *request);
    void *(*create)(const filter_request *request, const filter_design *design); /* or NULL */
    void (*destroy)(void *filter);
    void (*apply)(const void *filter, void *scratch, const filter_call *call);
} filter_class;

/* The class that goes with a plan's kernel. */
const filter_class *spinsht_mp_filter_for(spinsht_kernel kernel);

/* Lays the taps around a cycle of zeros. */
static inline void filter_wrap_taps(cplx *cycle, size_t length, const filter_design *design)
{
    for (long lag = design->first_lag; lag <= design->last_lag; lag++)
        cplx_set(cycle + (size_t)(lag + (long)length) % length,
                 design->taps + (lag - design->first_lag));
}

#endif
