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
    real *p;                     /* by rows */
    real *extra;                 /* the rows of T above its triangle, by columns */
    real *d, *line, *b, *divisor;
} update;

/* log₂ of the triangle's ‖T⁻¹‖₂ stays below 2 l₀ log₂(eL/l₀), but for a few bits. */
double greville_memory(condition_order order, int extra_rows, long precision)
{
    const int lowest = lowest_degree(order.m, order.spin), extra = int_min(extra_rows, lowest);
    if (extra == 0)
        return 0;
    const int step = order.m == 0 || order.spin == 0 ? 2 : 1;
    const double n = (order.lmax - lowest + 2.0) / step, above = (extra + 1.0) / step;
    const double cancelled = 2 * lowest * log2(M_E * order.lmax / lowest);
    return reals_memory(n * (n + 2 * above) + 2.0 * (order.lmax + 2),
                        precision + (long)cancelled + 2L * GUARD_BITS);
}

/* The first row of the block's inverse triangle is its largest. Negative if memory runs out. */
static long cancelled_bits(const condition_block *block)
{
    const size_t length = (size_t)(block->order.lmax - block->first) + 1;
    real *row = reals_create(length + 1, ROUGH_BITS);
    if (!row)
        return -1;
    entries_inverse_row(row, block->order, block->first);
    real_set_si(row + length, 1);
    vector_raise_to(row + length, row, length);
    const long bits = real_exponent(row + length) + GUARD_BITS;
    free(row);
    return bits;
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

static spinsht_status invert(const update *u, progress_range progress)
{
    for (size_t k = 0; k < u->columns; k++) {
        if (progress_cancels(progress))
            return SPINSHT_ERR_CANCELLED;
        load_degree(u, k);
    }
    for (size_t done = 0; done < u->above; done++) {
        if (progress_cancels(progress_part(progress, (int)done, (int)u->above)))
            return SPINSHT_ERR_CANCELLED;
        add_row(u, u->above - 1 - done);
    }
    for (size_t k = 0; k < u->columns; k++)
        vector_set(trapezoid_column(&u->block->inverse, k), u->p + k * u->rows, u->rows);
    return SPINSHT_OK;
}

spinsht_status greville_invert(const condition_block *block, progress_range progress)
{
    const size_t n = block->kept.columns, above = block->kept.above, rows = above + n;
    const size_t count = 2 + n * rows + n * above + rows + (size_t)block->order.lmax + 1;
    const long cancelled = cancelled_bits(block);
    real *memory =
        cancelled < 0 ? NULL : reals_create(count, real_precision(block->full.entry) + cancelled);
    if (!memory)
        return SPINSHT_ERR_MEMORY;
    real *p = memory + 2, *extra = p + n * rows, *d = extra + n * above;
    const update u = {block, n, above, rows, p, extra, d, d + rows, memory, memory + 1};
    const spinsht_status status = invert(&u, progress);
    free(memory);
    return status;
}
