#include "io/formats/npy/array.h"

#include <float.h>
#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAGIC_LENGTH = 6,
    MAX_HEADER = 10000, /* NumPy's own limit */
    ALIGNMENT = 64,
    HALF_SIZE = 2,
    HALF_MANT_DIG = 11
};

static const size_t MAX_ELEMENTS = (size_t)1 << 48;

static uint64_t unsigned_of(const unsigned char *bytes, size_t size, bool big_endian)
{
    uint64_t value = 0;
    for (size_t i = 0; i < size; i++)
        value = value << 8 | bytes[big_endian ? i : size - 1 - i];
    return value;
}

static bool machine_is_big_endian(void)
{
    const uint16_t probe = 1;
    return !*(const unsigned char *)&probe;
}

static bool read_exactly(void *bytes, size_t size, input *source, failure *error)
{
    return input_read(bytes, size, source, error) == size ||
           (!source->failed && FAIL_AT(error, source->name, 0, "the file is cut short"));
}

/* The text of a key's value in the header, which is a Python dictionary; "" if it is absent. */
static const char *value_of(const char *dictionary, const char *key)
{
    const char *found = strstr(dictionary, key);
    return found ? found + strlen(key) + strspn(found + strlen(key), "'\": ") : "";
}

static bool parse_type(npy_header *header, const char *text)
{
    if (strlen(text) < 3 || !strchr("<>|", text[0]))
        return false;
    header->big_endian = text[0] == '>';
    header->kind = text[1];
    const size_t size = header->item_size = strtoul(text + 2, NULL, 10);
    if (header->kind == 'c')
        return size == 8 || size == 16 || size == 2 * sizeof(long double);
    if (header->kind == 'f')
        return size == HALF_SIZE || size == 4 || size == 8 || size == sizeof(long double);
    if (header->kind == 'b')
        return size == 1;
    return (header->kind == 'i' || header->kind == 'u') &&
           (size == 1 || size == 2 || size == 4 || size == 8);
}

static bool parse_shape(npy_header *header, const char *text)
{
    header->rows = header->columns = 1;
    if (*text++ != '(')
        return false;
    for (text += strspn(text, " "); *text >= '0' && *text <= '9'; text += strspn(text, "L, ")) {
        char *end = NULL;
        header->rows = header->columns;
        header->columns = strtoul(text, &end, 10);
        header->dimensions++;
        text = end;
    }
    return *text == ')' && header->dimensions >= 1 && header->dimensions <= 2 && header->rows &&
           header->columns && header->columns <= MAX_ELEMENTS / header->rows;
}

static bool parse_dictionary(npy_header *header, const char *dictionary, const char *name,
                             failure *error)
{
    const char *type = value_of(dictionary, "descr"), *shape = value_of(dictionary, "shape");
    const char *order = value_of(dictionary, "fortran_order");
    header->fortran_order = !strncmp(order, "True", strlen("True"));
    if (!header->fortran_order && strncmp(order, "False", strlen("False")) != 0)
        return FAIL_AT(error, name, 0, "the .npy header is damaged");
    if (!parse_type(header, type))
        return FAIL_AT(error, name, 0,
                       "the array's type is '%.*s', not bool, integers, or real or complex floats "
                       "up to this machine's long double",
                       (int)strcspn(type, "'\""), type);
    return parse_shape(header, shape) ||
           FAIL_AT(error, name, 0,
                   "the array's shape is %.*s), not one or two dimensions of a possible size",
                   (int)strcspn(shape, ")"), shape);
}

bool npy_read_header(npy_header *header, input *source, failure *error)
{
    *header = (npy_header){0};
    unsigned char start[MAGIC_LENGTH + 2], length[4];
    input_rewind(source);
    if (!read_exactly(start, sizeof start, source, error))
        return false;
    const int version = start[MAGIC_LENGTH];
    if (version < 1 || version > 3)
        return FAIL_AT(error, source->name, 0, "version %d of .npy is unknown", version);
    const size_t length_size = version == 1 ? 2 : 4;
    if (!read_exactly(length, length_size, source, error))
        return false;
    const size_t size = unsigned_of(length, length_size, false);
    char dictionary[MAX_HEADER + 1] = "";
    if (size > MAX_HEADER)
        return FAIL_AT(error, source->name, 0, "the .npy header is damaged");
    if (!read_exactly(dictionary, size, source, error) ||
        !parse_dictionary(header, dictionary, source->name, error))
        return false;
    const size_t data = header->rows * header->columns * header->item_size;
    return input_holds(source, sizeof start + length_size + size + data, error) ||
           (!source->failed && FAIL_AT(error, source->name, 0,
                                       "the file is cut short: its %zu x %zu array needs %zu bytes",
                                       header->rows, header->columns, data));
}

static size_t part_size(const npy_header *header)
{
    return header->kind == 'c' ? header->item_size / 2 : header->item_size;
}

int npy_significand_bits(const npy_header *header)
{
    const size_t size = part_size(header);
    return size == HALF_SIZE        ? HALF_MANT_DIG
           : size == sizeof(float)  ? FLT_MANT_DIG
           : size == sizeof(double) ? DBL_MANT_DIG
                                    : LDBL_MANT_DIG;
}

const char *npy_advice(const npy_header *header)
{
    return part_size(header) > sizeof(double)
               ? "; or was this long double saved on another kind of processor?"
               : "";
}

