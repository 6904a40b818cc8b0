/* Maps as theta,phi,re,im or as lon lat value. */
#include "io/formats/csv/csv.h"

#include "base/allocate.h"
#include "base/double_text.h"
#include "io/text/pieces.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Each angle is formatted once. Angles only identify the grid, so double's digits will do. */
typedef struct {
    char text[DOUBLE_TEXT_ROOM];
    size_t length;
} label;

static label label_of(double angle, bool as_xyz)
{
    label result = {"", 0};
    result.length = as_xyz ? (size_t)snprintf(result.text, sizeof result.text, "%.14g", angle)
                           : (size_t)(double_append(result.text, angle) - result.text);
    return result;
}

/* One map, or several real ones on one grid, which then have labels. */
typedef struct {
    const any_field *fields;
    const field_label *labels;
    size_t count;
    const numbers *radii; /* of the one map, or NULL */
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
    (void)fputs(maps->radii ? ",rad\n" : "\n", stream);
}

typedef struct {
    const map_columns *maps;
    const map_grid *grid;
    bool as_xyz;
    label *columns;    /* if all rings share them */
    numbers own_theta; /* a user's own colatitudes define the grid, so they get more digits */
    size_t *nested;    /* the pixels, if they go in that order */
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

static char *append_label(char *to, const label *angle)
{
    memcpy(to, angle->text, sizeof angle->text);
    return to + angle->length;
}

static char *append_values(char *to, const table_output *out, size_t sample)
{
    for (size_t i = 0; i < out->maps->count; i++)
        to = numbers_append(to, &out->maps->fields[i].map.values, sample, out->as_xyz ? ' ' : ',');
    if (out->maps->radii)
        to = radius_append(to, out->maps->radii, sample);
    *to++ = '\n';
    return to;
}

static char *append_row(char *to, const table_output *out, const label *ring, const label *column,
                        size_t sample)
{
    to = append_label(to, out->as_xyz ? column : ring);
    *to++ = out->as_xyz ? ' ' : ',';
    return append_values(append_label(to, out->as_xyz ? ring : column), out, sample);
}

/* The first row's colatitude is copied to the others. */
static char *format_own_ring(char *to, size_t t, const void *context)
{
    const table_output *out = context;
    const char *theta = to;
    const size_t length = (size_t)(numbers_append(to, &out->own_theta, t, ',') - to) - 1;
    memmove(to, to + 1, length);
    for (size_t p = 0; p < out->grid->nphi; p++) {
        to = (char *)memmove(to, theta, length) + length;
        *to++ = ',';
        to = append_values(append_label(to, out->columns + p), out, t * out->grid->nphi + p);
    }
    return to;
}

static char *format_ring(char *to, size_t t, const void *context)
{
    const table_output *out = context;
    const map_ring ring = map_grid_ring(out->grid, t);
    const label theta = ring_label(out, t);
    for (size_t p = 0; p < ring.length; p++) {
        const label column = out->columns ? out->columns[p] : column_label(out, ring, p);
        to = append_row(to, out, &theta, &column, ring.first + p);
    }
    return to;
}

/* There are 3 nside pieces, of 4 nside pixels. */
static char *format_nested(char *to, size_t index, const void *context)
{
    const table_output *out = context;
    const size_t *pixels = out->nested + index * out->grid->nphi;
    for (size_t i = 0; i < out->grid->nphi; i++) {
        const size_t t = map_grid_ring_of(out->grid, pixels[i]);
        const map_ring ring = map_grid_ring(out->grid, t);
        const label theta = ring_label(out, t),
                    phi = column_label(out, ring, pixels[i] - ring.first);
        to = append_row(to, out, &theta, &phi, pixels[i]);
    }
    return to;
}

static bool prepare(table_output *out, bool nested, failure *error)
{
    const map_grid *grid = out->grid;
    if (nested)
        return (out->nested = map_grid_nested_order(grid, error)) != NULL;
    if (map_grid_nside(grid))
        return true;
    out->columns = memory_allocate(grid->nphi, sizeof *out->columns, "the longitudes", error);
    for (size_t p = 0; out->columns && p < grid->nphi; p++)
        out->columns[p] = column_label(out, map_grid_ring(grid, 0), p);
    const mpfr_prec_t precision = ring_precision(out->maps->fields->map.values.precision);
    return out->columns &&
           (!grid->rings || out->as_xyz ||
            ring_list_numbers(&out->own_theta, NULL, grid->rings, precision, error));
}

static bool write_maps(FILE *stream, const map_columns *maps, bool as_xyz,
                       const write_options *options, failure *error)
{
    const sphere_map *map = &maps->fields->map;
    table_output out = {maps, &map->grid, .as_xyz = as_xyz};
    write_header(stream, maps, as_xyz, &options->origin);
    bool ok = prepare(&out, options->nested, error);
    if (ok) {
        const bool own = out.own_theta.data != NULL;
        const size_t row = 2 * sizeof(label) + (own ? numbers_room(&out.own_theta) : 0) +
                           maps->count * numbers_room(&map->values) + RADIUS_ROOM;
        const text_pieces pieces = {out.nested ? 3 * map_grid_nside(&map->grid) : map->grid.ntheta,
                                    map->grid.nphi * row,
                                    out.nested ? format_nested
                                    : own      ? format_own_ring
                                               : format_ring,
                                    &out};
        ok = pieces_write(stream, &pieces, own ? 1 : csv_threads(&map->values, options), error);
    }
    free(out.columns);
    free(out.nested);
    numbers_destroy(&out.own_theta);
    return ok;
}

bool csv_write_map(FILE *stream, const sphere_map *map, const write_options *options,
                   failure *error)
{
    const any_field field = {HOLDS_MAP, .map = *map};
    return write_maps(stream, &(map_columns){&field, NULL, 1, options->radii}, false, options,
                      error);
}

bool xyz_write_map(FILE *stream, const sphere_map *map, const write_options *options,
                   failure *error)
{
    const any_field field = {HOLDS_MAP, .map = *map};
    return write_maps(stream, &(map_columns){&field, NULL, 1, NULL}, true, options, error);
}

bool csv_write_maps(FILE *stream, const any_field *maps, const field_label *labels, size_t count,
                    const write_options *options, failure *error)
{
    return write_maps(stream, &(map_columns){maps, labels, count, NULL}, false, options, error);
}

bool xyz_write_maps(FILE *stream, const any_field *maps, const field_label *labels, size_t count,
                    const write_options *options, failure *error)
{
    return write_maps(stream, &(map_columns){maps, labels, count, NULL}, true, options, error);
}
