#include "mp/condition/greville.h"

#include "backend/arrays.h"
#include "backend/index.h"
#include "base/minmax.h"
#include "core/condition/vector.h"
#include "mp/condition/entries.h"

#include <math.h>

enum {
    ROUGH_BITS = 64,
    GUARD_BITS = 16 /* for the sizes of T and of the sums */
};

typedef struct {
    const condition_block *block;
    size_t columns, above, rows; /* of T */
    real *p;                     /* by rows; it starts the one allocation */
    real *extra;                 /* the rows of T above its triangle, by columns */
    real *d, *b, *divisor, *line;
} update;

/* log₂ of the triangle's ‖T⁻¹‖₂ stays below 2 l₀ log₂(eL/l₀), but for a few bits. While the
 * precision is lowered there are two copies. */
double greville_memory(condition_order order, int extra_rows, long precision)
{
    const int lowest = lowest_degree(order.m, order.spin), extra = int_min(extra_rows, lowest);
    if (extra == 0)
        return 0;
    const int step = order.m == 0 || order.spin == 0 ? 2 : 1;
    const double n = (order.lmax - lowest + 2.0) / step, above = (extra + 1.0) / step;
    const double cancelled = 2 * lowest * log2(M_E * order.lmax / lowest);
    return 2 * reals_memory(n * (n + 2 * above) + 2.0 * (order.lmax + 2),
                            precision + (long)cancelled + 2L * GUARD_BITS);
}

/* The precision for an update, given the first row of P, which is about its largest. */
static long precision_for(const condition_block *block, const real *row, size_t length)
{
    long exponent = 0;
    for (size_t j = 0; j < length; j++)
        if (real_sign(row + j) != 0 && real_exponent(row + j) > exponent)
            exponent = real_exponent(row + j);
    return real_precision(block->full.entry) + exponent + GUARD_BITS;
}

/* Moves the update to memory of that precision, with P and the extra rows if it has them. */
static bool place(update *u, long precision)
{
    const size_t kept = u->columns * (u->rows + u->above);
    real *p = reals_create(kept + u->rows + 2 + (size_t)u->block->order.lmax + 1, precision);
    if (!p)
        return false;
    if (u->p)
        vector_set(p, u->p, kept);
    free(u->p);
    u->p = p;
    u->extra = p + u->columns * u->rows;
    u->d = p + kept;
    u->b = u->d + u->rows;
    u->divisor = u->b + 1;
    u->line = u->b + 2;
    return true;
}

static bool place_for_triangle(update *u)
{
    const size_t length = (size_t)(u->block->order.lmax - u->block->first) + 1;
    real *row = reals_create(length, ROUGH_BITS);
    if (!row)
        return false;
    entries_inverse_row(row, u->block->order, u->block->first);
    const long precision = precision_for(u->block, row, length);
    free(row);
    return place(u, precision);
}

static void load_degree(const update *u, size_t k)
{
    const size_t step = (size_t)u->block->step;
    const int l = u->block->first + (int)(k * step);
    entries_inverse_row(u->line, u->block->order, l);
    for (size_t j = k; j < u->columns; j++)
        real_set(u->p + k * u->rows + u->above + j, u->line + (j - k) * step);
    entries_column(u->line, u->block->order, l);
    for (size_t e = 0; e < u->above; e++)
        real_set(u->extra + k * u->above + e, u->line + (k + u->above - e) * step);
}

/* Adds row e of T to those below it. */
static void add_row(const update *u, size_t e)
{
    const size_t below = u->rows - e - 1;
    vector_zero(u->d, below);
    for (size_t k = 0; k < u->columns; k++)
        vector_addmul(u->d, u->extra + k * u->above + e, u->p + k * u->rows + e + 1, below);
    vector_dot(u->divisor, u->d, u->d, below);
    mpfr_add_ui(u->divisor, u->divisor, 1, MPFR_RNDN);
    for (size_t k = 0; k < u->columns; k++) {
        real *row = u->p + k * u->rows + e;
        vector_dot(u->b, row + 1, u->d, below);
        real_div(row, u->b, u->divisor);
        vector_submul(row + 1, row, u->d, below);
    }
}

static spinsht_status invert(update *u, progress_range progress)
{
    if (!place_for_triangle(u))
        return SPINSHT_ERR_MEMORY;
    for (size_t k = 0; k < u->columns; k++) {
        if (progress_cancels(progress))
            return SPINSHT_ERR_CANCELLED;
        load_degree(u, k);
    }
    for (size_t done = 0; done < u->above; done++) {
        if (progress_cancels(progress_part(progress, (int)done, (int)u->above)))
            return SPINSHT_ERR_CANCELLED;
        const long precision = precision_for(u->block, u->p, u->rows);
        if (precision + GMP_NUMB_BITS <= real_precision(u->p) && !place(u, precision))
            return SPINSHT_ERR_MEMORY;
        add_row(u, u->above - 1 - done);
    }
    for (size_t k = 0; k < u->columns; k++)
        vector_set(trapezoid_column(&u->block->inverse, k), u->p + k * u->rows, u->rows);
    return SPINSHT_OK;
}

spinsht_status greville_invert(const condition_block *block, progress_range progress)
{
    const trapezoid *t = &block->kept;
    update u = {block, t->columns, t->above, .rows = trapezoid_rows(t)};
    const spinsht_status status = invert(&u, progress);
    free(u.p);
    return status;
}
