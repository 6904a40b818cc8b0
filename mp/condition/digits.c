/* The figures to a given number of digits. Closed forms give T⁻¹ without the cancellation of
 * back-substitution, so the working precision hardly depends on how ill-conditioned T is. */
#include "mp/condition/digits.h"

#include "backend/arrays.h"
#include "base/float_guard.h"
#include "core/condition/vector.h"
#include "core/options.h"
#include "mp/condition/entries.h"
#include "mp/condition/greville.h"
#include "mp/condition/refine.h"

enum {
    FIGURES = SPINSHT_CONDITION_FIGURES,
    GUARD = 6,  /* bits between the digits asked for and the first precision's accuracy */
    SECOND = 32 /* bits between the first precision and the second */
};

static spinsht_status fill(const condition_block *block, const void *source,
                           progress_range progress)
{
    (void)source;
    const size_t n = block->full.columns, step = (size_t)block->step;
    real *line = reals_create((size_t)block->order.lmax + 1, real_precision(block->full.entry));
    if (!line)
        return SPINSHT_ERR_MEMORY;
    size_t k = 0;
    for (int l = block->first; k < n && !progress_cancels(progress); k++, l += block->step) {
        const size_t height = trapezoid_height(&block->full, k);
        entries_column(line, block->order, l);
        for (size_t j = 0; j < height; j++)
            real_set(trapezoid_column(&block->full, k) + height - 1 - j, line + j * step);
        if (block->kept.above)
            continue;
        entries_inverse_row(line, block->order, l);
        for (size_t j = 0; k + j < n; j++)
            real_set(trapezoid_column(&block->inverse, k + j) + k, line + j * step);
    }
    free(line);
    if (k < n)
        return SPINSHT_ERR_CANCELLED;
    return block->kept.above ? greville_invert(block, progress) : SPINSHT_OK;
}

/* log₂ 10 < 3.322 */
static long bits_of(int digits)
{
    return (3322L * digits + 999) / 1000;
}

static long first_precision(int lmax, int digits)
{
    return bits_of(digits) + GUARD + refine_lost_bits((size_t)lmax + 1);
}

/* The preconditioner's copy of A in double is less than a fifth of the rest. */
static double memory_at(condition_order order, int extra_rows, long precision)
{
    return 1.2 * condition_memory(order, extra_rows, precision) +
           greville_memory(order, extra_rows, precision);
}

double confirmed_memory(condition_order order, int extra_rows, int digits)
{
    return memory_at(order, extra_rows, first_precision(order.lmax, digits) + SECOND);
}

static spinsht_status compute_at(real **figures, condition_order order, int extra_rows,
                                 long precision, progress_range progress)
{
    static const condition_method method = {fill, refine_extremes, NULL};
    *figures = reals_create(FIGURES, precision);
    return *figures ? condition_numbers(*figures, order, extra_rows, &method, progress)
                    : SPINSHT_ERR_MEMORY;
}

/* Overwrites `first`. */
static bool agree(real *first, const real *second, long bits)
{
    for (int i = 0; i < FIGURES; i++) {
        real_sub(first + i, first + i, second + i);
        real_mul_2si(first + i, first + i, bits);
        if (real_cmp_abs(first + i, second + i) > 0)
            return false;
    }
    return true;
}

/* SPINSHT_ERR_PRECISION if the two precisions do not agree to `bits`. */
static spinsht_status attempt(real *figures, condition_order order, int extra_rows, long precision,
                              long bits, progress_range progress)
{
    if (!memory_suffices(memory_at(order, extra_rows, precision + SECOND)))
        return SPINSHT_ERR_MEMORY;
    real *first = NULL, *second = NULL;
    spinsht_status status =
        compute_at(&first, order, extra_rows, precision, progress_part(progress, 0, 2));
    if (status == SPINSHT_OK)
        status = compute_at(&second, order, extra_rows, precision + SECOND,
                            progress_part(progress, 1, 2));
    if (status == SPINSHT_OK && !agree(first, second, bits))
        status = SPINSHT_ERR_PRECISION;
    if (status == SPINSHT_OK)
        vector_set(figures, second, FIGURES);
    free(first);
    free(second);
    return status;
}

static spinsht_status check(mpfr_srcptr figures, condition_order order, int digits)
{
    if (!figures || digits < 1)
        return SPINSHT_ERR_ARGUMENT;
    for (int i = 0; i < FIGURES; i++)
        if ((double)mpfr_get_prec(figures + i) < 3.3219 * digits)
            return SPINSHT_ERR_PRECISION;
    return condition_check_order(order);
}

spinsht_status confirmed_condition(real *figures, condition_order order, int extra_rows, int digits,
                                   const spinsht_options *options)
{
    FLOAT_GUARD;
    spinsht_options resolved;
    spinsht_status status = check(figures, order, digits);
    if (status == SPINSHT_OK)
        status = options_resolve(&resolved, options);
    if (status != SPINSHT_OK)
        return status;
    const progress_range progress = progress_range_of(&resolved, 0, 1);
    status = SPINSHT_ERR_PRECISION;
    for (long precision = first_precision(order.lmax, digits);
         status == SPINSHT_ERR_PRECISION && precision <= SPINSHT_MAX_PRECISION; precision *= 2)
        status = attempt(figures, order, extra_rows, precision, bits_of(digits) + 2, progress);
    return status;
}

spinsht_status spinsht_mp_condition_digits(mpfr_ptr figures, int lmax, int spin, int m, int digits,
                                           const spinsht_options *options)
{
    return confirmed_condition(figures, (condition_order){lmax, spin, m}, 0, digits, options);
}
