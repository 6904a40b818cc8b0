/* The tuned filter. Each vector takes a lane, and is scaled to its own largest element. */
#include "backend/cplx.h"
#include "backend/index.h"
#include "mp/fixed/batch.h"
#include "mp/fixed/fft.h"
#include "mp/tuned.h"

#include <limits.h>
#include <string.h>

typedef struct {
    int digits;
    fixed_fft fft;
    void *spectrum; /* a real and an imaginary scalar for each bin, all with one exponent */
    void *before, *after;
} fixed_filter;

/* ⌈log₂ length⌉ */
static int depth_of(size_t length)
{
    return bit_length(length - 1);
}

/* No value in either FFT exceeds length^1.5 times the largest modulus, which is √2 times the
 * largest part. A shear takes another √2, and the sign one bit. */
static int headroom(size_t length)
{
    return (3 * depth_of(length) + 1) / 2 + 2;
}

static int digits_of(const filter_request *request)
{
    return pack_digits(request->precision + 2 * depth_of(fft_length(request->least)) + 6);
}

static size_t scratch_bytes(const filter_request *request)
{
    const int digits = digits_of(request);
    return pack_format_bytes(digits) +
           packs_bytes(digits, 2 * (fft_length(request->least) + FFT_SPARE));
}

static double memory(const filter_request *request)
{
    const int digits = digits_of(request);
    const size_t length = fft_length(request->least);
    const double while_planning =
        (double)scratch_bytes(request) + reals_memory(2.0 * (double)length, pack_bits(digits));
    return sizeof(fixed_filter) + fft_memory(length, digits) + while_planning +
           3.0 * (double)length * (double)twiddles_bytes(digits, 1) + 5 * MEMORY_ALIGNMENT;
}

/* ---- Planning ---- */

/* Stores the bins divided by the length, scaled so that the largest modulus is below 1. */
static void store_spectrum(fixed_filter *c, cplx *bins, bool is_real)
{
    const size_t length = c->fft.length;
    long top = LONG_MIN;
    for (real *x = cplx_re(bins); x < cplx_re(bins + length); x++) {
        real_div_si(x, x, (long)length);
        (void)exponent_include(&top, x);
    }
    for (size_t k = 0; is_real && k < length; k++)
        real_set_si(cplx_im(bins + k), 0);
    for (size_t i = 0; i < 2 * length; i++)
        scalar_set(scalar_at(c->spectrum, c->digits, i), c->digits, cplx_re(bins) + i,
                   top == LONG_MIN ? 0 : top + !is_real);
}

static bool transform_taps(fixed_filter *c, const filter_request *request, const filter_design *d)
{
    const size_t length = c->fft.length;
    const filter_layout whole = {length, 1, length};
    void *scratch = memory_create(scratch_bytes(request));
    cplx *bins = cplxs_create(length, pack_bits(c->digits));
    const bool ready = scratch && bins;
    if (ready) {
        filter_wrap_taps(bins, length, d);
        batch b = batch_open(c->digits, scratch, 1);
        batch_read(&b, length, bins, whole, depth_of(length) + 2);
        fft_decimate_frequency(&c->fft, &b.format, b.x);
        batch_write(&b, bins, whole);
        store_spectrum(c, bins, d->real_and_even);
    }
    free(scratch);
    free(bins);
    return ready;
}

static void destroy(void *filter)
{
    fixed_filter *c = filter;
    fft_clear(&c->fft);
    free(c->spectrum);
    free(c->before);
    free(c->after);
    free(c);
}

static void *create(const filter_request *request, const filter_design *design)
{
    fixed_filter *c = calloc(1, sizeof *c);
    if (!c)
        return NULL;
    const size_t length = fft_length(request->least);
    c->digits = digits_of(request);
    c->spectrum = memory_create(scalars_bytes(c->digits, 2 * length));
    if (design->before) {
        c->before = twiddles_create(c->digits, design->before, design->inputs);
        c->after = twiddles_create(c->digits, design->after, design->outputs);
    }
    if (c->spectrum && (!design->before || (c->before && c->after)) &&
        fft_init(&c->fft, length, c->digits) && transform_taps(c, request, design))
        return c;
    destroy(c);
    return NULL;
}

/* ---- Filtering ---- */

static void multiply_bins(const fixed_filter *c, const pack_format *f, pack_vector x)
{
    const pack_vector old = vector_at(f, x, c->fft.length);
    for (size_t k = 0; k < c->fft.length; k++, x = vector_at(f, x, 1)) {
        const scalar *re = scalar_at(c->spectrum, c->digits, 2 * k);
        const scalar *im = scalar_at(c->spectrum, c->digits, 2 * k + 1);
        memcpy(old.re, x.re, f->size * sizeof(digit));
        memcpy(old.im, x.im, f->size * sizeof(digit));
        pack_scale(f, x.re, false, old.re, re);
        pack_scale(f, x.im, false, old.im, re);
        if (im->sign != 0) {
            pack_negate(f, old.im);
            pack_scale(f, x.im, true, old.re, im);
            pack_scale(f, x.re, true, old.im, im);
        }
    }
}

static void convolve(const fixed_filter *c, batch *b, bool adjoint, size_t inputs, size_t outputs)
{
    const pack_format *f = &b->format;
    const pack_vector oriented = adjoint ? vector_swap_parts(b->x) : b->x;
    if (c->before)
        twiddles_apply(f, oriented, inputs, adjoint ? c->after : c->before, 1);
    fft_decimate_frequency(&c->fft, f, b->x);
    multiply_bins(c, f, oriented);
    fft_decimate_time(&c->fft, f, vector_swap_parts(b->x));
    if (c->before)
        twiddles_apply(f, oriented, outputs, adjoint ? c->before : c->after, 1);
    b->exponent += scalar_at(c->spectrum, c->digits, 0)->exponent;
}

static void apply(const void *filter, void *scratch, const filter_call *call)
{
    const fixed_filter *c = filter;
    for (size_t first = 0; first < call->count; first += LANES) {
        batch b = batch_open(c->digits, scratch, size_min(LANES, call->count - first));
        batch_read(&b, c->fft.length, call->in + first * call->from.stride, call->from,
                   headroom(c->fft.length));
        convolve(c, &b, call->adjoint, call->from.length, call->to.length);
        batch_write(&b, call->out + first * call->to.stride, call->to);
    }
}

const filter_class FIXED(filter) = {memory, scratch_bytes, create, destroy, apply};
