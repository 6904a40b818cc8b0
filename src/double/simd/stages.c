/* The vector loops of a convolution; see double/isa.h. */
#include "double/isa.h"
#include "double/simd/vector.h"

enum {
    WIDTH = LANES / 2 /* complex numbers in a vector */
};

/* w x, or conj(w) x */
SPECIALISED vec times(vec w, bool conjugate, vec x)
{
    const vec cross = vec_imag(w) * vec_swap(x);
    return conjugate ? vec_addsub(vec_real(w), x, cross) : vec_subadd(vec_real(w), x, cross);
}

/* a + ib and a − ib */
SPECIALISED void plus_minus_i(vec *plus, vec *minus, vec a, vec b)
{
    const vec one = (vec){0} + 1;
    *plus = vec_subadd(a, one, vec_swap(b));
    *minus = vec_addsub(a, one, vec_swap(b));
}

SPECIALISED void modulate_as(cplx *z, const cplx *factor, bool conjugate, const cplx *x,
                             size_t count)
{
    size_t i = 0;
    for (; i + WIDTH <= count; i += WIDTH)
        vec_store(z + i, times(vec_load(factor + i), conjugate, vec_load(x + i)));
    for (; i < count; i++) {
        const double re = creal(factor[i]), im = conjugate ? -cimag(factor[i]) : cimag(factor[i]);
        const double parts[] = {re * creal(x[i]) - im * cimag(x[i]),
                                re * cimag(x[i]) + im * creal(x[i])};
        memcpy(z + i, parts, sizeof parts);
    }
}

static void modulate(cplx *z, const cplx *factor, bool conjugate, const cplx *x, size_t count)
{
    if (conjugate)
        modulate_as(z, factor, true, x, count);
    else
        modulate_as(z, factor, false, x, count);
}

/* The DFT of 2 or 4 points, with the exponent's sign + if `backward`. */
SPECIALISED void butterfly(vec x[4], int radix, bool backward)
{
    const vec sum = x[0] + x[radix / 2], difference = x[0] - x[radix / 2];
    if (radix == 2) {
        x[0] = sum;
        x[1] = difference;
        return;
    }
    const vec odd_sum = x[1] + x[3], odd_difference = x[1] - x[3];
    x[0] = sum + odd_sum;
    x[2] = sum - odd_sum;
    plus_minus_i(x + (backward ? 1 : 3), x + (backward ? 3 : 1), difference, odd_difference);
}

SPECIALISED void stage(cplx *data, size_t count, int radix, size_t part, const cplx *twiddle,
                       bool joining)
{
    for (size_t j = 0; j < part; j += WIDTH) {
        vec w[4], x[4];
        UNROLLED
        for (int q = 1; q < radix; q++)
            w[q] = vec_load(twiddle + (size_t)(q - 1) * part + j);
        for (size_t at = j; at < count; at += (size_t)radix * part) {
            UNROLLED
            for (int q = 0; q < radix; q++) {
                x[q] = vec_load(data + at + (size_t)q * part);
                if (joining && q > 0)
                    x[q] = times(w[q], true, x[q]);
            }
            butterfly(x, radix, joining);
            UNROLLED
            for (int q = 0; q < radix; q++)
                vec_store(data + at + (size_t)q * part,
                          joining || q == 0 ? x[q] : times(w[q], false, x[q]));
        }
    }
}

static void split(cplx *x, size_t count, int radix, size_t part, const cplx *twiddle)
{
    if (radix == 2)
        stage(x, count, 2, part, twiddle, false);
    else
        stage(x, count, 4, part, twiddle, false);
}

static void join(cplx *x, size_t count, int radix, size_t part, const cplx *twiddle)
{
    if (radix == 2)
        stage(x, count, 2, part, twiddle, true);
    else
        stage(x, count, 4, part, twiddle, true);
}

const stage_routines SIMD(stages) = {modulate, split, join};
