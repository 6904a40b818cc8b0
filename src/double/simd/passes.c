#include "double/simd/passes.h"

SPECIALISED void twiddle(cvec *x, int radix, const cvec *factor)
{
    UNROLLED
    for (int q = 1; q < radix; q++)
        x[q] = cvec_mul(x[q], factor[q - 1]);
}

/* The input of the first stage, or the output of the last. */
typedef struct {
    const cplx *in;
    cplx *out;
    const cvec *factor;
    size_t points;
    double sign; /* of the factors' imaginary parts */
} window;

SPECIALISED cvec signed_factor(cvec factor, double sign)
{
    return (cvec){factor.re, sign * factor.im};
}

SPECIALISED cvec load_input(window w, size_t i)
{
    const size_t at = i * LANES;
    if (at >= w.points)
        return (cvec){{0}, {0}};
    vec a = {0}, b = {0};
    if (at + LANES <= w.points) {
        a = vec_load(w.in + at);
        b = vec_load(w.in + at + WIDTH);
    } else {
        a = vec_load_some(w.in + at, w.points - at);
        if (at + WIDTH < w.points)
            b = vec_load_some(w.in + at + WIDTH, w.points - at - WIDTH);
    }
    return cvec_mul((cvec){vec_evens(a, b), vec_odds(a, b)}, signed_factor(w.factor[i], w.sign));
}

SPECIALISED void store_output(window w, size_t i, cvec x)
{
    const size_t at = i * LANES;
    if (at >= w.points)
        return;
    x = cvec_mul(cvec_swap_parts(x), signed_factor(w.factor[i], w.sign));
    const vec a = vec_low(x.re, x.im), b = vec_high(x.re, x.im);
    if (at + LANES <= w.points) {
        vec_store(w.out + at, a);
        vec_store(w.out + at + WIDTH, b);
    } else {
        vec_store_some(w.out + at, a, w.points - at);
        if (at + WIDTH < w.points)
            vec_store_some(w.out + at + WIDTH, b, w.points - at - WIDTH);
    }
}

typedef enum {
    SPLIT,
    JOIN,
    SPLIT_FIRST,
    JOIN_LAST
} pass;

SPECIALISED void run_radix(pass kind, int radix, stage s, cvec *to, const cvec *from, window w)
{
    for (size_t j = 0; j < s.part; j++, s.twiddle += radix - 1) {
        cvec x[MAX_RADIX];
        UNROLLED
        for (int q = 0; q < radix; q++)
            x[q] = kind == SPLIT_FIRST ? load_input(w, (size_t)q * s.part + j)
                                       : from[(size_t)q * s.part + j];
        if (kind == JOIN || kind == JOIN_LAST)
            twiddle(x, radix, s.twiddle);
        butterfly(x, radix);
        if (kind == SPLIT || kind == SPLIT_FIRST)
            twiddle(x, radix, s.twiddle);
        UNROLLED
        for (int q = 0; q < radix; q++) {
            if (kind == JOIN_LAST)
                store_output(w, (size_t)q * s.part + j, x[q]);
            else
                to[(size_t)q * s.part + j] = x[q];
        }
    }
}

/* Makes the radix a constant. */
SPECIALISED void run(pass kind, const stage *s, cvec *to, const cvec *from, window w)
{
    if (s->radix == 2)
        run_radix(kind, 2, *s, to, from, w);
    else if (s->radix == 3)
        run_radix(kind, 3, *s, to, from, w);
    else if (s->radix == 5)
        run_radix(kind, 5, *s, to, from, w);
    else if (LANES == 8 && s->radix == 8)
        run_radix(kind, 8, *s, to, from, w);
    else
        run_radix(kind, 4, *s, to, from, w);
}

void pass_split(const stage *s, cvec *x)
{
    run(SPLIT, s, x, x, (window){0});
}

void pass_join(const stage *s, cvec *x)
{
    run(JOIN, s, x, x, (window){0});
}

void pass_split_first(const stage *s, cvec *x, const cplx *in, const cvec *factor, size_t points,
                      double sign)
{
    run(SPLIT_FIRST, s, x, NULL, (window){in, NULL, factor, points, sign});
}

void pass_join_last(const stage *s, cplx *out, const cvec *x, const cvec *factor, size_t points,
                    double sign)
{
    run(JOIN_LAST, s, NULL, x, (window){NULL, out, factor, points, sign});
}

SPECIALISED void transpose(cvec x[LANES])
{
    vec re[LANES], im[LANES];
    UNROLLED
    for (int q = 0; q < LANES; q++) {
        re[q] = x[q].re;
        im[q] = x[q].im;
    }
    vec_transpose_reals(re);
    vec_transpose_reals(im);
    UNROLLED
    for (int q = 0; q < LANES; q++)
        x[q] = (cvec){re[q], im[q]};
}

/* A DFT of LANES² points in natural order, which is its own transpose. */
SPECIALISED void transform_square(cvec x[LANES], const cvec *factor)
{
    butterfly(x, LANES);
    twiddle(x, LANES, factor);
    transpose(x);
    butterfly(x, LANES);
}

void pass_transform_squares(const stage *s, cvec *x, size_t count)
{
    for (size_t at = 0; at < count; at += LANES)
        transform_square(x + at, s->twiddle);
}

void pass_filter_squares(const stage *s, cvec *x, const cvec *spectrum, size_t count, double sign)
{
    const cvec *factor = s->twiddle;
    for (size_t at = 0; at < count; at += LANES) {
        cvec y[LANES];
        UNROLLED
        for (size_t q = 0; q < LANES; q++)
            y[q] = x[at + q];
        transform_square(y, factor);
        UNROLLED
        for (size_t q = 0; q < LANES; q++)
            y[q] = cvec_swap_parts(cvec_mul(y[q], signed_factor(spectrum[at + q], sign)));
        transform_square(y, factor);
        UNROLLED
        for (size_t q = 0; q < LANES; q++)
            x[at + q] = y[q];
    }
}
