#include "cli/field_file.h"

const option OPTION_KIND = {"kind", 0, "coefficients|map", "what a two-dimensional array holds"};

bool field_file_open(field_file *file, const char *path, const arguments *args, failure *error)
{
    int kind = HOLDS_EITHER;
    if (!argument_choice(&kind, args, &OPTION_KIND, error) ||
        !input_open(&file->source, path, error) ||
        !format_identify(&file->format, &file->content, &file->source, error))
        return false;
    if (kind != HOLDS_EITHER)
        file->content = (file_content)kind;
    else if (file->content == HOLDS_EITHER && (argument(args, &OPTION_GRID) || args->rings))
        file->content = HOLDS_MAP;
    return true;
}

static bool describes_grid(const read_options *options)
{
    return options->has_grid || options->grid.ntheta || options->grid.nphi || *options->grid.phi0;
}

bool field_file_check_options(const field_file *file, const read_options *options, failure *error)
{
    return file->content == HOLDS_MAP || !describes_grid(options) ||
           FAIL_USAGE(
               error,
               "a grid is given, but %s holds no map; spinsht inverse makes one of coefficients",
               file->source.name);
}

bool field_file_is_settled(const field_file *file, failure *error)
{
    return file->content != HOLDS_EITHER ||
           FAIL_USAGE(error,
                      "%s: an array of (L+1) x (2L+1) may be s2fft's coefficients or a map: "
                      "give --kind coefficients, or --grid",
                      file->source.name);
}

bool field_file_read(field_file *file, const read_options *options, failure *error)
{
    if (!field_file_is_settled(file, error))
        return false;
    map_destroy(&file->map);
    coefficients_destroy(&file->flm);
    return file->content == HOLDS_MAP
               ? map_read(&file->map, &file->source, options, error)
               : coefficients_read(&file->flm, &file->source, options, error);
}

const numbers *field_file_values(const field_file *file)
{
    return file->content == HOLDS_MAP ? &file->map.values : &file->flm.values;
}

void field_file_destroy(field_file *file)
{
    map_destroy(&file->map);
    coefficients_destroy(&file->flm);
    input_close(&file->source);
}
