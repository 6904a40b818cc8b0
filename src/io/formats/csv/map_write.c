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

typedef struct {
    FILE *stream;
    const map_columns *maps;
    const map_grid *grid;
    bool as_xyz;
} table_output;

static label ring_label(const table_output *out, size_t t)
{
    return label_of(out->as_xyz ? map_grid_latitude(out->grid, t) : map_grid_theta(out->grid, t),
                    out->as_xyz);
}

static label column_label(const table_output *out, map_ring ring, size_t p)
{
    const double turn = out->as_xyz ? 360 : 2 * M_PI;
    const double start = fmod(ring.phi0, 2 * M_PI) * (turn / (2 * M_PI));
    return label_of(start + turn * (double)p / (double)ring.length, out->as_xyz);
}

static void write_row(const table_output *out, const char *ring, const char *column, size_t sample)
{
    const char separator = out->as_xyz ? ' ' : ',';
    (void)fputs(out->as_xyz ? column : ring, out->stream);
    (void)fputc(separator, out->stream);
    (void)fputs(out->as_xyz ? ring : column, out->stream);
    write_values(out->stream, out->maps, sample, separator);
}

/* A user's own colatitudes define the grid, so they get the map's digits and more. */
static char *own_ring_text(const numbers *theta, size_t t, failure *error)
{
    char *text = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&text, &size);
    if (stream) {
        numbers_print(stream, theta, t, PART_RE);
        (void)fclose(stream);
    }
    if (!text)
        (void)succeeded(SPINSHT_ERR_MEMORY, error);
    return text;
}

static bool write_rings(const table_output *out, const numbers *own_theta, failure *error)
{
    const map_grid *grid = out->grid;
    label *columns = memory_allocate(grid->nphi, sizeof *columns, "the longitudes", error);
    map_ring labelled = {0};
    bool ok = columns != NULL;
    for (size_t t = 0; ok && t < grid->ntheta && !ferror(out->stream); t++) {
        const map_ring ring = map_grid_ring(grid, t);
        const bool same = ring.length == labelled.length && ring.phi0 == labelled.phi0;
        for (size_t p = 0; !same && p < ring.length; p++)
            columns[p] = column_label(out, ring, p);
        labelled = ring;
        const label theta = ring_label(out, t);
        char *own = own_theta->data ? own_ring_text(own_theta, t, error) : NULL;
        ok = own || !own_theta->data;
        for (size_t p = 0; ok && p < ring.length; p++)
            write_row(out, own ? own : theta.text, columns[p].text, ring.first + p);
        free(own);
    }
    free(columns);
    return ok;
}

static bool write_nested(const table_output *out, failure *error)
{
    size_t *order = map_grid_nested_order(out->grid, error);
    for (size_t i = 0; order && i < map_grid_count(out->grid) && !ferror(out->stream); i++) {
        const size_t t = map_grid_ring_of(out->grid, order[i]);
        const map_ring ring = map_grid_ring(out->grid, t);
        write_row(out, ring_label(out, t).text, column_label(out, ring, order[i] - ring.first).text,
                  order[i]);
    }
    const bool ok = order != NULL;
    free(order);
    return ok;
}

static bool write_maps(FILE *stream, const map_columns *maps, bool as_xyz,
                       const write_options *options, failure *error)
{
    const sphere_map *map = &maps->fields->map;
    const table_output out = {stream, maps, &map->grid, as_xyz};
    write_header(stream, maps, as_xyz, &options->origin);
    if (options->nested)
        return write_nested(&out, error);
    numbers theta = {0};
    const bool ok = (!map->grid.rings || as_xyz ||
                     ring_list_numbers(&theta, NULL, map->grid.rings,
                                       ring_precision(map->values.precision), error)) &&
                    write_rings(&out, &theta, error);
    numbers_destroy(&theta);
    return ok;
}

bool csv_write_map(FILE *stream, const sphere_map *map, const write_options *options,
                   failure *error)
{
    const any_field field = {HOLDS_MAP, .map = *map};
    return write_maps(stream, &(map_columns){&field, NULL, 1}, false, options, error);
}

bool xyz_write_map(FILE *stream, const sphere_map *map, const write_options *options,
                   failure *error)
{
    const any_field field = {HOLDS_MAP, .map = *map};
    return write_maps(stream, &(map_columns){&field, NULL, 1}, true, options, error);
}

bool csv_write_maps(FILE *stream, const any_field *maps, const field_label *labels, size_t count,
                    const write_options *options, failure *error)
{
    return write_maps(stream, &(map_columns){maps, labels, count}, false, options, error);
}

bool xyz_write_maps(FILE *stream, const any_field *maps, const field_label *labels, size_t count,
                    const write_options *options, failure *error)
{
    return write_maps(stream, &(map_columns){maps, labels, count}, true, options, error);
}
