#include "field/precision.h"

#include "base/decimal.h"

#include <float.h>
#include <strings.h>

mpfr_prec_t precision_bits(mpfr_prec_t precision)
{
    return precision == PRECISION_DOUBLE ? DBL_MANT_DIG : precision;
}

int precision_digits(mpfr_prec_t precision)
{
    return (int)mpfr_get_str_ndigits(10, precision_bits(precision));
}

mpfr_prec_t precision_wider(mpfr_prec_t a, mpfr_prec_t b)
{
    const mpfr_prec_t low = a < b ? a : b;
    const mpfr_prec_t high = a < b ? b : a;
    return low == PRECISION_DOUBLE && high > low && high < DBL_MANT_DIG ? DBL_MANT_DIG : high;
}

bool precision_parse(mpfr_prec_t *precision, const char *text)
{
    static const struct {
        const char *name;
        mpfr_prec_t precision;
    } named[] = {{"half", 11},
                 {"float16", 11},
                 {"single", 24},
                 {"float32", 24},
                 {"double", PRECISION_DOUBLE},
                 {"float64", PRECISION_DOUBLE},
                 {"extended", 64},
                 {"double-double", 106},
                 {"quad", 113}};
    for (size_t i = 0; i < sizeof named / sizeof *named; i++)
        if (!strcasecmp(text, named[i].name)) {
            *precision = named[i].precision;
            return true;
        }
    return integer_parse(precision, text, 2, SPINSHT_MAX_PRECISION);
}

static precision_name name_with(mpfr_prec_t precision, const char *unit)
{
    precision_name name = {"double"};
    if (precision != PRECISION_DOUBLE)
        (void)snprintf(name.text, sizeof name.text, "%d%s", (int)precision, unit);
    return name;
}

precision_name precision_value(mpfr_prec_t precision)
{
    return name_with(precision, "");
}

precision_name precision_phrase(mpfr_prec_t precision)
{
    return name_with(precision, " bits");
}
