#include "io/formats/npy/array.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAGIC_LENGTH = 6,
    MAX_HEADER = 10000, /* NumPy's own limit */
    ALIGNMENT = 64
};

static const size_t MAX_ELEMENTS = (size_t)1 << 48;

static uint64_t unsigned_of(const unsigned char *bytes, size_t size, bool big_endian)
{
    uint64_t value = 0;
    for (size_t i = 0; i < size; i++)
        value = value << 8 | bytes[big_endian ? i : size - 1 - i];
    return value;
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
        return size == 8 || size == 16;
    if (header->kind == 'b')
        return size == 1;
    const bool integer = header->kind == 'i' || header->kind == 'u';
    return ((integer || header->kind == 'f') && (size == 4 || size == 8)) ||
           (integer && (size == 1 || size == 2));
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
        return FAIL_AT(
            error, name, 0,
            "the array's type is '%.*s', not bool, integers, float32, float64, complex64 or "
            "complex128",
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

static double float_of(const unsigned char *bytes, size_t size, bool big_endian)
{
    const union {
        uint64_t bits;
        double value;
    } wide = {unsigned_of(bytes, size, big_endian)};
    const union {
        uint32_t bits;
        float value;
    } narrow = {(uint32_t)wide.bits};
    return size == sizeof(double) ? wide.value : narrow.value;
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
    unsigned char bytes[16] = {0};
    if (!read_exactly(bytes, header->item_size, source, error))
        return false;
    const size_t size = header->kind == 'c' ? header->item_size / 2 : header->item_size;
    if (npy_holds_integers(header))
        *element = integer_of(bytes, header);
    else
        *element = (npy_element){{float_of(bytes, size, header->big_endian),
                                  float_of(bytes + size, size, header->big_endian)},
                                 0};
    return true;
}

void npy_store(numbers *values, size_t i, const npy_element *element)
{
    numbers_set_double(values, i, PART_RE, element->parts[0]);
    if (values->is_complex)
        numbers_set_double(values, i, PART_IM, element->parts[1]);
    if (element->remainder == 0)
        return;
    mpfr_t integer;
    mpfr_init2(integer, 64);
    mpfr_set_d(integer, element->parts[0], MPFR_RNDN);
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
    const uint16_t probe = 1;
    char shape[48], dictionary[2 * ALIGNMENT];
    if (rows)
        (void)snprintf(shape, sizeof shape, "%zu, %zu", rows, columns);
    else
        (void)snprintf(shape, sizeof shape, "%zu,", columns);
    (void)snprintf(dictionary, sizeof dictionary,
                   "{'descr': '%c%s', 'fortran_order': False, 'shape': (%s), }",
                   *(const unsigned char *)&probe ? '<' : '>', is_complex ? "c16" : "f8", shape);
    const int size = 2 * ALIGNMENT - MAGIC_LENGTH - 4;
    (void)fprintf(stream, "%s%c%c%c%c%-*s\n", NPY_MAGIC, 1, 0, size, 0, size - 1, dictionary);
}
