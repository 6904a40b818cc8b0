/* A system in real numbers, held exactly in MPFR, against which errors are measured.
 *
 * A complex right-hand side of a real matrix becomes two real ones. A complex matrix doubles in
 * size, each entry a + ib becoming the block [a −b; b a]. */
#ifndef SPINSHT_SOLVE_REAL_FORM_H
#define SPINSHT_SOLVE_REAL_FORM_H

#include "experiments/system/system.h"
#include "field/magnitude.h"

typedef struct {
    size_t rows, columns, sides;
    numbers a, b, x; /* by columns; x is empty if it is not known */
    bool blocks;     /* the matrix was complex */
    bool is_complex; /* the matrix, a right-hand side or the solution was complex */
} real_form;

/* Norms are ∞-norms, of a vector or over all the right-hand sides. */
typedef struct {
    magnitude forward;  /* ‖x̂ − x‖/‖x‖ */
    magnitude residual; /* ‖b − Ax̂‖/‖b‖ */
    magnitude backward; /* ‖b − Ax̂‖/(‖A‖‖x̂‖ + ‖b‖) */
} solution_errors;

/* Keeps the last `rows` equations. Destroying is safe on {0} and after a failure. */
bool real_form_create(real_form *f, const linear_system *s, size_t rows, failure *error);
void real_form_destroy(real_form *f);

bool real_form_is_triangle(const real_form *f);

/* r = b − Ax for one right-hand side, summed with that many bits. x starts at x[first]. */
void real_form_residual(numbers *r, const real_form *f, const numbers *x, size_t first, size_t side,
                        mpfr_prec_t bits);

/* The errors of a computed solution x, which must be finite. */
bool real_form_errors(solution_errors *errors, const real_form *f, const numbers *x,
                      failure *error);

/* ‖A‖‖x‖/‖b‖ */
magnitude real_form_growth(const real_form *f, const numbers *x);

/* Creates x in the shape that the system's own solution has. */
bool real_form_restore(mtx_matrix *solution, const real_form *f, const numbers *x, failure *error);

#endif
