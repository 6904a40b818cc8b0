#include "experiments/reproduce/reproduce.h"

#include "base/allocate.h"
#include "experiments/reproduce/figure.h"
#include "io/text/header.h"

#include <stdlib.h>

static const figure *const FIGURES[] = {&EARTH_FIGURE,        &TIMING_FIGURE,    &ERRORS_FIGURE,
                                        &COEFFICIENTS_FIGURE, &MATRIX_FIGURE,    &METHODS_FIGURE,
                                        &PRECISION_FIGURE,    &CONDITION_FIGURE, &ROWS_FIGURE,
                                        &RATE_FIGURE,         &BOUNDS_FIGURE,    &INVERSE_FIGURE};

enum {
    COUNT = sizeof FIGURES / sizeof FIGURES[0],
    FROM_PAPER = 5,
    PAPER_TRIALS = 5,
    SEED = 1
};

static figure_job new_job(const reproduction *settings)
{
    const spinsht_options engine = {.size = sizeof engine, .threads = settings->threads};
    return (figure_job){
        .lmax = settings->lmax,
        .setup = {.trials = PAPER_TRIALS, .seed = SEED, .real = true, .engine = engine}};
}

static bool make_figure(bool *drawn, const figure *f, const reproduction *settings, failure *error)
{
    char *image = string_format(error, "%s/%s.%s", settings->folder, f->name, settings->extension);
    figure_job job = new_job(settings);
    bool ok = image && picture_begin(&job.picture, image, DATA_STEM_CSV, error);
    if (ok) {
        job.picture.quiet = true; /* a missing gnuplot is reported once, at the end */
        job.table = job.picture.data.stream;
        header_format(job.table, "figure");
        header_value(job.table, "figure", "%s", f->name);
        header_provenance(job.table,
                          &(provenance){.command = settings->command, .seed = &job.setup.seed});
        ok = picture_end(&job.picture, f->script, f->compute(&job, error), error);
        *drawn = *drawn && job.picture.drawn;
    }
    free(image);
    return ok;
}

/* The paper's table of Δ is the largest thing in any figure. */
static bool check_memory(const reproduction *settings, failure *error)
{
    const round_trip_setup setup = as_in_paper(new_job(settings).setup);
    const round_trip_case largest = {settings->lmax, 0, PRECISION_DOUBLE, PRECISION_UNSET,
                                     SPINSHT_METHOD_TRIANGULAR};
    return round_trip_feasible(&largest, &setup, error);
}

bool reproduce(const reproduction *settings, failure *error)
{
    bool drawn = true;
    if (!check_memory(settings, error) || !output_folder(settings->folder, error))
        return false;
    for (size_t i = 0; i < COUNT; i++) {
        if (settings->announce)
            settings->announce(FIGURES[i]->name, i + 1, COUNT);
        if (!make_figure(&drawn, FIGURES[i], settings, error))
            return false;
    }
    if (!drawn)
        error_warn(error,
                   "the pictures were not drawn, because gnuplot is not installed (Debian: "
                   "gnuplot-nox); their data and scripts are in %s",
                   settings->folder);
    return write_index(settings, FIGURES, COUNT, FROM_PAPER, drawn, error);
}
