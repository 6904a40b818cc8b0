#include "field/numbers.h"

#include "base/allocate.h"
#include "base/decimal.h"
#include "base/double_text.h"

#include <math.h>
#include <stdlib.h>

static bool in_double(const numbers *array)
{
    return array->precision == PRECISION_DOUBLE;
}

static bool has_part(const numbers *array, number_part part)
{
    return part == PART_RE || array->is_complex;
}

static double *double_at(const numbers *array, size_t i, number_part part)
{
    return (double *)array->data + (array->is_complex ? 2 * i + part : i);
}

mpfr_ptr numbers_mpfr(const numbers *array, size_t i, number_part part)
{
    if (!array->is_complex)
        return (mpfr_ptr)array->data + i;
    mpc_ptr element = (mpc_ptr)array->data + i;
    return part == PART_RE ? mpc_realref(element) : mpc_imagref(element);
}

double numbers_bytes(size_t count, bool is_complex, mpfr_prec_t precision)
{
    const size_t overhead = sizeof(mpfr_t) + 3 * sizeof(size_t); /* with MPFR's and malloc's */
    const size_t each =
        precision == PRECISION_DOUBLE ? sizeof(double) : overhead + mpfr_custom_get_size(precision);
    return (double)count * (double)each * (is_complex ? 2 : 1);
}

bool numbers_create(numbers *array, size_t count, bool is_complex, mpfr_prec_t precision,
                    failure *error)
{
    *array = (numbers){NULL, 0, is_complex, precision};
    char what[96];
    (void)snprintf(what, sizeof what, "an array of %zu numbers (%s)", count,
                   precision_phrase(precision).text);
    if (!memory_check(numbers_bytes(count, is_complex, precision), what, error))
        return false;
    if (count == 0)
        return true;
    if (in_double(array))
        array->data = calloc(count, is_complex ? sizeof(spinsht_complex) : sizeof(double));
    else if (is_complex)
        array->data = spinsht_mp_array_create(count, precision);
    else
        array->data = spinsht_mp_real_array_create(count, precision);
    if (!array->data)
        return FAIL(error, "out of memory for %s", what);
    array->count = count;
    return true;
}

void numbers_destroy(numbers *array)
{
    if (in_double(array) || !array->data)
        free(array->data);
    else if (array->is_complex)
        spinsht_mp_array_destroy(array->data, array->count);
    else
        spinsht_mp_real_array_destroy(array->data, array->count);
    array->data = NULL;
    array->count = 0;
}

bool numbers_convert(numbers *copy, const numbers *array, bool is_complex, mpfr_prec_t precision,
                     failure *error)
{
    if (!numbers_create(copy, array->count, is_complex, precision, error))
        return false;
    for (size_t i = 0; i < array->count; i++)
        numbers_assign(copy, i, array, i);
    if (numbers_finite(copy))
        return true;
    numbers_destroy(copy);
    return FAIL(error, "a value is too large for %s", precision_phrase(precision).text);
}

bool numbers_recast(numbers *array, bool is_complex, mpfr_prec_t precision, failure *error)
{
    if (array->is_complex == is_complex && array->precision == precision)
        return true;
    numbers copy;
    if (!numbers_convert(&copy, array, is_complex, precision, error))
        return false;
    numbers_destroy(array);
    *array = copy;
    return true;
}

void numbers_get(mpfr_ptr value, const numbers *array, size_t i, number_part part)
{
    if (in_double(array) || !has_part(array, part))
        mpfr_set_d(value, numbers_get_double(array, i, part), MPFR_RNDN);
    else
        mpfr_set(value, numbers_mpfr(array, i, part), MPFR_RNDN);
}

void numbers_set(numbers *array, size_t i, number_part part, mpfr_srcptr value)
{
    if (in_double(array))
        *double_at(array, i, part) = mpfr_get_d(value, MPFR_RNDN);
    else
        mpfr_set(numbers_mpfr(array, i, part), value, MPFR_RNDN);
}

double numbers_get_double(const numbers *array, size_t i, number_part part)
{
    if (!has_part(array, part))
        return 0;
    return in_double(array) ? *double_at(array, i, part)
                            : mpfr_get_d(numbers_mpfr(array, i, part), MPFR_RNDN);
}

