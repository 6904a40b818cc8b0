#include "field/signal.h"

#include <stdlib.h>

/* Output number `counter`, from 0, of SplitMix64 (Steele, Lea and Flood 2014; Vigna's constants).
 */
static uint64_t split_mix(uint64_t state, uint64_t counter)
{
    uint64_t z = state + (counter + 1) * 0x9e3779b97f4a7c15U;
    z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9U;
    z = (z ^ (z >> 27)) * 0x94d049bb133111ebU;
    return z ^ (z >> 31);
}

double signal_value(uint64_t seed, int l, int m, number_part part)
{
    const uint64_t bits = split_mix(split_mix(seed, 0), 2 * coefficient_index(l, m) + part);
    return (double)(bits >> 11) * 0x1p-52 - 1;
}

bool signal_create(coefficients *flm, int lmax, int spin, bool real, uint64_t seed,
                   mpfr_prec_t precision, failure *error)
{
    if (!coefficients_create(flm, lmax, spin, real, precision, error))
        return false;
    for (int l = abs(spin); l <= lmax; l++)
        for (int m = -l; m <= l; m++)
            for (number_part part = PART_RE; part <= PART_IM; part++)
                numbers_set_double(&flm->values, coefficient_index(l, m), part,
                                   signal_value(seed, l, m, part));
    if (real)
        coefficients_mirror(flm);
    return true;
}
