#include "cli/commands.h"
#include "cli/field_file.h"

#include "base/decimal.h"
#include "field/operators.h"
#include "io/formats/spectrum.h"
#include "plot/field.h"

#include <math.h>
#include <stdlib.h>

enum {
    SMOOTH_RINGS = 361 /* of the grid that coefficients are drawn on */
};

static const option IMAGE = {"output", 'o', "FILE", "the picture, a .pdf, .png or .svg"};
static const option PROJECTION = {"projection", 0, PROJECTION_NAMES,
                                  "of a map (default mollweide); draws coefficients as a map"};
static const option PART = {"part", 0, SHOWN_NAMES, "of a map (default: re at spin 0, else abs)"};
static const option PALETTE = {
    "palette", 0, PALETTE_NAMES,
    "of a map (auto: diverging if it has both signs); relief breaks at 0"};
static const option RANGE = {"range", 0, "LOW,HIGH",
                             "of a map's colours (default: all its values)"};
static const option SKY = {"sky", 0, NULL, "draw a map with east to the left, as astronomers do"};
static const option SPECTRUM = {"spectrum", 0, NULL, "draw the power spectrum of coefficients"};
static const option TITLE = {"title", 0, "TEXT", "the title (default: the file's name)"};

static bool read_range(map_view *view, const char *text, failure *error)
{
    if (!text)
        return true;
    const size_t length = decimal_length(text);
    if (length > 0 && text[length] == ',' && decimal_valid(text + length + 1)) {
        view->low = strtod(text, NULL);
        view->high = strtod(text + length + 1, NULL);
    }
    return (view->low < view->high && isfinite(view->high - view->low)) ||
           FAIL_USAGE(error, "--range takes two rising numbers, such as -1,1, not '%.80s'", text);
}

static bool draw_map(field_plot *p, const sphere_map *map, const arguments *args, failure *error)
{
    int shape = PROJECTION_MOLLWEIDE, part = map->spin ? SHOWN_ABS : SHOWN_RE, palette = 0;
    if (!argument_choice(&shape, args, &PROJECTION, error) ||
        !argument_choice(&part, args, &PART, error) ||
        !argument_choice(&palette, args, &PALETTE, error))
        return false;
    map_view view = {.projection = (projection)shape,
                     .part = (shown_part)part,
                     .palette = palette ? argument(args, &PALETTE) : "auto",
                     .sky = argument(args, &SKY)};
    return read_range(&view, argument(args, &RANGE), error) && plot_map(p, map, view, error);
}

static bool asks_for_map(const arguments *args)
{
    return argument(args, &PROJECTION) || argument(args, &PART) || argument(args, &PALETTE) ||
           argument(args, &RANGE) || argument(args, &SKY);
}

static bool draw_as_map(field_plot *p, const coefficients *flm, const job *work, failure *error)
{
    const size_t least = (size_t)flm->lmax + 2;
    const size_t rings = least > SMOOTH_RINGS ? least : SMOOTH_RINGS;
    const map_grid grid = {.kind = SPINSHT_GRID_CC, .ntheta = rings, .nphi = 2 * rings - 2};
    transform t;
    sphere_map map = {0};
    const bool ok = transform_create(&t, flm->lmax, flm->spin, flm->values.precision, &grid,
                                     &work->engine, error) &&
                    transform_inverse(&map, &t, flm, error) && draw_map(p, &map, work->args, error);
    map_destroy(&map);
    transform_destroy(&t);
    return ok;
}

static bool draw_spectrum(field_plot *p, field_file *file, const job *work, failure *error)
{
    if (file->content == HOLDS_MAP)
        return FAIL_USAGE(error, "--spectrum needs coefficients: run spinsht forward on the map");
    spectra s = {0};
    const bool ok =
        (file->content == HOLDS_SPECTRUM ? spectrum_read(&s, &file->source, error)
                                         : field_file_read(file, &work->read, error) &&
                                               spectra_of_field(&s, &file->flm, error)) &&
        plot_spectra(p, &s, error);
    spectra_destroy(&s);
    return ok;
}

static bool draw(field_plot *p, field_file *file, const job *work, failure *error)
{
    const arguments *args = work->args;
    if (file->content == HOLDS_SPECTRUM || argument(args, &SPECTRUM))
        return draw_spectrum(p, file, work, error);
    if (!field_file_read(file, &work->read, error))
        return false;
    if (file->content == HOLDS_MAP)
        return draw_map(p, &file->map, args, error);
    if (asks_for_map(args))
        return draw_as_map(p, &file->flm, work, error);
    return plot_coefficients(p, &file->flm, error);
}

static bool run(const arguments *args, failure *error)
{
    job work;
    field_file file = {0};
    field_plot p = {.image = argument(args, &IMAGE), .title = argument(args, &TITLE)};
    bool ok = argument_required(args, &IMAGE, error) &&
              picture_possible(p.image, DATA_IMAGE_CSV, error) &&
              argument_excludes(args, &SPECTRUM, &PROJECTION, error) &&
              argument_excludes(args, &SPECTRUM, &RANGE, error) && job_begin(&work, args, error) &&
              field_file_open(&file, args->operands[0], args, error) &&
              field_file_check_options(&file, &work.read, error);
    if (!p.title)
        p.title = file.source.name;
    ok = ok && draw(&p, &file, &work, error);
    field_file_destroy(&file);
    /* Without gnuplot the command fails, but keeps its data and script. */
    return output_group_end(ok, error) && (p.drawn || FAIL(error, "there is no picture"));
}

const command PLOT_COMMAND = {
    .name = "plot",
    .usage = "FILE -o PICTURE",
    .min_operands = 1,
    .max_operands = 1,
    .summary = "draw a map, coefficient magnitudes or a spectrum",
    .description = "Draws what the file holds, with gnuplot. Beside earth.png it leaves the data, "
                   "earth.png.csv, and the script, earth.gp, which can be run again. Edit a copy, "
                   "since the next plot of that name replaces both.",
    .options = {&IMAGE, &PROJECTION, &PART, &PALETTE, &RANGE, &SKY, &SPECTRUM, &TITLE, &OPTION_LMAX,
                &OPTION_SPIN, &OPTION_PRECISION, &OPTION_KIND, OPTIONS_GRID, OPTIONS_TABLES,
                &OPTION_FILL, &OPTION_THREADS},
    .examples = {"spinsht plot data:earth-relief-1deg.xyz --palette relief -o earth.png",
                 "spinsht plot data:earth-topography.csv -o coefficients.png",
                 "spinsht plot data:earth-topography.csv --spectrum -o spectrum.svg"},
    .run = run,
};
