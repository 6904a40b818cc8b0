/* The DFT of any length as a convolution with the chirp exp(−πi k²/n). */
#include "core/fourier.h"
#include "core/memory.h"
#include "mp/cyclic.h"

struct spinsht_mp_dft {
    size_t length, modes;
    cyclic chirp;
    cplx *at_mode, *at_sample; /* the factors on either side of the convolution */
};

double dft_memory(const dft_request *request)
{
    return 4.0 * (double)dft_scratch_bytes(request);
}

size_t dft_scratch_bytes(const dft_request *request)
{
    return cyclic_scratch_bytes(dft_chirp_length(request), request->precision);
}

static void fill_chirps(dft *d, const cplx *phase)
{
    const long n = (long)d->length, band = (long)d->modes / 2, middle = (n - 1) / 2;
    const long size = (long)d->chirp.size;
    cplx *spare = d->chirp.filter + size;
    for (long r = -band; r <= band; r++) {
        cplx_root_of_unity(spare, r * (r + 2 * middle), 2 * n);
        cplx_mul(d->at_mode + band + r, spare, phase + band + r);
    }
    for (long t = 0; t < n; t++)
        cplx_root_of_unity(d->at_sample + t, (t - middle) * (t - middle), 2 * n);
    for (long lag = -2 * band; lag < n; lag++) {
        const long k = lag + band - middle;
        cplx_root_of_unity(d->chirp.filter + (lag + size) % size, -k * k, 2 * n);
    }
    cyclic_finish(&d->chirp);
}

dft *dft_create(const dft_request *request, const cplx *phase)
{
    dft *d = malloc(sizeof *d);
    if (!d)
        return NULL;
    d->length = request->length;
    d->modes = 2 * (size_t)request->bandwidth + 1;
    const bool ready = cyclic_init(&d->chirp, dft_chirp_length(request), request->precision);
    d->at_mode = cplxs_create(d->modes, d->chirp.precision);
    d->at_sample = cplxs_create(d->length, d->chirp.precision);
    if (!ready || !d->at_mode || !d->at_sample) {
        dft_destroy(d);
        return NULL;
    }
    fill_chirps(d, phase);
    return d;
}

void dft_destroy(dft *d)
{
    if (!d)
        return;
    cyclic_clear(&d->chirp);
    free(d->at_mode);
    free(d->at_sample);
    free(d);
}

/* out[i] = factor[i] in[i], or conj(factor[i]) in[i]; `spare` carries the guard bits. */
static void modulate(cplx *out, const cplx *factor, bool conjugate, const cplx *in, size_t count,
                     cplx *spare)
{
    for (size_t i = 0; i < count; i++) {
        cplx_set(spare, factor + i);
        real_alternate(cplx_im(spare), conjugate);
        cplx_mul(out + i, spare, in + i);
    }
}

void dft_synthesise(const dft *d, void *scratch, cplx *samples, const cplx *modes, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        cplx *x = cyclic_vector(&d->chirp, scratch), *spare = x + d->chirp.size;
        modulate(x, d->at_mode, false, modes + i * d->modes, d->modes, spare);
        cyclic_apply(&d->chirp, x, false);
        modulate(samples + i * d->length, d->at_sample, false, x, d->length, spare);
    }
}

void dft_analyse(const dft *d, void *scratch, cplx *modes, const cplx *samples, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        cplx *x = cyclic_vector(&d->chirp, scratch), *spare = x + d->chirp.size;
        modulate(x, d->at_sample, true, samples + i * d->length, d->length, spare);
        cyclic_apply(&d->chirp, x, true);
        modulate(modes + i * d->modes, d->at_mode, true, x, d->modes, spare);
    }
}
