#include "core/condition/textbook.h"

#include "backend/arrays.h"
#include "base/float_guard.h"
#include "core/condition/givens.h"
#include "core/condition/gram.h"
#include "core/condition/vector.h"
#include "core/matrix.h"
#include "core/options.h"

double textbook_memory(condition_order order, int extra_rows, long precision, spinsht_wigner wigner)
{
    const delta_kind *kind = NULL;
    if (delta_kind_of(&kind, wigner) != SPINSHT_OK)
        return 0;
    return delta_memory(kind, order.lmax, precision) + matrix_memory(order.lmax, precision) +
           condition_memory(order, extra_rows, precision);
}

spinsht_status textbook_extremes(real *high, real *low, const trapezoid *a, progress_range progress)
{
    real *memory = reals_create(gram_count(a->columns), real_precision(high));
    if (!memory)
        return SPINSHT_ERR_MEMORY;
    const gram g = gram_place(memory, a->columns);
    const spinsht_status status = gram_reduce(&g, a, progress);
    if (status == SPINSHT_OK)
        gram_top(high, &g, 1);
    if (status == SPINSHT_OK && low) {
        gram_top(low, &g, -1);
        real_neg(low, low);
    }
    free(memory);
    return status;
}

/* Solves T x = e_k for each k. */
static spinsht_status invert(const trapezoid *inverse, const trapezoid *t, progress_range progress)
{
    for (size_t k = 0; k < t->columns; k++) {
        if (progress_cancels(progress))
            return SPINSHT_ERR_CANCELLED;
        real *x = trapezoid_column(inverse, k);
        real_set_si(x + k, 1);
        for (size_t i = k + 1; i-- > 0;) {
            const real *column = trapezoid_column(t, i);
            real_div(x + i, x + i, column + i);
            vector_submul(x, x + i, column, i);
        }
    }
    return SPINSHT_OK;
}

static spinsht_status fill(const condition_block *block, const void *source,
                           progress_range progress)
{
    const matrix_family *family = source;
    const trapezoid *a = &block->full;
    real *row = reals_create((size_t)family->lmax + 1, family->delta->precision);
    if (!row)
        return SPINSHT_ERR_MEMORY;
    for (int i = 0, r = block->first % block->step; r <= family->lmax; i++, r += block->step) {
        if (progress_cancels(progress)) {
            free(row);
            return SPINSHT_ERR_CANCELLED;
        }
        const matrix_span span = matrix_row(family, row, block->order.m, r);
        for (int k = 0, l = block->first; l <= family->lmax; k++, l += block->step)
            if (l >= span.first && (l - span.first) % span.step == 0)
                real_set(trapezoid_column(a, (size_t)k) + i, row + l);
    }
    free(row);
    return (block->kept.above ? givens_invert : invert)(&block->inverse, &block->kept, progress);
}

static spinsht_status compute(real *figures, condition_order order, int extra_rows,
                              const spinsht_options *options)
{
    const long precision = real_precision(figures);
    const delta_kind *kind = NULL;
    delta_source *delta = NULL;
    spinsht_status status = delta_kind_of(&kind, options->wigner);
    if (status != SPINSHT_OK)
        return status;
    if (!memory_suffices(textbook_memory(order, extra_rows, precision, options->wigner)))
        return SPINSHT_ERR_MEMORY;
    const parallel_team team = {1, progress_range_of(options, 0, 0)};
    matrix_family *family = NULL;
    status = delta_build(&delta, kind, order.lmax, precision, team);
    if (status == SPINSHT_OK)
        status = matrix_build(&family, delta, order.lmax, order.spin, team);
    const condition_method method = {fill, textbook_extremes, family};
    if (status == SPINSHT_OK)
        status = condition_numbers(figures, order, extra_rows, &method,
                                   progress_range_of(options, 0, 1));
    matrix_destroy(family);
    SPINSHT(delta_destroy)(delta);
    return status;
}

spinsht_status SPINSHT(textbook_condition)(void *figures, condition_order order, int extra_rows,
                                           const spinsht_options *options)
{
    FLOAT_GUARD;
    spinsht_options resolved;
    spinsht_status status = figures ? condition_check_order(order) : SPINSHT_ERR_ARGUMENT;
    if (status == SPINSHT_OK)
        status = options_resolve(&resolved, options);
    return status == SPINSHT_OK ? compute(figures, order, extra_rows, &resolved) : status;
}

spinsht_status SPINSHT(condition)(real *figures, int lmax, int spin, int m,
                                  const spinsht_options *options)
{
    return SPINSHT(textbook_condition)(figures, (condition_order){lmax, spin, m}, 0, options);
}
