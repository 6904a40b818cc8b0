/* Opening a variable, and reading its fields one at a time: see netcdf.h. */
#include "io/formats/netcdf/input.h"

#include "base/allocate.h"
#include "base/decimal.h"
#include "io/formats/netcdf/choose.h"
#include "io/formats/netcdf/select.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The most that is kept of unpacked chunks, in bytes. */
static const double MOST_CACHE = 256 << 20;

bool netcdf_find_content(file_content *content, input *source, failure *error)
{
    library_file file;
    library_lock();
    const bool ok = library_open(&file, source, error);
    if (ok) {
        *content = choose_kind(&file) == LAYOUT_COEFFICIENTS ? HOLDS_COEFFICIENTS : HOLDS_MAP;
        (void)nc_close(file.id);
    }
    library_unlock();
    return ok;
}

/* ---- The variable ---- */

static bool choose_pair(netcdf_input *in, const char *names, layout_kind kind, failure *error)
{
    const char *comma = strchr(names, ',');
    object_name first;
    (void)snprintf(first.text, sizeof first.text, "%.*s", (int)(comma - names), names);
    layout other;
    if (!choose_variable(&in->shape, first.text, kind, &in->file, error) ||
        !choose_variable(&other, comma + 1, kind, &in->file, error))
        return false;
    in->imaginary = other.var;
    bool alike = other.rank == in->shape.rank && !layout_along(&other, ALONG_PARTS) &&
                 !decoding_of(other.var).pair && !decoding_of(in->shape.var).pair;
    for (int i = 0; alike && i < other.rank; i++)
        alike = other.dims[i].id == in->shape.dims[i].id;
    return alike ||
           FAIL_AT(error, in->file.name, 0,
                   "the two parts %.200s must be real, and have the same dimensions", names);
}

/* Of several files that a command reads, one that lacks the variable gives its only field. */
static bool choose(netcdf_input *in, layout_kind kind, reader *r, failure *error)
{
    const char *name = r->options->variable;
    if (name && !choose_possible(name, &in->file)) {
        object_name first;
        (void)snprintf(first.text, sizeof first.text, "%.*s", (int)strcspn(name, ","), name);
        r->used.variable = choose_possible(first.text, &in->file);
        if (r->used.variable)
            return choose_pair(in, name, kind, error);
        if (r->options->used && choose_variable(&in->shape, NULL, kind, &in->file, error))
            return true;
    }
    r->used.variable = true;
    return choose_variable(&in->shape, name, kind, &in->file, error);
}

static bool check_lengths(const netcdf_input *in, failure *error)
{
    const layout *shape = &in->shape;
    for (const dimension *d = shape->dims; d < shape->dims + shape->rank; d++) {
        if (d->length == 0)
            return FAIL_AT(error, in->file.name, 0, "%s is empty: its dimension %s has length 0",
                           variable_shape_of(shape->var).name.text, d->name.text);
        if (d->role != ALONG_STACK && d->length > SPINSHT_MAX_SIDE)
            return FAIL_AT(error, in->file.name, 0,
                           "the dimension %s claims a size of %zu, too large for the limit of %d",
                           d->name.text, d->length, SPINSHT_MAX_SIDE);
    }
    return true;
}

/* Two parts have no one name. */
static void find_label(field_label *label, const netcdf_input *in)
{
    const variable v = in->shape.var;
    *label = (field_label){0};
    (void)snprintf(label->units, sizeof label->units, "%.256s", attribute_text_of(v, "units").text);
    (void)attribute_numbers(&label->radius, NULL, 1, v, "sphere_radius");
    if (in->imaginary.group)
        return;
    (void)snprintf(label->name, sizeof label->name, "%s", variable_shape_of(v).name.text);
    (void)snprintf(label->long_name, sizeof label->long_name, "%.256s",
                   attribute_text_of(v, "long_name").text);
    (void)snprintf(label->standard_name, sizeof label->standard_name, "%.256s",
                   attribute_text_of(v, "standard_name").text);
}

static bool describe(stack_shape *stack, netcdf_input *in, failure *error)
{
    const layout *shape = &in->shape;
    const variable_shape own = variable_shape_of(shape->var);
    size_t each = 0;
    (void)nc_inq_type(shape->var.group, own.type, NULL, &each);
    double bytes = (double)each;
    *stack = (stack_shape){.count = 1};
    for (const dimension *d = shape->dims; d < shape->dims + shape->rank; d++) {
        bytes *= d->selected ? 1 : (double)d->length;
        if (d->role == ALONG_STACK && !d->selected)
            stack_shape_add(stack, d->name.text, d->length);
    }
    in->count = stack->count;
    return library_check_claim(bytes, shape->var, &in->file, error);
}

/* A chunk may span many times. It is unpacked once if the cache holds all that one field touches.
 */
