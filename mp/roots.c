#include "mp/roots.h"

#include "backend/arrays.h"
#include "backend/cplx.h"

/* The k-th power errs by less than 4k units, and no table has 2^28 entries. */
enum {
    GUARD_BITS = 30
};

double roots_memory(size_t count, long precision)
{
    return reals_memory(2.0 * (double)count, precision + GUARD_BITS) + MEMORY_ALIGNMENT;
}

cplx *roots_create(long n, long precision)
{
    const long count = labs(n);
    cplx *root = cplxs_create((size_t)count, precision + GUARD_BITS);
    for (long k = 0; root && k < count; k++) {
        if (2 * k > count)
            cplx_conj(root + k, root + count - k);
        else if (count % 4 == 0 && 4 * k >= count)
            cplx_mul_i_power(root + k, root + k - count / 4, n / count);
        else if (k < 2)
            cplx_root_of_unity(root + k, n / count * k, count);
        else
            cplx_mul(root + k, root + k - 1, root + 1);
    }
    return root;
}
