/* The layouts that spinsht writes, where the dimension `complex` holds the two parts:
 *
 *     map             (stack..., lat, lon), or (stack..., lat, lon, complex)
 *     coefficients    (stack..., l, m, complex), for l = 0..L and m = −L..L
 *
 * Most functions here return libnetcdf's status. */
#include "io/formats/netcdf/output.h"

#include "base/allocate.h"
#include "io/formats/netcdf/copy.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *name, *text; /* without a text, or with an empty one, it is left out */
} attribute;

typedef struct {
    const char *name;
    nc_type type;
    attribute attributes[4];
} new_axis;

static const new_axis MAP_AXES[] = {
    {"lat", NC_DOUBLE, {{"standard_name", "latitude"}, {"units", "degrees_north"}, {"axis", "Y"}}},
    {"lon", NC_DOUBLE, {{"standard_name", "longitude"}, {"units", "degrees_east"}, {"axis", "X"}}},
};

static const new_axis COEFFICIENT_AXES[] = {
    {"l", NC_INT, {{"long_name", "degree"}, {LAYOUT_ATTRIBUTE, COEFFICIENT_LAYOUT}}},
    {"m", NC_INT, {{"long_name", "order"}}},
};

/* The list ends with one that has no name. */
static int put_texts(int file, int id, const attribute *list)
{
    int status = NC_NOERR;
    for (; !status && list->name; list++)
        if (list->text && *list->text)
            status = nc_put_att_text(file, id, list->name, strlen(list->text), list->text);
    return status;
}

/* ---- Dimensions ---- */

static int carry_dimensions(netcdf_output *out, const copier *c)
{
    int status = NC_NOERR;
    for (const dimension *d = c->from->dims; !status && d < c->from->dims + c->from->rank; d++) {
        if (d->selected || d->role == ALONG_PARTS || (d->role != ALONG_STACK && !c->keeps_grid))
            continue;
        dimension *own = &out->shape.dims[out->shape.rank++];
        *own = (dimension){.length = d->length, .role = d->role};
        status = copy_dimension(&own->id, c, c->from->var.group, d->id);
    }
    return status;
}

static int add_dimension(netcdf_output *out, const char *name, size_t length, dimension_role role)
{
    if (out->shape.rank == MAX_RANK)
        return NC_EMAXDIMS;
    dimension *d = &out->shape.dims[out->shape.rank++];
    *d = (dimension){.length = length, .role = role};
    return nc_def_dim(out->id, name, length, &d->id);
}

static int add_axis(netcdf_output *out, const new_axis *own, size_t length, dimension_role role)
{
    int status = add_dimension(out, own->name, length, role);
    dimension *d = &out->shape.dims[out->shape.rank - 1];
    d->coordinate.group = out->id;
    status =
        status ? status : nc_def_var(out->id, own->name, own->type, 1, &d->id, &d->coordinate.id);
    return status ? status : put_texts(out->id, d->coordinate.id, own->attributes);
}

static int add_dimensions(netcdf_output *out, const any_field *first)
{
    const bool is_map = first->content == HOLDS_MAP;
    const new_axis *axes = is_map ? MAP_AXES : COEFFICIENT_AXES;
    const size_t rows = is_map ? first->map.grid.ntheta : (size_t)first->flm.lmax + 1;
    const size_t columns = is_map ? first->map.grid.nphi : 2 * rows - 1;
    int status = out->order ? NC_NOERR : add_axis(out, axes, rows, ALONG_ROWS);
    if (!status && !out->order)
        status = add_axis(out, axes + 1, columns, ALONG_COLUMNS);
    return status || (is_map && out->real) ? status : add_dimension(out, "complex", 2, ALONG_PARTS);
}

/* ---- Variables and attributes ---- */

static int describe_map(int file, int id, const sphere_map *map)
{
    int status = nc_put_att_int(file, id, "band_limit", NC_INT, 1, &map->lmax);
    if (!status && map->values.is_complex)
        status = nc_put_att_int(file, id, "spin", NC_INT, 1, &map->spin);
    const attribute texts[] = {
        {"grid", spinsht_grid_name(map->grid.kind)}, {"phi0", map->grid.phi0}, {0}};
    return status ? status : put_texts(file, id, texts);
}

static int describe_coefficients(int file, int id, const coefficients *flm)
{
    const attribute texts[] = {
        {"real_field", flm->real ? "true" : "false"},
        {"comment",
         "coefficients of orthonormal complex spherical harmonics with the "
         "Condon-Shortley phase; complex=0 is the real part and complex=1 the imaginary"},
        {0}};
    const int status = nc_put_att_int(file, id, "spin", NC_INT, 1, &flm->spin);
    return status ? status : put_texts(file, id, texts);
}

