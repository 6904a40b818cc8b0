/* What a comparison's solutions are worth: what their data holds, and the warnings. */
#ifndef SPINSHT_SOLVE_VERDICT_H
#define SPINSHT_SOLVE_VERDICT_H

#include "experiments/solve/request.h"

/* Start from {0}. */
typedef struct {
    size_t runs, failures;
    sensitivity worst; /* the largest that exceed a tolerated loss, or 0 */

    /* Of the present data. */
    double data_bits, fewest_bits;
    bool sampled;
    const real_form *estimated; /* whose sensitivity was last estimated, and at what precision */
    mpfr_prec_t estimated_at;
} verdict;

/* The lowest precision that the matrix or the right-hand side has passed through. */
mpfr_prec_t system_data_precision(const linear_system *s);

/* Takes note of the data of the cases that follow. `whole` has every row that they use. */
bool verdict_begin(verdict *v, const linear_system *s, const real_form *whole, mpfr_srcptr noise,
                   failure *error);

bool verdict_add(verdict *v, const solve_case *one, solve_status status, magnitude forward_error,
                 failure *error);

void verdict_warn(const verdict *v, const linear_system *s, const failure *error);

#endif
