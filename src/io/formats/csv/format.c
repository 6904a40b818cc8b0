/* Telling from a table's header row what it holds. One without any is lon lat value. */
#include "io/formats/csv/csv.h"

#include "io/formats/models/shtools.h"

static file_content content_of(const column_layout *header)
{
    if (!header->width || columns_have_angles(header))
        return HOLDS_MAP;
    return columns_have(header, COLUMN_POWER) ? HOLDS_SPECTRUM : HOLDS_COEFFICIENTS;
}

static bool recognise(file_content *content, input *source, failure *error)
{
    table t;
    const bool ok = table_open(&t, source, error);
    *content = content_of(&t.header);
    table_close(&t);
    return ok;
}

/* Three bare columns may also be the l m C of a zonal model. */
static bool read_coefficient_table(coefficients *flm, table *t, reader *r, failure *error)
{
    const file_content content = content_of(&t->header);
    if (content == HOLDS_COEFFICIENTS)
        return csv_read_coefficients(flm, t, r, error);
    if (t->header_line)
        return FAIL_AT(error, t->name, t->header_line, "this is a %s, but coefficients are needed",
                       content == HOLDS_MAP ? "map" : "spectrum");
    if (r->options->convention.norm == NORM_UNSET)
        return FAIL_AT(error, t->name, t->first_row,
                       "coefficients need the header row l,m,re,im, or are l m C S with --norm");
    return SHTOOLS_FORMAT.read_coefficients(flm, r, error);
}

static bool read_coefficients(coefficients *flm, reader *r, failure *error)
{
    table t;
    const bool ok = reader_open_table(&t, r, error) && read_coefficient_table(flm, &t, r, error);
    table_close(&t);
    return ok;
}

static bool read_map(sphere_map *map, reader *r, failure *error)
{
    table t;
    const bool ok = reader_open_table(&t, r, error) &&
                    (content_of(&t.header) == HOLDS_MAP ||
                     FAIL_AT(error, t.name, t.header_line, "%s, but a map is needed",
                             content_of(&t.header) == HOLDS_SPECTRUM ? "this is a spectrum"
                                                                     : "these are coefficients")) &&
                    csv_read_map(map, &t, r, error);
    table_close(&t);
    return ok;
}

const file_format CSV_FORMAT = {
    .name = "csv",
    .title = "CSV",
    .recognise = recognise,
    .read_coefficients = read_coefficients,
    .read_map = read_map,
    .write_coefficients = csv_write_coefficients,
    .write_map = csv_write_map,
    .write_maps = csv_write_maps,
};

const file_format XYZ_FORMAT = {
    .name = "xyz",
    .title = "lon lat value",
    .extensions = ".xyz",
    .write_map = xyz_write_map,
    .write_maps = xyz_write_maps,
};