/* A standard name is that of a quantity at a place, which a coefficient is not. */
static int add_variable(int *id, const netcdf_output *out, const any_field *first,
                        const field_label *label, const char *auxiliaries)
{
    const bool is_map = first->content == HOLDS_MAP;
    const attribute texts[] = {{"long_name", label->long_name},
                               {"standard_name", is_map ? label->standard_name : NULL},
                               {"units", label->units},
                               {"coordinates", auxiliaries},
                               {0}};
    int dims[MAX_RANK];
    for (int i = 0; i < out->shape.rank; i++)
        dims[i] = out->shape.dims[i].id;
    int status =
        nc_def_var(out->id, *label->name ? label->name : "f", NC_DOUBLE, out->shape.rank, dims, id);
    status = status ? status : put_texts(out->id, *id, texts);
    if (!status && label->radius > 0)
        status = nc_put_att_double(out->id, *id, "sphere_radius", NC_DOUBLE, 1, &label->radius);
    if (status)
        return status;
    return is_map ? describe_map(out->id, *id, &first->map)
                  : describe_coefficients(out->id, *id, &first->flm);
}

static int describe_file(const netcdf_output *out, const netcdf_input *like, file_content content,
                         const provenance *origin)
{
    const attribute_text before =
        attribute_text_of((variable){like ? like->file.id : 0, NC_GLOBAL}, "history");
    const char *command = origin->command ? origin->command : "";
    char history[2 * sizeof before + 1], source[64], seed[24] = "";
    (void)snprintf(history, sizeof history, "%.2047s%s%s", command,
                   *command && *before.text ? "\n" : "", before.text);
    (void)snprintf(source, sizeof source, "spinsht %s", spinsht_version());
    if (origin->seed)
        (void)snprintf(seed, sizeof seed, "%ju", (uintmax_t)*origin->seed);
    const attribute texts[] = {
        {"Conventions", "CF-1.8"},
        {LAYOUT_ATTRIBUTE, content == HOLDS_MAP ? MAP_LAYOUT : COEFFICIENT_LAYOUT},
        {"source", source},
        {"history", history},
        {"spinsht_method", origin->method},
        {"spinsht_seed", seed},
        {0}};
    return put_texts(out->id, NC_GLOBAL, texts);
}

/* ---- The new coordinates' values ---- */

/* A first longitude such as 20.5deg has been through radians, which 14 digits undo. */
static double first_longitude(const map_grid *grid)
{
    char text[32];
    (void)snprintf(text, sizeof text, "%.14g", fmod(map_grid_phi0(grid), 2 * M_PI) * (180 / M_PI));
    return strtod(text, NULL);
}

static bool write_axis(const netcdf_output *out, dimension_role role, const any_field *first,
                       failure *error)
{
    const dimension *d = layout_along(&out->shape, role);
    double *values = memory_allocate(d->length, sizeof *values, "the coordinates", error);
    if (!values)
        return false;
    const map_grid *grid = &first->map.grid;
    const bool is_map = first->content == HOLDS_MAP;
    const double west = is_map ? first_longitude(grid) : -first->flm.lmax;
    for (size_t i = 0; i < d->length; i++)
        if (role == ALONG_ROWS)
            values[i] = is_map ? map_grid_latitude(grid, i) : (double)i;
        else
            values[i] = west + (is_map ? 360 * (double)i / (double)d->length : (double)i);
    const int status = nc_put_var_double(out->id, d->coordinate.id, values);
    free(values);
    return output_wrote(status, out, error);
}

bool output_define(netcdf_output *out, const netcdf_input *like, const any_field *first,
                   const field_label *labels, size_t count, const write_options *options,
                   failure *error)
{
    static const layout nothing = {0};
    copier c = {.from = like ? &like->shape : &nothing,
                .source = like ? &like->file : NULL,
                .target = out->id,
                .keeps_grid = out->order};
    int status = nc_set_fill(out->id, NC_NOFILL, &(int){0});
    status = status ? status : carry_dimensions(out, &c);
    for (size_t i = 0; !status && !like && options->stack && i < options->stack->rank; i++)
        status = add_dimension(out, options->stack->dims[i].name, options->stack->dims[i].length,
                               ALONG_STACK);
    status = status ? status : add_dimensions(out, first);
    status = status ? status : copy_definitions(&c);
    for (size_t i = 0; !status && i < count; i++)
        status = add_variable(i ? &(int){0} : &out->first_variable, out, first, &labels[i],
                              c.auxiliaries.text);
    status = status ? status : describe_file(out, like, first->content, &options->origin);
    status = status ? status : nc_enddef(out->id);
    return copy_values(&status, &c, error) && output_wrote(status, out, error) &&
           (out->order || (write_axis(out, ALONG_ROWS, first, error) &&
                           write_axis(out, ALONG_COLUMNS, first, error)));
}