void numbers_set_double(numbers *array, size_t i, number_part part, double value)
{
    if (in_double(array))
        *double_at(array, i, part) = value;
    else
        mpfr_set_d(numbers_mpfr(array, i, part), value, MPFR_RNDN);
}

bool numbers_is_zero(const numbers *array, size_t i, number_part part)
{
    if (in_double(array) || !has_part(array, part))
        return numbers_get_double(array, i, part) == 0;
    return mpfr_zero_p(numbers_mpfr(array, i, part));
}

void numbers_negate(numbers *array, size_t i, number_part part)
{
    if (in_double(array))
        *double_at(array, i, part) = -*double_at(array, i, part);
    else
        mpfr_neg(numbers_mpfr(array, i, part), numbers_mpfr(array, i, part), MPFR_RNDN);
}

void numbers_assign(numbers *to, size_t i, const numbers *from, size_t j)
{
    for (number_part part = PART_RE; part <= PART_IM && has_part(to, part); part++)
        if (in_double(to))
            *double_at(to, i, part) = numbers_get_double(from, j, part);
        else
            numbers_get(numbers_mpfr(to, i, part), from, j, part);
}

static bool part_finite(const numbers *array, size_t i, number_part part)
{
    return in_double(array) ? isfinite(*double_at(array, i, part))
                            : mpfr_number_p(numbers_mpfr(array, i, part));
}

bool numbers_finite(const numbers *array)
{
    if (in_double(array)) {
        const double *parts = array->data;
        size_t bad = 0;
        for (size_t i = 0; i < array->count << array->is_complex; i++)
            bad += !isfinite(parts[i]);
        return bad == 0;
    }
    for (size_t i = 0; i < array->count; i++)
        if (!part_finite(array, i, PART_RE) ||
            (array->is_complex && !part_finite(array, i, PART_IM)))
            return false;
    return true;
}

const char *numbers_parse(numbers *array, size_t i, number_part part, const char *text)
{
    if (!decimal_valid(text))
        return decimal_complaint(text);
    if (in_double(array))
        *double_at(array, i, part) = double_parse(text);
    else
        mpfr_strtofr(numbers_mpfr(array, i, part), text, NULL, 10, MPFR_RNDN);
    if (part_finite(array, i, part))
        return NULL;
    return in_double(array) ? "is too large for double; give --precision BITS" : "is too large";
}

void numbers_print(FILE *stream, const numbers *array, size_t i, number_part part)
{
    if (numbers_is_zero(array, i, part))
        (void)fputc('0', stream);
    else if (in_double(array))
        (void)fputs(double_format(*double_at(array, i, part)).text, stream);
    else
        (void)mpfr_fprintf(stream, "%.*Rg", precision_digits(array->precision),
                           numbers_mpfr(array, i, part));
}

size_t numbers_room(const numbers *array)
{
    return 2 *
           (DOUBLE_TEXT_ROOM + (in_double(array) ? 1 : (size_t)precision_digits(array->precision)));
}

char *numbers_append(char *to, const numbers *array, size_t i, char separator)
{
    for (number_part part = PART_RE; part <= PART_IM && has_part(array, part); part++) {
        *to++ = separator;
        if (in_double(array) ? *double_at(array, i, part) == 0 : numbers_is_zero(array, i, part))
            *to++ = '0';
        else if (in_double(array))
            to = double_append(to, *double_at(array, i, part));
        else
            to += mpfr_sprintf(to, "%.*Rg", precision_digits(array->precision),
                               numbers_mpfr(array, i, part));
    }
    return to;
}

void numbers_print_parts(FILE *stream, const numbers *array, size_t i, char separator)
{
    for (number_part part = PART_RE; part <= PART_IM && has_part(array, part); part++) {
        (void)fputc(separator, stream);
        numbers_print(stream, array, i, part);
    }
}

void numbers_end_row(FILE *stream, const numbers *array, size_t i, char separator)
{
    numbers_print_parts(stream, array, i, separator);
    (void)fputc('\n', stream);
}
