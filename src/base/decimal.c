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

size_t decimal_length(const char *text)
{
    size_t length = sign_length(text);
    size_t digits = digit_run(text + length);
    length += digits;
    if (text[length] == '.') {
        const size_t fraction = digit_run(text + length + 1);
        digits += fraction;
        length += 1 + fraction;
    }
    if (!digits)
        return 0;
    const bool marked = text[length] == 'e' || text[length] == 'E';
    const size_t exponent = marked ? exponent_length(text + length + 1) : 0;
    return exponent ? length + 1 + exponent : length;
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
