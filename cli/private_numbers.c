/* MPFR's numbers to and from Python's, a whole array in one call: see private.h. */
#include "cli/private.h"

#include "backend/arrays.h"

mpfr_ptr spinsht_private_array(size_t count, long precision)
{
    return memory_suffices(reals_memory((double)count, precision)) ? reals_create(count, precision)
                                                                   : NULL;
}

void spinsht_private_free(mpfr_ptr array)
{
    free(array);
}

void spinsht_private_from_integers(mpfr_ptr x, size_t count, const int64_t *fields,
                                   const uint64_t *words)
{
    mpz_t integer;
    mpz_init(integer);
    for (size_t i = 0; i < count; i++) {
        const size_t length = (size_t)(fields[2 * count + i] + 63) / 64;
        mpz_import(integer, length, -1, sizeof *words, -1, 0, words);
        if (fields[i])
            mpz_neg(integer, integer);
        mpfr_set_z_2exp(x + i, integer, fields[count + i], MPFR_RNDN);
        words += length;
    }
    mpz_clear(integer);
}

void spinsht_private_to_integers(int64_t *fields, uint64_t *words, size_t length, mpfr_srcptr x,
                                 size_t count)
{
    mpz_t integer;
    mpz_init(integer);
    for (size_t i = 0; i < count; i++) {
        const bool regular = mpfr_regular_p(x + i);
        fields[i] = !mpfr_zero_p(x + i) && mpfr_signbit(x + i);
        fields[count + i] = mpfr_nan_p(x + i);
        fields[2 * count + i] = mpfr_number_p(x + i) ? 0 : -1;
        if (!regular)
            continue;
        const long exponent = mpfr_get_z_2exp(integer, x + i);
        const mp_bitcnt_t zeros = mpz_scan1(integer, 0);
        mpz_tdiv_q_2exp(integer, integer, zeros);
        fields[count + i] = exponent + (long)zeros;
        fields[2 * count + i] = (int64_t)mpz_sizeinbase(integer, 2);
        (void)mpz_export(words + i * length, NULL, -1, sizeof *words, -1, 0, integer);
    }
    mpz_clear(integer);
}

void spinsht_private_from_doubles(mpfr_ptr x, const double *values, size_t count)
{
    for (size_t i = 0; i < count; i++)
        mpfr_set_d(x + i, values[i], MPFR_RNDN);
}

void spinsht_private_to_doubles(double *values, mpfr_srcptr x, size_t count)
{
    for (size_t i = 0; i < count; i++)
        values[i] = mpfr_get_d(x + i, MPFR_RNDN);
}
