#include "mp/ball/api/extremes.h"

#include "mp/ball/api/estimate.h"

#include <stdlib.h>

typedef enum {
    DEFINITE,
    INDEFINITE,
    UNDECIDED
} verdict;

void ball_matrix_of(arb_mat_t transposed, arb_mat_t gram, const trapezoid *a, long precision)
{
    const long n = (long)a->columns;
    arb_mat_init(transposed, n, (long)trapezoid_rows(a));
    arb_mat_init(gram, n, n);
    for (long k = 0; k < n; k++) {
        const size_t height = trapezoid_height(a, (size_t)k);
        balls_load(arb_mat_entry(transposed, k, 0), trapezoid_column(a, (size_t)k), height);
        for (long j = 0; j <= k; j++) {
            arb_dot(arb_mat_entry(gram, k, j), NULL, 0, arb_mat_entry(transposed, k, 0), 1,
                    arb_mat_entry(transposed, j, 0), 1, (long)trapezoid_height(a, (size_t)j),
                    precision);
            arb_set(arb_mat_entry(gram, j, k), arb_mat_entry(gram, k, j));
        }
    }
}

/* Cholesky's factorisation of sign·(shift − G), up to its first pivot that is not surely positive.
 * Arb's own does not tell a negative pivot from a doubtful one. */
static verdict factor(arb_mat_t c, const arb_mat_t gram, arb_srcptr shift, int sign, long precision)
{
    for (long i = 0; i < arb_mat_nrows(gram); i++) {
        arb_ptr row = arb_mat_entry(c, i, 0);
        for (long j = 0; j <= i; j++) {
            arb_neg(row + j, arb_mat_entry(gram, i, j));
            if (j == i)
                arb_add(row + j, row + j, shift, precision);
            arb_mul_si(row + j, row + j, sign, precision);
            arb_dot(row + j, row + j, 1, row, 1, arb_mat_entry(c, j, 0), 1, j, precision);
            if (j < i)
                arb_div(row + j, row + j, arb_mat_entry(c, j, j), precision);
        }
        if (!arb_is_positive(row + i))
            return arb_is_nonpositive(row + i) ? INDEFINITE : UNDECIDED;
        arb_sqrt(row + i, row + i, precision);
    }
    return DEFINITE;
}

/* Widens an estimate of the top of G's spectrum, or with sign −1 of its bottom, to a proved ball.
 */
static bool prove(real *value, const arb_mat_t gram, int sign)
{
    const long precision = real_precision(value);
    arb_mat_t c;
    arb_mat_init(c, arb_mat_nrows(gram), arb_mat_nrows(gram));
    arb_ptr ball = _arb_vec_init(4), step = ball + 1, outside = ball + 2, inside = ball + 3;
    arf_set_mpfr(arb_midref(ball), &value->mid);
    arb_mul_2exp_si(step, ball, -precision / 2);
    arb_mul_si(step, step, sign, precision);
    arb_add(outside, ball, step, 2 * precision);
    arb_sub(inside, ball, step, 2 * precision);
    const bool proved = factor(c, gram, outside, sign, precision) == DEFINITE &&
                        factor(c, gram, inside, sign, precision) == INDEFINITE;
    arb_union(ball, inside, outside, precision);
    ball_store(value, ball);
    _arb_vec_clear(ball, 4);
    arb_mat_clear(c);
    return proved;
}

/* The midpoints are lent, without a copy of their digits. */
static spinsht_status estimate(real *high, real *low, const trapezoid *a, progress_range progress)
{
    mpfr_ptr entries = malloc(trapezoid_count(a->columns, a->above) * sizeof *entries);
    if (!entries)
        return SPINSHT_ERR_MEMORY;
    mpfr_ptr next = entries;
    for (size_t k = 0; k < a->columns; k++)
        for (size_t i = 0; i < trapezoid_height(a, k); i++)
            *next++ = trapezoid_column(a, k)[i].mid;
    const spinsht_status status = estimate_extremes(&high->mid, low ? &low->mid : NULL, entries,
                                                    a->columns, a->above, progress);
    free(entries);
    return status;
}

spinsht_status ball_extremes(real *high, real *low, const trapezoid *a, progress_range progress)
{
    spinsht_status status = estimate(high, low, a, progress_part(progress, 0, 3));
    if (status != SPINSHT_OK)
        return status;
    arb_mat_t transposed, gram;
    ball_matrix_of(transposed, gram, a, real_precision(high));
    for (int end = 0; end < (low ? 2 : 1) && status == SPINSHT_OK; end++)
        status = progress_cancels(progress_part(progress, 1 + end, 3)) ? SPINSHT_ERR_CANCELLED
                 : prove(end ? low : high, gram, end ? -1 : 1) ? SPINSHT_OK
                                                               : SPINSHT_ERR_PRECISION;
    arb_mat_clear(transposed);
    arb_mat_clear(gram);
    return status;
}
