#include "experiments/solve/perturb.h"

#include "field/signal.h"

/* The seed is complemented, so that the noise is independent of a test signal with the same one. */
static void add_noise(linear_system *s, mpfr_srcptr amplitude, uint64_t seed)
{
    numbers *b = &s->rhs.values;
    MPFR_DECL_INIT(noise, 53);
    mpfr_t x;
    mpfr_init2(x, precision_bits(b->precision));
    for (size_t i = 0; i < b->count; i++)
        for (number_part part = PART_RE; part <= (b->is_complex ? PART_IM : PART_RE); part++) {
            const int row = (int)(i % s->rhs.rows), column = (int)(i / s->rhs.rows);
            mpfr_mul_d(noise, amplitude, signal_value(~seed, row + column, column, part),
                       MPFR_RNDN);
            numbers_get(x, b, i, part);
            mpfr_add(x, x, noise, MPFR_RNDN);
            numbers_set(b, i, part, x);
        }
    mpfr_clear(x);
}

static bool copy_matrix(mtx_matrix *copy, const mtx_matrix *a, failure *error)
{
    *copy = *a;
    copy->values = (numbers){0};
    return a->rows == 0 || numbers_convert(&copy->values, &a->values, a->values.is_complex,
                                           a->values.precision, error);
}

static bool round_values(numbers *values, mpfr_prec_t precision, failure *error)
{
    return precision == PRECISION_UNSET ||
           precision_bits(values->precision) < precision_bits(precision) ||
           numbers_recast(values, values->is_complex, precision, error);
}

bool system_perturb(linear_system *copy, const linear_system *s, const perturbation *how,
                    failure *error)
{
    *copy = (linear_system){0};
    if (!copy_matrix(&copy->matrix, &s->matrix, error) ||
        !copy_matrix(&copy->rhs, &s->rhs, error) ||
        !copy_matrix(&copy->solution, &s->solution, error))
        return false;
    if (how->noise)
        add_noise(copy, how->noise, how->seed);
    return (numbers_finite(&copy->rhs.values) ||
            FAIL(error, "--noise is too large for the data")) &&
           round_values(&copy->matrix.values, how->precision, error) &&
           round_values(&copy->rhs.values, how->precision, error);
}
