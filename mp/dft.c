/* The DFT of any length as a convolution with the chirp exp(−πi k²/n). */
#include "backend/arrays.h"
#include "backend/cplx.h"
#include "backend/fourier.h"
#include "mp/filter.h"
#include "mp/roots.h"

struct spinsht_mp_dft {
    const filter_class *kind;
    void *filter;
    filter_layout modes, samples;
};

static filter_request filter_of(const dft_request *request)
{
    return (filter_request){chirp_length(request), request->precision};
}

double dft_memory(const dft_request *request)
{
    const filter_request filter = filter_of(request);
    const long precision = request->precision + FILTER_GUARD_BITS;
    return sizeof(dft) + spinsht_mp_filter_for(request->kernel)->memory(&filter) +
           roots_memory(2 * request->length, precision) +
           reals_memory(2.0 * (double)chirp_numbers(request), precision);
}

double dft_kept_memory(const dft_request *request)
{
    const filter_request filter = filter_of(request);
    return sizeof(dft) + spinsht_mp_filter_for(request->kernel)->memory(&filter);
}

size_t dft_scratch_bytes(const dft_request *request)
{
    const filter_request filter = filter_of(request);
    return spinsht_mp_filter_for(request->kernel)->scratch_bytes(&filter);
}

static void *create_filter(const filter_class *kind, const dft_request *request, const cplx *phase)
{
    const long precision = request->precision + FILTER_GUARD_BITS;
    cplx *roots = roots_create(2 * (long)request->length, precision);
    cplx *numbers = cplxs_create(chirp_numbers(request), precision);
    void *filter = NULL;
    if (roots && numbers) {
        const filter_request sizes = filter_of(request);
        const filter_design design = chirp_design(numbers, request, phase, roots);
        filter = kind->create(&sizes, &design);
    }
    free(roots);
    free(numbers);
    return filter;
}

dft *dft_create(const dft_request *request, const cplx *phase)
{
    const size_t n = request->length, modes = 2 * (size_t)request->bandwidth + 1;
    dft *d = malloc(sizeof *d);
    if (!d)
        return NULL;
    *d = (dft){spinsht_mp_filter_for(request->kernel), NULL, {modes, 1, modes}, {n, 1, n}};
    d->filter = create_filter(d->kind, request, phase);
    if (d->filter)
        return d;
    free(d);
    return NULL;
}

void dft_destroy(dft *d)
{
    if (d)
        d->kind->destroy(d->filter);
    free(d);
}

void dft_synthesise(const dft *d, void *scratch, cplx *samples, const cplx *modes, size_t count)
{
    d->kind->apply(d->filter, scratch,
                   &(filter_call){samples, modes, d->samples, d->modes, count, false});
}

void dft_analyse(const dft *d, void *scratch, cplx *modes, const cplx *samples, size_t count)
{
    d->kind->apply(d->filter, scratch,
                   &(filter_call){modes, samples, d->modes, d->samples, count, true});
}
