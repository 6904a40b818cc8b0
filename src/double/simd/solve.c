/* The unknowns found so far are `columns`, as [l][part], without the factor g_l(m). The orders −m
 * run on the recurrence of +m, since A_−m[r,l] = (−1)^(l+r) A_m[r,l]. */
#include "double/simd/solve.h"

#include "backend/index.h"

enum {
    ROWS = SOLVE_ROWS,
    MAX_PARTS = 4 /* real and imaginary, of +m and of −m */
};

typedef struct {
    vec at[ROWS][MAX_PARTS];
} tile_values;

/* The recurrence in progress. x[1] is x_l at even l, and x_{l+1} overwrites x_{l−1}. */
typedef struct {
    vec x[2][ROWS];
    const vec *order_h;
    const double *row; /* h, then w */
} recurrence;

SPECIALISED vec recurrence_value(const recurrence *w, int odd, int i)
{
    return w->row[ROWS + i] * w->x[!odd][i];
}

SPECIALISED void recurrence_step(recurrence *w, int odd)
{
    UNROLLED
    for (int i = 0; i < ROWS; i++)
        w->x[odd][i] = -(*w->order_h * w->row[i]) * w->x[!odd][i] - w->x[odd][i];
    __builtin_prefetch(w->row + 24 * LINE);
    w->order_h++;
    w->row += 2 * ROWS;
}

/* At spin 0 (`sparse`) only the rows with l + r even take part. */
SPECIALISED void add_degree(recurrence *w, tile_values *sums, const vec *column, int odd, int parts,
                            bool sparse)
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

/* What the known degrees contribute to each of a tile's rows. */
SPECIALISED void sum_known(tile_values *result, const recurrence *start, const vec *column,
                           const vec *end, int parts, bool sparse)
{
    recurrence w = {.order_h = start->order_h, .row = start->row};
    UNROLLED
    for (int i = 0; i < 2 * ROWS; i++)
        w.x[i / ROWS][i % ROWS] = start->x[i / ROWS][i % ROWS];
    tile_values sums = {0};
    for (; column < end; column += 2 * parts) {
        add_degree(&w, &sums, column, 0, parts, sparse);
        add_degree(&w, &sums, column + parts, 1, parts, sparse);
    }
    UNROLLED
    for (int i = 0; i < ROWS; i++) {
        UNROLLED
        for (int k = 0; k < parts; k++)
            result->at[i][k] = sums.at[i][k];
    }
}

/* residual = rows − residual, for the rows r..r + ROWS − 1. */
static void subtract_from_rows(tile_values *residual, const cplx *rows, order_band band, int r,
                               int lmax)
{
    for (int negative = 0; negative < band.signs; negative++) {
        for (int i = 0; i < ROWS; i += WIDTH) {
            vec z[LANES] = {0};
            for (int j = 0; j < band.count && r + i <= lmax; j++)
                z[j] = vec_load_some(rows + band_row(band, j, negative) + r + i,
                                     (size_t)(lmax + 1 - r - i));
            vec_transpose_reals(z);
            UNROLLED
            for (int k = 0; k < LANES; k++) {
                vec *part = residual->at[i + k / 2] + 2 * negative + k % 2;
                *part = sign_of(negative, i + k / 2) * z[k] - *part;
            }
        }
    }
}

/* Back-substitutes in the tile's own corner of the triangle, which starts at l = r. Lanes whose
 * order exceeds the row have no unknown there. */
static void solve_corner(const solve_tables *t, order_band band, recurrence *w, int r, vec *columns,
                         tile_values *residual)
{
    const int parts = 2 * band.signs, count = int_min(ROWS, t->lmax + 1 - r);
    vec y[ROWS][ROWS];
    for (int k = 0; k < count; k++) {
        for (int i = 0; i < ROWS; i++)
            y[k][i] = recurrence_value(w, k % 2, i);
        recurrence_step(w, k % 2);
    }
    for (int i = count - 1; i >= 0 && r + i >= abs(t->spin); i--) {
        for (int k = 0; k < parts; k++) {
            vec unknown = residual->at[i][k] / y[i][i];
            for (int lane = r + i - band.first + 1; lane < LANES; lane++)
                unknown[lane] = 0;
            columns[(r + i) * parts + k] = unknown;
            for (int above = 0; above < i; above++)
                residual->at[above][k] -= y[i][above] * unknown;
        }
    }
}

/* Negative orders go first, so that +0 overwrites −0. */
static void write_columns(const solve_tables *t, order_band band, cplx *flm, const vec *columns)
{
    const int lowest = lowest_degree(band.first, t->spin);
    const vec *g = (const vec *)(t->order_g + order_offset(t, band.first, lowest));
    for (int l = lowest; l <= t->lmax; l++, g++) {
        for (int negative = band.signs - 1; negative >= 0; negative--) {
            const vec *column = columns + 2 * (l * band.signs + negative);
            const vec factor = sign_of(negative, l) / *g;
            const vec re = factor * column[0], im = factor * column[1];
            cplx f[LANES];
            vec_store(f, vec_low(re, im));
            vec_store(f + WIDTH, vec_high(re, im));
            for (int m = band.first; m < band.first + LANES && m <= l; m++)
                flm[flm_index(l, negative ? -m : m)] = f[m - band.first];
        }
    }
}

void solve_band(const solve_tables *t, void *scratch, order_band band, cplx *flm, const cplx *rows)
{
    const int parts = 2 * band.signs;
    vec *columns = scratch, *end = columns + t->degrees * parts;
    memset(columns + band.first * parts, 0,
           (size_t)((t->degrees - band.first) * parts) * sizeof(vec));
    for (int r = t->lmax - t->lmax % ROWS; r >= band.first && r + ROWS > abs(t->spin); r -= ROWS) {
        recurrence w = {.order_h = (const vec *)(t->order_h + order_offset(t, band.first, r)),
                        .row = t->row_factors + row_offset(t, r, r)};
        solve_tables_seed(t, (double *)w.x, band.first, r);
        tile_values residual;
        if (parts == 2)
            sum_known(&residual, &w, columns + r * parts, end, 2, true);
        else if (t->spin == 0)
            sum_known(&residual, &w, columns + r * parts, end, 4, true);
        else
            sum_known(&residual, &w, columns + r * parts, end, 4, false);
        subtract_from_rows(&residual, rows, band, r, t->lmax);
        solve_corner(t, band, &w, r, columns, &residual);
    }
    write_columns(t, band, flm, columns);
}
