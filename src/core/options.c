#include "core/options.h"

#include "backend/parallel.h"
#include "base/minmax.h"
#include "base/threads.h"
#include "core/grid.h"

#include <string.h>

/* No release has had smaller options. */
#define FIRST_OPTIONS_SIZE (offsetof(spinsht_options, progress_data) + sizeof(void *))

/* A later release's larger options are accepted if the members unknown here are zero. */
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

spinsht_status options_resolve(spinsht_options *options, const spinsht_options *given)
{
    *options = (spinsht_options)SPINSHT_OPTIONS_INIT;
    if (given) {
        if (!size_is_usable(given))
            return SPINSHT_ERR_OPTIONS;
        memcpy(options, given, size_min(given->size, sizeof *options));
        options->size = sizeof *options;
    }
    if (!grid_is_known(options->grid) || (unsigned)options->method > SPINSHT_METHOD_TRIANGULAR ||
        (unsigned)options->wigner > SPINSHT_WIGNER_EXACT ||
        (unsigned)options->kernel > SPINSHT_KERNEL_AVX512 || options->threads > SPINSHT_MAX_THREADS)
        return SPINSHT_ERR_OPTIONS;
    options->threads = parallel_is_safe() ? threads_usable(options->threads) : 1;
    return SPINSHT_OK;
}
