#include "field/angle.h"

#include "base/double_text.h"

#include <math.h>
#include <string.h>
#include <strings.h>

enum {
    GUARD_BITS = 64,
    LARGEST_EXPONENT = 64 /* reducing a larger angle is slow, and it is surely a mistake */
};

/* angle = angle π / divisor */
static void times_pi_over(mpfr_ptr angle, long divisor)
{
    mpfr_t pi;
    mpfr_init2(pi, mpfr_get_prec(angle));
    mpfr_const_pi(pi, MPFR_RNDN);
    mpfr_mul(angle, angle, pi, MPFR_RNDN);
    mpfr_div_si(angle, angle, divisor, MPFR_RNDN);
    mpfr_clear(pi);
}

/* What π is divided by in the unit: 0 for radians, and −1 if this is no unit. */
static long unit_divisor(const char *unit, bool has_number, bool degrees)
{
    long divisor = 1;
    const char *pi = unit + (has_number && *unit == '*');
    if (!strncasecmp(pi, "pi", 2))
        return !pi[2] || (pi[2] == '/' && integer_parse(&divisor, pi + 3, 1, 1L << 40)) ? divisor
                                                                                        : -1;
    if (!has_number)
        return -1;
    if (!strcasecmp(unit, "deg") || !strcasecmp(unit, "d") || !strcmp(unit, "°"))
        return 180;
    if (!*unit)
        return degrees ? 180 : 0;
    return strcasecmp(unit, "rad") ? -1 : 0;
}

bool angle_parse(numbers *angles, size_t i, const char *text, bool degrees)
{
    const size_t length = decimal_length(text);
    const char *unit = text + (length ? length : *text == '-' || *text == '+');
    const long divisor = unit_divisor(unit, length > 0, degrees);
    if (divisor < 0)
        return false;
    if (!divisor && angles->precision == PRECISION_DOUBLE) {
        const double value = double_parse(text);
        numbers_set_double(angles, i, PART_RE, value);
        return fabs(value) < ldexp(1, LARGEST_EXPONENT);
    }
    mpfr_t angle;
    mpfr_init2(angle, precision_bits(angles->precision) + (divisor ? GUARD_BITS : 0));
    if (length)
        mpfr_strtofr(angle, text, NULL, 10, MPFR_RNDN);
    else
        mpfr_set_si(angle, *text == '-' ? -1 : 1, MPFR_RNDN);
    if (divisor)
        times_pi_over(angle, divisor);
    const bool sane = fabs(mpfr_get_d(angle, MPFR_RNDN)) < ldexp(1, LARGEST_EXPONENT);
    numbers_set(angles, i, PART_RE, angle);
    mpfr_clear(angle);
    return sane;
}

bool angle_parse_double(double *angle, const char *text, bool degrees)
{
    double value = 0;
    numbers one = {&value, 1, false, PRECISION_DOUBLE};
    const bool parsed = angle_parse(&one, 0, text, degrees);
    *angle = value;
    return parsed;
}
