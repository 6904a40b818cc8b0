/* The figures of the linear systems: the paper's example, and condition against order. */
#include "experiments/reproduce/figure.h"

#include "backend/arrays.h"
#include "core/matrix.h"
#include "experiments/cond/conditioning.h"

extern picture_script reproduce_matrix_gp, reproduce_condition_gp;

enum {
    MATRIX_BITS = 128,
    DIGITS = 8
};

static const conditioning_method CORRECT = {.digits = DIGITS, .precision = PRECISION_UNSET};

static void print_matrix(FILE *table, const matrix_family *family, real *row)
{
    (void)fputs("r,l,abs\n", table);
    for (int r = 0; r <= EXAMPLE_LMAX; r++) {
        const matrix_span span = matrix_row(family, row, EXAMPLE_ORDER, r);
        for (int l = span.first; l <= EXAMPLE_LMAX; l += span.step)
            (void)fprintf(table, "%d,%d,%s\n", r, l,
                          magnitude_format(magnitude_of_mpfr(row + l), DIGITS).text);
    }
}

static bool set_conditions(figure_job *job, failure *error)
{
    numbers figures;
    if (!conditioning_compute(&figures, (system_order){EXAMPLE_LMAX, 0, EXAMPLE_ORDER}, &CORRECT,
                              NULL, error))
        return false;
    picture_number(&job->picture, "triangle", numbers_get_double(&figures, SPINSHT_COND2, PART_RE));
    picture_number(&job->picture, "full",
                   numbers_get_double(&figures, SPINSHT_COND2_FULL, PART_RE));
    numbers_destroy(&figures);
    return true;
}

static bool compute_matrix(figure_job *job, failure *error)
{
    spinsht_mp_delta *delta = NULL;
    if (!succeeded(spinsht_mp_delta_create(&delta, EXAMPLE_LMAX, MATRIX_BITS, SPINSHT_WIGNER_EXACT),
                   error))
        return false;
    matrix_family *family = matrix_create(delta, EXAMPLE_LMAX, 0);
    real *row = reals_create(EXAMPLE_LMAX + 1, MATRIX_BITS);
    const bool ok = (family && row) || succeeded(SPINSHT_ERR_MEMORY, error);
    if (ok)
        print_matrix(job->table, family, row);
    free(row);
    matrix_destroy(family);
    spinsht_mp_delta_destroy(delta);
    return ok && set_conditions(job, error);
}

const figure MATRIX_FIGURE = {
    .name = "matrix",
    .title = "The matrix of L = 50, m = 38",
    .caption =
        "Left, the triangle that the paper solves, whose diagonal is tiny beside the entries "
        "to its right. Right, all rows of the same matrix: the triangle leaves out those "
        "that hold nearly all of each column. Blank entries are zero.",
    .compute = compute_matrix,
    .script = reproduce_matrix_gp,
};

static bool add_orders(FILE *table, int lmax, failure *error)
{
    for (system_order order = {lmax, 0, 0}; order.m <= lmax; order.m++) {
        numbers figures;
        if (!conditioning_compute(&figures, order, &CORRECT, NULL, error))
            return false;
        conditioning_print(table, order, &figures, DIGITS);
        (void)fputc('\n', table);
        numbers_destroy(&figures);
    }
    return true;
}

static bool compute_condition(figure_job *job, failure *error)
{
    (void)fputs(CONDITIONING_COLUMNS "\n", job->table);
    int count = 0;
    for (int lmax = 16; lmax <= job->lmax && lmax <= 128; lmax *= 2, count++)
        if (!add_orders(job->table, lmax, error))
            return false;
    picture_integer(&job->picture, "count", count);
    return add_orders(job->table, EXAMPLE_LMAX, error);
}

const figure CONDITION_FIGURE = {
    .name = "condition",
    .title = "Condition against order",
    .caption = "The triangle's condition number grows exponentially with L, while that of all rows "
               "stays small. The norm of the triangle's inverse, which sets the error, peaks near "
               "m = L/&radic;2. The arrows mark the paper's example and the next order, which "
               "the manual's page instability.md sets beside the paper's value.",
    .compute = compute_condition,
    .script = reproduce_condition_gp,
};
