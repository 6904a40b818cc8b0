/* Which equations of a system a solver gets, and which solvers suit them. */
#ifndef SPINSHT_SOLVE_EQUATIONS_H
#define SPINSHT_SOLVE_EQUATIONS_H

#include "experiments/solve/request.h"

typedef struct {
    const mtx_matrix *matrix;
    const comparison *c;
    matrix_shape foot; /* of the last rows that make a square */
} equations;

/* Fails if the matrix lacks the extra rows, or if a solver that is named suits none of the cases.
 */
bool equations_survey(equations *e, const linear_system *s, const comparison *c, failure *error);

/* The last rows of the matrix that least squares gets, or the others. */
size_t equations_rows(const equations *e, long extra_rows, bool least_squares);

/* Whether the solver is to run with those extra rows. */
bool equations_suit(const equations *e, long extra_rows, const solver *which);

#endif
