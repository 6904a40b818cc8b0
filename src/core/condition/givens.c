#include "core/condition/givens.h"

#include "backend/arrays.h"
#include "core/condition/vector.h"

typedef struct {
    const trapezoid *t;
    const trapezoid *q; /* Q's columns */
    trapezoid r;
    real *row, *spare; /* the row that is being cleared, and the column of Q that goes with it */
    real *c, *s, *scratch;
} factors;

/* (x, y) = (c x + s y, c y − s x) */
static void rotate(const factors *f, real *x, real *y)
{
    real_mul(f->scratch, f->c, x);
    real_addmul(f->scratch, f->s, y);
    real_mul(y, f->c, y);
    real_submul(y, f->s, x);
    real_set(x, f->scratch);
}

/* Folds in row e of T. Those below it are in R already. */
static void fold(const factors *f, size_t e)
{
    const size_t n = f->t->columns, rows = trapezoid_rows(f->t);
    for (size_t k = 0; k < n; k++)
        real_set(f->row + k, trapezoid_column(f->t, k) + e);
    vector_zero(f->spare, rows);
    real_set_si(f->spare + e, 1);
    for (size_t j = 0; j < n; j++) {
        if (real_sign(f->row + j) == 0)
            continue;
        const real *diagonal = trapezoid_column(&f->r, j) + j;
        real_hypot(f->scratch, diagonal, f->row + j);
        real_div(f->c, diagonal, f->scratch);
        real_div(f->s, f->row + j, f->scratch);
        for (size_t k = j; k < n; k++)
            rotate(f, trapezoid_column(&f->r, k) + j, f->row + k);
        for (size_t i = e; i <= f->t->above + j; i++)
            rotate(f, trapezoid_column(f->q, j) + i, f->spare + i);
    }
}

static spinsht_status invert(const factors *f, progress_range progress)
{
    const size_t n = f->t->columns, above = f->t->above, rows = above + n;
    for (size_t k = 0; k < n; k++) {
        vector_set(trapezoid_column(&f->r, k), trapezoid_column(f->t, k) + above, k + 1);
        real_set_si(trapezoid_column(f->q, k) + above + k, 1);
    }
    for (size_t e = above; e-- > 0;) {
        if (progress_cancels(progress))
            return SPINSHT_ERR_CANCELLED;
        fold(f, e);
    }
    for (size_t k = n; k-- > 0;) {
        if (progress_cancels(progress))
            return SPINSHT_ERR_CANCELLED;
        const real *column = trapezoid_column(&f->r, k);
        vector_divide(trapezoid_column(f->q, k), column + k, rows);
        for (size_t i = 0; i < k; i++)
            vector_submul(trapezoid_column(f->q, i), column + i, trapezoid_column(f->q, k), rows);
    }
    return SPINSHT_OK;
}

spinsht_status givens_invert(const trapezoid *inverse, const trapezoid *t, progress_range progress)
{
    const size_t n = t->columns, rows = trapezoid_rows(t);
    real *x = reals_create(3 + n + rows + trapezoid_count(n, 0), real_precision(t->entry));
    if (!x)
        return SPINSHT_ERR_MEMORY;
    const factors f = {t, inverse, {x + 3 + n + rows, n, 0, 0}, x + 3, x + 3 + n, x, x + 1, x + 2};
    const spinsht_status status = invert(&f, progress);
    free(x);
    return status;
}
