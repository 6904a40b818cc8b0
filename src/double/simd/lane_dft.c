#include "double/simd/lane_dft.h"

#include "base/memory.h"
#include "double/wide.h"

size_t lane_dft_size(const dft_request *request)
{
    return lane_fft_is_quick(request->length) ? request->length
                                              : lane_fft_size_from(chirp_length(request));
}

double lane_dft_memory(const dft_request *request)
{
    return lane_fft_memory(lane_dft_size(request)) +
           (double)((chirp_numbers(request) + 2 * request->length) * sizeof(cplx));
}

static bool create_chirp(lane_dft *d, const dft_request *request, const cplx *phase)
{
    cplx *roots = malloc(2 * request->length * sizeof *roots);
    d->numbers = malloc(chirp_numbers(request) * sizeof *d->numbers);
    if (roots && d->numbers) {
        wide_roots(roots, 2 * request->length);
        const filter_design design = chirp_design(d->numbers, request, phase, roots);
        d->at_mode = design.before + d->band;
        d->at_sample = design.after;
        d->fft = lane_fft_create(lane_dft_size(request), &design);
    }
    free(roots);
    return d->fft != NULL;
}

bool lane_dft_create(lane_dft *d, const dft_request *request, const cplx *phase)
{
    *d = (lane_dft){.length = (long)request->length, .band = request->bandwidth};
    if (!lane_fft_is_quick(request->length))
        return create_chirp(d, request, phase);
    const size_t bytes = (2 * (size_t)d->band + 1) * sizeof *phase;
    d->numbers = malloc(bytes);
    if (!d->numbers)
        return false;
    d->at_mode = (const cplx *)memcpy(d->numbers, phase, bytes) + d->band;
    d->fft = lane_fft_create(request->length, NULL);
    return d->fft != NULL;
}

void lane_dft_destroy(lane_dft *d)
{
    free(d->fft);
    free(d->numbers);
}
