#include "double/simd/lanes.h"

#include "backend/index.h"

enum {
    AHEAD = 12 /* degrees to prefetch: the stride is too irregular for the processor to predict */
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

SPECIALISED void prefetch_run(const kernel_tables *t, const cplx *flm, int l, int first,
                              int negative)
{
    if (l > t->lmax)
        return;
    const cplx *run = flm + run_index(l, first, negative);
    for (int i = 0; i < LANES; i += 4)
        __builtin_prefetch(run + i);
    __builtin_prefetch(run + LANES - 1);
}

SPECIALISED void read_column(vec column[2], const cplx *flm, int l, int first, int negative)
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

SPECIALISED void write_column(cplx *flm, vec re, vec im, int l, int first, int negative)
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

/* The rows r..r + WIDTH − 1 of the band's j-th order, as far as they exist. */
SPECIALISED vec load_rows(const cplx *rows, int lmax, order_band band, int j, int negative, int r)
{
    if (j >= band.count || r > lmax)
        return (vec){0};
    return vec_load_some(rows + band_row(band, lmax, j, negative) + r, (size_t)(lmax + 1 - r));
}

SPECIALISED void store_rows(cplx *rows, int lmax, order_band band, int j, int negative, int r,
                            vec x)
{
    if (j < band.count && r <= lmax)
        vec_store_some(rows + band_row(band, lmax, j, negative) + r, x, (size_t)(lmax + 1 - r));
}

void lanes_read_rows(int lmax, order_band band, int first_row, tile_values *values,
                     const cplx *rows)
{
    for (int negative = 0; negative < band.signs; negative++) {
        for (int top = 0; top < ROWS; top += WIDTH) {
            vec z[LANES];
            UNROLLED
            for (int j = 0; j < LANES; j++)
                z[j] = load_rows(rows, lmax, band, j, negative, first_row + top);
            vec_transpose(z);
            vec_transpose(z + WIDTH);
            UNROLLED
            for (int i = 0; i < WIDTH; i++) {
                vec *parts = values->at[top + i] + 2 * negative;
                parts[0] = sign_of(negative, top + i) * vec_evens(z[i], z[WIDTH + i]);
                parts[1] = sign_of(negative, top + i) * vec_odds(z[i], z[WIDTH + i]);
            }
        }
    }
}

void lanes_write_rows(int lmax, order_band band, int first_row, cplx *rows,
                      const tile_values *values)
{
    for (int negative = 0; negative < band.signs; negative++) {
        for (int top = 0; top < ROWS; top += WIDTH) {
            vec z[LANES];
            UNROLLED
            for (int i = 0; i < WIDTH; i++) {
                const vec *parts = values->at[top + i] + 2 * negative;
                z[i] = sign_of(negative, top + i) * vec_low(parts[0], parts[1]);
                z[WIDTH + i] = sign_of(negative, top + i) * vec_high(parts[0], parts[1]);
            }
            vec_transpose(z);
            vec_transpose(z + WIDTH);
            UNROLLED
            for (int j = 0; j < LANES; j++)
                store_rows(rows, lmax, band, j, negative, first_row + top, z[j]);
        }
    }
}
