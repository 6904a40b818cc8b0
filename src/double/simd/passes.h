/* The passes over memory of the tuned convolution. Lengths count vectors unless they say points. */
#ifndef SPINSHT_PASSES_H
#define SPINSHT_PASSES_H

#include "arith.h"
#include "double/simd/butterfly.h"

#define pass_split SIMD(pass_split)
#define pass_join SIMD(pass_join)
#define pass_split_first SIMD(pass_split_first)
#define pass_join_last SIMD(pass_join_last)
#define pass_transform_squares SIMD(pass_transform_squares)
#define pass_filter_squares SIMD(pass_filter_squares)

/* One stage of decimation in frequency, on a block of radix × part vectors. */
typedef struct {
    int radix;
    size_t part;
    const cvec *twiddle; /* [j][q − 1]: exp(−2πi q (point j)/(points in the block)) */
} stage;

/* A stage on one block in place, and its transpose. */
void pass_split(const stage *s, cvec *x);
void pass_join(const stage *s, cvec *x);

/* pass_split of factor × in, with zeros beyond `points`. And pass_join, whose first `points`
 * results have their parts exchanged and are multiplied by `factor`. A `sign` of −1 conjugates
 * the factor, here and below. */
void pass_split_first(const stage *s, cvec *x, const cplx *in, const cvec *factor, size_t points,
                      double sign);
void pass_join_last(const stage *s, cplx *out, const cvec *x, const cvec *factor, size_t points,
                    double sign);

/* Transforms each square of LANES vectors; `s` is the stage of radix LANES on one. */
void pass_transform_squares(const stage *s, cvec *x, size_t count);

/* Also multiplies by the spectrum, exchanges the parts and applies the transposed transform. */
void pass_filter_squares(const stage *s, cvec *x, const cvec *spectrum, size_t count, double sign);

#endif
