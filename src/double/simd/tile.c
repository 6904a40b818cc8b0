#include "double/simd/tile.h"

/* The recurrence in progress. x[l % 2] is x_l, and x_{l+1} overwrites x_{l−1}. */
typedef struct {
    vec x[2][ROWS];
    const vec *order_h;
    const double *row; /* h, then w */
} recurrence;

SPECIALISED recurrence recurrence_begin(const kernel_tables *t, const vec *state, int first_order,
                                        int first_row, int l)
{
    recurrence w;
    UNROLLED
    for (int i = 0; i < ROWS; i++) {
        w.x[1][i] = state[i];
        w.x[0][i] = state[ROWS + i];
    }
    w.order_h = (const vec *)(t->order_h + order_offset(t, first_order, l));
    w.row = t->row_factors + row_offset(t, first_row, l);
    return w;
}

SPECIALISED vec recurrence_value(const recurrence *w, int odd, int i)
{
    return w->row[ROWS + i] * w->x[odd][i];
}

SPECIALISED void recurrence_step(recurrence *w, int odd)
{
    UNROLLED
    for (int i = 0; i < ROWS; i++)
        w->x[!odd][i] = -(*w->order_h * w->row[i]) * w->x[odd][i] - w->x[!odd][i];
    __builtin_prefetch(w->row + FACTORS_AHEAD);
    w->order_h++;
    w->row += 2 * ROWS;
}

SPECIALISED double sum_of_squares(const recurrence *w)
{
    vec squares = {0};
    UNROLLED
    for (int i = 0; i < ROWS; i++)
        squares += w->x[0][i] * w->x[0][i] + w->x[1][i] * w->x[1][i];
    double sum = 0;
    UNROLLED
    for (int lane = 0; lane < LANES; lane++)
        sum += squares[lane];
    return sum;
}

int tile_skip_negligible(const kernel_tables *t, double *state, int first_order, int first_row,
                         int l, double limit)
{
    vec *saved = (vec *)state;
    recurrence w = recurrence_begin(t, saved, first_order, first_row, l);
    if (sum_of_squares(&w) > limit)
        return l;
    for (; l < t->degrees; l += 2) {
        recurrence_step(&w, 0);
        recurrence_step(&w, 1);
        if (sum_of_squares(&w) > limit)
            break;
        UNROLLED
        for (int i = 0; i < ROWS; i++) {
            saved[i] = w.x[1][i];
            saved[ROWS + i] = w.x[0][i];
        }
    }
    return l;
}

/* At spin 0 (`sparse`) only the rows with l + r even take part. */
SPECIALISED void apply_degree(recurrence *w, tile_values *sums, const vec *column, int odd,
                              int parts, bool sparse)
{
    UNROLLED
    for (int i = sparse ? odd : 0; i < ROWS; i += 1 + sparse) {
        const vec y = recurrence_value(w, odd, i);
        UNROLLED
        for (int k = 0; k < parts; k++)
            sums->at[i][k] += y * column[k];
    }
    recurrence_step(w, odd);
}

SPECIALISED void apply_as(const tile *t, tile_values *result, const vec *columns, int parts,
                          bool sparse)
{
    recurrence w = recurrence_begin(t->tables, t->state, t->first_order, t->first_row, t->l);
    tile_values sums = {0};
    const vec *end = columns + t->tables->degrees * parts;
    for (const vec *column = columns + t->l * parts; column < end; column += 2 * parts) {
        apply_degree(&w, &sums, column, 0, parts, sparse);
        apply_degree(&w, &sums, column + parts, 1, parts, sparse);
    }
    UNROLLED
    for (int i = 0; i < ROWS; i++) {
        UNROLLED
        for (int k = 0; k < parts; k++)
            result->at[i][k] = sums.at[i][k];
    }
}

void tile_apply(const tile *t, tile_values *sums, const vec *columns)
{
    if (t->parts == 2)
        apply_as(t, sums, columns, 2, true);
    else if (t->tables->spin == 0)
        apply_as(t, sums, columns, 4, true);
    else
        apply_as(t, sums, columns, 4, false);
}

SPECIALISED void transpose_degree(recurrence *w, vec *column, const tile_values *rows, int odd,
                                  int parts, bool sparse)
{
    vec sum[MAX_PARTS];
    UNROLLED
    for (int k = 0; k < parts; k++)
        sum[k] = column[k];
    UNROLLED
    for (int i = sparse ? odd : 0; i < ROWS; i += 1 + sparse) {
        const vec y = recurrence_value(w, odd, i);
        UNROLLED
        for (int k = 0; k < parts; k++)
            sum[k] += y * rows->at[i][k];
    }
    recurrence_step(w, odd);
    UNROLLED
    for (int k = 0; k < parts; k++)
        column[k] = sum[k];
}

SPECIALISED void transpose_as(const tile *t, vec *columns, const tile_values *given, int parts,
                              bool sparse)
{
    recurrence w = recurrence_begin(t->tables, t->state, t->first_order, t->first_row, t->l);
    tile_values rows;
    UNROLLED
    for (int i = 0; i < ROWS; i++) {
        UNROLLED
        for (int k = 0; k < parts; k++)
            rows.at[i][k] = given->at[i][k];
    }
    const vec *end = columns + t->tables->degrees * parts;
    for (vec *column = columns + t->l * parts; column < end; column += 2 * parts) {
        transpose_degree(&w, column, &rows, 0, parts, sparse);
        transpose_degree(&w, column + parts, &rows, 1, parts, sparse);
    }
}

void tile_transpose(const tile *t, vec *columns, const tile_values *rows)
{
    if (t->parts == 2)
        transpose_as(t, columns, rows, 2, true);
    else if (t->tables->spin == 0)
        transpose_as(t, columns, rows, 4, true);
    else
        transpose_as(t, columns, rows, 4, false);
}

void tile_corner(const tile *t, vec y[ROWS][ROWS])
{
    recurrence w = recurrence_begin(t->tables, t->state, t->first_order, t->first_row, t->l);
    for (int k = 0; k < ROWS && t->l + k < t->tables->degrees; k++) {
        for (int i = 0; i < ROWS; i++)
            y[k][i] = recurrence_value(&w, k % 2, i);
        recurrence_step(&w, k % 2);
    }
}
