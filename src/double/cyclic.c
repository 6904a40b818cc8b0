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

static void *create(size_t size, const filter_design *design)
{
    cyclic *c = malloc(sizeof *c);
    cplx *block = memory_create(3 * size * sizeof *block), *spare = block ? block + size : NULL;
    if (!c || !block) {
        free(c);
        free(block);
        return NULL;
    }
    *c = (cyclic){size,
                  design->inputs,
                  design->outputs,
                  block,
                  block + size,
                  block + 2 * size,
                  fft_plan(size, spare, block, FFTW_FORWARD),
                  fft_plan(size, block, spare, FFTW_BACKWARD)};
    if (!c->forward || !c->backward) {
        destroy(c);
        return NULL;
    }
    memset(spare, 0, size * sizeof *spare);
    filter_wrap_taps(spare, size, design);
    fftw_execute_dft(c->forward, spare, c->spectrum);
    for (size_t k = 0; k < size; k++)
        c->spectrum[k] /= (double)size;
    for (size_t i = 0; i < c->ins; i++)
        c->before[i] = design->before ? design->before[i] : 1;
    for (size_t i = 0; i < c->outs; i++)
        c->after[i] = design->after ? design->after[i] : 1;
    return c;
}

static void apply(const void *data, void *scratch, cplx *out, const cplx *in, bool adjoint)
{
    const cyclic *c = data;
    const size_t ins = adjoint ? c->outs : c->ins, outs = adjoint ? c->ins : c->outs;
    cplx *x = scratch, *y = x + c->size;
    fft_modulate(x, adjoint ? c->after : c->before, in, ins, adjoint);
    memset(x + ins, 0, (c->size - ins) * sizeof *x);
    fftw_execute_dft(c->forward, x, y);
    fft_modulate(y, c->spectrum, y, c->size, adjoint);
    fftw_execute_dft(c->backward, y, x);
    fft_modulate(out, adjoint ? c->before : c->after, x, outs, adjoint);
}

const cyclic_class cyclic_with_fftw = {size_for, create, destroy, apply};
