/* The filters of backend/filter.h in double, one vector at a time. */
#ifndef SPINSHT_CYCLIC_H
#define SPINSHT_CYCLIC_H

#include "backend/filter.h"

typedef struct {
    size_t (*size)(size_t least); /* the fastest size of a cycle that is at least this */

    /* Copies the design. NULL when memory runs out. */
    void *(*create)(size_t size, const filter_design *design);
    void (*destroy)(void *cyclic);

    /* `out` may be `in`. `scratch` is aligned and holds twice `size` numbers. */
    void (*apply)(const void *cyclic, void *scratch, cplx *out, const cplx *in, bool adjoint);
} cyclic_class;

/* Times `size`, the numbers that one keeps, and the most that are held while it is made. */
enum {
    CYCLIC_TABLES = 4,
    CYCLIC_FOOTPRINT = 10
};

/* FFTW's, for the reference and portable kernels. simd/cyclic.c has the tuned one. */
extern const cyclic_class cyclic_with_fftw;

#endif
