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
    return isa_cyclic(request->kernel)->size(2 * convolution_length(request));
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
    const size_t size = size_of(request);
    cplx *filter = cplxs_create(size + c->modes, DBL_MANT_DIG);
    if (!filter)
        return NULL;
    cplx *ones = filter + size;
    for (size_t k = 0; k < convolution_weights(request); k++)
        filter[2 * k] = filter[(size - 2 * k) % size] = weight[k];
    for (size_t i = 0; i < c->modes; i++)
        ones[i] = 1;
    void *weights =
        c->cyclic->create(&(cyclic_request){size, c->modes, c->modes, ones, filter, ones});
    free(filter);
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
        c->cyclic->apply(c->weights, scratch, modes, modes);
}
