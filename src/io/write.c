/* Choosing an output's format and handing it to its writer: see files.h. */
#include "io/formats/format.h"

#include "io/stream/output.h"

#include <string.h>
#include <strings.h>

static const write_options DEFAULTS = {0};

static file_format format_by_name(const char *path)
{
    static const struct {
        const char *extension;
        file_format format;
    } known[] = {{".npy", FORMAT_NPY},        {".fits", FORMAT_FITS},  {".fit", FORMAT_FITS},
                 {".xyz", FORMAT_XYZ},        {".sh", FORMAT_SHTOOLS}, {".gfc", FORMAT_ICGEM},
                 {".shtools", FORMAT_SHTOOLS}};
    static const char *const foreign[] = {".bz2",  ".gz",  ".h5",      ".hdf5", ".json", ".mat",
                                          ".nc",   ".npz", ".parquet", ".pdf",  ".png",  ".svg",
                                          ".xlsx", ".xz",  ".zip",     ".zst"};
    const char *extension = path ? strrchr(path, '.') : NULL;
    for (size_t i = 0; extension && i < sizeof known / sizeof *known; i++)
        if (!strcasecmp(extension, known[i].extension))
            return known[i].format;
    for (size_t i = 0; extension && i < sizeof foreign / sizeof *foreign; i++)
        if (!strcasecmp(extension, foreign[i]))
            return FORMAT_FOREIGN;
    return FORMAT_CSV;
}

bool file_output_format(file_format *format, const char *path, file_content content,
                        const write_options *options, failure *error)
{
    *format = options->format == FORMAT_BY_NAME ? format_by_name(path) : options->format;
    if (*format == FORMAT_FOREIGN || (content == HOLDS_OTHER && *format != FORMAT_CSV))
        return FAIL_USAGE(error, "this command does not write a file such as '%s'; try .csv", path);
    if (*format == FORMAT_ICGEM)
        return FAIL_USAGE(error, "ICGEM files are only read; --format shtools writes l m C S");
    if (content == HOLDS_MAP && *format != FORMAT_CSV && *format != FORMAT_NPY &&
        *format != FORMAT_XYZ)
        return FAIL_USAGE(error, "a map is written as csv, npy or xyz");
    if (content == HOLDS_COEFFICIENTS && *format == FORMAT_XYZ)
        return FAIL_USAGE(error, "coefficients are written as csv, npy, s2fft, shtools or fits; "
                                 "spinsht inverse makes a map of them");
    return *format != FORMAT_SHTOOLS || options->convention.norm != NORM_UNSET ||
           FAIL_USAGE(error, "an l m C S table needs its normalisation: give --norm " NORM_NAMES);
}

/* Points `values` at doubles, which `copy` holds if they were not. */
static bool as_doubles(numbers *values, numbers *copy, failure *error)
{
    if (values->precision == PRECISION_DOUBLE)
        return true;
    if (precision_bits(values->precision) > precision_bits(PRECISION_DOUBLE))
        error_warn(error, "this format holds doubles, so values of %s are rounded; CSV keeps them",
                   precision_phrase(values->precision).text);
    if (!numbers_convert(copy, values, values->is_complex, PRECISION_DOUBLE, error))
        return false;
    *values = *copy;
    return true;
}

static void warn_of_lost_spin(int spin, failure *error)
{
    if (spin != 0)
        error_warn(error, "an array does not keep its spin: read it with --spin %d", spin);
}

static bool write_coefficients(FILE *stream, coefficients flm, file_format format,
                               const write_options *options, failure *error)
{
    if (format == FORMAT_SHTOOLS)
        return shtools_write(stream, &flm, options->convention, error);
    numbers copy = {0};
    bool ok = format == FORMAT_CSV || as_doubles(&flm.values, &copy, error);
    if (format == FORMAT_CSV)
        csv_write_coefficients(stream, &flm, &options->origin);
    else if (format == FORMAT_FITS)
        ok = ok && fits_write(stream, &flm, error);
    else if (ok)
        npy_write_coefficients(stream, &flm, format == FORMAT_S2FFT);
    if (ok && (format == FORMAT_NPY || format == FORMAT_S2FFT))
        warn_of_lost_spin(flm.spin, error);
    numbers_destroy(&copy);
    return ok;
}

bool coefficients_save(const char *path, const coefficients *flm, const write_options *options,
                       failure *error)
{
    options = options ? options : &DEFAULTS;
    file_format format = FORMAT_CSV;
    output file;
    return file_output_format(&format, path, HOLDS_COEFFICIENTS, options, error) &&
           output_open(&file, path, error) &&
           output_close(&file, write_coefficients(file.stream, *flm, format, options, error),
                        error);
}

static bool write_map(FILE *stream, sphere_map map, file_format format, const provenance *origin,
                      failure *error)
{
    if (format != FORMAT_NPY)
        return csv_write_map(stream, &map, format == FORMAT_XYZ, origin, error);
    numbers copy = {0};
    if (!as_doubles(&map.values, &copy, error))
        return false;
    if (*map.grid.phi0)
        error_warn(error, "an array does not keep its grid: read it with --grid %s --phi0 %.80s",
                   spinsht_grid_name(map.grid.kind), map.grid.phi0);
    warn_of_lost_spin(map.spin, error);
    npy_write_map(stream, &map);
    numbers_destroy(&copy);
    return true;
}

bool map_save(const char *path, const sphere_map *map, const write_options *options, failure *error)
{
    options = options ? options : &DEFAULTS;
    file_format format = FORMAT_CSV;
    output file;
    return file_output_format(&format, path, HOLDS_MAP, options, error) &&
           output_open(&file, path, error) &&
           output_close(&file, write_map(file.stream, *map, format, &options->origin, error),
                        error);
}
