#include "double/cyclic.h"

#include "backend/arrays.h"
#include "double/fft.h"

#include <string.h>

typedef struct {
    size_t size, ins, outs;
    cplx *spectrum, *before, *after; /* one block */
    fftw_plan forward, backward;
} cyclic;

/* FFTW's estimated plans are best on 2^k and 5·2^k. Multiples of 4 keep both halves aligned. */
static size_t size_for(size_t least)
{
    size_t size = 4;
    while (size < least)
        size *= 2;
    return size >= 32 && size / 8 * 5 >= least ? size / 8 * 5 : size;
}

static void destroy(void *data)
{
    cyclic *c = data;
    fft_destroy(c->forward);
    fft_destroy(c->backward);
    free(c->spectrum);
    free(c);
}

static void *create(const cyclic_request *request)
{
    const size_t size = request->size;
    cyclic *c = malloc(sizeof *c);
    cplx *block = memory_create(3 * size * sizeof *block), *spare = block ? block + size : NULL;
    if (!c || !block) {
        free(c);
        free(block);
        return NULL;
    }
    *c = (cyclic){size,
                  request->ins,
                  request->outs,
                  block,
                  block + size,
                  block + 2 * size,
                  fft_plan(size, spare, block, FFTW_FORWARD),
                  fft_plan(size, block, spare, FFTW_BACKWARD)};
    if (!c->forward || !c->backward) {
        destroy(c);
        return NULL;
    }
    memcpy(spare, request->filter, size * sizeof *spare);
    fftw_execute_dft(c->forward, spare, c->spectrum);
    for (size_t k = 0; k < size; k++)
        c->spectrum[k] /= (double)size;
    memcpy(c->before, request->before, c->ins * sizeof *block);
    memcpy(c->after, request->after, c->outs * sizeof *block);
    return c;
}

static void apply(const void *data, void *scratch, cplx *out, const cplx *in)
{
    const cyclic *c = data;
    cplx *x = scratch, *y = x + c->size;
    fft_modulate(x, c->before, in, c->ins);
    memset(x + c->ins, 0, (c->size - c->ins) * sizeof *x);
    fftw_execute_dft(c->forward, x, y);
    fft_modulate(y, c->spectrum, y, c->size);
    fftw_execute_dft(c->backward, y, x);
    fft_modulate(out, c->after, x, c->outs);
}

const cyclic_class cyclic_with_fftw = {size_for, create, destroy, apply};

static void copy_factors(cplx *z, const cplx *factor, size_t count, bool conjugate)
{
    for (size_t i = 0; i < count; i++)
        z[i] = !factor ? 1 : conjugate ? conj(factor[i]) : factor[i];
}

void *cyclic_of_filter(const cyclic_class *kind, size_t size, const filter_design *design,
                       bool adjoint)
{
    const size_t inputs = design->inputs, outputs = design->outputs;
    cplx *taps = cplxs_create(size + inputs + outputs, DBL_MANT_DIG);
    if (!taps)
        return NULL;
    cplx *before = taps + size, *after = before + inputs;
    filter_wrap_taps(taps, size, design);
    copy_factors(before, design->before, inputs, adjoint);
    copy_factors(after, design->after, outputs, adjoint);
    for (size_t i = 0; adjoint && 2 * i <= size; i++) {
        const size_t opposite = i == 0 ? 0 : size - i;
        const cplx tap = taps[i];
        taps[i] = conj(taps[opposite]);
        taps[opposite] = conj(tap);
    }
    void *c = kind->create(adjoint ? &(cyclic_request){size, outputs, inputs, after, taps, before}
                                   : &(cyclic_request){size, inputs, outputs, before, taps, after});
    free(taps);
    return c;
}
