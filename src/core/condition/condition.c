#include "core/condition/condition.h"

#include "backend/arrays.h"
#include "backend/index.h"
#include "core/condition/gram.h"
#include "core/condition/vector.h"

/* The norms of a block matrix are the largest of its blocks'. */
enum {
    T_1,
    T_INF,
    T_2,
    INVERSE_1,
    INVERSE_INF,
    INVERSE_2,
    SKEEL,
    A_2,
    A_PSEUDOINVERSE_2,
    NORMS
};

spinsht_status condition_check_order(condition_order order)
{
    const spinsht_status status = check_degree_and_spin(order.lmax, order.spin);
    if (status != SPINSHT_OK)
        return status;
    return order.m < -order.lmax || order.m > order.lmax ? SPINSHT_ERR_ARGUMENT : SPINSHT_OK;
}

static int block_count(condition_order order)
{
    const bool splits = order.m == 0 || order.spin == 0;
    return splits && lowest_degree(order.m, order.spin) < order.lmax ? 2 : 1;
}

static condition_block outline_block(condition_order order, int extra_rows, int index)
{
    const int step = block_count(order), lowest = lowest_degree(order.m, order.spin);
    const int first = lowest + index, top = extra_rows < lowest ? lowest - extra_rows : 0;
    const size_t n = (size_t)((order.lmax - first) / step) + 1;
    const size_t extra = (size_t)((first - top) / step);
    const trapezoid full = {NULL, n, (size_t)(first / step), 0};
    const trapezoid inverse = {NULL, n, extra ? extra + n - 1 : 0, 0};
    return (condition_block){order, first, step, full, trapezoid_foot(&full, extra), inverse};
}

double condition_memory(condition_order order, int extra_rows, long precision)
{
    const trapezoid a = outline_block(order, extra_rows, 0).full;
    const size_t n = a.columns, extra = (size_t)extra_rows < a.above ? (size_t)extra_rows : a.above;
    const size_t count = trapezoid_count(n, a.above + 1) + 2 * gram_count(n);
    const size_t taller = extra_rows ? n * (n + extra) : 0;
    return reals_memory((double)(count + taller) + 4.0 * (order.lmax + 1), precision);
}

/* Raises norm[0] to ‖T‖₁ and norm[1] to ‖T‖∞, leaving the sums of |T|'s rows in `rows`. */
static void absolute_norms(real *norm, const trapezoid *t, real *rows, real *sum)
{
    vector_zero(rows, trapezoid_rows(t));
    for (size_t k = 0; k < t->columns; k++) {
        const real *column = trapezoid_column(t, k);
        real_set_si(sum, 0);
        for (size_t i = 0; i < trapezoid_height(t, k); i++) {
            real_add_abs(sum, column + i);
            real_add_abs(rows + i, column + i);
        }
        real_raise_to(norm, sum);
    }
    vector_raise_to(norm + 1, rows, trapezoid_rows(t));
}

/* ‖ |T⁻¹| |T| ‖∞ = ‖ |T⁻¹| (|T| 1) ‖∞. `work` has an element for each row of T, and 2n + 2 more. */
static void sum_norms(real *norm, const condition_block *block, real *work)
{
    const trapezoid *t = &block->kept, *inverse = &block->inverse;
    const size_t n = t->columns;
    real *term = work, *sum = work + 1, *plain = work + 2, *weighted = plain + n;
    real *rows = weighted + n;
    absolute_norms(norm + T_1, t, rows, sum);
    vector_zero(plain, 2 * n);
    for (size_t k = 0; k < trapezoid_rows(t); k++) {
        real_set_si(sum, 0);
        for (size_t i = 0; i < (t->above ? n : k + 1); i++) {
            const real *entry =
                t->above ? trapezoid_column(inverse, i) + k : trapezoid_column(inverse, k) + i;
            real_add_abs(sum, entry);
            real_add_abs(plain + i, entry);
            real_mul(term, entry, rows + k);
            real_add_abs(weighted + i, term);
        }
        real_raise_to(norm + INVERSE_1, sum);
    }
    vector_raise_to(norm + INVERSE_INF, plain, n);
    vector_raise_to(norm + SKEEL, weighted, n);
}

static void rescale(const trapezoid *a, long exponent)
{
    for (size_t k = 0; k < a->columns; k++) {
        real *column = trapezoid_column(a, k);
        for (size_t i = 0; i < trapezoid_height(a, k); i++)
            real_mul_2si(column + i, column + i, exponent);
    }
}

