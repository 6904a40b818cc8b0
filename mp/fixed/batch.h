/* Up to LANES complex vectors in fixed point, one in each lane and each with its own exponent. */
#ifndef SPINSHT_FIXED_BATCH_H
#define SPINSHT_FIXED_BATCH_H

#include "mp/filter.h"
#include "mp/fixed/twiddle.h"

#define batch_open FIXED(batch_open)
#define batch_read FIXED(batch_read)
#define batch_write FIXED(batch_write)

typedef struct {
    lanes exponent;
    pack_format format;
    pack_vector x;
    size_t count;
    bool finite[LANES];
} batch;

/* The scratch holds the format's spare digits and then the vector. */
batch batch_open(int digits, void *scratch, size_t count);

/* Scales each vector so that its parts are below 2^−room, and pads it with zeros to that length. */
void batch_read(batch *b, size_t length, const cplx *in, filter_layout layout, int room);

/* A vector that was not finite when read is all NaN now. */
void batch_write(const batch *b, cplx *out, filter_layout layout);

#endif
