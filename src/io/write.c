/* Handing a field to its format's writer: see files.h. */
#include "io/files.h"

#include "io/stream/output.h"

static const write_options DEFAULTS = {0};

static bool check_format(const file_format *format, const char *path, file_content content,
                         const write_options *options, failure *error)
{
    if (!format)
        return FAIL_USAGE(error, "this command does not write a file such as '%s'; try .csv", path);
    if (!format_writes(format, HOLDS_EITHER))
        return FAIL_USAGE(error, "%s files are only read; --format shtools writes l m C S",
                          format->title);
    if (!format_writes(format, content))
        return content == HOLDS_MAP
                   ? FAIL_USAGE(error, "a map is written as %s", format_names(content).text)
                   : FAIL_USAGE(
                         error,
                         "coefficients are written as %s; spinsht inverse makes a map of them",
                         format_names(content).text);
    return !format->real_harmonics || options->convention.norm != NORM_UNSET ||
           FAIL_USAGE(error, "an l m C S table needs its normalisation: give --norm " NORM_NAMES);
}

const file_format *file_output_format(const char *path, file_content content,
                                      const write_options *options, failure *error)
{
    const file_format *format = format_for_output(options->format, path);
    return check_format(format, path, content, options, error) ? format : NULL;
}

/* Points `values` at doubles if the format needs them. `copy` then holds them. */
static bool round_for(const file_format *format, numbers *values, numbers *copy, failure *error)
{
    if (!format->doubles || values->precision == PRECISION_DOUBLE)
        return true;
    if (precision_bits(values->precision) > precision_bits(PRECISION_DOUBLE))
        error_warn(error, "this format holds doubles, so values of %s are rounded; CSV keeps them",
                   precision_phrase(values->precision).text);
    if (!numbers_convert(copy, values, values->is_complex, PRECISION_DOUBLE, error))
        return false;
    *values = *copy;
    return true;
}

bool coefficients_save(const char *path, const coefficients *flm, const write_options *options,
                       failure *error)
{
    options = options ? options : &DEFAULTS;
    const file_format *format = file_output_format(path, HOLDS_COEFFICIENTS, options, error);
    coefficients rounded = *flm;
    numbers copy = {0};
    output file;
    const bool ok =
        format && round_for(format, &rounded.values, &copy, error) &&
        output_open(&file, path, error) &&
        output_close(&file, format->write_coefficients(file.stream, &rounded, options, error),
                     error);
    numbers_destroy(&copy);
    return ok;
}

bool map_save(const char *path, const sphere_map *map, const write_options *options, failure *error)
{
    options = options ? options : &DEFAULTS;
    const file_format *format = file_output_format(path, HOLDS_MAP, options, error);
    sphere_map rounded = *map;
    numbers copy = {0};
    output file;
    const bool ok =
        format && round_for(format, &rounded.values, &copy, error) &&
        output_open(&file, path, error) &&
        output_close(&file, format->write_map(file.stream, &rounded, options, error), error);
    numbers_destroy(&copy);
    return ok;
}
