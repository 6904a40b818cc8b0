/* Fields in a host's memory, with every bit. No file on a disk has this format.
 *
 * It has the comment lines of our CSV, an empty line, and then every value in the order of the
 * array: doubles as the processor holds them, or else hexadecimal numbers that each end in a zero
 * byte. A map also states its samples' bits, and is written with its own rings if it has them.
 * A line "# stack: LENGTH NAME" gives each leading axis of a stack. That is read as one header and
 * then the values of all fields, and written with a header before each.
 * python/spinsht/_field.py is the other side. */
#include "io/formats/format.h"

#include "base/decimal.h"
#include "base/host.h"
#include "field/angle.h"

#include <stdlib.h>
#include <string.h>

#define MAP_MARK "# format: spinsht map"
#define STACK "# stack: "
#define NESTED "# nested: True"
#define SAMPLE_BITS "# sample bits: "

typedef struct {
    const char *next, *end;
    long sample_bits;
    bool nested;
    stack_shape shape;
} cursor;

static bool recognise(file_content *content, input *source, failure *error)
{
    const host_file *file = host_input(source->name, error);
    if (file)
        *content =
            strncmp(file->bytes, MAP_MARK, strlen(MAP_MARK)) ? HOLDS_COEFFICIENTS : HOLDS_MAP;
    return file != NULL;
}

static void add_axis(stack_shape *shape, const char *text)
{
    char *name = NULL;
    const size_t length = strtoul(text, &name, 10);
    stack_shape_add(shape, name + (*name == ' '), length);
}

static bool read_header(cursor *at, reader *r, file_content wanted, failure *error)
{
    const char *name = r->source->name;
    file_content content = HOLDS_OTHER;
    r->meta = (metadata){0};
    if (!recognise(&content, r->source, error))
        return false;
    if (content != wanted && wanted != HOLDS_EITHER)
        return FAIL_AT(error, name, 0, "%s needed",
                       wanted == HOLDS_MAP ? "a map is" : "coefficients are");
    const host_file *file = host_input(name, error);
    *at = (cursor){.next = file->bytes, .end = file->bytes + file->size, .shape.count = 1};
    for (size_t length = 1; length > 0 && at->next < at->end; at->next += length + 1) {
        char line[2 * MAX_ANGLE_LENGTH];
        length = strcspn(at->next, "\n");
        (void)snprintf(line, sizeof line, "%.*s", (int)length, at->next);
        if (!strncmp(line, SAMPLE_BITS, strlen(SAMPLE_BITS)))
            (void)integer_parse(&at->sample_bits, line + strlen(SAMPLE_BITS), 1, LONG_MAX);
        else if (!strcmp(line, NESTED))
            at->nested = true;
        else if (!strncmp(line, STACK, strlen(STACK)) && at->shape.rank < MAX_STACK_RANK)
            add_axis(&at->shape, line + strlen(STACK));
        else if (length && !metadata_read(&r->meta, line + 1, name, 0, error))
            return false;
    }
    at->next += r->position;
    return true;
}

static bool read_shape(stack_shape *shape, reader *r, failure *error)
{
    cursor at = {0};
    const bool ok = read_header(&at, r, HOLDS_EITHER, error);
    *shape = at.shape;
    return ok && (shape->count > 0 || FAIL_AT(error, r->source->name, 0, "the stack is empty"));
}

static size_t part_count(const numbers *values)
{
    return values->count * (values->is_complex ? 2 : 1);
}

/* Of the `stored` numbers, takes as many as the array has room for, and leaves zeros beyond. */
static bool read_values(numbers *values, size_t stored, cursor *at, reader *r, failure *error)
{
    const char *start = at->next;
    const size_t parts = stored * (values->is_complex ? 2 : 1), room = part_count(values);
    if (values->precision == PRECISION_DOUBLE) {
        if (at->next > at->end || (size_t)(at->end - at->next) < parts * sizeof(double))
            return FAIL_AT(error, r->source->name, 0, "the values are cut short");
        memcpy(values->data, at->next, (parts < room ? parts : room) * sizeof(double));
        at->next += parts * sizeof(double);
    } else {
        for (size_t i = 0; i < parts && at->next < at->end; i++) {
            if (i < room)
                mpfr_strtofr((mpfr_ptr)values->data + i, at->next, NULL, 16, MPFR_RNDN);
            at->next += strlen(at->next) + 1;
        }
    }
    r->position += (size_t)(at->next - start);
    return true;
}

static bool check_spin(const coefficients *flm, const char *name, failure *error)
{
    for (size_t i = 0; i < (size_t)flm->spin * (size_t)flm->spin; i++)
        if (!numbers_is_zero(&flm->values, i, PART_RE) ||
            !numbers_is_zero(&flm->values, i, PART_IM))
            return FAIL_AT(error, name, 0,
                           "the coefficient [%zu] is not zero, but a field of spin %d has no "
                           "degree below %d",
                           i, flm->spin, abs(flm->spin));
    return true;
}

