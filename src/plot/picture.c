#include "plot/picture.h"

#include "base/allocate.h"
#include "plot/gnuplot.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* The image's extension in lower case, or NULL if it is not a picture's. */
static const char *format_of(const char *image)
{
    static const char *const formats[] = {"pdf", "png", "svg"};
    const char *dot = strrchr(image, '.');
    for (size_t i = 0; dot && i < sizeof formats / sizeof *formats; i++)
        if (!strcasecmp(dot + 1, formats[i]))
            return formats[i];
    return NULL;
}

static bool check_name(const char *image, failure *error)
{
    return format_of(image) ||
           FAIL_USAGE(error, "the picture's name '%s' must end in .pdf, .png or .svg", image);
}

/* The image's name with its extension replaced. */
static char *sibling(const char *image, const char *extension, failure *error)
{
    return string_format(error, "%.*s.%s", (int)(strrchr(image, '.') - image), image, extension);
}

static char *data_path(const char *image, data_naming naming, failure *error)
{
    if (naming == DATA_IMAGE_CSV)
        return string_format(error, "%s.csv", image);
    return sibling(image, naming == DATA_STEM_CSV ? "csv" : "plot.csv", error);
}

bool picture_possible(const char *image, data_naming naming, failure *error)
{
    if (!image)
        return true;
    if (!check_name(image, error))
        return false;
    char *data = data_path(image, naming, error), *script = sibling(image, "gp", error);
    const bool ok = data && script && output_possible(image, error) &&
                    output_possible(data, error) && output_possible(script, error);
    free(data);
    free(script);
    return ok;
}

/* The script is run again in its own folder, so it names files by their last component. */
static void set_file(picture *p, const char *name, const char *path)
{
    const char *slash = strrchr(path, '/');
    (void)fprintf(p->script.stream, "%s = ", name);
    gnuplot_print_path(p->script.stream, slash ? slash + 1 : path);
    (void)fputc('\n', p->script.stream);
}

bool picture_begin(picture *p, const char *image, data_naming naming, failure *error)
{
    *p = (picture){.image = image, .format = format_of(image)};
    if (!check_name(image, error))
        return false;
    char *data = data_path(image, naming, error), *script = sibling(image, "gp", error);
    const bool ok = data && script && output_open(&p->data, data, error) &&
                    output_open(&p->script, script, error);
    if (ok) {
        (void)fputs("# To draw the picture again, run gnuplot on this file in its folder.\n",
                    p->script.stream);
        set_file(p, "image", image);
        set_file(p, "data", data);
        picture_text(p, "extension", p->format);
    }
    free(data);
    free(script);
    return ok || output_close(&p->data, false, error);
}

void picture_integer(picture *p, const char *name, long value)
{
    (void)fprintf(p->script.stream, "%s = %ld\n", name, value);
}

void picture_number(picture *p, const char *name, double value)
{
    if (isfinite(value))
        (void)fprintf(p->script.stream, "%s = %.7e\n", name, value);
    else
        (void)fprintf(p->script.stream, "%s = NaN\n", name);
}

void picture_text(picture *p, const char *name, const char *text)
{
    (void)fprintf(p->script.stream, "%s = ", name);
    gnuplot_print_text(p->script.stream, text, !strcmp(p->format, "svg"));
    (void)fputc('\n', p->script.stream);
}

FILE *picture_block_begin(picture *p, const char *name)
{
    (void)fprintf(p->script.stream, "$%s << END\n", name);
    return p->script.stream;
}

void picture_block_end(picture *p)
{
    (void)fputs("END\n", p->script.stream);
}

/* Where an open output can be read. */
static const char *current_path(const output *file)
{
    return file->temporary ? file->temporary : file->name;
}

static bool draw(picture *p, failure *error)
{
    output image;
    if (!output_flush(&p->data, error) || !output_flush(&p->script, error) ||
        !output_open(&image, p->image, error))
        return false;
    const gnuplot_outcome outcome =
        gnuplot_run(image.stream, current_path(&p->script), current_path(&p->data));
    p->drawn = output_close(&image, outcome == GNUPLOT_DREW, error);
    if (outcome == GNUPLOT_FAILED)
        return FAIL_AT(error, p->image, 0, "gnuplot failed to draw it");
    if (outcome == GNUPLOT_ABSENT && !p->quiet)
        error_warn(error,
                   "%s was not drawn, because gnuplot is not installed (Debian: gnuplot-nox); "
                   "its data and the script %s are written",
                   p->image, p->script.name);
    return p->drawn || outcome == GNUPLOT_ABSENT;
}

bool picture_end(picture *p, picture_script script, bool keep, failure *error)
{
    for (const char *const *line = script; *line; line++)
        (void)fprintf(p->script.stream, "%s%s\n", line == script ? "\n" : "", *line);
    keep = output_close(&p->data, keep && draw(p, error), error);
    return output_close(&p->script, keep, error);
}
