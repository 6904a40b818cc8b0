#include "double/simd/bands.h"

#include "backend/index.h"

/* The signs of a strip's lanes. */
SPECIALISED vec strip_signs(int negative, int first, int gap)
{
    vec signs = {0};
    UNROLLED
    for (int i = 0; i < LANES; i++)
        signs[i] = sign_of(negative, first + i * gap);
    return signs;
}

static bool is_divided(const tile_starts *s, int m)
{
    return (m + s->spin) % 2 != 0;
}

/* ---- For A ---- */

/* f(l,±m) for LANES orders from m on; zero past l. */
SPECIALISED void load_orders(vec *re, vec *im, const cplx *flm, int l, int m, int negative)
{
    cplx some[LANES];
    const cplx *run = flm + flm_index(l, 0) + (negative ? -m - (LANES - 1) : m);
    if (m + LANES - 1 > l) {
        for (int i = 0; i < LANES; i++)
            some[negative ? LANES - 1 - i : i] =
                m + i > l ? 0 : flm[flm_index(l, negative ? -m - i : m + i)];
        run = some;
    }
    const vec a = vec_load(run), b = vec_load(run + WIDTH);
    *re = negative ? vec_reverse(vec_evens(a, b)) : vec_evens(a, b);
    *im = negative ? vec_reverse(vec_odds(a, b)) : vec_odds(a, b);
}

SPECIALISED void read_degree(const tile_starts *s, order_band band, double *inputs, const cplx *flm,
                             int l, int signs)
{
    enum {
        AHEAD = 4 /* degrees to prefetch: their stride is too irregular for the processor */
    };
    const tile_kind kind = {.parts = 2 * signs};
    const order_scale scale = order_scale_of(strip_centre(l, s->gap), s->spin, 1);
    for (int j = 0, m = band.first; j < band.count; j += LANES, m += LANES) {
        const bool exists = m <= l && l <= s->lmax && l >= abs(s->spin);
        const vec g = factor_g(&s->factors, l, m, 1, -1, scale);
        factors_k(inputs + input_index(kind, j, 0, kind.parts),
                  inputs + input_index(kind, j, 0, kind.parts + 1), &s->factors, l, m, 1, -1,
                  scale);
        for (int negative = 0; negative < signs; negative++) {
            vec re = {0}, im = {0};
            if (exists)
                load_orders(&re, &im, flm, l, m, negative);
            for (int i = 0; exists && l + AHEAD <= s->lmax && i < LANES; i += LINE / 2)
                __builtin_prefetch(flm + flm_index(l + AHEAD, negative ? -m - i : m + i));
            const vec factor = g * sign_of(negative, l);
            vec_store(inputs + input_index(kind, j, 0, 2 * negative), factor * re);
            vec_store(inputs + input_index(kind, j, 0, 2 * negative + 1), factor * im);
        }
    }
}

void bands_read_coefficients(const tile_starts *s, order_band band, double *inputs, const cplx *flm)
{
    const block_range reach = s->tiles[false].reach[band.first / BAND];
    const size_t size = input_size((tile_kind){.parts = 2 * band.signs});
    for (int i = reach.first * DEPTH; i < reach.end * DEPTH; i++) {
        for (int parity = 0; parity < s->gap; parity++) {
            double *to =
                inputs + (size_t)(parity * s->blocks + i / DEPTH) * size + i % DEPTH * BAND;
            if (band.signs == 1)
                read_degree(s, band, to, flm, i * s->gap + parity, 1);
            else
                read_degree(s, band, to, flm, i * s->gap + parity, 2);
        }
    }
}

/* One order's sums for a strip, as complex numbers in the order of their rows. */
SPECIALISED void write_order(cplx *rows, int room, const vec *sums, vec factor[2][VECTORS], int gap)
{
    UNROLLED
    for (int v = 0; v < VECTORS; v++) {
        vec z[2][2];
        UNROLLED
        for (int parity = 0; parity < gap; parity++) {
            const vec re = factor[parity][v] * sums[parity * BAND_SUMS + v];
            const vec im = factor[parity][v] * sums[parity * BAND_SUMS + VECTORS + v];
            z[0][parity] = vec_low(re, im);
            z[1][parity] = vec_high(re, im);
        }
        UNROLLED
        for (int i = 0; i < 2 * gap; i++) {
            const int r = (2 * gap * v + i) * WIDTH;
            const vec *both = z[i / gap];
            const vec x = gap == 1 ? both[0]
                          : i % 2  ? vec_high_numbers(both[0], both[1])
                                   : vec_low_numbers(both[0], both[1]);
            if (r < room)
                vec_store_some(rows + r, x, (size_t)(room - r));
        }
    }
}

SPECIALISED void write_rows(const tile_starts *s, order_band band, int first, cplx *rows,
                            const vec *sums, int gap, int room)
{
    for (int negative = 0; negative < band.signs; negative++) {
        vec factor[2][2][VECTORS]; /* [divided][parity] */
        for (int parity = 0; parity < gap; parity++) {
            for (int v = 0; v < VECTORS; v++) {
                factor[0][parity][v] = strip_signs(negative, first + parity, gap);
                factor[1][parity][v] = factor[0][parity][v] * strip_indices(first + parity, gap, v);
            }
        }
        for (int j = 0; j < band.count; j++)
            write_order(rows + band_row(band, j, negative) + first, room,
                        sums + 2 * (j * band.signs + negative) * VECTORS, factor[is_divided(s, j)],
                        gap);
    }
}

