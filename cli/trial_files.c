#include "cli/trial_files.h"

#include "cli/field_file.h"
#include "io/formats/points.h"

/* Only the result may hold a NaN. */
static read_options options_for(const job *work, bool is_result, options_used *used)
{
    read_options options = work->read;
    options.keeps_missing = is_result;
    options.used = used;
    return options;
}

/* The spin is the coefficients', where they have been read and the file allows it. */
static bool read_grid(trial *t, field_file *file, read_options options, failure *error)
{
    options.lmax = UNSET;
    if (t->flm.values.count) {
        read_options like = options;
        like.spin = t->flm.spin;
        if (map_read(&t->map, &file->source, &like, &(failure){.warn = error->warn}))
            return true;
    }
    return map_read(&t->map, &file->source, &options, error);
}

static bool read_samples(trial *t, field_file *file, bool as_points, const read_options *options,
                         const arguments *args, failure *error)
{
    const table_layout layout = file->format == &CSV_FORMAT && !options->has_grid && !t->forward
                                    ? points_layout_of(&file->source)
                                    : LAYOUT_GRID;
    if (!as_points && layout != LAYOUT_POINTS) {
        const bool on_grid = read_grid(t, file, *options, error);
        if (on_grid || layout == LAYOUT_GRID)
            return on_grid;
    }
    const failure no_grid = *error;
    *error = (failure){.warn = error->warn};
    if (!points_read_samples(&t->points, &t->map, &file->source, argument(args, &OPTION_DEGREES),
                             error))
        return false;
    if (*no_grid.message)
        note(args, "spinsht: the table is judged at its own %zu points, since it is no map (%s)",
             t->map.values.count, no_grid.message);
    return true;
}

static bool open_as(field_file *file, file_content content, const char *path, const arguments *args,
                    failure *error)
{
    return field_file_open(file, path, args, error) &&
           (file->content == content || file->content == HOLDS_EITHER ||
            FAIL_AT(error, file->source.name, 0,
                    "%s needed here; verify takes COEFFS and then MAP, also with --forward",
                    content == HOLDS_MAP ? "a map is" : "coefficients are"));
}

/* Coefficients that cannot state their spin take the map's. */
static bool read_both(trial *t, field_file *flm, field_file *map, bool as_points, const job *work,
                      failure *error)
{
    options_used used = {0};
    read_options of_flm = options_for(work, t->forward, &used);
    const read_options of_map = options_for(work, !t->forward, &used);
    const bool map_first = flm->format->omits > map->format->omits && of_flm.spin == UNSET;
    if (map_first && !read_samples(t, map, as_points, &of_map, work->args, error))
        return false;
    if (map_first)
        of_flm.spin = t->map.spin;
    if (!coefficients_read(&t->flm, &flm->source, &of_flm, error) ||
        (!map_first && !read_samples(t, map, as_points, &of_map, work->args, error)))
        return false;
    file_warn_of_unused(&work->read, used, flm->source.name, error);
    if (t->map.spin != t->flm.spin && t->map.spin != 0)
        error_warn(error, "%s states spin %d, but is judged at the coefficients' spin, %d",
                   map->source.name, t->map.spin, t->flm.spin);
    t->map.spin = t->flm.spin;
    return !t->flm.spin || numbers_recast(&t->map.values, true, t->map.values.precision, error);
}

bool trial_read(trial *t, bool as_points, const job *work, failure *error)
{
    const arguments *args = work->args;
    if (!shared_one_input(args, error))
        return false;
    field_file flm = {0}, map = {.format = &CSV_FORMAT};
    const bool ok = open_as(&flm, HOLDS_COEFFICIENTS, args->operands[0], args, error) &&
                    (as_points ? input_open(&map.source, args->operands[1], error)
                               : open_as(&map, HOLDS_MAP, args->operands[1], args, error)) &&
                    read_both(t, &flm, &map, as_points, work, error);
    field_file_destroy(&flm);
    field_file_destroy(&map);
    return ok;
}
