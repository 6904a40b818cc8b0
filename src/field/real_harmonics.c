#include "field/real_harmonics.h"

enum {
    GUARD_BITS = 48
};

/* |f(l,0) / C|² */
static void zonal_square(mpfr_ptr square, int l, normalisation norm)
{
    mpfr_const_pi(square, MPFR_RNDN);
    mpfr_mul_ui(square, square, 4, MPFR_RNDN);
    if (norm == NORM_ORTHO)
        mpfr_set_ui(square, 1, MPFR_RNDN);
    else if (norm != NORM_4PI)
        mpfr_div_si(square, square, 2L * l + 1, MPFR_RNDN);
}

/* From |f(l,m−1) / C|² to |f(l,m) / C|²; unnormalised, that is π (l+m)! / ((2l+1) (l−m)!). */
static void next_square(mpfr_ptr square, int l, int m, normalisation norm)
{
    if (m == 1)
        mpfr_div_ui(square, square, norm == NORM_NONE ? 4 : 2, MPFR_RNDN);
    if (norm == NORM_NONE)
        mpfr_mul_si(square, square, (long)(l + m) * (l - m + 1), MPFR_RNDN);
}

typedef int scaling(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);

static void rescale(coefficients *flm, real_convention convention, scaling *apply)
{
    mpfr_t square, factor, value;
    mpfr_inits2(precision_bits(flm->values.precision) + GUARD_BITS, square, factor, value,
                (mpfr_ptr)NULL);
    for (int l = 0; l <= flm->lmax; l++)
        for (int m = 0; m <= l; m++) {
            if (m == 0)
                zonal_square(square, l, convention.norm);
            else
                next_square(square, l, m, convention.norm);
            if (m <= 1 || convention.norm == NORM_NONE)
                mpfr_sqrt(factor, square, MPFR_RNDN);
            const bool flip = m % 2 && !convention.condon_shortley;
            for (number_part part = PART_RE; part <= PART_IM; part++) {
                numbers_get(value, &flm->values, coefficient_index(l, m), part);
                apply(value, value, factor, MPFR_RNDN);
                if (flip != (part == PART_IM))
                    mpfr_neg(value, value, MPFR_RNDN);
                numbers_set(&flm->values, coefficient_index(l, m), part, value);
            }
        }
    mpfr_clears(square, factor, value, (mpfr_ptr)NULL);
}

void real_harmonics_to_complex(coefficients *flm, real_convention convention)
{
    rescale(flm, convention, mpfr_mul);
    coefficients_mirror(flm);
}

void real_harmonics_from_complex(coefficients *flm, real_convention convention)
{
    rescale(flm, convention, mpfr_div);
}