void bands_write_rows(const tile_starts *s, order_band band, int strip, cplx *rows, const vec *sums)
{
    const int first = strip * STRIP * s->gap, room = s->lmax + 1 - first;
    if (room < STRIP * s->gap)
        write_rows(s, band, first, rows, sums, s->gap, room);
    else if (s->gap == 1)
        write_rows(s, band, first, rows, sums, 1, STRIP);
    else
        write_rows(s, band, first, rows, sums, 2, 2 * STRIP);
}

/* ---- For Aᵀ ---- */

SPECIALISED vec load_rows(const cplx *rows, int r, int lmax)
{
    return r > lmax ? (vec){0} : vec_load_some(rows + r, (size_t)(lmax + 1 - r));
}

/* `inputs` points at this order and sign in block 0. */
SPECIALISED void read_order(const tile_starts *s, block_range reach, double *inputs, size_t size,
                            const cplx *rows, bool divided, int negative, int gap)
{
    vec sign = {0}, r = {0};
    UNROLLED
    for (int i = 0; i < LANES; i++) {
        sign[i] = sign_of(negative, i / 2);
        r[i] = (i >> 1) + reach.first * DEPTH * gap;
    }
    const int lmax = s->lmax;
    const size_t other = (size_t)s->blocks * size;
    for (int i = reach.first * DEPTH; i < reach.end * DEPTH; i += WIDTH) {
        vec z[2];
        UNROLLED
        for (int k = 0; k < gap; k++, r += 0.5 * LANES) {
            const vec factor = sign * sign_of(negative, i * gap + k * WIDTH);
            z[k] = load_rows(rows, i * gap + k * WIDTH, lmax) * (divided ? factor * r : factor);
        }
        double *to = inputs + (size_t)(i / DEPTH) * size + 2 * (i % DEPTH);
        vec_store(to, gap == 1 ? z[0] : vec_even_numbers(z[0], z[1]));
        if (gap == 2)
            vec_store(to + other, vec_odd_numbers(z[0], z[1]));
    }
}

void bands_read_rows(const tile_starts *s, order_band band, double *inputs, const cplx *rows)
{
    const block_range reach = s->tiles[true].reach[band.first / BAND];
    const tile_kind kind = {true, .parts = 2 * band.signs};
    for (int j = 0; j < band.count; j++) {
        for (int negative = 0; negative < band.signs; negative++) {
            double *to = inputs + input_index(kind, j, 0, 2 * negative);
            const cplx *from = rows + band_row(band, j, negative);
            if (s->gap == 1)
                read_order(s, reach, to, input_size(kind), from, is_divided(s, j), negative, 1);
            else
                read_order(s, reach, to, input_size(kind), from, is_divided(s, j), negative, 2);
        }
    }
}

/* f(l,±m) for WIDTH orders from m on, as far as they exist. Negative ones lie in reverse. */
SPECIALISED void store_orders(cplx *flm, vec x, int l, int m, int negative)
{
    cplx *zero = flm + flm_index(l, 0), some[WIDTH];
    if (m + WIDTH - 1 <= l) {
        vec_store(zero + (negative ? -m - (WIDTH - 1) : m), x);
        return;
    }
    vec_store(some, x);
    for (int i = 0; m + i <= l; i++)
        zero[negative ? -m - i : m + i] = some[negative ? WIDTH - 1 - i : i];
}

/* The degrees in one vector of the sums. */
SPECIALISED void write_degrees(const tile_starts *s, order_band band, int first, cplx *flm,
                               const vec *sums, int negative)
{
    const int gap = s->gap, lowest = abs(s->spin), lmax = s->lmax;
    const int count = int_min(band.count, first + (LANES - 1) * gap + 1 - band.first);
    const vec signs = strip_signs(negative, first, gap);
    const order_scale scale[] = {order_scale_of(strip_centre(first, gap), s->spin, 0),
                                 order_scale_of(strip_centre(first, gap), s->spin + 1, 0)};
    for (int j = 0; j < count; j += WIDTH) {
        vec x[LANES];
        UNROLLED
        for (int i = 0; i < WIDTH; i++) {
            const vec g = signs * factor_g(&s->factors, first, band.first + j + i, gap, gap,
                                           scale[(WIDTH % 2 ? j : i) % 2]);
            const vec *parts = sums + 2 * ((j + i) * band.signs + negative) * VECTORS;
            x[2 * (negative ? WIDTH - 1 - i : i)] = g * parts[0];
            x[2 * (negative ? WIDTH - 1 - i : i) + 1] = g * parts[VECTORS];
        }
        vec_transpose_reals(x);
        UNROLLED
        for (int i = 0; i < LANES; i++)
            if (first + i * gap >= lowest && first + i * gap <= lmax)
                store_orders(flm, x[i], first + i * gap, band.first + j, negative);
    }
}

/* Negative orders go first, so that +0 overwrites −0. */
void bands_write_coefficients(const tile_starts *s, order_band band, int strip, cplx *flm,
                              const vec *sums)
{
    for (int parity = 0; parity < s->gap; parity++) {
        for (int v = 0; v < VECTORS; v++) {
            const int first = (strip * STRIP + v * LANES) * s->gap + parity;
            if (band.signs == 2)
                write_degrees(s, band, first, flm, sums + parity * BAND_SUMS + v, true);
            write_degrees(s, band, first, flm, sums + parity * BAND_SUMS + v, false);
        }
    }
}
