#include "base/double_text.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    DIGITS = 17,
    POWERS = 350
};

__extension__ typedef unsigned __int128 product;

/* 10^k = mantissa × 2^exponent, to within half a unit of the mantissa, whose top bit is set. */
static struct {
    uint64_t mantissa;
    int exponent;
} powers[2 * POWERS + 1];

/* Each power is the one before times or over ten, carried in 124 bits. */
__attribute__((constructor)) static void fill_powers(void)
{
    for (int step = -1; step <= 1; step += 2) {
        product power = (product)1 << 123;
        for (int k = 0, exponent = -63; abs(k) <= POWERS; k += step) {
            powers[POWERS + k].mantissa = (uint64_t)((power + ((product)1 << 59)) >> 60);
            powers[POWERS + k].exponent = exponent;
            power = step > 0 ? power * 10 : (power << 4) / 10;
            for (exponent -= step > 0 ? 0 : 4; power >> 124; exponent++)
                power >>= 1;
        }
    }
}

/* m 2^e 10^k, as its whole part and 64 bits of fraction. It errs by less than `whole` of those. */
static uint64_t scale(uint64_t *fraction, uint64_t m, int e, int k)
{
    const product p = (product)m * powers[POWERS + k].mantissa;
    const int shift = -(e + powers[POWERS + k].exponent);
    *fraction = (uint64_t)(p << (128 - shift) >> 64);
    return (uint64_t)(p >> shift);
}

/* |value| ≈ digits × 10^(exponent − 16), with 17 digits; false near a tie or a power of ten. */
static bool round_to_digits(uint64_t *digits, int *exponent, double value)
{
    const uint64_t least = 10000000000000000, half = UINT64_C(1) << 63;
    uint64_t bits = 0, fraction = 0;
    memcpy(&bits, &value, sizeof bits);
    const int biased = (int)(bits >> 52 & 2047);
    const uint64_t m = (bits << 11 | half) >> 11;
    if (biased == 0 || biased == 2047)
        return false;
    *exponent = ((biased * 78913 + 12500) >> 18) - 308; /* of the power of 2 below it */
    *exponent += scale(&fraction, m, biased - 1075, DIGITS - 1 - *exponent) >= 10 * least;
    const uint64_t whole = scale(&fraction, m, biased - 1075, DIGITS - 1 - *exponent);
    *digits = whole + (fraction > half);
    return whole > least && *digits < 10 * least && fraction - (half - whole) > 2 * whole;
}

/* Writes all 17. */
static void write_digits(char *to, uint64_t digits)
{
    static const char pairs[] = "00010203040506070809101112131415161718192021222324"
                                "25262728293031323334353637383940414243444546474849"
                                "50515253545556575859606162636465666768697071727374"
                                "75767778798081828384858687888990919293949596979899";
    const uint32_t high = (uint32_t)(digits / 100000000);
    const uint32_t eights[] = {high % 100000000, (uint32_t)(digits % 100000000)};
    *to++ = (char)('0' + high / 100000000);
    for (int i = 0; i < 2; i++, to += 8) {
        const uint32_t first = eights[i] / 10000, second = eights[i] % 10000;
        memcpy(to, pairs + 2 * (first / 100), 2);
        memcpy(to + 2, pairs + 2 * (first % 100), 2);
        memcpy(to + 4, pairs + 2 * (second / 100), 2);
        memcpy(to + 6, pairs + 2 * (second % 100), 2);
    }
}

static char *append_exponent(char *to, int exponent)
{
    const int size = abs(exponent);
    *to++ = 'e';
    *to++ = exponent < 0 ? '-' : '+';
    if (size >= 100)
        *to++ = (char)('0' + size / 100);
    *to++ = (char)('0' + size / 10 % 10);
    *to++ = (char)('0' + size % 10);
    return to;
}

char *double_append(char *to, double value)
{
    uint64_t digits = 0;
    int exponent = 0;
    if (!round_to_digits(&digits, &exponent, value))
        return to + snprintf(to, DOUBLE_TEXT_ROOM, "%.17g", value);
    *to = '-';
    to += value < 0;
    const bool fixed = exponent >= -4 && exponent < DIGITS;
    const int zeros = fixed && exponent < 0 ? -exponent : 0;
    const int whole = fixed && exponent > 0 ? exponent + 1 : 1;
    memset(to, '0', 8);
    write_digits(to + 1 + zeros, digits);
    for (int i = 0; i < whole; i++)
        to[i] = to[i + 1];
    to[whole] = '.';
    char *end = to + 1 + zeros + DIGITS;
    while (end[-1] == '0')
        end--;
    end -= end[-1] == '.';
    return fixed ? end : append_exponent(end, exponent);
}

double_text double_format(double value)
{
    double_text result;
    *double_append(result.text, value) = '\0';
    return result;
}

/* The product's top 64 bits err by less than 2, which matters only near a tie. */
static bool round_to_double(double *size, uint64_t mantissa, int k)
{
    const int spare = __builtin_clzll(mantissa);
    const uint64_t top =
        (uint64_t)((product)(mantissa << spare) * powers[POWERS + k].mantissa >> 64);
    const int extra = 10 + (int)(top >> 63);
    const int biased = powers[POWERS + k].exponent + 64 - spare + extra + 1075;
    const uint64_t half = UINT64_C(1) << (extra - 1), low = top & (2 * half - 1);
    const uint64_t bits = ((uint64_t)(biased - 1) << 52) + (top >> extra) + (low > half);
    memcpy(size, &bits, sizeof bits);
    return biased > 0 && biased < 2047 && low + 2 - half > 3;
}

double double_of_parts(const decimal_parts *parts, const char *text)
{
    double size = (double)parts->mantissa;
    const bool is_integer = parts->exponent == 0 || parts->mantissa == 0;
    if (parts->digits > 19 || labs(parts->exponent) > POWERS ||
        (!is_integer && !round_to_double(&size, parts->mantissa, (int)parts->exponent)))
        return strtod(text, NULL);
    return parts->negative ? -size : size;
}

double double_parse(const char *text)
{
    decimal_parts parts;
    (void)decimal_scan(&parts, text);
    return double_of_parts(&parts, text);
}
