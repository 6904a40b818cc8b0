/* The weights' convolution: one filter, applied to the even modes and then to the odd ones. */
#include "backend/arrays.h"
#include "backend/fourier.h"
#include "mp/filter.h"

struct spinsht_mp_convolution {
    const filter_class *kind;
    void *filter;
    size_t modes;
};

static filter_request filter_of(const convolution_request *request)
{
    return (filter_request){weights_length(request, 1), request->precision};
}

double convolution_memory(const convolution_request *request)
{
    const filter_request filter = filter_of(request);
    return sizeof(convolution) + spinsht_mp_filter_for(request->kernel)->memory(&filter) +
           reals_memory(2.0 * (double)weights_numbers(request, 1), request->precision);
}

size_t convolution_scratch_bytes(const convolution_request *request)
{
    const filter_request filter = filter_of(request);
    return spinsht_mp_filter_for(request->kernel)->scratch_bytes(&filter);
}

static void *create_filter(const filter_class *kind, const convolution_request *request,
                           const real *weight)
{
    cplx *taps = cplxs_create(weights_numbers(request, 1), request->precision);
    if (!taps)
        return NULL;
    const filter_request sizes = filter_of(request);
    const filter_design design = weights_design(taps, request, 1, weight);
    void *filter = kind->create(&sizes, &design);
    free(taps);
    return filter;
}

convolution *convolution_create(const convolution_request *request, const real *weight)
{
    convolution *c = malloc(sizeof *c);
    if (!c)
        return NULL;
    c->kind = spinsht_mp_filter_for(request->kernel);
    c->modes = 2 * (size_t)request->wide + 1;
    c->filter = create_filter(c->kind, request, weight);
    if (c->filter)
        return c;
    free(c);
    return NULL;
}

void convolution_destroy(convolution *c)
{
    if (c)
        c->kind->destroy(c->filter);
    free(c);
}

void convolution_apply(const convolution *c, void *scratch, cplx *modes, size_t count)
{
    for (size_t parity = 0; parity < 2; parity++) {
        const filter_layout half = {(c->modes + 1 - parity) / 2, 2, c->modes};
        c->kind->apply(c->filter, scratch,
                       &(filter_call){modes + parity, modes + parity, half, half, count, false});
    }
}