static bool fit_cache(const netcdf_input *in, variable v, failure *error)
{
    int storage = NC_CONTIGUOUS;
    size_t chunk[MAX_RANK], each = 0;
    if (!v.group || nc_inq_var_chunking(v.group, v.id, &storage, chunk) || storage != NC_CHUNKED ||
        nc_inq_type(v.group, variable_shape_of(v).type, NULL, &each))
        return true;
    double bytes = (double)each, touched = 1;
    for (int i = 0; i < in->shape.rank; i++) {
        const dimension *d = &in->shape.dims[i];
        bytes *= (double)chunk[i];
        touched *= d->role == ALONG_STACK ? 1 : ceil((double)d->length / fmax((double)chunk[i], 1));
    }
    if (!library_check_claim(bytes, v, &in->file, error) ||
        !memory_check(2 * bytes, "a chunk of the NetCDF file", error))
        return false;
    if (touched * bytes <= fmin(MOST_CACHE, (double)spinsht_memory_available() / 4))
        (void)nc_set_var_chunk_cache(v.group, v.id, (size_t)(touched * bytes) + 1,
                                     (size_t)fmin(10 * touched, 1e6) + 1, 1);
    return true;
}

/* ---- What spinsht states in its own files ---- */

/* xarray's arithmetic drops a field's attributes but keeps its coordinates'. */
static bool check_version(const netcdf_input *in, failure *error)
{
    const variable holders[] = {layout_along(&in->shape, ALONG_ROWS)->coordinate,
                                {in->file.id, NC_GLOBAL}};
    bool stated = false;
    for (size_t i = 0; i < sizeof holders / sizeof *holders; i++) {
        const attribute_text text = attribute_text_of(holders[i], LAYOUT_ATTRIBUTE);
        const char *number = strrchr(text.text, ' ');
        long version = 0;
        if (*text.text && (!number || !integer_parse(&version, number + 1, 1, LAYOUT_VERSION)))
            return FAIL_AT(error, in->file.name, 0,
                           "its layout is '%.80s', and this spinsht reads up to version %d; a "
                           "later release may read it",
                           text.text, LAYOUT_VERSION);
        stated = stated || version;
    }
    if (!stated && in->shape.kind == LAYOUT_COEFFICIENTS)
        error_warn_at(error, in->file.name, 0,
                      "it has no attribute " LAYOUT_ATTRIBUTE ", and is taken to be in spinsht's "
                      "convention: orthonormal complex harmonics with the phase (-1)^m");
    return true;
}

static bool read_integer(metadata *meta, metadata_key key, const char *attribute, double low,
                         const netcdf_input *in, failure *error)
{
    double value = 0;
    if (!attribute_numbers(&value, NULL, 1, in->shape.var, attribute))
        return true;
    if (!(value >= low && value <= SPINSHT_MAX_LMAX) || value != floor(value))
        return FAIL_AT(error, in->file.name, 0, "the attribute %s cannot be %g", attribute, value);
    metadata_set(meta, key, (long)value);
    return true;
}

static bool read_metadata(metadata *meta, const netcdf_input *in, failure *error)
{
    const attribute_text real = attribute_text_of(in->shape.var, "real_field");
    metadata_set(meta, METADATA_PRECISION, PRECISION_DOUBLE);
    if (in->shape.kind == LAYOUT_COEFFICIENTS && *real.text)
        metadata_set(meta, METADATA_REAL, is_among(real.text, "true"));
    /* A part of a complex field, or one of a pair of real ones, does not have that field's spin. */
    const bool whole = in->is_complex && !in->imaginary.group;
    return check_version(in, error) &&
           (!whole || read_integer(meta, METADATA_SPIN, "spin", -SPINSHT_MAX_LMAX, in, error)) &&
           (in->shape.kind != LAYOUT_MAP ||
            read_integer(meta, METADATA_LMAX, "band_limit", 0, in, error));
}

/* ---- Opening ---- */

static bool read_coordinate(double **values, const netcdf_input *in, dimension_role role,
                            failure *error)
{
    const dimension *d = layout_along(&in->shape, role);
    *values = decode_coordinate(d->coordinate, d->length, &in->file, error);
    for (size_t i = 0; *values && i < d->length; i++)
        if (isnan((*values)[i]))
            return FAIL_AT(error, in->file.name, 0, "the coordinate %s[%zu] is missing",
                           variable_shape_of(d->coordinate).name.text, i);
    return *values;
}

static bool prepare(netcdf_input *in, stack_shape *stack, layout_kind kind, reader *r,
                    failure *error)
{
    if (!library_open(&in->file, r->source, error) || !choose(in, kind, r, error) ||
        !check_lengths(in, error) ||
        !select_apply(&in->shape, &r->used.select, r->options->select, r->options->used, &in->file,
                      error) ||
        !describe(stack, in, error))
        return false;
    in->decodings[0] = decoding_of(in->shape.var);
    if (in->imaginary.group)
        in->decodings[1] = decoding_of(in->imaginary);
    for (int i = 0; r->options->enclosure && i <= (in->imaginary.group != 0); i++)
        if (in->decodings[i].scale != 1 || in->decodings[i].offset != 0)
            return FAIL_AT(error, r->source->name, 0,
                           "its values are packed, and unpacking them rounds; for --certify, "
                           "convert the file first");
    in->is_complex =
        in->imaginary.group || in->decodings[0].pair || layout_along(&in->shape, ALONG_PARTS);
    return fit_cache(in, in->shape.var, error) && fit_cache(in, in->imaginary, error) &&
           read_metadata(&r->meta, in, error) &&
           read_coordinate(&in->rows, in, ALONG_ROWS, error) &&
           read_coordinate(&in->columns, in, ALONG_COLUMNS, error) &&
           (kind == LAYOUT_MAP ? input_prepare_maps(in, r, error)
                               : input_prepare_coefficients(in, error));
}

