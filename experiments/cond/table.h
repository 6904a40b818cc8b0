/* The table of condition numbers over lists of L, spin and order. */
#ifndef SPINSHT_COND_TABLE_H
#define SPINSHT_COND_TABLE_H

#include "experiments/cond/conditioning.h"
#include "experiments/runner/cases.h"
#include "plot/table.h"

typedef struct {
    conditioning_method method;
    integer_list
        extra;      /* the extra rows, which change fastest; with none there is no such column */
    size_t threads; /* orders at once; 0 for OpenMP's count, or under mpirun 1 */
    const char *command;
    table_view view;

    system_order *orders; /* set by cond_table_prepare; the caller frees it */
    size_t count;
} cond_table;

/* Lists the cases as order_list_create does, and checks the memory. */
bool cond_table_prepare(cond_table *t, integer_list lmax, integer_list spins, integer_list orders,
                        failure *error);

/* The method with the extra rows of one case. */
conditioning_method cond_table_method(const cond_table *t, size_t index);

/* `*text` is as cases_run leaves it. */
bool cond_table_run(char **text, const cond_table *t, const case_output *to, failure *error);

/* The cases of a prepared table, and their `describe`. */
case_list cond_table_cases(const cond_table *t);
void cond_table_describe(results *table, const void *context);

/* As plot_table_possible and plot_table. The context is the cond_table. */
bool cond_table_plot_possible(const char *image, const cond_table *t, failure *error);
bool cond_table_plot(const void *context, const char *image, const char *text, failure *error);

#endif
