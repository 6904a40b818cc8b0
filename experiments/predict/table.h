/* The table of spinsht_predict's figures over lists of L, spin and order. */
#ifndef SPINSHT_PREDICT_TABLE_H
#define SPINSHT_PREDICT_TABLE_H

#include "experiments/cond/orders.h"
#include "experiments/runner/cases.h"

typedef struct {
    system_order *orders; /* from order_list_create */
    size_t count;
    const char *command;
} predict_table;

/* Of the options it uses the threads. */
bool predict_table_run(const predict_table *t, const spinsht_options *options,
                       const case_output *to, failure *error);

#endif
