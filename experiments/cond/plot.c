#include "experiments/cond/table.h"

static const list_column EXTRA_ROWS = {"extra_rows", "extra rows", "extra rows = ", ""};

static const result_column RESULTS[] = {{"n", "unknowns", false},
                                        {"cond2", "condition number κ₂", true},
                                        {"cond1", "condition number κ₁", true},
                                        {"condinf", "condition number κ_∞", true},
                                        {"skeel", "Skeel's condition number", true},
                                        {"inv_norm2", "norm of the inverse, ‖T^{-1}‖₂", true},
                                        {"cond2_full", "condition number κ₂ of all rows", false},
                                        {"log10_cond2", "log_{10} κ₂", false},
                                        {0}};

static table_plot plot_of(const cond_table *t)
{
    return (table_plot){.lists = {&LIST_LMAX, &LIST_SPIN, &LIST_ORDER, &EXTRA_ROWS},
                        .results = RESULTS,
                        .for_lines = "cond2",
                        .for_heat_map = "inv_norm2",
                        .short_list = SHORT_LIST,
                        .kept = {"L", "spin", "m", "log10_cond2"},
                        .view = t->view};
}

bool cond_table_plot_possible(const char *image, const cond_table *t, failure *error)
{
    const table_plot plot = plot_of(t);
    return plot_table_possible(image, &plot, error);
}

bool cond_table_plot(const void *context, const char *image, const char *text, failure *error)
{
    const cond_table *t = context;
    const bool exact = t->method.precision == PRECISION_UNSET;
    char title[128];
    (void)snprintf(
        title, sizeof title, "Condition of the %s%s%s",
        t->extra.count ? "triangle with extra rows, by its pseudo-inverse" : "triangular system",
        exact ? "" : ", as found in ", exact ? "" : precision_phrase(t->method.precision).text);
    table_plot plot = plot_of(t);
    plot.title = title;
    return plot_table(image, &plot, text, error);
}
