/* Handing a file to its format's reader: see files.h and stack.h. */
#include "io/stack.h"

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

bool stack_open(field_stack *stack, input *source, file_content content,
                const read_options *options, failure *error)
{
    *stack = (field_stack){
        .shape.count = 1, .content = content, .options = options ? *options : DEFAULTS};
    stack->r = (reader){.source = source, .options = &stack->options};
    file_content found = HOLDS_OTHER;
    if (!format_identify(&stack->format, &found, source, error))
        return false;
    const file_format *format = stack->format;
    if (format == &NETCDF_FORMAT)
        return netcdf_open(&stack->netcdf, &stack->shape, &stack->label, content, &stack->r, error);
    if (format->read_shape && !format->read_shape(&stack->shape, &stack->r, error))
        return false;
    if (content == HOLDS_MAP)
        return format->read_map ||
               FAIL_AT(error, source->name, 0,
                       "a map is needed, but %s files are read only as coefficients",
                       format->title);
    return format->read_coefficients ||
           FAIL_AT(error, source->name, 0, "coefficients are needed, but %s files hold only maps",
                   format->title);
}

void stack_close(field_stack *stack)
{
    netcdf_close(stack->netcdf);
    stack->netcdf = NULL;
}

static bool read_values(any_field *field, field_stack *stack, size_t k, failure *error)
{
    if (stack->netcdf)
        return netcdf_read(field, stack->netcdf, k, &stack->r, error);
    return field->content == HOLDS_MAP
               ? stack->format->read_map(&field->map, &stack->r, error)
               : stack->format->read_coefficients(&field->flm, &stack->r, error);
}

static bool put_in_ring_order(sphere_map *map, const reader *r, failure *error)
{
    numbers ordered;
    failure cause = {0};
    if (!map_reorder(&ordered, map, false, &cause))
        return FAIL_AT(error, r->source->name, 0, "%s", cause.message);
    numbers_destroy(&map->values);
    map->values = ordered;
    return true;
}

static bool finish_field(any_field *field, reader *r, failure *error)
{
    if (field->content == HOLDS_MAP)
        return fill_check(&field->map, r, NULL, NULL, error) &&
               (!r->nested || put_in_ring_order(&field->map, r, error)) &&
               finish(&field->map.values, r, error);
    return finish(&field->flm.values, r, error) &&
           (r->options->keeps_missing || numbers_finite(&field->flm.values) ||
            FAIL_AT(error, r->source->name, 0, "a coefficient is too large for %s",
                    precision_phrase(r->precision).text));
}

bool stack_read(any_field *field, field_stack *stack, size_t k, failure *error)
{
    *field = (any_field){.content = stack->content};
    stack->r.fill_checked = false;
    if (!read_values(field, stack, k, error) || !finish_field(field, &stack->r, error)) {
        any_field_destroy(field);
        return false;
    }
    stack->options.admit = NULL;
    stack->options.analysed = false;
    stack->options.precision = stack->r.precision;
    stack->options.used = &stack->used_again;
    return true;
}

bool stack_check_pair(const field_stack *a, const field_stack *b, failure *error)
{
    const char *first = a->r.source->name, *second = b->r.source->name;
    if (!stack_shape_same(&a->shape, &b->shape))
        return FAIL(
            error,
            "the %zu fields from %s and the %zu from %s are not over the same times and levels",
            a->shape.count, first, b->shape.count, second);
    if (a->netcdf && b->netcdf && !netcdf_same_coordinates(a->netcdf, b->netcdf))
        error_warn(error, "%s and %s state different times or levels; the first's are kept", first,
                   second);
    return true;
}

static bool read_single(any_field *field, input *source, const read_options *options,
                        failure *error)
{
    field_stack stack;
    const bool ok = stack_open(&stack, source, field->content, options, error) &&
                    stack_shape_is_single(&stack.shape, source->name, "", error) &&
                    stack_read(field, &stack, 0, error);
    stack_close(&stack);
    return ok;
}

bool coefficients_read(coefficients *flm, input *source, const read_options *options,
                       failure *error)
{
    any_field field = {.content = HOLDS_COEFFICIENTS};
    const bool ok = read_single(&field, source, options, error);
    *flm = field.flm;
    return ok;
}

bool map_read(sphere_map *map, input *source, const read_options *options, failure *error)
{
    any_field field = {.content = HOLDS_MAP};
    const bool ok = read_single(&field, source, options, error);
    *map = field.map;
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
