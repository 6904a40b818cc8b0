/* Maps as theta,phi,re,im or as lon lat value. */
#include "io/formats/csv/csv.h"

#include "base/allocate.h"

#include <math.h>
#include <stdlib.h>

/* Each angle is formatted once. Angles only identify the grid, so double's digits will do. */
typedef struct {
    char text[32];
} label;

static label label_of(double angle, bool as_xyz)
{
    label result;
    (void)snprintf(result.text, sizeof result.text, "%.*g", as_xyz ? 14 : 17, angle);
    return result;
}

/* One map, or several real ones on one grid, which then have labels. */
typedef struct {
    const any_field *fields;
    const field_label *labels;
    size_t count;
} map_columns;

static void write_header(FILE *stream, const map_columns *maps, bool as_xyz,
                         const provenance *origin)
{
    const sphere_map *map = &maps->fields->map;
    const bool real = !map->values.is_complex;
    header_format(stream, "map");
    header_field(stream, map->lmax, map->spin, real, map->values.precision);
    header_value(stream, "grid", "%s", spinsht_grid_name(map->grid.kind));
    header_value(stream, "ntheta", "%zu", map->grid.ntheta);
    header_value(stream, "nphi", "%zu", map->grid.nphi);
    if (*map->grid.phi0)
        header_text(stream, "phi0", map->grid.phi0);
    header_provenance(stream, origin);
    const char separator = as_xyz ? ' ' : ',';
    (void)fputs(as_xyz ? "lon lat" : "theta,phi", stream);
    for (size_t i = 0; maps->labels && i < maps->count; i++)
        (void)fprintf(stream, "%c%s", separator, maps->labels[i].name);
    if (!maps->labels)
        (void)fprintf(stream, "%c%s", separator, as_xyz && real ? "value" : "re");
    if (!real)
        (void)fprintf(stream, "%cim", separator);
    (void)fputc('\n', stream);
}

static void write_values(FILE *stream, const map_columns *maps, size_t sample, char separator)
{
    for (size_t i = 0; i + 1 < maps->count; i++) {
        (void)fputc(separator, stream);
        numbers_print(stream, &maps->fields[i].map.values, sample, PART_RE);
    }
    numbers_end_row(stream, &maps->fields[maps->count - 1].map.values, sample, separator);
}

static bool write_maps(FILE *stream, const map_columns *maps, bool as_xyz, const provenance *origin,
                       failure *error)
{
    const map_grid *grid = &maps->fields->map.grid;
    label *columns = memory_allocate(grid->nphi, sizeof *columns, "the longitudes", error);
    if (!columns)
        return false;
    const double turn = as_xyz ? 360 : 2 * M_PI;
    const double start = fmod(map_grid_phi0(grid), 2 * M_PI) * (turn / (2 * M_PI));
    for (size_t p = 0; p < grid->nphi; p++)
        columns[p] = label_of(start + turn * (double)p / (double)grid->nphi, as_xyz);
    write_header(stream, maps, as_xyz, origin);
    const char separator = as_xyz ? ' ' : ',';
    for (size_t t = 0; t < grid->ntheta && !ferror(stream); t++) {
        const label ring =
            label_of(as_xyz ? map_grid_latitude(grid, t) : map_grid_theta(grid, t), as_xyz);
        for (size_t p = 0; p < grid->nphi; p++) {
            (void)fputs(as_xyz ? columns[p].text : ring.text, stream);
            (void)fputc(separator, stream);
            (void)fputs(as_xyz ? ring.text : columns[p].text, stream);
            write_values(stream, maps, t * grid->nphi + p, separator);
        }
    }
    free(columns);
    return true;
}

bool csv_write_map(FILE *stream, const sphere_map *map, const write_options *options,
                   failure *error)
{
    const any_field field = {HOLDS_MAP, .map = *map};
    return write_maps(stream, &(map_columns){&field, NULL, 1}, false, &options->origin, error);
}

bool xyz_write_map(FILE *stream, const sphere_map *map, const write_options *options,
                   failure *error)
{
    const any_field field = {HOLDS_MAP, .map = *map};
    return write_maps(stream, &(map_columns){&field, NULL, 1}, true, &options->origin, error);
}

bool csv_write_maps(FILE *stream, const any_field *maps, const field_label *labels, size_t count,
                    const write_options *options, failure *error)
{
    return write_maps(stream, &(map_columns){maps, labels, count}, false, &options->origin, error);
}

bool xyz_write_maps(FILE *stream, const any_field *maps, const field_label *labels, size_t count,
                    const write_options *options, failure *error)
{
    return write_maps(stream, &(map_columns){maps, labels, count}, true, &options->origin, error);
}
