/* A cyclic convolution between two diagonal factors, of which both the chirp DFT and the quadrature
 * weights are cases:
 *
 *     out[t] = after[t] Σ_i filter[(t − i) mod size] before[i] in[i]        i < ins, t < outs */
#ifndef SPINSHT_CYCLIC_H
#define SPINSHT_CYCLIC_H

#include "backend/filter.h"

typedef struct {
    size_t size, ins, outs;
    const cplx *before, *filter, *after; /* all are copied */
} cyclic_request;

typedef struct {
    size_t (*size)(size_t least);                   /* the fastest size that is at least this */
    void *(*create)(const cyclic_request *request); /* NULL when memory runs out */
    void (*destroy)(void *cyclic);

    /* `out` may be `in`. `scratch` is aligned and holds twice `size` numbers. */
    void (*apply)(const void *cyclic, void *scratch, cplx *out, const cplx *in);
} cyclic_class;

/* Times `size`, the numbers that one keeps, and the most that are held while it is made. */
enum {
    CYCLIC_TABLES = 4,
    CYCLIC_FOOTPRINT = 10
};

/* One of that class that applies the filter, or its adjoint. NULL when memory runs out. */
void *cyclic_of_filter(const cyclic_class *kind, size_t size, const filter_design *design,
                       bool adjoint);

/* FFTW's, for the reference and portable kernels. simd/cyclic.c has the tuned one. */
extern const cyclic_class cyclic_with_fftw;

#endif
