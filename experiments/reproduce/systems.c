/* The figures of the linear systems: the paper's example, and condition against order and rows. */
#include "experiments/reproduce/figure.h"

#include "backend/arrays.h"
#include "base/minmax.h"
#include "core/matrix.h"
#include "experiments/cond/conditioning.h"

extern picture_script reproduce_matrix_gp, reproduce_condition_gp, reproduce_rows_gp;

enum {
    MATRIX_BITS = 128,
    DIGITS = 8
};

static const conditioning_method CORRECT = {.digits = DIGITS, .precision = PRECISION_UNSET};

/* Rows r and −r differ at most in sign. */
static void print_matrix(FILE *table, const matrix_family *family, real *row)
{
    (void)fputs("r,l,abs\n", table);
    for (int r = -EXAMPLE_LMAX; r <= EXAMPLE_LMAX; r++) {
        const matrix_span span = matrix_row(family, row, EXAMPLE_ORDER, abs(r));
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
        "to its right. Right, all rows of the same matrix, r = &minus;L..L: the triangle leaves "
        "out those "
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

/* At spin 0 the degrees of each parity have their own rows, so rows help in pairs. */
static bool compute_rows(figure_job *job, failure *error)
{
    const int lmax = int_min(job->lmax, EXAMPLE_LMAX);
    picture_integer(&job->picture, "L", lmax);
    (void)fputs("L,spin,m,extra_rows,inv_norm2\n", job->table);
    for (system_order order = {lmax, 0, 0}; order.m <= lmax; order.m += 2)
        for (conditioning_method method = CORRECT; method.extra_rows <= order.m;
             method.extra_rows += 2) {
            numbers figures;
            if (!conditioning_compute(&figures, order, &method, NULL, error))
                return false;
            (void)fprintf(job->table, "%d,0,%d,%d,%s\n", lmax, order.m, method.extra_rows,
                          magnitude_format(magnitude_at(&figures, SPINSHT_INV_NORM2), DIGITS).text);
            numbers_destroy(&figures);
        }
    return true;
}

const figure ROWS_FIGURE = {
    .name = "rows",
    .title = "How many rows are enough?",
    .caption = "Least squares on the rows r &ge; m &minus; k leads from the paper's triangle, at "
               "k = 0, to all of r &ge; 0, at k = m. The norm of the pseudo-inverse is the most by "
               "which it multiplies an error in the data. The first rows gain the most, but "
               "full accuracy takes nearly all of them.",
    .compute = compute_rows,
    .script = reproduce_rows_gp,
};