/* Raises norm[0] to σ_max and, if `both`, norm[1] to 1/σ_min. `work` has 3 elements. */
static spinsht_status spectral_norms(real *norm, bool both, const trapezoid *a,
                                     const condition_method *method, real *work,
                                     progress_range progress)
{
    real *high = work, *low = work + 1, *one = work + 2;
    real_set_si(one, 1);
    vector_zero(work, 2);
    for (size_t k = 0; k < a->columns; k++)
        vector_raise_to(high, trapezoid_column(a, k), trapezoid_height(a, k));
    spinsht_status status = SPINSHT_OK;
    if (real_is_finite(high)) {
        const long exponent = real_exponent(high);
        rescale(a, -exponent);
        status = method->extremes(high, both ? low : NULL, a, progress);
        rescale(a, exponent);
        for (real *x = high; x <= low; x++) {
            real_abs(x, x);
            real_sqrt(x, x);
            real_mul_2si(x, x, exponent);
        }
    }
    real_raise_to(norm, high);
    real_div(low, one, low);
    if (both)
        real_raise_to(norm + 1, low);
    return status;
}

/* A has each row r > 0 twice. Dividing row 0 by √2 instead leaves κ₂(A) the same. */
static void weigh_row_zero(const condition_block *block, real *root)
{
    if (block->first % block->step != 0)
        return;
    real_set_si(root, 2);
    real_sqrt(root, root);
    for (size_t k = 0; k < block->full.columns; k++)
        vector_divide(trapezoid_column(&block->full, k), root, 1);
}

static spinsht_status measure_block(real *norm, const condition_block *block,
                                    const condition_method *method, real *work,
                                    progress_range progress)
{
    spinsht_status status = method->fill(block, method->source, progress_part(progress, 0, 4));
    if (status != SPINSHT_OK)
        return status;
    sum_norms(norm, block, work);
    status = spectral_norms(norm + T_2, false, &block->kept, method, work,
                            progress_part(progress, 1, 4));
    if (status == SPINSHT_OK)
        status = spectral_norms(norm + INVERSE_2, false, &block->inverse, method, work,
                                progress_part(progress, 2, 4));
    if (status != SPINSHT_OK)
        return status;
    weigh_row_zero(block, work);
    return spectral_norms(norm + A_2, true, &block->full, method, work,
                          progress_part(progress, 3, 4));
}

static spinsht_status add_block(real *norm, condition_block block, const condition_method *method,
                                progress_range progress)
{
    const size_t n = block.full.columns;
    const size_t full = trapezoid_count(n, block.full.above);
    const size_t inverse = trapezoid_count(n, block.inverse.above);
    const size_t work = trapezoid_rows(&block.kept) + 2 * n + 2;
    real *memory = reals_create(full + inverse + work, real_precision(norm));
    if (!memory)
        return SPINSHT_ERR_MEMORY;
    block.full.entry = block.kept.entry = memory;
    block.inverse.entry = memory + full;
    const spinsht_status status =
        measure_block(norm, &block, method, memory + full + inverse, progress);
    free(memory);
    return status;
}

spinsht_status condition_numbers(real *figures, condition_order order, int extra_rows,
                                 const condition_method *method, progress_range progress)
{
    real *norm = reals_create(NORMS, real_precision(figures));
    if (!norm)
        return SPINSHT_ERR_MEMORY;
    const int blocks = block_count(order);
    spinsht_status status = SPINSHT_OK;
    for (int b = 0; b < blocks && status == SPINSHT_OK; b++)
        status = add_block(norm, outline_block(order, extra_rows, b), method,
                           progress_part(progress, b, blocks));
    real_mul(figures + SPINSHT_COND2, norm + T_2, norm + INVERSE_2);
    real_mul(figures + SPINSHT_COND1, norm + T_1, norm + INVERSE_1);
    real_mul(figures + SPINSHT_CONDINF, norm + T_INF, norm + INVERSE_INF);
    real_set(figures + SPINSHT_SKEEL, norm + SKEEL);
    real_set(figures + SPINSHT_INV_NORM2, norm + INVERSE_2);
    real_mul(figures + SPINSHT_COND2_FULL, norm + A_2, norm + A_PSEUDOINVERSE_2);
    free(norm);
    if (status == SPINSHT_OK && !reals_are_finite(figures, SPINSHT_CONDITION_FIGURES))
        return SPINSHT_ERR_NOT_FINITE;
    return status;
}
