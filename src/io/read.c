/* Recognising a file and handing it to its reader: see files.h. */
#include "io/formats/format.h"

#include "io/formats/npy/array.h"

#include <string.h>

enum {
    TELLING_ROWS = 4
};

static const read_options DEFAULTS = READ_OPTIONS_INIT;

/* FORMAT_CSV stands for any table here. */
static bool sniff(file_format *format, input *source, failure *error)
{
    static const struct {
        const char *magic, *what;
    } foreign[] = {{"\x1f\x8b", "compressed with gzip; unpack it first"},
                   {"\3757zXZ", "compressed with xz; unpack it first"},
                   {"BZh91AY", "compressed with bzip2; unpack it first"},
                   {"PK\3\4", "a zip archive (.npz, .xlsx); save one array as .npy, or CSV"},
                   {"\x89HDF", "HDF5 or netCDF; save the array as .npy, or lon lat value"},
                   {"CDF\1", "netCDF; save the array as .npy, or lon lat value"},
                   {"CDF\2", "netCDF; save the array as .npy, or lon lat value"}};
    char start[16] = "";
    input_rewind(source);
    input_read(start, sizeof start - 1, source, error);
    if (source->failed)
        return false;
    for (size_t i = 0; i < sizeof foreign / sizeof *foreign; i++)
        if (!strncmp(start, foreign[i].magic, strlen(foreign[i].magic)))
            return FAIL_AT(error, source->name, 0, "the file is %s", foreign[i].what);
    *format = !strncmp(start, NPY_MAGIC, strlen(NPY_MAGIC))       ? FORMAT_NPY
              : !strncmp(start, "SIMPLE  =", strlen("SIMPLE  =")) ? FORMAT_FITS
                                                                  : FORMAT_CSV;
    bool is_model = false;
    if (*format == FORMAT_CSV && !icgem_recognise(&is_model, source, error))
        return false;
    if (is_model)
        *format = FORMAT_ICGEM;
    return true;
}

/* Without a header, three columns are lon lat value and more are l m C S. */
static bool classify(file_format *format, file_content *content, table *t, failure *error)
{
    const column_layout *header = &t->header;
    size_t widest = 0;
    for (int i = 0; !header->width && i < TELLING_ROWS && table_next(t, error); i++)
        widest = t->count > widest ? t->count : widest;
    const bool is_map =
        header->width ? columns_have(header, COLUMN_PHI) && (columns_have(header, COLUMN_THETA) ||
                                                             columns_have(header, COLUMN_LATITUDE))
                      : widest <= 3;
    *content = is_map                               ? HOLDS_MAP
               : columns_have(header, COLUMN_POWER) ? HOLDS_SPECTRUM
                                                    : HOLDS_COEFFICIENTS;
    if (is_map)
        *format = columns_have(header, COLUMN_THETA) ? FORMAT_CSV : FORMAT_XYZ;
    else
        *format = !header->width || columns_have(header, COLUMN_C) ? FORMAT_SHTOOLS : FORMAT_CSV;
    return !t->failed && table_restart(t, error);
}

bool file_identify(file_format *format, file_content *content, input *source, failure *error)
{
    *content = HOLDS_COEFFICIENTS;
    if (!sniff(format, source, error))
        return false;
    if (*format != FORMAT_CSV)
        return *format != FORMAT_NPY || npy_identify(content, source, error);
    table t;
    const bool ok = table_open(&t, source, error) && classify(format, content, &t, error);
    table_close(&t);
    return ok;
}

static bool read_coefficient_table(coefficients *flm, table *t, reader *r, failure *error)
{
    file_format format = FORMAT_CSV;
    file_content content = HOLDS_COEFFICIENTS;
    if (!table_open(t, r->source, error) || !classify(&format, &content, t, error))
        return false;
    r->meta = t->meta;
    if (content != HOLDS_COEFFICIENTS && t->header_line)
        return FAIL_AT(error, t->name, t->header_line, "this is a %s, but coefficients are needed",
                       content == HOLDS_MAP ? "map" : "spectrum");
    if (content == HOLDS_MAP && r->options->convention.norm == NORM_UNSET)
        return FAIL_AT(error, t->name, t->first_row,
                       "coefficients need the header row l,m,re,im, or are l m C S with --norm");
    return format == FORMAT_CSV ? csv_read_coefficients(flm, t, r, error)
                                : shtools_read(flm, t, r, error);
}

