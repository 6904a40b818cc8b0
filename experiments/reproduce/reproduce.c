#include "experiments/reproduce/reproduce.h"

#include "base/allocate.h"
#include "experiments/reproduce/figure.h"
#include "io/text/header.h"
#include "plot/figure.h"

#include <stdlib.h>

static const exhibit *const EXHIBITS[] = {
    &EARTH_EXHIBIT,        &TIMING_EXHIBIT,    &ERRORS_EXHIBIT,
    &COEFFICIENTS_EXHIBIT, &MATRIX_EXHIBIT,    &METHODS_EXHIBIT,
    &PRECISION_EXHIBIT,    &CONDITION_EXHIBIT, &INVERSE_EXHIBIT};

enum {
    COUNT = sizeof EXHIBITS / sizeof EXHIBITS[0],
    FROM_PAPER = 5,
    PAPER_TRIALS = 5,
    SEED = 1
};

static sheet blank_sheet(const reproduction *settings)
{
    const spinsht_options engine = {.size = sizeof engine, .threads = settings->threads};
    return (sheet){.lmax = settings->lmax,
                   .setup = {.trials = PAPER_TRIALS, .seed = SEED, .real = true, .engine = engine}};
}

static bool write_table(sheet *s, const char *path, const exhibit *e, const char *command,
                        failure *error)
{
    output file;
    if (!output_open(&file, path, error))
        return false;
    s->table = file.stream;
    header_format(s->table, "figure");
    header_value(s->table, "figure", "%s", e->name);
    header_provenance(s->table, &(provenance){.command = command, .seed = &s->setup.seed});
    return output_close(&file, e->compute(s, error), error);
}

/* A missing gnuplot is for the caller to report, once. */
static bool draw(bool *drawn, const char *image, const char *table, const exhibit *e,
                 const sheet *s, failure *error)
{
    gnuplot plot;
    if (!figure_begin(&plot, image, s->width, s->height, error))
        return false;
    (void)fputs("data = ", plot.stream);
    gnuplot_file(plot.stream, table);
    (void)fprintf(plot.stream, "\nlmax = %d\nwidth = %d.0\nheight = %d.0\n%s%s", s->lmax, s->width,
                  s->height, s->variables, e->script);
    void (*const warn)(const char *) = error->warn;
    error->warn = NULL;
    const bool ok = gnuplot_finish(&plot, error);
    error->warn = warn;
    *drawn = *drawn && plot.drawn;
    return ok;
}

static bool make(bool *drawn, const exhibit *e, const reproduction *settings, failure *error)
{
    char *table = string_format(error, "%s/%s.csv", settings->folder, e->name);
    char *image = string_format(error, "%s/%s.%s", settings->folder, e->name, settings->extension);
    sheet s = blank_sheet(settings);
    s.width = e->width;
    s.height = e->height;
    const bool ok = table && image && write_table(&s, table, e, settings->command, error) &&
                    draw(drawn, image, table, e, &s, error);
    free(table);
    free(image);
    return ok;
}

/* The paper's table of Δ is the largest thing in any figure. */
static bool check_memory(const reproduction *settings, failure *error)
{
    const trip_setup setup = as_in_paper(blank_sheet(settings).setup);
    const trip_case largest = {settings->lmax, 0, PRECISION_DOUBLE, PRECISION_UNSET,
                               SPINSHT_METHOD_TRIANGULAR};
    return trip_feasible(&largest, &setup, error);
}

bool reproduce(const reproduction *settings, failure *error)
{
    bool drawn = true;
    if (!check_memory(settings, error) || !output_folder(settings->folder, error))
        return false;
    for (size_t i = 0; i < COUNT; i++) {
        if (settings->announce)
            settings->announce(EXHIBITS[i]->name, i + 1, COUNT);
        if (!make(&drawn, EXHIBITS[i], settings, error))
            return false;
    }
    if (!drawn)
        error_warn(error,
                   "the pictures were not drawn, because gnuplot is not installed (Debian: "
                   "gnuplot-nox); their data and scripts are in %s",
                   settings->folder);
    return exhibits_index(settings, EXHIBITS, COUNT, FROM_PAPER, drawn, error);
}
