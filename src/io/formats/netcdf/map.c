/* Reading maps: see input.h. */
#include "io/formats/netcdf/input.h"

#include "io/formats/fill.h"

#include <float.h>
#include <math.h>
#include <string.h>

static angle_array angles_of(const netcdf_input *in, dimension_role role, const double *values,
                             double largest)
{
    const dimension *d = layout_along(&in->shape, role);
    return (angle_array){
        .values = values,
        .count = d->length,
        .radians = angle_in_radians(d->coordinate, in->shape.colatitudes, largest),
        .single = variable_shape_of(d->coordinate).type == NC_FLOAT,
    };
}

/* spinsht's attributes tell grids that have the same points apart, and keep phi0's text. */
static bool stated_grid(map_grid *grid, const netcdf_input *in)
{
    const attribute_text phi0 = attribute_text_of(in->shape.var, "phi0");
    (void)snprintf(grid->phi0, sizeof grid->phi0, "%.*s", MAX_ANGLE_LENGTH, phi0.text);
    return map_grid_named(&grid->kind, attribute_text_of(in->shape.var, "grid").text);
}

/* Other programs keep the attributes when they thin or shift a map, so those are only tried. */
bool input_prepare_maps(netcdf_input *in, reader *r, failure *error)
{
    double largest = 0;
    for (size_t i = 0; i < layout_along(&in->shape, ALONG_ROWS)->length; i++)
        largest = fmax(largest, fabs(in->rows[i]));
    const array_axes axes = {angles_of(in, ALONG_ROWS, in->rows, largest),
                             angles_of(in, ALONG_COLUMNS, in->columns, largest),
                             in->shape.colatitudes};
    const read_options *options = r->options;
    map_grid stated = options->grid;
    failure ignored = {0};
    if (!options->has_grid && !*options->grid.phi0 && stated_grid(&stated, in) &&
        array_grid_find(&in->grid, &axes, &stated, true, in->file.name, &ignored))
        return true;
    return array_grid_find(&in->grid, &axes, &options->grid, options->has_grid, in->file.name,
                           error);
}

bool input_create_map(sphere_map *map, netcdf_input *in, reader *r, failure *error)
{
    if (!reader_create_map(map, r, &in->grid.grid, !in->is_complex, error))
        return false;
    const int bits = in->decodings[0].bits;
    map->sample_bits = !bits                 ? precision_bits(r->precision)
                       : bits < DBL_MANT_DIG ? bits
                                             : DBL_MANT_DIG;
    if (in->is_complex && !r->meta.has[METADATA_SPIN] && input_says(in, SAID_SPIN))
        reader_warn_of_spin(r, error);
    return true;
}

typedef struct {
    const netcdf_input *in;
    size_t k;
} stack_place;

static sample_place find_sample(size_t i, number_part part, const void *context)
{
    const stack_place *at = context;
    const netcdf_input *in = at->in;
    size_t row = 0, column = 0;
    while (in->grid.rings[row] != i / in->grid.grid.nphi)
        row++;
    while (in->grid.columns[column] != i % in->grid.grid.nphi)
        column++;
    const variable v = part == PART_IM && in->imaginary.group ? in->imaginary : in->shape.var;
    const object_name field = layout_place(&in->shape, at->k);
    const bool polar = in->shape.colatitudes;
    sample_place place = {0};
    (void)snprintf(place.text, sizeof place.text, "of %.60s at %s%s%s %.7g, %s %.7g",
                   variable_shape_of(v).name.text, field.text, *field.text ? ", " : "",
                   polar ? "theta" : "lat", in->rows[row], polar ? "phi" : "lon",
                   in->columns[column]);
    return place;
}

/* The first of two columns at one longitude is kept. */
bool input_set_map(sphere_map *map, netcdf_input *in, const slab *s, size_t k, reader *r,
                   failure *error)
{
    const array_grid *grid = &in->grid;
    const size_t columns = layout_along(&in->shape, ALONG_COLUMNS)->length;
    const size_t parts = map->values.is_complex ? 2 : 1;
    double *samples = map->values.data, largest = 0, gap = 0;
    for (size_t i = 0; i < map->grid.ntheta; i++)
        for (size_t j = 0; j < columns; j++)
            for (size_t part = 0; part < (in->is_complex ? 2U : 1U); part++) {
                double *sample =
                    samples + (grid->rings[i] * map->grid.nphi + grid->columns[j]) * parts + part;
                const double value = *slab_at(s, i, j, part);
                largest = fabs(value) > largest ? fabs(value) : largest;
                if (j == grid->repeated)
                    gap = fmax(gap, fabs(value - *sample));
                else
                    *sample = value;
            }
    if (gap > 1e-5 * largest && input_says(in, SAID_REPEATED))
        error_warn_at(error, in->file.name, 0,
                      "the column a whole turn after the first differs from it by up to %g, and is "
                      "ignored",
                      gap);
    return fill_check(map, r, find_sample, &(stack_place){in, k}, error);
}