bool coefficients_read(coefficients *flm, input *source, const read_options *options,
                       failure *error)
{
    *flm = (coefficients){0};
    reader r = {.source = source, .options = options ? options : &DEFAULTS};
    table t = {0};
    file_format format = FORMAT_CSV;
    const bool ok = sniff(&format, source, error) &&
                    (format == FORMAT_NPY     ? npy_read_coefficients(flm, &r, error)
                     : format == FORMAT_FITS  ? fits_read(flm, &r, error)
                     : format == FORMAT_ICGEM ? icgem_read(flm, &r, error)
                                              : read_coefficient_table(flm, &t, &r, error)) &&
                    reader_round(&flm->values, &r, error) &&
                    (numbers_finite(&flm->values) ||
                     FAIL_AT(error, source->name, 0, "a coefficient is too large for %s",
                             precision_phrase(r.precision).text));
    table_close(&t);
    if (!ok)
        coefficients_destroy(flm);
    return ok;
}

static bool read_map_table(sphere_map *map, table *t, reader *r, failure *error)
{
    file_format format = FORMAT_CSV;
    file_content content = HOLDS_MAP;
    if (!table_open(t, r->source, error) || !classify(&format, &content, t, error))
        return false;
    r->meta = t->meta;
    if (content != HOLDS_MAP && t->header_line)
        return FAIL_AT(error, t->name, t->header_line, "%s, but a map is needed",
                       content == HOLDS_SPECTRUM ? "this is a spectrum" : "these are coefficients");
    if (content != HOLDS_MAP)
        return FAIL_AT(error, t->name, t->first_row,
                       "a map needs the header row theta,phi,re,im, or just the three columns lon "
                       "lat value");
    return csv_read_map(map, t, r, error);
}

bool map_read(sphere_map *map, input *source, const read_options *options, failure *error)
{
    *map = (sphere_map){0};
    reader r = {.source = source, .options = options ? options : &DEFAULTS};
    table t = {0};
    file_format format = FORMAT_CSV;
    const bool ok = sniff(&format, source, error) &&
                    (format == FORMAT_NPY   ? npy_read_map(map, &r, error)
                     : format == FORMAT_CSV ? read_map_table(map, &t, &r, error)
                                            : FAIL_AT(error, source->name, 0,
                                                      "a map is needed, but FITS and ICGEM files "
                                                      "are read only as coefficients")) &&
                    reader_round(&map->values, &r, error);
    table_close(&t);
    if (!ok)
        map_destroy(map);
    return ok;
}

/* Options for other formats would be passed over in silence, as if they had been applied. */
static bool warn_of_unused(input *source, const read_options *options, failure *error)
{
    const bool has_convention =
        !options->convention_for_output &&
        (options->convention.norm != NORM_UNSET || options->convention.condon_shortley);
    if (!has_convention && !options->has_epoch)
        return true;
    file_format format = FORMAT_CSV;
    file_content content = HOLDS_COEFFICIENTS;
    if (!file_identify(&format, &content, source, error))
        return false;
    if (has_convention && format != FORMAT_SHTOOLS && format != FORMAT_ICGEM)
        error_warn(error, "%s is no l m C S table, so --norm and --condon-shortley do not apply",
                   source->name);
    if (options->has_epoch && format != FORMAT_ICGEM)
        error_warn(error, "%s is no ICGEM model, so --epoch does not apply", source->name);
    return true;
}

bool coefficients_load(coefficients *flm, const char *path, const read_options *options,
                       failure *error)
{
    *flm = (coefficients){0};
    input source;
    const bool ok = input_open(&source, path, error) &&
                    (!options || warn_of_unused(&source, options, error)) &&
                    coefficients_read(flm, &source, options, error);
    input_close(&source);
    return ok;
}

bool map_load(sphere_map *map, const char *path, const read_options *options, failure *error)
{
    *map = (sphere_map){0};
    input source;
    const bool ok = input_open(&source, path, error) && map_read(map, &source, options, error);
    input_close(&source);
    return ok;
}
