/* The DFT of any length. FFTW takes the lengths with small factors directly. It is several times
 * slower on the rest, which include most 2L + 1, so they become convolutions with a chirp. */
#include "core/fourier.h"
#include "core/memory.h"
#include "double/cyclic.h"
#include "double/wide.h"

#include <string.h>

struct spinsht_dft {
    size_t length, bandwidth;
    const stage_routines *run;
    cplx *at_mode; /* the phases, times the chirp if there is one */

    fftw_plan synthesis, analysis; /* directly, from the first half of the scratch to the second */

    cplx *at_sample; /* NULL if direct */
    cyclic chirp;
};

static bool is_direct(size_t n)
{
    enum {
        SHORT = 32,
        LARGEST_FACTOR = 7
    };
    if (n <= SHORT)
        return true;
    for (size_t factor = 2; factor <= LARGEST_FACTOR; factor++)
        while (n % factor == 0)
            n /= factor;
    return n == 1;
}

static size_t mode_count(const dft *d)
{
    return 2 * d->bandwidth + 1;
}

size_t dft_scratch_bytes(const dft_request *request)
{
    return is_direct(request->length) ? 2 * memory_round(request->length * sizeof(cplx))
                                      : cyclic_size(dft_chirp_length(request)) * sizeof(cplx);
}

double dft_memory(const dft_request *request)
{
    enum {
        PLANNER_BYTES = 1 << 20 /* FFTW's, which aborts if they are not there */
    };
    return 4.0 * (double)dft_scratch_bytes(request) + PLANNER_BYTES;
}

static cplx *second_half(const dft *d, void *scratch)
{
    return (cplx *)((char *)scratch + memory_round(d->length * sizeof(cplx)));
}

static bool init_direct(dft *d, const dft_request *request)
{
    void *scratch = memory_create(dft_scratch_bytes(request));
    if (!scratch)
        return false;
    d->synthesis = fft_plan(d->length, 1, scratch, second_half(d, scratch), FFTW_BACKWARD);
    d->analysis = fft_plan(d->length, 1, scratch, second_half(d, scratch), FFTW_FORWARD);
    free(scratch);
    return d->synthesis && d->analysis;
}

/* With u = t − middle: 2rt = r(r + 2 middle) + u² − (u − r)². */
static bool init_chirp(dft *d, const dft_request *request)
{
    d->at_sample = cplxs_create(d->length, DBL_MANT_DIG);
    if (!cyclic_init(&d->chirp, dft_chirp_length(request), request->kernel) || !d->at_sample)
        return false;
    const long n = (long)d->length, band = (long)d->bandwidth, middle = (n - 1) / 2;
    const long size = (long)d->chirp.size;
    for (long r = -band; r <= band; r++)
        d->at_mode[band + r] *= wide_root_of_unity(r * (r + 2 * middle), 2 * n);
    for (long t = 0; t < n; t++)
        cplx_root_of_unity(d->at_sample + t, (t - middle) * (t - middle), 2 * n);
    for (long lag = -2 * band; lag < n; lag++) {
        const long k = lag + band - middle;
        cplx_root_of_unity(d->chirp.filter + (lag + size) % size, -k * k, 2 * n);
    }
    cyclic_finish(&d->chirp);
    return true;
}

dft *dft_create(const dft_request *request, const cplx *phase)
{
    dft *d = malloc(sizeof *d);
    if (!d)
        return NULL;
    *d = (dft){request->length, (size_t)request->bandwidth, .run = isa_stages(request->kernel)};
    d->at_mode = cplxs_create(mode_count(d), DBL_MANT_DIG);
    if (d->at_mode) {
        memcpy(d->at_mode, phase, mode_count(d) * sizeof *phase);
        if (is_direct(d->length) ? init_direct(d, request) : init_chirp(d, request))
            return d;
    }
    dft_destroy(d);
    return NULL;
}

void dft_destroy(dft *d)
{
    if (!d)
        return;
    free(d->at_mode);
    fft_destroy(d->synthesis);
    fft_destroy(d->analysis);
    free(d->at_sample);
    cyclic_clear(&d->chirp);
    free(d);
}

/* FFTW keeps the modes r < 0 at the end. */
static void synthesise_directly(const dft *d, cplx *x, cplx *samples, const cplx *modes)
{
    const size_t n = d->length, band = d->bandwidth;
    d->run->modulate(x, d->at_mode + band, false, modes + band, band + 1);
    memset(x + band + 1, 0, (n - mode_count(d)) * sizeof *x);
    d->run->modulate(x + n - band, d->at_mode, false, modes, band);
    fftw_execute_dft(d->synthesis, x, second_half(d, x));
    memcpy(samples, second_half(d, x), n * sizeof *x);
}

static void analyse_directly(const dft *d, cplx *x, cplx *modes, const cplx *samples)
{
    const size_t n = d->length, band = d->bandwidth;
    cplx *y = second_half(d, x);
    memcpy(x, samples, n * sizeof *x);
    fftw_execute_dft(d->analysis, x, y);
    d->run->modulate(modes + band, d->at_mode + band, true, y, band + 1);
    d->run->modulate(modes, d->at_mode, true, y + n - band, band);
}

static void run_chirp(const dft *d, cplx *x, cplx *out, const cplx *in, bool adjoint)
{
    const size_t ins = adjoint ? d->length : mode_count(d),
                 outs = adjoint ? mode_count(d) : d->length;
    d->run->modulate(x, adjoint ? d->at_sample : d->at_mode, adjoint, in, ins);
    memset(x + ins, 0, (d->chirp.size - ins) * sizeof *x);
    cyclic_apply(&d->chirp, x, adjoint);
    d->run->modulate(out, adjoint ? d->at_mode : d->at_sample, adjoint, x, outs);
}

void dft_synthesise(const dft *d, void *scratch, cplx *samples, const cplx *modes, size_t count)
{
    for (size_t i = 0; i < count; i++, samples += d->length, modes += mode_count(d)) {
        if (d->at_sample)
            run_chirp(d, scratch, samples, modes, false);
        else
            synthesise_directly(d, scratch, samples, modes);
    }
}

void dft_analyse(const dft *d, void *scratch, cplx *modes, const cplx *samples, size_t count)
{
    for (size_t i = 0; i < count; i++, samples += d->length, modes += mode_count(d)) {
        if (d->at_sample)
            run_chirp(d, scratch, modes, samples, true);
        else
            analyse_directly(d, scratch, modes, samples);
    }
}
