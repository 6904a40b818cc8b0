#include "experiments/solve/perturb.h"

#include "field/signal.h"

/* The seed is complemented, so that the noise is independent of a test signal with the same one. */
void system_add_noise(linear_system *s, mpfr_srcptr amplitude, uint64_t seed)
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

static bool round_values(numbers *values, mpfr_prec_t precision, failure *error)
{
    return precision_bits(values->precision) < precision_bits(precision) ||
           numbers_recast(values, values->is_complex, precision, error);
}

bool system_round(linear_system *s, mpfr_prec_t precision, failure *error)
{
    return round_values(&s->matrix.values, precision, error) &&
           round_values(&s->rhs.values, precision, error);
}