static bool read_coefficients(coefficients *flm, reader *r, failure *error)
{
    cursor at;
    if (!read_header(&at, r, HOLDS_COEFFICIENTS, error) ||
        !reader_create_coefficients(flm, r, 0, error) ||
        !read_values(&flm->values, coefficient_count((int)r->meta.value[METADATA_LMAX]), &at, r,
                     error))
        return false;
    if (!r->options->keeps_missing && !numbers_finite(&flm->values))
        return FAIL_AT(error, r->source->name, 0, "a value is not finite");
    flm->real = at.shape.count == 1 && coefficients_symmetric(flm);
    return check_spin(flm, r->source->name, error);
}

static bool read_map(sphere_map *map, reader *r, failure *error)
{
    cursor at;
    map_grid grid;
    bool has_kind = false;
    if (!read_header(&at, r, HOLDS_MAP, error) ||
        !reader_expected_grid(&grid, &has_kind, r, error) ||
        !reader_create_map(map, r, &grid, r->meta.value[METADATA_REAL], error))
        return false;
    if (at.sample_bits && at.sample_bits < map->sample_bits)
        map->sample_bits = at.sample_bits;
    r->nested = at.nested;
    return read_values(&map->values, map->values.count, &at, r, error);
}

static void write_values(FILE *stream, const numbers *values)
{
    (void)fputc('\n', stream);
    if (values->precision == PRECISION_DOUBLE) {
        (void)fwrite(values->data, sizeof(double), part_count(values), stream);
        return;
    }
    mpfr_srcptr parts = values->data;
    mpz_t significand;
    mpz_init(significand);
    for (size_t i = 0; i < part_count(values) && !host_cancelled(); i++) {
        const mpfr_exp_t exponent = mpfr_get_z_2exp(significand, parts + i);
        (void)gmp_fprintf(stream, "%Zxp%ld%c", significand, (long)exponent, '\0');
    }
    mpz_clear(significand);
}

static void write_shape(FILE *stream, const stack_shape *shape)
{
    for (size_t i = 0; shape && shape->count > 1 && i < shape->rank; i++)
        (void)fprintf(stream, STACK "%zu %.*s\n", shape->dims[i].length,
                      (int)strcspn(shape->dims[i].name, "\n"), shape->dims[i].name);
}

static bool write_coefficients(FILE *stream, const coefficients *flm, const write_options *options,
                               failure *error)
{
    (void)error;
    header_format(stream, "coefficients");
    write_shape(stream, options->stack);
    header_field(stream, flm->lmax, flm->spin, flm->real, flm->values.precision);
    write_values(stream, &flm->values);
    return true;
}

/* In radians, whatever its unit was. */
static bool write_phi0(FILE *stream, const sphere_map *map, failure *error)
{
    numbers phi0;
    if (!numbers_create(&phi0, 1, false, map->values.precision, error))
        return false;
    (void)angle_parse(&phi0, 0, map->grid.phi0, false);
    (void)fputs("# phi0:", stream);
    numbers_end_row(stream, &phi0, 0, ' ');
    numbers_destroy(&phi0);
    return true;
}

static bool write_rings(FILE *stream, const sphere_map *map, failure *error)
{
    numbers theta = {0}, weights = {0};
    const bool ok =
        ring_list_numbers(&theta, &weights, map->grid.rings, map->values.precision, error);
    for (size_t t = 0; ok && t < theta.count + weights.count; t++) {
        const bool angle = t < theta.count;
        (void)fputs(angle ? "# theta:" : "# weights:", stream);
        numbers_end_row(stream, angle ? &theta : &weights, angle ? t : t - theta.count, ' ');
    }
    numbers_destroy(&theta);
    numbers_destroy(&weights);
    return ok;
}

static bool write_map(FILE *stream, const sphere_map *map, const write_options *options,
                      failure *error)
{
    header_format(stream, "map");
    write_shape(stream, options->stack);
    header_field(stream, map->lmax, map->spin, !map->values.is_complex, map->values.precision);
    header_value(stream, "grid", "%s", spinsht_grid_name(map->grid.kind));
    header_value(stream, "ntheta", "%zu", map->grid.ntheta);
    header_value(stream, "nphi", "%zu", map->grid.nphi);
    if ((*map->grid.phi0 && !write_phi0(stream, map, error)) ||
        (map->grid.rings && !write_rings(stream, map, error)))
        return false;
    if (options->nested)
        (void)fputs(NESTED "\n", stream);
    (void)fprintf(stream, SAMPLE_BITS "%ld\n", (long)map->sample_bits);
    write_values(stream, &map->values);
    return true;
}

const file_format MEMORY_FORMAT = {
    .title = "memory",
    .extensions = ".array",
    .stacks = true,
    .omits = OMITS_GRID,
    .recognise = recognise,
    .read_shape = read_shape,
    .read_coefficients = read_coefficients,
    .read_map = read_map,
    .write_coefficients = write_coefficients,
    .write_map = write_map,
};
