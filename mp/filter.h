/* The filters of backend/filter.h in multiprecision. Each kernel has its own implementation. */
#ifndef SPINSHT_MP_FILTER_H
#define SPINSHT_MP_FILTER_H

#include "backend/filter.h"

enum {
    FILTER_GUARD_BITS = 16 /* a design's numbers should have this many extra bits */
};

typedef struct {
    size_t least; /* the least length of the cycle */
    long precision;
} filter_request;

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

/* Creating a filter copies all of its design. */
typedef struct {
    double (*memory)(const filter_request *request); /* the peak, while creating one */
    size_t (*scratch_bytes)(const filter_request *request);
    void *(*create)(const filter_request *request, const filter_design *design); /* or NULL */
    void (*destroy)(void *filter);
    void (*apply)(const void *filter, void *scratch, const filter_call *call);
} filter_class;

/* The class that goes with a plan's kernel. */
const filter_class *spinsht_mp_filter_for(spinsht_kernel kernel);

#endif
