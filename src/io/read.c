/* Handing a file to its format's reader: see files.h. */
#include "io/files.h"

#include "io/formats/fill.h"

static const read_options DEFAULTS = READ_OPTIONS_INIT;

void file_warn_of_unused(const read_options *options, options_used used, const char *name,
                         const failure *error)
{
    const real_convention given = options->convention;
    if (!used.convention && !options->convention_for_output &&
        (given.norm != NORM_UNSET || given.condon_shortley))
        error_warn(error, "%s is no l m C S table, so --norm and --condon-shortley do not apply",
                   name);
    if (!used.epoch && options->has_epoch)
        error_warn(error, "%s is no model that varies in time, so --epoch does not apply", name);
    if (!used.variable && options->variable)
        error_warn(error, "%s has no variable '%.80s', so --variable does not apply", name,
                   options->variable);
    if (!used.select && options->select)
        error_warn(error, "%s has no such times or levels, so --select does not apply", name);
}

static bool finish(numbers *values, const reader *r, failure *error)
{
    options_used *gathered = r->options->used;
    if (gathered)
        *gathered = (options_used){
            gathered->convention || r->used.convention, gathered->epoch || r->used.epoch,
            gathered->variable || r->used.variable, gathered->select || r->used.select};
    else
        file_warn_of_unused(r->options, r->used, r->source->name, error);
    return reader_round(values, r, error);
}

bool coefficients_read(coefficients *flm, input *source, const read_options *options,
                       failure *error)
{
    *flm = (coefficients){0};
    reader r = {.source = source, .options = options ? options : &DEFAULTS};
    const file_format *format = NULL;
    file_content content = HOLDS_OTHER;
    const bool ok =
        format_identify(&format, &content, source, error) &&
        (format->read_coefficients ||
         FAIL_AT(error, source->name, 0, "coefficients are needed, but %s files hold only maps",
                 format->title)) &&
        format->read_coefficients(flm, &r, error) && finish(&flm->values, &r, error) &&
        (numbers_finite(&flm->values) ||
         FAIL_AT(error, source->name, 0, "a coefficient is too large for %s",
                 precision_phrase(r.precision).text));
    if (!ok)
        coefficients_destroy(flm);
    return ok;
}

bool map_read(sphere_map *map, input *source, const read_options *options, failure *error)
{
    *map = (sphere_map){0};
    reader r = {.source = source, .options = options ? options : &DEFAULTS};
    const file_format *format = NULL;
    file_content content = HOLDS_OTHER;
    const bool ok =
        format_identify(&format, &content, source, error) &&
        (format->read_map ||
         FAIL_AT(error, source->name, 0,
                 "a map is needed, but %s files are read only as coefficients", format->title)) &&
        format->read_map(map, &r, error) && fill_check(map, &r, NULL, NULL, error) &&
        finish(&map->values, &r, error);
    if (!ok)
        map_destroy(map);
    return ok;
}

bool coefficients_load(coefficients *flm, const char *path, const read_options *options,
                       failure *error)
{
    *flm = (coefficients){0};
    input source;
    const bool ok =
        input_open(&source, path, error) && coefficients_read(flm, &source, options, error);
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
