/* Radix 4, depth first so that the parts come to fit the cache, down to a length of 2, 3 or 4. */
#include "mp/fixed/fft.h"

#include "backend/cplx.h"
#include "mp/roots.h"

size_t fft_length(size_t least)
{
    const size_t power = (size_t)1 << bit_length(least - 1);
    return power >= 4 && power / 4 * 3 >= least ? power / 4 * 3 : power;
}

double fft_memory(size_t length, int digits)
{
    return (double)length * (double)twiddles_bytes(digits, 1) + (double)scalars_bytes(digits, 2) +
           roots_memory(length + 1, pack_bits(digits)) + 3 * MEMORY_ALIGNMENT;
}

bool fft_init(fixed_fft *t, size_t length, int digits)
{
    cplx *roots = roots_create(-(long)length, pack_bits(digits));
    *t = (fixed_fft){length, roots ? twiddles_create(digits, roots, length) : NULL,
                     memory_create(scalars_bytes(digits, 2))};
    const bool ready = t->roots && t->thirds;
    if (ready && length % 3 == 0) {
        const cplx *third = roots + 2 * length / 3;
        scalar_set(scalar_at(t->thirds, digits, 0), digits, cplx_cre(third), 0);
        scalar_set(scalar_at(t->thirds, digits, 1), digits, cplx_cim(third), 0);
    }
    free(roots);
    return ready;
}

void fft_clear(fixed_fft *t)
{
    free(t->roots);
    free(t->thirds);
}

typedef struct {
    const fixed_fft *fft;
    const pack_format *format;
    pack_vector u, v; /* the spare elements */
} pass;

/* sum, difference = x ± y */
static inline void butterfly(const pack_format *f, pack_vector sum, pack_vector difference,
                             pack_vector x, pack_vector y)
{
    pack_butterfly(f, sum.re, difference.re, x.re, y.re);
    pack_butterfly(f, sum.im, difference.im, x.im, y.im);
}

/* minus, plus = x ∓ iy; neither is x or y. */
static inline void quarter_butterfly(const pack_format *f, pack_vector minus, pack_vector plus,
                                     pack_vector x, pack_vector y)
{
    pack_butterfly(f, minus.re, plus.re, x.re, y.im);
    pack_butterfly(f, plus.im, minus.im, x.im, y.re);
}

static void four_point(const pass *p, pack_vector a, size_t stride)
{
    const pack_format *f = p->format;
    const pack_vector b = vector_at(f, a, stride), c = vector_at(f, b, stride);
    const pack_vector d = vector_at(f, c, stride);
    butterfly(f, a, p->u, a, c);
    butterfly(f, c, p->v, b, d);
    butterfly(f, a, c, a, c);
    quarter_butterfly(f, b, d, p->u, p->v);
}

/* a + (b + c), and a − (b + c)/2 ∓ i (b − c) √3/2 */
static void three_point(const pass *p, pack_vector a)
{
    const pack_format *f = p->format;
    const pack_vector b = vector_at(f, a, 1), c = vector_at(f, a, 2);
    butterfly(f, b, c, b, c);
    for (int part = 0; part < 2; part++) {
        const ptrdiff_t at = part * (a.im - a.re);
        pack_scale(f, p->u.re + at, false, b.re + at, scalar_at(p->fft->thirds, f->digits, 0));
        pack_scale(f, p->v.re + at, false, c.re + at, scalar_at(p->fft->thirds, f->digits, 1));
        pack_add(f, p->u.re + at, a.re + at);
        pack_add(f, a.re + at, b.re + at);
    }
    quarter_butterfly(f, b, c, p->u, p->v);
}

static size_t radix_of(size_t length)
{
    return length % 4 == 0 ? 4 : length % 2 == 0 ? 2 : 3;
}

/* The short DFTs across the `radix` parts of x. Radix 3 comes last, when a part is one element. */
static void butterflies(const pass *p, pack_vector x, size_t radix, size_t part)
{
    const pack_format *f = p->format;
    for (size_t k = 0; k < part; k++, x = vector_at(f, x, 1)) {
        if (radix == 4)
            four_point(p, x, part);
        else if (radix == 2)
            butterfly(f, x, vector_at(f, x, part), x, vector_at(f, x, part));
        else
            three_point(p, x);
    }
}

/* `step` is the whole length over this one. Element k of part j is multiplied by
 * exp(−2πi jk/length). */
static void decimate_frequency(const pass *p, pack_vector x, size_t length, size_t step)
{
    const size_t radix = radix_of(length), part = length / radix;
    butterflies(p, x, radix, part);
    for (size_t j = 0; part > 1 && j < radix; j++, x = vector_at(p->format, x, part)) {
        if (j > 0)
            twiddles_apply(p->format, x, part, p->fft->roots, j * step);
        decimate_frequency(p, x, part, step * radix);
    }
}

/* Its transpose. */
static void decimate_time(const pass *p, pack_vector x, size_t length, size_t step)
{
    const size_t radix = radix_of(length), part = length / radix;
    for (size_t j = 0; part > 1 && j < radix; j++) {
        decimate_time(p, vector_at(p->format, x, j * part), part, step * radix);
        if (j > 0)
            twiddles_apply(p->format, vector_at(p->format, x, j * part), part, p->fft->roots,
                           j * step);
    }
    butterflies(p, x, radix, part);
}

static pass pass_of(const fixed_fft *t, const pack_format *f, pack_vector x)
{
    return (pass){t, f, vector_at(f, x, t->length), vector_at(f, x, t->length + 1)};
}

void fft_decimate_frequency(const fixed_fft *t, const pack_format *f, pack_vector x)
{
    const pass p = pass_of(t, f, x);
    if (t->length > 1)
        decimate_frequency(&p, x, t->length, 1);
}

void fft_decimate_time(const fixed_fft *t, const pack_format *f, pack_vector x)
{
    const pass p = pass_of(t, f, x);
    if (t->length > 1)
        decimate_time(&p, x, t->length, 1);
}
