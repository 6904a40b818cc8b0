#include "arith.h"

_Static_assert(sizeof(cplx) == 2 * sizeof(real), "an array of cplx is read as one of reals");

size_t reals_bytes(size_t count, long precision)
{
    return count * (sizeof(real) + mpfr_custom_get_size(precision));
}

/* MPFR's custom interface: the numbers' headers come first, then their digits. */
real *reals_place(void *memory, size_t count, long precision)
{
    real *x = memory;
    char *digits = (char *)(x + count);
    for (size_t i = 0; i < count; i++, digits += mpfr_custom_get_size(precision)) {
        mpfr_custom_init(digits, precision);
        (mpfr_custom_init_set)(x + i, MPFR_ZERO_KIND, 0, precision, digits);
    }
    return x;
}

cplx *cplxs_place(void *memory, size_t count, long precision)
{
    return (cplx *)reals_place(memory, 2 * count, precision);
}

bool reals_are_finite(const real *x, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (!mpfr_number_p(x + i))
            return false;
    return true;
}

void cplx_root_of_unity(cplx *z, long k, long n)
{
    mpc_rootofunity(z, (unsigned long)n, (unsigned long)((k % n + n) % n), MPC_RNDNN);
}

void cplx_expi(cplx *z, long k, const real *angle)
{
    mpfr_t product; /* wide enough to be exact */
    mpfr_init2(product, mpfr_get_prec(angle) + 64);
    mpfr_mul_si(product, angle, k, MPFR_RNDN);
    mpfr_sin_cos(mpc_imagref(z), mpc_realref(z), product, MPFR_RNDN);
    mpfr_clear(product);
}

void real_archaversine(real *head, real *tail, long p, long q)
{
    mpfr_sqrt_ui(head, (unsigned long)p, MPFR_RNDN);
    mpfr_sqrt_ui(tail, (unsigned long)(q - p), MPFR_RNDN);
    mpfr_atan2(head, head, tail, MPFR_RNDN);
    mpfr_mul_2ui(head, head, 1, MPFR_RNDN);
    mpfr_set_zero(tail, 1);
}
