/* The DFT of any length. FFTW takes the lengths with small factors directly. It is several times
 * slower on the rest, which include most 2L + 1, so those become convolutions with a chirp. */
#include "backend/arrays.h"
#include "backend/fourier.h"
#include "double/fft.h"
#include "double/isa.h"
#include "double/wide.h"

#include <string.h>

enum {
    SYNTHESIS,
    ANALYSIS
};

struct spinsht_dft {
    size_t length, modes;

    cplx *phase; /* if direct */
    fftw_plan direct[2];

    const cyclic_class *cyclic;
    void *chirp;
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

/* The scratch is two aligned vectors. */
static size_t vector_bytes(const dft_request *request)
{
    const size_t n = request->length;
    return memory_round(
        sizeof(cplx) *
        (is_direct(n) ? n : isa_cyclic(request->kernel)->size(chirp_length(request))));
}

static cplx *second_vector(const dft *d, void *scratch)
{
    return (cplx *)((char *)scratch + memory_round(d->length * sizeof(cplx)));
}

size_t dft_scratch_bytes(const dft_request *request)
{
    return 2 * vector_bytes(request);
}

double dft_memory(const dft_request *request)
{
    return 2.0 * CYCLIC_FOOTPRINT * (double)vector_bytes(request) + FFT_PLANNER_BYTES;
}

double dft_kept_memory(const dft_request *request)
{
    return CYCLIC_TABLES * (double)vector_bytes(request) + 2.0 * FFT_PLAN_BYTES;
}

static bool init_direct(dft *d, const cplx *phase, void *scratch)
{
    d->phase = malloc(d->modes * sizeof *d->phase);
    if (d->phase)
        memcpy(d->phase, phase, d->modes * sizeof *phase);
    d->direct[SYNTHESIS] = fft_plan(d->length, scratch, second_vector(d, scratch), FFTW_BACKWARD);
    d->direct[ANALYSIS] = fft_plan(d->length, scratch, second_vector(d, scratch), FFTW_FORWARD);
    return d->phase && d->direct[SYNTHESIS] && d->direct[ANALYSIS];
}

static bool init_chirp(dft *d, const dft_request *request, const cplx *phase, cplx *numbers)
{
    const size_t size = vector_bytes(request) / sizeof(cplx);
    cplx *roots = numbers + chirp_numbers(request);
    wide_roots(roots, 2 * d->length);
    const filter_design design = chirp_design(numbers, request, phase, roots);
    d->chirp = d->cyclic->create(size, &design);
    return d->chirp != NULL;
}

dft *dft_create(const dft_request *request, const cplx *phase)
{
    dft *d = malloc(sizeof *d);
    if (!d)
        return NULL;
    *d = (dft){request->length, 2 * (size_t)request->bandwidth + 1,
               .cyclic = isa_cyclic(request->kernel)};
    const bool direct = is_direct(d->length);
    cplx *block = memory_create(direct ? dft_scratch_bytes(request)
                                       : (chirp_numbers(request) + 2 * d->length) * sizeof *block);
    const bool ready =
        block && (direct ? init_direct(d, phase, block) : init_chirp(d, request, phase, block));
    free(block);
    if (ready)
        return d;
    dft_destroy(d);
    return NULL;
}

void dft_destroy(dft *d)
{
    if (!d)
        return;
    fft_destroy(d->direct[SYNTHESIS]);
    fft_destroy(d->direct[ANALYSIS]);
    if (d->chirp)
        d->cyclic->destroy(d->chirp);
    free(d->phase);
    free(d);
}

/* FFTW keeps the modes r < 0 at the end. */
static void synthesise_directly(const dft *d, cplx *x, cplx *samples, const cplx *modes)
{
    const size_t n = d->length, band = d->modes / 2;
    fft_modulate(x, d->phase + band, modes + band, band + 1, false);
    memset(x + band + 1, 0, (n - d->modes) * sizeof *x);
    fft_modulate(x + n - band, d->phase, modes, band, false);
    fftw_execute_dft(d->direct[SYNTHESIS], x, second_vector(d, x));
    memcpy(samples, second_vector(d, x), n * sizeof *x);
}

static void analyse_directly(const dft *d, cplx *x, cplx *modes, const cplx *samples)
{
    const size_t n = d->length, band = d->modes / 2;
    cplx *y = second_vector(d, x);
    memcpy(x, samples, n * sizeof *x);
    fftw_execute_dft(d->direct[ANALYSIS], x, y);
    fft_modulate(modes + band, d->phase + band, y, band + 1, true);
    fft_modulate(modes, d->phase, y + n - band, band, true);
}

void dft_synthesise(const dft *d, void *scratch, cplx *samples, const cplx *modes, size_t count)
{
    for (size_t i = 0; i < count; i++, samples += d->length, modes += d->modes) {
        if (d->phase)
            synthesise_directly(d, scratch, samples, modes);
        else
            d->cyclic->apply(d->chirp, scratch, samples, modes, false);
    }
}

void dft_analyse(const dft *d, void *scratch, cplx *modes, const cplx *samples, size_t count)
{
    for (size_t i = 0; i < count; i++, samples += d->length, modes += d->modes) {
        if (d->phase)
            analyse_directly(d, scratch, modes, samples);
        else
            d->cyclic->apply(d->chirp, scratch, modes, samples, true);
    }
}
