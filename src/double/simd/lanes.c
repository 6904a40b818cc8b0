#include "double/simd/lanes.h"

#include "core/index.h"

enum {
    AHEAD = 12 /* degrees: the processor cannot guess so irregular a stride */
};

static double sign_of(int negative, int k)
{
    return negative && k % 2 != 0 ? -1 : 1;
}

/* Where the LANES adjacent coefficients of the band, or of its negative, begin. */
static size_t run_index(int l, int first, int negative)
{
    return flm_index(l, negative ? -first - (LANES - 1) : first);
}

static void prefetch_run(const kernel_tables *t, const cplx *flm, int l, int first, int negative)
{
    if (l > t->lmax)
        return;
    const cplx *run = flm + run_index(l, first, negative);
    for (int i = 0; i < LANES; i += 4)
        __builtin_prefetch(run + i);
    __builtin_prefetch(run + LANES - 1);
}

static void read_column(vec column[2], const cplx *flm, int l, int first, int negative)
{
    if (l < first + LANES - 1) {
        column[0] = column[1] = (vec){0};
        for (int m = first; m <= l; m++) {
            column[0][m - first] = creal(flm[flm_index(l, negative ? -m : m)]);
            column[1][m - first] = cimag(flm[flm_index(l, negative ? -m : m)]);
        }
        return;
    }
    const cplx *run = flm + run_index(l, first, negative);
    const vec a = vec_load(run), b = vec_load(run + LANES / 2);
    column[0] = negative ? vec_reverse(vec_evens(a, b)) : vec_evens(a, b);
    column[1] = negative ? vec_reverse(vec_odds(a, b)) : vec_odds(a, b);
}

static void write_column(cplx *flm, vec re, vec im, int l, int first, int negative)
{
    if (l < first + LANES - 1) {
        for (int m = first; m <= l; m++) {
            const double parts[] = {re[m - first], im[m - first]};
            memcpy(flm + flm_index(l, negative ? -m : m), parts, sizeof parts);
        }
        return;
    }
    if (negative) {
        re = vec_reverse(re);
        im = vec_reverse(im);
    }
    cplx *run = flm + run_index(l, first, negative);
    vec_store(run, vec_low(re, im));
    vec_store(run + LANES / 2, vec_high(re, im));
}

void lanes_read_columns(const kernel_tables *t, order_band band, vec *columns, const cplx *flm)
{
    const vec *g = (const vec *)(t->order_g + order_offset(t, band.first, band.first));
    for (int l = band.first; l < t->degrees; l++, g++) {
        for (int negative = 0; negative < band.signs; negative++) {
            vec *column = columns + 2 * (l * band.signs + negative);
            if (l < abs(t->spin) || l > t->lmax) {
                column[0] = column[1] = (vec){0};
                continue;
            }
            prefetch_run(t, flm, l + AHEAD, band.first, negative);
            read_column(column, flm, l, band.first, negative);
            column[0] *= *g * sign_of(negative, l);
            column[1] *= *g * sign_of(negative, l);
        }
    }
}

void lanes_write_columns(const kernel_tables *t, order_band band, cplx *flm, const vec *columns,
                         bool divide)
{
    const int lowest = lowest_degree(band.first, t->spin);
    const vec *g = (const vec *)(t->order_g + order_offset(t, band.first, lowest));
    for (int l = lowest; l <= t->lmax; l++, g++) {
        /* Negative orders first, so that +0 overwrites −0. */
        for (int negative = band.signs - 1; negative >= 0; negative--) {
            const vec *column = columns + 2 * (l * band.signs + negative);
            const vec factor = (divide ? 1 / *g : *g) * sign_of(negative, l);
            prefetch_run(t, flm, l + AHEAD, band.first, negative);
            write_column(flm, factor * column[0], factor * column[1], l, band.first, negative);
        }
    }
}

/* The tile's values for one row and one sign, as complex numbers. */
typedef union {
    vec halves[2];
    cplx lane[LANES];
} interleaved;

void lanes_read_rows(int lmax, order_band band, int first_row, tile_values *values,
                     const cplx *rows)
{
    for (int negative = 0; negative < band.signs; negative++) {
        for (int i = 0, r = first_row; i < ROWS; i++, r++) {
            interleaved z = {.halves = {{0}, {0}}};
            for (int j = 0; j < band.count && r <= lmax; j++)
                z.lane[j] = rows[band_row(band, lmax, j, negative) + (size_t)r];
            values->at[i][2 * negative] =
                sign_of(negative, i) * vec_evens(z.halves[0], z.halves[1]);
            values->at[i][2 * negative + 1] =
                sign_of(negative, i) * vec_odds(z.halves[0], z.halves[1]);
        }
    }
}

void lanes_write_rows(int lmax, order_band band, int first_row, cplx *rows,
                      const tile_values *values)
{
    for (int negative = 0; negative < band.signs; negative++) {
        for (int i = 0, r = first_row; i < ROWS && r <= lmax; i++, r++) {
            const vec re = sign_of(negative, i) * values->at[i][2 * negative];
            const vec im = sign_of(negative, i) * values->at[i][2 * negative + 1];
            const interleaved z = {.halves = {vec_low(re, im), vec_high(re, im)}};
            for (int j = 0; j < band.count; j++)
                rows[band_row(band, lmax, j, negative) + (size_t)r] = z.lane[j];
        }
    }
}
