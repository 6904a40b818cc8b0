/* The table of spinsht_predict's figures over lists of L, spin and order. */
#ifndef SPINSHT_PREDICT_TABLE_H
#define SPINSHT_PREDICT_TABLE_H

#include "experiments/cond/orders.h"
#include "experiments/runner/cases.h"
#include "plot/table.h"

typedef struct {
    system_order *orders; /* from order_list_create */
    size_t count;
    const char *command;
    table_view view;
} predict_table;

/* Of the options it uses the threads. */
bool predict_table_run(const predict_table *t, const spinsht_options *options,
                       const case_output *to, failure *error);

/* As plot_table_possible and plot_table. The context is the predict_table. */
bool predict_table_plot_possible(const char *image, const predict_table *t, failure *error);
bool predict_table_plot(const void *context, const char *image, const char *text, failure *error);

#endif
