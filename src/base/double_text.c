#include "base/double_text.h"

#include <float.h>
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    DIGITS = 17,
    MOST_DECIMALS = 20 /* %.17g writes an exponent beyond that */
};

/* With a significand of 64 bits or more, these powers and every uint64_t are exact, so a product or
 * a quotient is rounded once. */
static const bool WIDE_ENOUGH = LDBL_MANT_DIG == 64 || LDBL_MANT_DIG == 113;
static const long double POWER[MOST_DECIMALS + 1] = {
    1e0L,  1e1L,  1e2L,  1e3L,  1e4L,  1e5L,  1e6L,  1e7L,  1e8L,  1e9L, 1e10L,
    1e11L, 1e12L, 1e13L, 1e14L, 1e15L, 1e16L, 1e17L, 1e18L, 1e19L, 1e20L};

/* size ≈ digits / 10^decimals, with 17 digits; false near a tie or a power of ten. */
static bool round_to_digits(uint64_t *digits, int *decimals, double size)
{
    if (!WIDE_ENOUGH || !(size > 1e-4 && size < 1e16))
        return false;
    *decimals = DIGITS - 1 - (int)floor(log10(size));
    const long double scaled = size * POWER[*decimals];
    *digits = (uint64_t)llrintl(scaled);
    return scaled > POWER[DIGITS - 1] && scaled < POWER[DIGITS] - 1 &&
           fabsl(scaled - (long double)*digits) < 0.49L;
}

double_text double_format(double value)
{
    double_text result;
    uint64_t digits = 0;
    int decimals = 0;
    if (!round_to_digits(&digits, &decimals, fabs(value))) {
        (void)snprintf(result.text, sizeof result.text, "%.17g", value);
        return result;
    }
    int count = decimals < DIGITS ? DIGITS : decimals + 1;
    for (; decimals > 0 && digits % 10 == 0; decimals--, count--)
        digits /= 10;
    result.text[0] = '-';
    char *end = result.text + (value < 0) + count + (decimals > 0);
    *end = '\0';
    for (int i = 0; i < count; i++, digits /= 10) {
        if (i == decimals && i > 0)
            *--end = '.';
        *--end = (char)('0' + digits % 10);
    }
    return result;
}

double double_parse(const char *text)
{
    const char *c = text + (*text == '-' || *text == '+'), *point = NULL;
    uint64_t digits = 0;
    for (; digits < UINT64_MAX / 10 && (*c == '.' || (*c >= '0' && *c <= '9')); c++)
        if (*c == '.')
            point = c;
        else
            digits = 10 * digits + (uint64_t)(*c - '0');
    const long decimals = point ? c - point - 1 : 0;
    if (!WIDE_ENOUGH || *c || decimals > MOST_DECIMALS)
        return strtod(text, NULL);
    const long double wide = (long double)digits / POWER[decimals];
    const double value = (double)wide;
    /* Rounding twice can err only if `wide` lies halfway between two doubles. Then `value`,
     * reflected about it, is the other double. */
    const long double reflection = 2 * wide - value;
    if (wide != value && reflection == (double)reflection)
        return strtod(text, NULL);
    return *text == '-' ? -value : value;
}
