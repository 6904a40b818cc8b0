/* Arrays for the caller. Unlike the library's own, their elements are ordinary MPFR and MPC
 * numbers, which may be swapped or given another precision. */
#include "backend/arrays.h"
#include "base/float_guard.h"

enum {
    MALLOC_OVERHEAD = 24 /* MPFR's size field and the allocator's header and rounding */
};

mpfr_ptr spinsht_mp_real_array_create(size_t count, mpfr_prec_t precision)
{
    FLOAT_GUARD;
    if (!precision_is_usable(precision) ||
        !memory_suffices(reals_memory((double)count, precision) + (double)count * MALLOC_OVERHEAD))
        return NULL;
    mpfr_ptr array = malloc(count ? count * sizeof *array : sizeof *array);
    for (size_t i = 0; array && i < count; i++)
        real_init(array + i, precision);
    return array;
}

void spinsht_mp_real_array_destroy(mpfr_ptr array, size_t count)
{
    for (size_t i = 0; array && i < count; i++)
        real_clear(array + i);
    free(array);
}

mpc_ptr spinsht_mp_array_create(size_t count, mpfr_prec_t precision)
{
    return 2 * count < count ? NULL : (mpc_ptr)spinsht_mp_real_array_create(2 * count, precision);
}

void spinsht_mp_array_destroy(mpc_ptr array, size_t count)
{
    spinsht_mp_real_array_destroy((mpfr_ptr)array, 2 * count);
}
