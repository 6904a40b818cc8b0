/* The table that sets solvers side by side on one system. */
#ifndef SPINSHT_SOLVE_COMPARISON_H
#define SPINSHT_SOLVE_COMPARISON_H

#include "experiments/solve/solver.h"
#include "io/text/header.h"

typedef struct {
    const long *solvers; /* places in SOLVERS; with none, all that suit the matrix */
    size_t solver_count;
    const long *precisions;
    size_t precision_count;
    solver_settings settings; /* its precision is ignored */
    const char *solutions;    /* a folder for SOLVER.mtx, given one precision; or NULL */
    provenance origin;
} comparison;

/* Writes CSV, and warns if the solutions cannot be trusted. Of a full matrix that spinsht
 * exported, least squares gets all the rows and the other solvers get the triangle. */
bool comparison_run(FILE *stream, const linear_system *s, const comparison *c, failure *error);

#endif
