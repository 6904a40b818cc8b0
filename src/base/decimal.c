#include "base/decimal.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static size_t sign_length(const char *text)
{
    return *text == '+' || *text == '-';
}

static size_t digit_run(const char *text)
{
    size_t length = 0;
    while (text[length] >= '0' && text[length] <= '9')
        length++;
    return length;
}

static size_t exponent_length(const char *text)
{
    const size_t sign = sign_length(text);
    const size_t digits = digit_run(text + sign);
    return digits ? sign + digits : 0;
}

/* The sum wraps around if there are too many. */
static inline const char *add_digits(uint64_t *sum, const char *c)
{
    uint64_t value = *sum;
    for (unsigned digit = 0; (digit = (unsigned)(*c - '0')) < 10; c++)
        value = 10 * value + digit;
    *sum = value;
    return c;
}

static const char *skip_zeros(const char *c)
{
    while (*c == '0')
        c++;
    return c;
}

size_t decimal_scan(decimal_parts *parts, const char *text)
{
    const char *start = text + sign_length(text), *first = skip_zeros(start);
    decimal_parts p = {.negative = *text == '-'};
    const char *end = add_digits(&p.mantissa, first);
    p.digits = (size_t)(end - first);
    p.has_point = *end == '.';
    if (p.has_point) {
        const char *fraction = end + 1;
        first = p.digits ? fraction : skip_zeros(fraction);
        end = add_digits(&p.mantissa, first);
        p.digits += (size_t)(end - first);
        p.exponent = fraction - end;
    }
    const bool any = end - start > p.has_point;
    const size_t exponent = *end == 'e' || *end == 'E' ? exponent_length(end + 1) : 0;
    if (exponent) {
        long power = 0; /* large ones stay large, and do not overflow */
        for (const char *c = end + 1 + sign_length(end + 1); c <= end + exponent; c++)
            power = power < 100000000 ? 10 * power + (*c - '0') : power;
        p.exponent += end[1] == '-' ? -power : power;
        end += 1 + exponent;
    }
    *parts = p;
    return any ? (size_t)(end - text) : 0;
}

size_t decimal_length(const char *text)
{
    decimal_parts parts;
    return decimal_scan(&parts, text);
}

bool decimal_valid(const char *text)
{
    return *text && !text[decimal_length(text)];
}

size_t decimal_digits(const char *text)
{
    text += strspn(text, "+-0.");
    const size_t whole = digit_run(text);
    return text[whole] == '.' ? whole + digit_run(text + whole + 1) : whole;
}

static void replace_minus_signs(char *text)
{
    static const char minus[] = "\xe2\x88\x92";
    for (char *sign = strstr(text, minus); sign; sign = strstr(sign, minus)) {
        *sign = '-';
        memmove(sign + 1, sign + 3, strlen(sign + 3) + 1);
    }
}

/* Fortran drops the letter E from a three-digit exponent. This puts it back in place, making room
 * by removing the point: 1.25-100 becomes 125e-102. */
static void mark_exponent(char *text, char *exponent)
{
    char *point = strchr(text, '.');
    if (!point || point > exponent || !sign_length(exponent) || exponent_length(exponent) != 4 ||
        exponent[4] || digit_run(point + 1) != (size_t)(exponent - point - 1))
        return;
    const long decimals = exponent - point - 1, power = strtol(exponent, NULL, 10) - decimals;
    if (power < -999)
        return;
    memmove(point, point + 1, (size_t)decimals);
    (void)snprintf(exponent - 1, sizeof "e-999", "e%d", (int)(power % 1000));
}

void decimal_tidy(char *text)
{
    if (decimal_valid(text))
        return;
    replace_minus_signs(text);
    char *rest = text + decimal_length(text);
    if (rest > text && *rest && strchr("dDqQ", *rest) && exponent_length(rest + 1))
        *rest = 'e';
    else if (rest > text)
        mark_exponent(text, rest);
}

bool decimal_respell(char *text)
{
    char *comma = strchr(text, ',');
    if (comma)
        *comma = '.';
    decimal_tidy(text);
    return decimal_valid(text);
}

bool decimal_is_placeholder(const char *text)
{
    static const char *const words[] = {"nan", "nan(ind)", "inf",  "infinity",
                                        "na",  "n/a",      "null", "none"};
    for (size_t i = 0; i < sizeof words / sizeof *words; i++)
        if (!strcasecmp(text + sign_length(text), words[i]))
            return true;
    return *text == '#' || !text[strspn(text, "-*?.")];
}

const char *decimal_complaint(const char *text)
{
    const char *word = text + sign_length(text);
    if (!*text || !strcasecmp(text, "NA") || !strcasecmp(text, "N/A") || !strcmp(text, "#N/A"))
        return "is missing";
    if (!strncasecmp(word, "nan", 3) || !strncasecmp(word, "inf", 3))
        return "is not finite";
    const bool grouped = strpbrk(word, "0123456789") && !word[strspn(word, "0123456789.,' ")];
    return grouped ? "is not a number; remove any thousands separators" : "is not a number";
}

bool integer_parse(long *value, const char *text, long low, long high)
{
    if (!*text || text[exponent_length(text)])
        return false;
    errno = 0;
    const long parsed = strtol(text, NULL, 10);
    if (errno || parsed < low || parsed > high)
        return false;
    *value = parsed;
    return true;
}
