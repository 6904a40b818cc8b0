#include "experiments/sweep/sweep.h"

enum {
    MANY_LINES = 32 /* errors are compared better as lines than as colours */
};

static const list_column PRECISION = {"precision", "working precision (bits)", "", " bits"};
static const list_column SAMPLES = {"sample_precision", "precision of the samples (bits)",
                                    "samples in ", " bits"};
static const list_column METHOD = {"method", NULL, "", ""};

static const result_column RESULTS[] = {{"precision", "working precision (bits)", false},
                                        {"err_max", "largest error", true},
                                        {"err_mean", "mean error", true},
                                        {"err_median", "median error", true},
                                        {"err_rms", "rms error", true},
                                        {"err_relrms", "relative rms error", true},
                                        {"bits_lost", "bits lost", false},
                                        {"inverse_s", "time of the inverse transform (s)", true},
                                        {"forward_s", "time of the forward transform (s)", true},
                                        {0}};

/* A precision that was not listed follows from the others, and so is no list. */
static table_plot plot_of(const sweep *s)
{
    const char *usual = sweep_has_target(s) ? "precision" : "err_max";
    table_plot plot = {.title = "Round trip",
                       .lists = {&LIST_LMAX, &LIST_SPIN},
                       .results = RESULTS,
                       .for_lines = usual,
                       .for_heat_map = usual,
                       .short_list = MANY_LINES,
                       .view = s->view};
    size_t count = 2;
    if (!sweep_chooses_precision(s))
        plot.lists[count++] = &PRECISION;
    if (s->axes[SWEEP_SAMPLE_PRECISION].values[0] != PRECISION_UNSET)
        plot.lists[count++] = &SAMPLES;
    plot.lists[count] = &METHOD;
    return plot;
}

bool sweep_plot_possible(const char *image, const sweep *s, failure *error)
{
    const table_plot plot = plot_of(s);
    return plot_table_possible(image, &plot, error);
}

bool sweep_plot(const void *context, const char *image, const char *table, failure *error)
{
    const sweep *s = context;
    table_plot plot = plot_of(s);
    char title[100];
    if (sweep_has_target(s)) {
        (void)snprintf(title, sizeof title, "Round trip with a largest error of at most %s",
                       magnitude_format(s->target, 2).text);
        plot.title = title;
    }
    return plot_table(image, &plot, table, error);
}
