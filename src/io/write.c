/* Handing fields to their format's writer: see files.h and stack.h. */
#include "io/stack.h"

static const write_options DEFAULTS = {0};

static bool check_format(const file_format *format, const char *path, file_content content,
                         const write_options *options, failure *error)
{
    if (!format)
        return FAIL_USAGE(error, "this command does not write a file such as '%s'; try .csv", path);
    if (options->radii && format != &CSV_FORMAT)
        return FAIL_USAGE(error, "%s files have no room for the radii of --certify; write CSV",
                          format->title);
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
    if (format == &NETCDF_FORMAT)
        return netcdf_available(path, error);
    return !format->real_harmonics || options->convention.norm != NORM_UNSET ||
           FAIL_USAGE(error, "an l m C S table needs its normalisation: give --norm " NORM_NAMES);
}

const file_format *file_output_format(const char *path, file_content content,
                                      const write_options *options, failure *error)
{
    const file_format *format = format_for_output(options->format, path);
    return check_format(format, path, content, options, error) ? format : NULL;
}

bool stack_writer_begin(stack_writer *w, file_content content, failure *error)
{
    static const field_label unlabelled = {0};
    if (!w->labels) {
        w->labels = w->like ? &w->like->label : &unlabelled;
        w->label_count = 1;
    }
    w->options.stack = w->like ? &w->like->shape : NULL;
    w->format = file_output_format(w->path, content, &w->options, error);
    if (!w->format || w->format->stacks)
        return w->format;
    if (w->label_count > 1 && !w->format->write_maps)
        return FAIL_USAGE(error, "%s files hold one map; write NetCDF or CSV, or give --only",
                          w->format->title);
    return !w->like ||
           stack_shape_is_single(&w->like->shape, w->like->r.source->name,
                                 ", or write them all as NetCDF with -o FILE.nc", error);
}

static bool write_field(stack_writer *w, size_t label, const any_field *field, failure *error)
{
    if (w->format != &NETCDF_FORMAT)
        return field->content == HOLDS_MAP
                   ? w->format->write_map(w->file.stream, &field->map, &w->options, error)
                   : w->format->write_coefficients(w->file.stream, &field->flm, &w->options, error);
    return (w->netcdf || netcdf_create(&w->netcdf, &w->file, w->like ? w->like->netcdf : NULL,
                                       field, w->labels, w->label_count, &w->options, error)) &&
           netcdf_write(w->netcdf, label, w->written, field, error);
}

/* A table's rows have their coordinates, so its writer finds the order itself. */
static bool write_ordered(stack_writer *w, size_t label, const any_field *field, failure *error)
{
    if (!w->options.nested || field->content != HOLDS_MAP || w->format->write_maps)
        return write_field(w, label, field, error);
    any_field nested = *field;
    const bool ok = map_reorder(&nested.map.values, &field->map, true, error) &&
                    write_field(w, label, &nested, error);
    numbers_destroy(&nested.map.values);
    return ok;
}

/* Hands the writer a copy in double if its format holds no more. */
static bool write_rounded(stack_writer *w, size_t label, const any_field *field, failure *error)
{
    any_field rounded = *field;
    numbers *values = field->content == HOLDS_MAP ? &rounded.map.values : &rounded.flm.values;
    if (!w->format->doubles || values->precision == PRECISION_DOUBLE)
        return write_ordered(w, label, field, error);
    if (w->written + label == 0 &&
        precision_bits(values->precision) > precision_bits(PRECISION_DOUBLE))
        error_warn(error, "this format holds doubles, so values of %s are rounded; CSV keeps them",
                   precision_phrase(values->precision).text);
    const numbers exact = *values;
    const bool ok = numbers_convert(values, &exact, exact.is_complex, PRECISION_DOUBLE, error) &&
                    write_ordered(w, label, &rounded, error);
    numbers_destroy(values);
    return ok;
}

bool stack_write(stack_writer *w, const any_field *results, failure *error)
{
    bool ok = w->file.stream || output_open(&w->file, w->path, error);
    if (w->label_count > 1 && w->format->write_maps)
        ok = ok && w->format->write_maps(w->file.stream, results, w->labels, w->label_count,
                                         &w->options, error);
    else
        for (size_t i = 0; ok && i < w->label_count; i++)
            ok = write_rounded(w, i, &results[i], error);
    w->written++;
    return ok;
}

bool stack_writer_end(stack_writer *w, bool keep, failure *error)
{
    if (w->netcdf)
        keep = netcdf_finish(w->netcdf, keep, error);
    w->netcdf = NULL;
    return w->file.stream ? output_close_packed(&w->file, keep, error) : keep;
}

static bool save(const char *path, const any_field *field, const write_options *options,
                 failure *error)
{
    stack_writer w = {.path = path, .options = options ? *options : DEFAULTS};
    const bool ok = stack_writer_begin(&w, field->content, error) &&
                    output_open(&w.file, path, error) && write_rounded(&w, 0, field, error);
    return stack_writer_end(&w, ok, error);
}

bool coefficients_save(const char *path, const coefficients *flm, const write_options *options,
                       failure *error)
{
    return save(path, &(any_field){HOLDS_COEFFICIENTS, .flm = *flm}, options, error);
}

bool map_save(const char *path, const sphere_map *map, const write_options *options, failure *error)
{
    return save(path, &(any_field){HOLDS_MAP, .map = *map}, options, error);
}
