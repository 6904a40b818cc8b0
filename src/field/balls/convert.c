#include "field/balls/convert.h"

#include "base/allocate.h"

bool balls_create(balls *b, size_t count, mpfr_prec_t precision, failure *error)
{
    *b = (balls){0};
    if (!memory_check(arbs_memory((double)count, precision), "an array of balls", error))
        return false;
    *b = (balls){_arb_vec_init((long)count), count};
    return true;
}

void balls_destroy(balls *b)
{
    if (b->part)
        _arb_vec_clear(b->part, (long)b->count);
    *b = (balls){0};
}

/* Adds 2^exponent |y| to the radius. */
static void widen_by(arb_ptr x, mpfr_srcptr y, long exponent)
{
    arf_t amount;
    arf_init(amount);
    arf_set_mpfr(amount, y);
    arf_mul_2exp_si(amount, amount, exponent);
    arb_add_error_arf(x, amount);
    arf_clear(amount);
}

void ball_widen(arb_ptr x, const numbers *radii, size_t i)
{
    widen_by(x, numbers_mpfr(radii, i, PART_RE), 0);
    widen_by(x, numbers_mpfr(radii, i, PART_RE), -radii->precision);
}

bool balls_of_read(balls *b, const numbers *values, const numbers *radii, failure *error)
{
    const size_t parts = values->is_complex ? 2 : 1;
    if (!balls_create(b, parts * values->count, values->precision, error))
        return false;
    for (size_t i = 0; i < b->count; i++) {
        mpfr_srcptr x = numbers_mpfr(values, i / parts, (number_part)(i % parts));
        arf_set_mpfr(arb_midref(b->part + i), x);
        widen_by(b->part + i, x, READING_ERROR - values->precision);
        if (radii->count)
            ball_widen(b->part + i, radii, i / parts);
    }
    return true;
}

bool balls_of_angles(balls *b, const numbers *angles, failure *error)
{
    if (!balls_of_read(b, angles, &(numbers){0}, error))
        return false;
    for (size_t i = 0; i < b->count; i++)
        arb_add_error_2exp_si(b->part + i, -angles->precision);
    return true;
}

/* Raises `radius` to the furthest that the ball reaches from `value` or its decimals. Those read
 * back as the value, and so are within 2^−p of it, relatively. */
static void round_part(mpfr_ptr value, mpfr_ptr radius, arb_srcptr x)
{
    arb_t gap;
    arf_t reach;
    mpfr_t bound;
    arb_init(gap);
    arf_init(reach);
    mpfr_init2(bound, RADIUS_BITS);
    arf_get_mpfr(value, arb_midref(x), MPFR_RNDN);
    arf_set_mpfr(arb_midref(gap), value);
    widen_by(gap, value, -mpfr_get_prec(value));
    arb_sub(gap, gap, x, RADIUS_BITS);
    arb_get_abs_ubound_arf(reach, gap, RADIUS_BITS);
    arf_get_mpfr(bound, reach, MPFR_RNDU);
    mpfr_max(radius, radius, bound, MPFR_RNDU);
    mpfr_clear(bound);
    arf_clear(reach);
    arb_clear(gap);
}

bool balls_round(numbers *values, numbers *radii, const balls *b, size_t step, failure *error)
{
    if (!numbers_create(radii, values->count, false, RADIUS_BITS, error))
        return false;
    const size_t parts = values->is_complex ? 2 : 1;
    for (size_t i = 0; i < values->count; i++)
        for (size_t part = 0; part < parts; part++)
            round_part(numbers_mpfr(values, i, (number_part)part), numbers_mpfr(radii, i, PART_RE),
                       b->part + i * step + part);
    return (numbers_finite(values) && numbers_finite(radii)) ||
           succeeded(SPINSHT_ERR_NOT_FINITE, error);
}