/* IEEE 754's binary16: a sign, 5 bits of exponent with a bias of 15, and 10 of fraction. */
static double half_of(uint64_t bits)
{
    const int exponent = (int)(bits >> 10 & 31), fraction = (int)(bits & 1023);
    const double size = exponent == 31  ? (fraction ? NAN : INFINITY)
                        : exponent == 0 ? ldexp(fraction, -24)
                                        : ldexp(1024 + fraction, exponent - 25);
    return bits >> 15 ? -size : size;
}

static long double float_of(const unsigned char *bytes, size_t size, bool big_endian)
{
    if (size == HALF_SIZE)
        return half_of(unsigned_of(bytes, size, big_endian));
    union {
        unsigned char bytes[sizeof(long double)];
        float narrow;
        double wide;
        long double widest;
    } value = {{0}};
    const bool reversed = big_endian != machine_is_big_endian();
    for (size_t i = 0; i < size; i++)
        value.bytes[i] = bytes[reversed ? size - 1 - i : i];
    if (size <= sizeof(double))
        return size == sizeof(float) ? value.narrow : value.wide;
    /* The product turns a pattern that is no number on this processor into NaN. */
    const volatile long double one = 1;
    return value.widest * one;
}

/* Each half of the integer is exact in double, and so is the error of their sum. */
static npy_element integer_of(const unsigned char *bytes, const npy_header *header)
{
    const size_t size = header->item_size;
    const uint64_t bits = unsigned_of(bytes, size, header->big_endian);
    const bool negative = header->kind == 'i' && bytes[header->big_endian ? 0 : size - 1] >> 7;
    const uint64_t mask = size < 8 ? ((uint64_t)1 << 8 * size) - 1 : UINT64_MAX;
    const uint64_t magnitude = negative ? -bits & mask : bits;
    const double sign = negative ? -1 : 1, low = sign * (double)(magnitude & UINT32_MAX);
    const double high = sign * (double)(magnitude >> 32 << 32), sum = high + low;
    return (npy_element){{sum, 0}, low - (sum - high)};
}

bool npy_read_element(npy_element *element, const npy_header *header, input *source, failure *error)
{
    unsigned char bytes[2 * sizeof(long double)] = {0};
    if (!read_exactly(bytes, header->item_size, source, error))
        return false;
    const size_t size = part_size(header);
    if (npy_holds_integers(header))
        *element = integer_of(bytes, header);
    else
        *element = (npy_element){{float_of(bytes, size, header->big_endian),
                                  float_of(bytes + size, size, header->big_endian)},
                                 0};
    return true;
}

bool npy_read_whole(numbers *all, const npy_header *header, input *source, failure *error)
{
    const size_t size = all->is_complex ? sizeof(spinsht_complex) : sizeof(double);
    if (header->kind != (all->is_complex ? 'c' : 'f') || header->item_size != size ||
        header->big_endian != machine_is_big_endian() || header->fortran_order)
        return false;
    if (input_read(all->data, all->count * size, source, error) == all->count * size &&
        numbers_finite(all))
        return true;
    npy_header again;
    (void)npy_read_header(&again, source, error);
    return false;
}

static void store_part(numbers *values, size_t i, number_part part, long double value)
{
    if (values->precision != PRECISION_DOUBLE) {
        mpfr_set_ld(numbers_mpfr(values, i, part), value, MPFR_RNDN);
        return;
    }
    double rounded = (double)value;
    if (isfinite(value) && value != 0 && (isinf(rounded) || rounded == 0))
        rounded = copysign(rounded == 0 ? DBL_TRUE_MIN : DBL_MAX, rounded);
    numbers_set_double(values, i, part, rounded);
}

void npy_store(numbers *values, size_t i, const npy_element *element)
{
    store_part(values, i, PART_RE, element->parts[0]);
    if (values->is_complex)
        store_part(values, i, PART_IM, element->parts[1]);
    if (element->remainder == 0)
        return;
    mpfr_t integer;
    mpfr_init2(integer, 64);
    mpfr_set_ld(integer, element->parts[0], MPFR_RNDN);
    mpfr_add_d(integer, integer, element->remainder, MPFR_RNDN);
    numbers_set(values, i, PART_RE, integer);
    mpfr_clear(integer);
}

void npy_place(size_t *row, size_t *column, const npy_header *header, size_t count)
{
    *row = header->fortran_order ? count % header->rows : count / header->columns;
    *column = header->fortran_order ? count / header->rows : count % header->columns;
}

void npy_write_header(FILE *stream, size_t rows, size_t columns, bool is_complex)
{
    char shape[48], dictionary[2 * ALIGNMENT];
    if (rows)
        (void)snprintf(shape, sizeof shape, "%zu, %zu", rows, columns);
    else
        (void)snprintf(shape, sizeof shape, "%zu,", columns);
    (void)snprintf(dictionary, sizeof dictionary,
                   "{'descr': '%c%s', 'fortran_order': False, 'shape': (%s), }",
                   machine_is_big_endian() ? '>' : '<', is_complex ? "c16" : "f8", shape);
    const int size = 2 * ALIGNMENT - MAGIC_LENGTH - 4;
    (void)fprintf(stream, "%s%c%c%c%c%-*s\n", NPY_MAGIC, 1, 0, size, 0, size - 1, dictionary);
}
