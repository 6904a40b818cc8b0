#include "core/fourier.h"
#include "double/cyclic.h"

#include <stdlib.h>
#include <string.h>

struct spinsht_convolution {
    size_t wide;
    cyclic weights;
};

size_t convolution_scratch_bytes(const convolution_request *request)
{
    return 2 * cyclic_size(convolution_length(request)) * sizeof(cplx);
}

double convolution_memory(const convolution_request *request)
{
    return 2.0 * (double)convolution_scratch_bytes(request);
}

convolution *convolution_create(const convolution_request *request, const real *weight)
{
    convolution *c = malloc(sizeof *c);
    if (!c)
        return NULL;
    c->wide = (size_t)request->wide;
    if (!cyclic_init(&c->weights, convolution_length(request), request->kernel)) {
        convolution_destroy(c);
        return NULL;
    }
    const size_t size = c->weights.size;
    for (size_t k = 0; k < convolution_weights(request); k++)
        c->weights.filter[k] = c->weights.filter[(size - k) % size] = weight[k];
    cyclic_finish(&c->weights);
    return c;
}

void convolution_destroy(convolution *c)
{
    if (c)
        cyclic_clear(&c->weights);
    free(c);
}

void convolution_apply(const convolution *c, void *scratch, cplx *modes, size_t count)
{
    const size_t size = c->weights.size, wide = c->wide;
    cplx *even = scratch, *odd = even + size;
    for (size_t i = 0; i < count; i++, modes += 2 * wide + 1) {
        for (size_t j = 0; j < wide; j++) {
            even[j] = modes[2 * j];
            odd[j] = modes[2 * j + 1];
        }
        even[wide] = modes[2 * wide];
        memset(even + wide + 1, 0, (size - wide - 1) * sizeof *even);
        memset(odd + wide, 0, (size - wide) * sizeof *odd);
        cyclic_apply(&c->weights, even, false);
        cyclic_apply(&c->weights, odd, false);
        for (size_t j = 0; j < wide; j++) {
            modes[2 * j] = even[j];
            modes[2 * j + 1] = odd[j];
        }
        modes[2 * wide] = even[wide];
    }
}
