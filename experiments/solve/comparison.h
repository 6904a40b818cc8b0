/* The table that sets solvers side by side on one system. */
#ifndef SPINSHT_SOLVE_COMPARISON_H
#define SPINSHT_SOLVE_COMPARISON_H

#include "experiments/solve/request.h"
#include "io/text/results.h"

/* Writes the table, and warns if the solutions cannot be trusted. Without extra rows, least squares
 * gets all the rows of a full matrix that spinsht exported, and the other solvers its triangle. */
bool comparison_run(const results_target *to, const linear_system *s, const comparison *c,
                    failure *error);

#endif
