/* The solvers, as seen from code whose precision is a run-time value. Everything else in this
 * folder is written over arith.h and compiled for both arithmetics. */
#ifndef SPINSHT_SOLVE_ALGORITHMS_TASK_H
#define SPINSHT_SOLVE_ALGORITHMS_TASK_H

#include "field/magnitude.h"

typedef enum {
    SOLVE_ELIMINATION, /* with partial pivoting; on a triangle, just back-substitution */
    SOLVE_REFINEMENT,
    SOLVE_SVD,
    SOLVE_TRUNCATED_SVD,
    SOLVE_TIKHONOV, /* the least ‖Ax − b‖₂² + λ²‖x‖₂², by the SVD */
    SOLVE_GMRES,
    SOLVE_QR
} solve_algorithm;

/* What is done to the system first. */
enum {
    SCALE_ROWS = 1,     /* to unit 2-norm */
    SCALE_COLUMNS = 2,  /* likewise, after the rows */
    SCALE_DIAGONAL = 4, /* each row by its diagonal entry: Jacobi's preconditioner */
};

/* r = b − Ax for the right-hand side in `column`, however precisely the caller can. */
typedef void solve_residual(numbers *r, const numbers *x, size_t column, const void *data);

/* The arrays are real, stored by columns, and of one precision. SVD and QR allow rows > columns. */
typedef struct {
    size_t rows, columns;
    const numbers *matrix, *rhs; /* any number of right-hand sides */
    solve_algorithm algorithm;
    int scaling;
    int max_iterations;
    const numbers *parameter; /* the cutoff, relative to σ_max, or λ; NULL for n ε σ_max */
    solve_residual *residual; /* for refinement without scaling; NULL for the working precision */
    const void *residual_data;
} solve_task;

typedef enum {
    SOLVE_OK,
    SOLVE_UNCONVERGED,
    SOLVE_OVERFLOW,
    SOLVE_SINGULAR
} solve_status;

/* Each count is the largest over the right-hand sides. */
typedef struct {
    solve_status status;
    int iterations;   /* GMRES's steps, refinement's corrections, or the SVD's sweeps */
    size_t rank;      /* the singular values that the SVD kept */
    magnitude lambda; /* that Tikhonov's method used */
} solve_report;

/* `x` has the task's precision, and a column for each right-hand side. It fails only for lack of
 * memory, or if the host cancels. */
bool spinsht_solve(numbers *x, solve_report *report, const solve_task *task, failure *error);
bool spinsht_mp_solve(numbers *x, solve_report *report, const solve_task *task, failure *error);

#endif
