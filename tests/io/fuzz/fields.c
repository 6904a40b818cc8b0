#include "tests/io/fuzz/fields.h"

#include "io/formats/colatitudes.h"
#include "io/formats/csv/csv.h"
#include "io/formats/points.h"
#include "io/formats/spectrum.h"
#include "tests/io/support.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    FUZZ_HEALPIX = 68 /* a choice that gives that grid */
};

/* A few bytes can ask for gigabytes, which would only slow the search. */
static bool admit_small(field_shape *shape, const void *context, failure *error)
{
    (void)context;
    return (shape->lmax <= 40 && shape->precision <= 1024) || FAIL(error, "too large to fuzz");
}

static read_options options_of(unsigned choice)
{
    read_options options = READ_OPTIONS_INIT;
    options.admit = admit_small;
    options.convention = (real_convention){(NORM_4PI + (choice & 3)) % 4, (choice & 7) == 7};
    options.convention_for_output = !(choice & 2);
    options.precision = choice & 4 ? 70 : choice & 128 ? PRECISION_DOUBLE : PRECISION_UNSET;
    options.lmax = choice & 8 ? 2 : UNSET;
    options.spin = (choice & 48) == 48 ? 2 : UNSET;
    options.has_epoch = choice & 16;
    options.epoch = 2010.5;
    options.has_grid = choice & 64;
    options.grid.kind = options.has_grid ? (spinsht_grid)(choice % 10) : SPINSHT_GRID_MCEWEN;
    options.nested = options.grid.kind == SPINSHT_GRID_HEALPIX && choice & 1;
    options.fill = (choice & 36) == 32 ? "0" : NULL;
    return options;
}

/* What was read must come back the same from CSV. */
static bool writes_back(const coefficients *flm, const sphere_map *map)
{
    failure error = {0};
    char *text = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&text, &size);
    if (flm)
        csv_write_coefficients(stream, flm, &(write_options){0}, &error);
    else
        csv_write_map(stream, map, &(write_options){0}, &error);
    (void)fclose(stream);
    coefficients flm_again = {0};
    sphere_map map_again = {0};
    input source;
    const bool same = input_open_memory(&source, "copy", text, size, &error) &&
                      (flm ? coefficients_read(&flm_again, &source, NULL, &error) &&
                                 same_numbers(&flm->values, &flm_again.values)
                           : map_read(&map_again, &source, NULL, &error) &&
                                 same_numbers(&map->values, &map_again.values) &&
                                 map_grid_same(&map->grid, &map_again.grid));
    input_close(&source);
    map_destroy(&map_again);
    coefficients_destroy(&flm_again);
    free(text);
    return same;
}

static fuzz_outcome read_field(input *source, bool as_map, unsigned choice, failure *error)
{
    const read_options options = options_of(choice);
    coefficients flm = {0};
    sphere_map map = {0};
    const bool read = as_map ? map_read(&map, source, &options, error)
                             : coefficients_read(&flm, source, &options, error);
    const bool checked =
        choice != FUZZ_ONLY_READ && (as_map ? map.values : flm.values).precision <= 1024;
    const bool sound = !read || !checked || writes_back(as_map ? NULL : &flm, &map);
    map_destroy(&map);
    coefficients_destroy(&flm);
    return !sound ? FUZZ_BROKEN : read ? FUZZ_ACCEPTED : FUZZ_REFUSED;
}

static fuzz_outcome read_rings(input *source, unsigned choice, failure *error)
{
    ring_list *rings = colatitudes_read(source, choice & 1, error);
    fuzz_outcome result = rings ? FUZZ_ACCEPTED : FUZZ_REFUSED;
    for (size_t t = 0; rings && t < ring_list_count(rings); t++)
        if (!(ring_list_thetas(rings)[t] >= 0 && ring_list_thetas(rings)[t] <= M_PI))
            result = FUZZ_BROKEN;
    ring_list_release(rings);
    return result;
}

static fuzz_outcome read_as(const char *parser, input *source, unsigned choice, failure *error)
{
    const file_format *format = NULL;
    file_content content = HOLDS_COEFFICIENTS;
    if (!strcmp(parser, "rings"))
        return read_rings(source, choice, error);
    if (!strcmp(parser, "healpix"))
        return read_field(source, true, choice ? choice : FUZZ_HEALPIX, error);
    if ((!strcmp(parser, "npy") || !strcmp(parser, "netcdf")) &&
        format_identify(&format, &content, source, error))
        return read_field(source, content == HOLDS_MAP || (content == HOLDS_EITHER && choice & 64),
                          choice, error);
    const bool is_points = !strcmp(parser, "points");
    if (!is_points && strcmp(parser, "spectrum") != 0)
        return read_field(source, !strcmp(parser, "map"), choice, error);
    sphere_points points = {0};
    spectra cl = {0};
    const bool read = is_points ? points_read(&points, source, choice & 4 ? 70 : PRECISION_DOUBLE,
                                              choice & 1, error)
                                : spectrum_read(&cl, source, error);
    const bool sound = !read || (numbers_finite(&points.theta) && numbers_finite(&points.phi) &&
                                 numbers_finite(cl.columns));
    points_destroy(&points);
    spectra_destroy(&cl);
    return !sound ? FUZZ_BROKEN : read ? FUZZ_ACCEPTED : FUZZ_REFUSED;
}

fuzz_outcome fuzz_reader(const char *parser, const void *bytes, size_t size, unsigned choice)
{
    failure error = {0};
    input source;
    const fuzz_outcome result = input_open_memory(&source, parser, bytes, size, &error)
                                    ? read_as(parser, &source, choice, &error)
                                    : FUZZ_REFUSED;
    input_close(&source);
    return result == FUZZ_REFUSED && !*error.message ? FUZZ_BROKEN : result;
}
