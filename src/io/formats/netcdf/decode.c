#include "io/formats/netcdf/decode.h"

#include "base/allocate.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Bytes have no default fill value, since they are likely to use their whole range. */
static const struct {
    int bits;
    double fill;
} TYPES[NC_UINT64 + 1] = {
    [NC_BYTE] = {8, NAN},
    [NC_UBYTE] = {8, NAN},
    [NC_SHORT] = {16, NC_FILL_SHORT},
    [NC_USHORT] = {16, NC_FILL_USHORT},
    [NC_INT] = {32, NC_FILL_INT},
    [NC_UINT] = {32, NC_FILL_UINT},
    [NC_INT64] = {64, (double)NC_FILL_INT64},
    [NC_UINT64] = {64, (double)NC_FILL_UINT64},
    [NC_FLOAT] = {FLT_MANT_DIG, NC_FILL_FLOAT},
    [NC_DOUBLE] = {DBL_MANT_DIG, NC_FILL_DOUBLE},
};

/* NC_FLOAT or NC_DOUBLE for a compound of two of them, r and i, as h5py stores complex numbers. */
static nc_type pair_type(int group, nc_type type)
{
    size_t size = 0, fields = 0;
    int class = 0;
    nc_type parts[2] = {NC_NAT, NC_NAT};
    if (type <= NC_MAX_ATOMIC_TYPE ||
        nc_inq_user_type(group, type, NULL, &size, NULL, &fields, &class) || class != NC_COMPOUND ||
        fields != 2)
        return NC_NAT;
    for (int i = 0; i < 2; i++) {
        object_name name;
        size_t offset = 0;
        int rank = 0;
        if (nc_inq_compound_field(group, type, i, name.text, &offset, parts + i, &rank, NULL) ||
            rank || offset != (size_t)i * size / 2 ||
            !is_among(name.text, i ? "i im imag" : "r re real"))
            return NC_NAT;
    }
    const nc_type fitting = size == 2 * sizeof(float) ? NC_FLOAT : NC_DOUBLE;
    return size <= 2 * sizeof(double) && parts[0] == fitting && parts[1] == fitting ? fitting
                                                                                    : NC_NAT;
}

bool decoding_possible(int group, nc_type type)
{
    return type_is_number(type) || pair_type(group, type) != NC_NAT;
}

static double unwrapped(const decoding *d, double stored)
{
    return stored < 0 ? stored + d->wrap : stored;
}

/* A mark in double for floats, or the reverse, can match only to single precision. */
static bool add_marks(decoding *d, variable v, const char *name)
{
    nc_type type = NC_NAT;
    double *marks = d->marks + d->mark_count;
    const size_t count = attribute_numbers(marks, &type, MAX_MARKS / 2 - 1, v, name);
    const bool mixed =
        (type == NC_FLOAT && d->type == NC_DOUBLE) || (type != NC_FLOAT && d->type == NC_FLOAT);
    for (size_t i = 0; i < count; i++) {
        marks[i] = unwrapped(d, marks[i]);
        d->tolerances[d->mark_count++] =
            mixed && isfinite(marks[i]) ? fabs(marks[i]) * FLT_EPSILON / 2 : 0;
    }
    return count > 0;
}

/* Limits of the variable's own type bound the stored numbers. Those of another bound the values, as
 * in NCEP's reanalyses, and get room for the rounding of packed ones. */
static void add_limits(decoding *d, variable v, const char *name, size_t first, size_t count)
{
    double limits[2];
    nc_type type = NC_NAT;
    if (attribute_numbers(limits, &type, 2, v, name) != count)
        return;
    const bool stored = type == d->type || (d->type != NC_FLOAT && d->type != NC_DOUBLE &&
                                            type != NC_FLOAT && type != NC_DOUBLE);
    const double step = d->scale == 1 ? 0 : fabs(d->scale);
    for (size_t i = 0; i < count; i++)
        if (stored)
            d->stored_range[first + i] = unwrapped(d, limits[i]);
        else
            d->range[first + i] =
                limits[i] + (first + i ? 1 : -1) * (step + FLT_EPSILON * fabs(limits[i]));
}

decoding decoding_of(variable v)
{
    const nc_type type = variable_shape_of(v).type;
    decoding d = {.type = type_is_number(type) ? type : pair_type(v.group, type),
                  .pair = !type_is_number(type),
                  .scale = 1,
                  .stored_range = {-INFINITY, INFINITY},
                  .range = {-INFINITY, INFINITY}};
    (void)attribute_numbers(&d.scale, NULL, 1, v, "scale_factor");
    (void)attribute_numbers(&d.offset, NULL, 1, v, "add_offset");
    const bool integers = d.type != NC_FLOAT && d.type != NC_DOUBLE;
    const bool packed = integers && (d.scale != 1 || d.offset != 0);
    d.bits = integers && !packed ? 0 : TYPES[d.type].bits;
    if (integers && is_among(attribute_text_of(v, "_Unsigned").text, "true"))
        d.wrap = ldexp(1, TYPES[d.type].bits);
    /* Packing takes the least value to −32767, which is also the default fill value of shorts. */
    if (!add_marks(&d, v, "_FillValue") && !packed && d.wrap == 0)
        d.marks[d.mark_count++] = TYPES[d.type].fill;
    (void)add_marks(&d, v, "missing_value");
    add_limits(&d, v, "valid_range", 0, 2);
    add_limits(&d, v, "valid_min", 0, 1);
    add_limits(&d, v, "valid_max", 1, 1);
    return d;
}

static double decode(size_t *invalid, double stored, const decoding *d)
{
    stored = unwrapped(d, stored);
    for (size_t i = 0; i < d->mark_count; i++)
        if (fabs(stored - d->marks[i]) <= d->tolerances[i])
            return NAN;
    const double value = stored * d->scale + d->offset;
    if (!isfinite(value))
        return NAN;
    const bool outside = stored < d->stored_range[0] || stored > d->stored_range[1] ||
                         value < d->range[0] || value > d->range[1];
    *invalid += outside;
    return outside ? NAN : value;
}

/* The floats fill the first half of the array. */
static void widen_floats(double *values, size_t total)
{
    for (size_t i = total; i-- > 0;) {
        float stored = 0;
        memcpy(&stored, (const char *)values + i * sizeof stored, sizeof stored);
        values[i] = stored;
    }
}

bool decode_block(double *values, size_t total, size_t *invalid, variable v, const decoding *d,
                  const size_t *start, const size_t *count, const library_file *file,
                  failure *error)
{
    const int status = d->pair ? nc_get_vara(v.group, v.id, start, count, values)
                               : nc_get_vara_double(v.group, v.id, start, count, values);
    if (!library_read(status, file, error))
        return false;
    if (d->pair && d->type == NC_FLOAT)
        widen_floats(values, total);
    size_t outside = 0;
    for (size_t i = 0; i < total; i++)
        values[i] = decode(&outside, values[i], d);
    if (invalid)
        *invalid += outside;
    return true;
}

/* A valid range is often left from before longitudes were shifted, so it is not applied. */
double *decode_coordinate(variable v, size_t length, const library_file *file, failure *error)
{
    decoding d = decoding_of(v);
    d.stored_range[0] = d.range[0] = -INFINITY;
    d.stored_range[1] = d.range[1] = INFINITY;
    double *values = library_check_claim((double)length * sizeof(double), v, file, error)
                         ? memory_allocate(length + 1, sizeof *values, "the coordinates", error)
                         : NULL;
    if (values && decode_block(values, length, NULL, v, &d, &(size_t){0}, &length, file, error))
        return values;
    free(values);
    return NULL;
}
