#include "core/options.h"

#include "core/index.h"

#include <string.h>

#ifdef _OPENMP
#include <omp.h>
#endif

/* No release has had smaller options. */
#define FIRST_OPTIONS_SIZE (offsetof(spinsht_options, progress_data) + sizeof(void *))

/* A later release's options will do, if what this release does not know is left at zero. */
static bool size_is_usable(const spinsht_options *given)
{
    enum {
        IMPLAUSIBLE = 4096
    };
    if (given->size < FIRST_OPTIONS_SIZE || given->size > IMPLAUSIBLE)
        return false;
    for (size_t i = sizeof *given; i < given->size; i++)
        if (((const unsigned char *)given)[i] != 0)
            return false;
    return true;
}

static size_t thread_count(size_t wanted)
{
#ifdef _OPENMP
    arith_context context;
    if (arith_capture(&context))
        return wanted ? wanted : size_min((size_t)omp_get_max_threads(), SPINSHT_MAX_THREADS);
#endif
    (void)wanted;
    return 1;
}

spinsht_status options_resolve(spinsht_options *options, const spinsht_options *given)
{
    *options = (spinsht_options)SPINSHT_OPTIONS_INIT;
    if (given) {
        if (!size_is_usable(given))
            return SPINSHT_ERR_OPTIONS;
        memcpy(options, given, size_min(given->size, sizeof *options));
        options->size = sizeof *options;
    }
    if ((unsigned)options->grid > SPINSHT_GRID_FEJER1 ||
        (unsigned)options->method > SPINSHT_METHOD_TRIANGULAR ||
        (unsigned)options->wigner > SPINSHT_WIGNER_EXACT ||
        (unsigned)options->kernel > SPINSHT_KERNEL_AVX512 || options->threads > SPINSHT_MAX_THREADS)
        return SPINSHT_ERR_OPTIONS;
    options->threads = thread_count(options->threads);
    return SPINSHT_OK;
}
