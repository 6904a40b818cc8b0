/* The solvers that users name, each an algorithm with a scaling, run at any precision. */
#ifndef SPINSHT_SOLVE_SOLVER_H
#define SPINSHT_SOLVE_SOLVER_H

#include "experiments/solve/algorithms/task.h"
#include "experiments/solve/real_form.h"

/* In the order of SOLVERS. */
#define SOLVER_NAMES                                                                               \
    "backsub|lu|svd|tsvd|gmres|precond|refine|refine-high|scale-rows|scale-columns|scale-both|"    \
    "scale-svd|lsq|tikhonov"

enum {
    SOLVER_COUNT = 14
};

/* Each is a special case of the next. */
typedef enum {
    SHAPE_TRIANGLE,
    SHAPE_SQUARE,
    SHAPE_TALL
} matrix_shape;

typedef struct {
    const char *name;
    solve_algorithm algorithm;
    int scaling;
    matrix_shape shape;    /* the most general that it takes */
    bool precise_residual; /* refinement's residuals have a precision of their own */
} solver;

extern const solver SOLVERS[SOLVER_COUNT];

typedef struct {
    mpfr_prec_t precision;
    mpfr_prec_t residual_precision; /* PRECISION_UNSET for twice the bits */
    int max_iterations;             /* 0 for 100, or for GMRES 10 n if that is more */
    mpfr_srcptr parameter; /* a truncated SVD's cutoff, or Tikhonov's λ; NULL for the default */
} solver_settings;

/* Rounds the system to the solver's precision, and creates the solution at it. */
bool solver_run(numbers *x, solve_report *report, const solver *which, const real_form *f,
                const solver_settings *settings, failure *error);

/* Lower bounds on log₂ of two norms, usually within a few bits. */
typedef struct {
    double condition; /* ‖A‖‖A⁺‖ */
    double inverse;   /* ‖A⁺‖ */
} sensitivity;

/* Costs one more solution. A matrix that is singular at the precision gives the bits of that
 * precision. */
bool solver_sensitivity(sensitivity *bits, const real_form *f, mpfr_prec_t precision,
                        failure *error);

#endif