bool netcdf_open(netcdf_input **in, stack_shape *shape, field_label *label, file_content content,
                 reader *r, failure *error)
{
    *in = memory_allocate(1, sizeof **in, "the NetCDF file", error);
    library_lock();
    const bool ok =
        *in &&
        prepare(*in, shape, content == HOLDS_MAP ? LAYOUT_MAP : LAYOUT_COEFFICIENTS, r, error);
    if (ok)
        find_label(label, *in);
    library_unlock();
    if (!ok) {
        netcdf_close(*in);
        *in = NULL;
    }
    return ok;
}

void netcdf_close(netcdf_input *in)
{
    if (!in)
        return;
    library_lock();
    if (in->file.id)
        (void)nc_close(in->file.id);
    library_unlock();
    array_grid_destroy(&in->grid);
    free(in->rows);
    free(in->columns);
    free(in);
}

/* ---- Reading ---- */

/* Two variables are read one after the other, and a compound's two parts lie side by side. */
static bool read_slab(slab *s, netcdf_input *in, size_t k, failure *error)
{
    const field_block block = layout_block(&in->shape, k);
    const size_t width = in->decodings[0].pair ? 2 : 1, total = width * block.total;
    for (dimension_role role = ALONG_ROWS; role <= ALONG_PARTS; role++)
        s->strides[role] = width * block.strides[role];
    if (!layout_along(&in->shape, ALONG_PARTS))
        s->strides[ALONG_PARTS] = in->imaginary.group ? total : 1;
    s->values = memory_allocate(in->imaginary.group ? 2 * total : total, sizeof *s->values,
                                "a field of the NetCDF file", error);
    const variable parts[] = {in->shape.var, in->imaginary};
    size_t invalid = 0;
    bool ok = s->values;
    for (size_t i = 0; ok && i < 2 && parts[i].group; i++)
        ok = decode_block(s->values + i * total, total, &invalid, parts[i], &in->decodings[i],
                          block.start, block.count, &in->file, error);
    if (ok && invalid && input_says(in, SAID_INVALID))
        error_warn_at(error, in->file.name, 0,
                      "%zu values lie outside the valid range that %s states, and count as missing",
                      invalid, variable_shape_of(in->shape.var).name.text);
    return ok;
}

bool netcdf_read(any_field *field, netcdf_input *in, size_t k, reader *r, failure *error)
{
    const bool is_map = in->shape.kind == LAYOUT_MAP;
    if (is_map ? !input_create_map(&field->map, in, r, error)
               : !reader_create_coefficients(&field->flm, r, in->lmax, error))
        return false;
    slab s = {0};
    library_lock();
    const bool ok = read_slab(&s, in, k, error) &&
                    (is_map ? input_set_map(&field->map, in, &s, k, r, error)
                            : input_set_coefficients(&field->flm, in, &s, k, r, error));
    library_unlock();
    free(s.values);
    return ok;
}

/* ---- Two stacks ---- */

static const dimension *next_stacked(const layout *shape, const dimension *d)
{
    for (; d < shape->dims + shape->rank; d++)
        if (d->role == ALONG_STACK && !d->selected && d->length > 1)
            return d;
    return NULL;
}

static bool same_values(const netcdf_input *a, const dimension *da, const netcdf_input *b,
                        const dimension *db)
{
    if (!type_is_number(variable_shape_of(da->coordinate).type) ||
        !type_is_number(variable_shape_of(db->coordinate).type))
        return true;
    failure ignored = {0};
    double *x = decode_coordinate(da->coordinate, da->length, &a->file, &ignored);
    double *y = decode_coordinate(db->coordinate, db->length, &b->file, &ignored);
    bool same = !strcmp(attribute_text_of(da->coordinate, "units").text,
                        attribute_text_of(db->coordinate, "units").text);
    for (size_t i = 0; same && x && y && i < da->length && i < db->length; i++)
        same = !islessgreater(x[i], y[i]);
    free(x);
    free(y);
    return same;
}

bool netcdf_same_coordinates(const netcdf_input *a, const netcdf_input *b)
{
    library_lock();
    const dimension *da = next_stacked(&a->shape, a->shape.dims);
    const dimension *db = next_stacked(&b->shape, b->shape.dims);
    while (da && db && same_values(a, da, b, db)) {
        da = next_stacked(&a->shape, da + 1);
        db = next_stacked(&b->shape, db + 1);
    }
    library_unlock();
    return !da && !db;
}
