/* What a comparison of solvers is asked to try, and one case of it. */
#ifndef SPINSHT_SOLVE_REQUEST_H
#define SPINSHT_SOLVE_REQUEST_H

#include "experiments/cond/orders.h"
#include "experiments/solve/perturb.h"
#include "experiments/solve/solver.h"
#include "io/text/header.h"

/* The rows go through the lists in this order, the first most slowly. Only `precisions` must have
 * values, and only it may repeat one. The `numbers` are real, and not doubles. */
typedef struct {
    numbers noises;
    integer_list data_precisions;
    integer_list extra_rows; /* every solver gets the rows r ≥ max(l₀ − k, 0) */
    integer_list precisions;
    integer_list solvers; /* places in SOLVERS; with none, all that suit the matrix */
    numbers cutoffs, lambdas;

    uint64_t seed;
    solver_settings settings; /* but for its precision and parameter */
    const char *solutions;    /* a folder for each row's solution, or NULL */
    provenance origin;
} comparison;

typedef struct {
    perturbation data;
    mpfr_prec_t data_precision; /* what the data then holds */
    long extra_rows;
    const solver *which;
    solver_settings settings;
    const real_form *form;
} solve_case;

#endif
