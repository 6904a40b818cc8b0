#include "experiments/predict/table.h"

static const result_column RESULTS[] = {{"rate", "rate R (bits a degree)", false},
                                        {"log2_inv_norm2", "log₂ ‖T^{-1}‖₂ (bits)", false},
                                        {"bits_lost", "bits lost in a round trip", false},
                                        {0}};

static table_plot plot_of(const predict_table *t)
{
    return (table_plot){.title = "Predicted loss of the triangular method",
                        .lists = {&LIST_LMAX, &LIST_SPIN, &LIST_ORDER},
                        .results = RESULTS,
                        .for_lines = "log2_inv_norm2",
                        .for_heat_map = "log2_inv_norm2",
                        .short_list = SHORT_LIST,
                        .view = t->view};
}

bool predict_table_plot_possible(const char *image, const predict_table *t, failure *error)
{
    const table_plot plot = plot_of(t);
    return plot_table_possible(image, &plot, error);
}

bool predict_table_plot(const void *context, const char *image, const char *text, failure *error)
{
    const table_plot plot = plot_of(context);
    return plot_table(image, &plot, text, error);
}
