#include "core/fourier.h"
#include "core/memory.h"
#include "mp/cyclic.h"

struct spinsht_mp_convolution {
    size_t modes;
    cyclic weights;
};

double convolution_memory(const convolution_request *request)
{
    return 2.0 * (double)convolution_scratch_bytes(request);
}

size_t convolution_scratch_bytes(const convolution_request *request)
{
    return cyclic_scratch_bytes(convolution_length(request), request->precision);
}

convolution *convolution_create(const convolution_request *request, const real *weight)
{
    convolution *c = malloc(sizeof *c);
    if (!c)
        return NULL;
    c->modes = 2 * (size_t)request->wide + 1;
    if (!cyclic_init(&c->weights, convolution_length(request), request->precision)) {
        convolution_destroy(c);
        return NULL;
    }
    const size_t size = c->weights.size;
    for (size_t k = 0; k < convolution_weights(request); k++) {
        real_set(cplx_re(c->weights.filter + k), weight + k);
        real_set(cplx_re(c->weights.filter + (size - k) % size), weight + k);
    }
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
    for (size_t v = 0; v < count; v++, modes += c->modes) {
        for (size_t parity = 0; parity < 2; parity++) {
            cplx *x = cyclic_vector(&c->weights, scratch);
            for (size_t i = parity; i < c->modes; i += 2)
                cplx_set(x + i / 2, modes + i);
            cyclic_apply(&c->weights, x, false);
            for (size_t i = parity; i < c->modes; i += 2)
                cplx_set(modes + i, x + i / 2);
        }
    }
}
