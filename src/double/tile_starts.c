/* Where each tile of the vector kernel starts. Δ grows from 2^−l, far below double's range.
 * Planning runs the recurrence through those negligible values, with one exponent held apart for
 * the whole tile. */
#include "backend/index.h"
#include "double/tables.h"

#include <limits.h>
#include <stdint.h>
#include <string.h>

enum {
    NEGLIGIBLE = -58, /* the exponent of the largest x that is left out; Δ is at most about x */
    RESCALE = 256     /* bits of growth between rescalings */
};

/* 2^e, or 0 below the normal range; e ≤ 1023. */
static double power_of_two(long e)
{
    const uint64_t bits = e < DBL_MIN_EXP - 1 ? 0 : (uint64_t)(e + DBL_MAX_EXP - 1) << 52;
    double power = 0;
    memcpy(&power, &bits, sizeof power);
    return power;
}

/* x_l = Δˡ(r,m)/(g_l(r) g_l(m)) at l = max(r,m), where the larger index has g = 1. */
static double first_value(const kernel_tables *t, int m, int r, long *exponent)
{
    const int low = int_min(m, r), lane = low % t->shape.lanes;
    const double g = t->order_g[order_offset(t, low - lane, int_max(m, r)) + (size_t)lane];
    return (double)(tables_first_delta(t, r, m, exponent) / g);
}

long tile_seed(const kernel_tables *t, double *state, int first_order, int first_row)
{
    const int lanes = t->shape.lanes, size = lanes * t->shape.rows;
    const int first = int_max(first_order, first_row);
    long exponent[2 * MAX_TILE] = {0}, largest = LONG_MIN;
    memset(state, 0, 2 * (size_t)size * sizeof *state);
    for (int r = first_row; r < first_row + t->shape.rows && r <= t->lmax; r++) {
        for (int m = first_order; m < first_order + lanes && m <= t->lmax; m++) {
            /* A value that is due in `wait` steps is stored as x_l, −x_{l−1}, −x_l or x_{l−1}
             * for wait mod 4 = 0, 1, 2 or 3. */
            const int wait = int_max(m, r) - first;
            const int at = (wait % 2 == 0 ? size : 0) + (r - first_row) * lanes + (m - first_order);
            const double x = first_value(t, m, r, exponent + at);
            state[at] = (wait + 1) / 2 % 2 == 0 ? x : -x;
            largest = exponent[at] > largest ? exponent[at] : largest;
        }
    }
    for (int at = 0; at < 2 * size; at++)
        if (state[at] != 0)
            state[at] *= power_of_two(exponent[at] - largest);
    return largest;
}

static void rescale(const kernel_tables *t, double *state, long shift)
{
    const double factor = power_of_two(shift);
    for (int i = 0; i < 2 * t->shape.lanes * t->shape.rows; i++)
        state[i] *= factor;
}

static int find_start(const kernel_tables *t, double *state, int first_order, int first_row)
{
    long e = tile_seed(t, state, first_order, first_row);
    int l = int_max(first_order, first_row);
    for (; NEGLIGIBLE - e > RESCALE && l < t->degrees; e += RESCALE) {
        l = t->shape.advance(t, state, first_order, first_row, l, power_of_two(2 * RESCALE));
        rescale(t, state, -RESCALE);
    }
    l = t->shape.advance(t, state, first_order, first_row, l, power_of_two(2 * (NEGLIGIBLE - e)));
    rescale(t, state, e);
    return l;
}

void tile_find_starts(void *tables, size_t band, size_t thread)
{
    (void)thread;
    const kernel_tables *t = tables;
    const int first_order = (int)band * t->shape.lanes;
    int l = 0;
    for (int first_row = 0; first_row <= t->lmax; first_row += t->shape.rows) {
        const size_t index = tile_index(t, first_order, first_row);
        /* Higher rows start later still. */
        if (l < t->degrees)
            l = find_start(t, tile_start(t, index), first_order, first_row);
        t->start_degree[index] = l;
    }
}
