/* Even and odd r go through one convolution of twice the length, whose filter has gaps: that costs
 * less than separating them. */
#include "backend/arrays.h"
#include "backend/fourier.h"
#include "double/fft.h"
#include "double/isa.h"

struct spinsht_convolution {
    size_t modes;
    const cyclic_class *cyclic;
    void *weights;
};

static size_t size_of(const convolution_request *request)
{
    return isa_cyclic(request->kernel)->size(weights_length(request, 2));
}

size_t convolution_scratch_bytes(const convolution_request *request)
{
    return 2 * size_of(request) * sizeof(cplx);
}

double convolution_memory(const convolution_request *request)
{
    return (double)(CYCLIC_FOOTPRINT * size_of(request) * sizeof(cplx)) + FFT_PLANNER_BYTES;
}

static void *create_weights(const convolution *c, const convolution_request *request,
                            const real *weight)
{
    cplx *taps = cplxs_create(weights_numbers(request, 2), DBL_MANT_DIG);
    if (!taps)
        return NULL;
    const filter_design design = weights_design(taps, request, 2, weight);
    void *weights = c->cyclic->create(size_of(request), &design);
    free(taps);
    return weights;
}

convolution *convolution_create(const convolution_request *request, const real *weight)
{
    convolution *c = malloc(sizeof *c);
    if (!c)
        return NULL;
    *c = (convolution){2 * (size_t)request->wide + 1, isa_cyclic(request->kernel), NULL};
    c->weights = create_weights(c, request, weight);
    if (c->weights)
        return c;
    free(c);
    return NULL;
}

void convolution_destroy(convolution *c)
{
    if (c)
        c->cyclic->destroy(c->weights);
    free(c);
}

void convolution_apply(const convolution *c, void *scratch, cplx *modes, size_t count)
{
    for (size_t i = 0; i < count; i++, modes += c->modes)
        c->cyclic->apply(c->weights, scratch, modes, modes, false);
}
