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
    return (filter_request){dft_chirp_length(request), request->precision};
}

/* A factor for each mode and each sample, and a tap for each lag between them. */
static size_t design_size(const dft_request *request)
{
    return 2 * (2 * (size_t)request->bandwidth + request->length) + 1;
}

double dft_memory(const dft_request *request)
{
    const filter_request filter = filter_of(request);
    const long precision = request->precision + FILTER_GUARD_BITS;
    return sizeof(dft) + spinsht_mp_filter_for(request->kernel)->memory(&filter) +
           roots_memory(2 * request->length, precision) +
           reals_memory(2.0 * (double)design_size(request), precision);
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

/* exp(πi k/n) */
static const cplx *root_at(const cplx *roots, long n, long k)
{
    return roots + (n > 0 ? (k % (2 * n) + 2 * n) % (2 * n) : 0);
}

static filter_design design_chirps(cplx *numbers, const dft_request *request, const cplx *phase,
                                   const cplx *roots)
{
    const long n = (long)request->length, band = request->bandwidth, middle = (n - 1) / 2;
    cplx *at_mode = numbers, *at_sample = at_mode + 2 * band + 1, *taps = at_sample + n;
    for (long r = -band; r <= band; r++)
        cplx_mul(at_mode + band + r, root_at(roots, n, r * (r + 2 * middle)), phase + band + r);
    for (long t = 0; t < n; t++)
        cplx_set(at_sample + t, root_at(roots, n, (t - middle) * (t - middle)));
    for (long lag = -2 * band; lag < n; lag++) {
        const long k = lag + band - middle;
        cplx_set(taps + 2 * band + lag, root_at(roots, n, -k * k));
    }
    return (filter_design){
        taps, -2 * band, n - 1, false, at_mode, at_sample, 2 * (size_t)band + 1, request->length};
}

static void *create_filter(const filter_class *kind, const dft_request *request, const cplx *phase)
{
    const long precision = request->precision + FILTER_GUARD_BITS;
    cplx *roots = roots_create(2 * (long)request->length, precision);
    cplx *numbers = cplxs_create(design_size(request), precision);
    void *filter = NULL;
    if (roots && numbers) {
        const filter_request sizes = filter_of(request);
        const filter_design design = design_chirps(numbers, request, phase, roots);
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
