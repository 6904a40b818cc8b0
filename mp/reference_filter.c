/* The reference kernel's filter: a radix-2 FFT in MPFR, in which every operation rounds to the
 * working precision. Its tables are made with guard bits and rounded once, as an FFT library's are.
 */
#include "backend/arrays.h"
#include "backend/cplx.h"
#include "mp/roots.h"
#include "mp/tuned.h"

typedef struct {
    size_t size; /* a power of two */
    long precision;
    cplx *root; /* exp(−2πi k/size) */
    cplx *spectrum;
    cplx *before, *after;
} reference_filter;

static size_t size_of(const filter_request *request)
{
    size_t size = 1;
    while (size < request->least)
        size *= 2;
    return size;
}

static size_t scratch_bytes(const filter_request *request)
{
    return reals_bytes(2 * (size_of(request) + 1), request->precision);
}

static double memory(const filter_request *request)
{
    const size_t size = size_of(request);
    const long guarded = request->precision + FILTER_GUARD_BITS;
    return sizeof(reference_filter) + 4.0 * (double)(scratch_bytes(request) + MEMORY_ALIGNMENT) +
           reals_memory(2.0 * (double)(size + 1), guarded) + roots_memory(size, guarded);
}

/* Decimation in frequency: natural order in, bit-reversed order out. The vector x has a spare
 * element after its end. */
static void decimate_frequency(const reference_filter *c, cplx *x)
{
    cplx *t = x + c->size;
    for (size_t half = c->size / 2, step = 1; half > 0; half /= 2, step *= 2) {
        for (cplx *a = x; a < t; a += 2 * half) {
            for (size_t k = 0; k < half; k++) {
                cplx_sub(t, a + k, a + k + half);
                cplx_add(a + k, a + k, a + k + half);
                cplx_mul(a + k + half, t, c->root + k * step);
            }
        }
    }
}

/* Its transpose: bit-reversed order in, natural order out, with the same sign of exponent. */
static void decimate_time(const reference_filter *c, cplx *x)
{
    cplx *t = x + c->size;
    for (size_t half = 1, step = c->size / 2; step > 0; half *= 2, step /= 2) {
        for (cplx *a = x; a < t; a += 2 * half) {
            for (size_t k = 0; k < half; k++) {
                cplx_mul(t, a + k + half, c->root + k * step);
                cplx_sub(a + k + half, a + k, t);
                cplx_add(a + k, a + k, t);
            }
        }
    }
}

static void convolve(const reference_filter *c, cplx *x, bool adjoint)
{
    cplx *t = x + c->size;
    decimate_frequency(c, x);
    for (size_t k = 0; k < c->size; k++) {
        if (adjoint) {
            cplx_conj(t, x + k);
            cplx_mul(x + k, t, c->spectrum + k);
        } else {
            cplx_mul(t, x + k, c->spectrum + k);
            cplx_conj(x + k, t);
        }
    }
    decimate_time(c, x);
    for (size_t k = 0; k < c->size; k++)
        cplx_conj(x + k, x + k);
}

static void destroy(void *filter)
{
    reference_filter *c = filter;
    free(c->root);
    free(c->spectrum);
    free(c->before);
    free(c->after);
    free(c);
}

static cplx *copy_of(const cplx *values, size_t count, long precision)
{
    cplx *copy = values ? cplxs_create(count, precision) : NULL;
    for (size_t i = 0; copy && i < count; i++)
        cplx_set(copy + i, values + i);
    return copy;
}

static void make_tables(reference_filter *c, const filter_design *design)
{
    const long guarded = c->precision + FILTER_GUARD_BITS;
    const reference_filter exact = {c->size, guarded, roots_create(-(long)c->size, guarded),
                                    .spectrum = cplxs_create(c->size + 1, guarded)};
    if (exact.root && exact.spectrum) {
        filter_wrap_taps(exact.spectrum, c->size, design);
        decimate_frequency(&exact, exact.spectrum);
        for (size_t k = 0; k < c->size; k++)
            mpc_div_ui(exact.spectrum + k, exact.spectrum + k, c->size, MPC_RNDNN);
        c->root = copy_of(exact.root, c->size, c->precision);
        c->spectrum = copy_of(exact.spectrum, c->size, c->precision);
    }
    free(exact.root);
    free(exact.spectrum);
    c->before = copy_of(design->before, design->inputs, c->precision);
    c->after = copy_of(design->after, design->outputs, c->precision);
}

static void *create(const filter_request *request, const filter_design *design)
{
    reference_filter *c = malloc(sizeof *c);
    if (!c)
        return NULL;
    *c = (reference_filter){.size = size_of(request), .precision = request->precision};
    make_tables(c, design);
    if (c->root && c->spectrum && (!design->before || (c->before && c->after)))
        return c;
    destroy(c);
    return NULL;
}

/* z = x times factor[i] or its conjugate, or z = x if there are no factors. Overwrites x. */
static void modulate(cplx *z, cplx *x, const cplx *factor, size_t i, bool conjugate)
{
    if (!factor) {
        cplx_set(z, x);
        return;
    }
    real_alternate(cplx_im(x), conjugate);
    cplx_mul(z, factor + i, x);
    real_alternate(cplx_im(z), conjugate);
}

/* The caller's numbers may have any precision, so they pass through a spare one. */
static void apply(const void *filter, void *scratch, const filter_call *call)
{
    const reference_filter *c = filter;
    const cplx *first = call->adjoint ? c->after : c->before;
    const cplx *last = call->adjoint ? c->before : c->after;
    for (size_t v = 0; v < call->count; v++) {
        cplx *x = cplxs_place(scratch, c->size + 1, c->precision), *spare = x + c->size;
        const cplx *in = call->in + v * call->from.stride;
        cplx *out = call->out + v * call->to.stride;
        for (size_t i = 0; i < call->from.length; i++) {
            cplx_set(spare, in + i * call->from.step);
            modulate(x + i, spare, first, i, call->adjoint);
        }
        convolve(c, x, call->adjoint);
        for (size_t i = 0; i < call->to.length; i++) {
            modulate(spare, x + i, last, i, call->adjoint);
            cplx_set(out + i * call->to.step, spare);
        }
    }
}

const filter_class spinsht_reference_filter = {memory, scratch_bytes, create, destroy, apply};
