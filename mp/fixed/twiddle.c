#include "mp/fixed/twiddle.h"

#include "backend/index.h"

enum {
    INTERLEAVED = 4 /* products whose shears are interleaved, to hide their latency */
};

typedef struct {
    long *negate;
    scalar *tangent, *sine;
} twiddle;

static inline twiddle twiddle_at(void *twiddles, int digits, size_t index)
{
    long *start = (long *)((char *)twiddles + twiddles_bytes(digits, index));
    return (twiddle){start, scalar_at(start + 1, digits, 0), scalar_at(start + 1, digits, 1)};
}

/* −tan(θ/2) = −sin θ/(1 + cos θ) */
static void set_twiddle(twiddle t, int digits, const cplx *value, real *sine, real *tangent)
{
    *t.negate = real_sign(cplx_cre(value)) < 0;
    real_mul_si(sine, cplx_cim(value), *t.negate ? -1 : 1);
    real_abs(tangent, cplx_cre(value));
    mpfr_si_sub(tangent, -1, tangent, MPFR_RNDN);
    real_div(tangent, sine, tangent);
    scalar_set(t.tangent, digits, tangent, 0);
    scalar_set(t.sine, digits, sine, 0);
}

void *twiddles_create(int digits, const cplx *values, size_t count)
{
    real *spare = reals_create(2, pack_bits(digits));
    void *twiddles = spare ? memory_create(twiddles_bytes(digits, count)) : NULL;
    for (size_t i = 0; twiddles && i < count; i++)
        set_twiddle(twiddle_at(twiddles, digits, i), digits, values + i, spare, spare + 1);
    free(spare);
    return twiddles;
}

static void apply_interleaved(const pack_format *f, pack_vector x, size_t count, const twiddle *t)
{
    const size_t next = 2 * f->size;
    for (size_t i = 0; i < count; i++) {
        if (*t[i].negate) {
            pack_negate(f, x.re + i * next);
            pack_negate(f, x.im + i * next);
        }
        pack_scale(f, x.re + i * next, true, x.im + i * next, t[i].tangent);
    }
    for (size_t i = 0; i < count; i++)
        pack_scale(f, x.im + i * next, true, x.re + i * next, t[i].sine);
    for (size_t i = 0; i < count; i++)
        pack_scale(f, x.re + i * next, true, x.im + i * next, t[i].tangent);
}

void twiddles_apply(const pack_format *f, pack_vector x, size_t count, void *twiddles, size_t step)
{
    for (size_t first = 0; first < count; first += INTERLEAVED) {
        const size_t size = size_min(INTERLEAVED, count - first);
        twiddle shears[INTERLEAVED];
        for (size_t i = 0; i < size; i++)
            shears[i] = twiddle_at(twiddles, f->digits, (first + i) * step);
        apply_interleaved(f, vector_at(f, x, first), size, shears);
    }
}
