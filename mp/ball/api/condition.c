/* The core's condition numbers in balls, at a precision that doubles until they are narrow enough.
 */
#include "backend/arrays.h"
#include "backend/index.h"
#include "base/float_guard.h"
#include "core/options.h"
#include "mp/ball/api/extremes.h"
#include "mp/ball/entries.h"

enum {
    FIGURES = SPINSHT_CONDITION_FIGURES
};

/* T⁺ = (TᵀT)⁻¹ Tᵀ */
static spinsht_status pseudo_invert(const condition_block *block, long precision)
{
    arb_mat_t p, gram;
    ball_matrix_of(p, gram, &block->kept, precision);
    const bool solved = arb_mat_solve(p, gram, p, precision);
    for (size_t k = 0; solved && k < block->kept.columns; k++)
        balls_store(trapezoid_column(&block->inverse, k), arb_mat_entry(p, (long)k, 0),
                    trapezoid_rows(&block->kept));
    arb_mat_clear(p);
    arb_mat_clear(gram);
    return solved ? SPINSHT_OK : SPINSHT_ERR_PRECISION;
}

static spinsht_status fill(const condition_block *block, const void *source,
                           progress_range progress)
{
    (void)source;
    const condition_order o = block->order;
    const size_t n = block->full.columns, step = (size_t)block->step;
    const long precision = real_precision(block->full.entry);
    arb_ptr line = _arb_vec_init(o.lmax + 1);
    size_t k = 0;
    for (int l = block->first; k < n && !progress_cancels(progress); k++, l += block->step) {
        const size_t height = trapezoid_height(&block->full, k);
        ball_column(line, o.spin, o.m, l, precision);
        for (size_t j = 0; j < height; j++)
            ball_store(trapezoid_column(&block->full, k) + height - 1 - j, line + j * step);
        if (block->kept.above)
            continue;
        ball_inverse_row(line, o.lmax, o.spin, o.m, l, precision);
        for (size_t j = 0; k + j < n; j++)
            ball_store(trapezoid_column(&block->inverse, k + j) + k, line + j * step);
    }
    _arb_vec_clear(line, o.lmax + 1);
    if (k < n)
        return SPINSHT_ERR_CANCELLED;
    return block->kept.above ? pseudo_invert(block, precision) : SPINSHT_OK;
}

/* SPINSHT_ERR_PRECISION if the figures have fewer than `bits` proved. */
static spinsht_status attempt(arb_ptr figures, condition_order order, int extra_rows,
                              long precision, long bits, progress_range progress)
{
    static const condition_method method = {fill, ball_extremes, NULL};
    const double side = order.lmax + 1.0, columns = side - lowest_degree(order.m, order.spin);
    const double bytes =
        condition_memory(order, extra_rows, precision) + arbs_memory(5 * side * columns, precision);
    real *x = memory_suffices(bytes) ? reals_create(FIGURES, precision) : NULL;
    if (!x)
        return SPINSHT_ERR_MEMORY;
    spinsht_status status = condition_numbers(x, order, extra_rows, &method, progress);
    balls_load(figures, x, FIGURES);
    free(x);
    for (int i = 0; i < FIGURES && status == SPINSHT_OK; i++)
        if (arb_rel_accuracy_bits(figures + i) <= bits)
            status = SPINSHT_ERR_PRECISION;
    return status == SPINSHT_ERR_NOT_FINITE ? SPINSHT_ERR_PRECISION : status;
}

spinsht_status spinsht_ball_condition(arb_ptr figures, int lmax, int spin, int m, int extra_rows,
                                      long precision, const spinsht_options *options)
{
    FLOAT_GUARD;
    if (!figures || extra_rows < 0)
        return SPINSHT_ERR_ARGUMENT;
    if (!precision_is_public(precision))
        return SPINSHT_ERR_PRECISION;
    const condition_order order = {lmax, spin, m};
    spinsht_options resolved;
    spinsht_status status = condition_check_order(order);
    if (status == SPINSHT_OK)
        status = options_resolve(&resolved, options);
    if (status != SPINSHT_OK)
        return status;
    status = SPINSHT_ERR_PRECISION;
    for (long working = 2 * precision + 96;
         status == SPINSHT_ERR_PRECISION && precision_is_usable(working); working *= 2)
        status = attempt(figures, order, extra_rows, working, precision,
                         progress_range_of(&resolved, 0, 1));
    return status;
}
