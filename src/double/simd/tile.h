/* The vector kernel's hot loop: a tile runs the recurrence of factors.h down through the orders.
 *
 * A tile is a strip of STRIP indices, in the lanes of VECTORS vectors, by a block of DEPTH others.
 * At each order it sums over the block, so no lane depends on another:
 *
 *     A_m    has rows in the strip and degrees in the block
 *     A_mᵀ   has degrees in the strip and rows in the block
 *
 * The weight N_l Δˡ(r,−s) is part of y, and g_m is left to the coefficients. At spin 0 the weight
 * is zero for odd l + r, so there a tile's indices all have one parity, and are a `gap` of 2 apart.
 *
 * Where m + s is odd a tile keeps y c/r, with c the centre of its degrees' strip. The coefficient
 * is then K = k_m c at one order and K = k_m r²/c at the next, so two steps take three operations.
 * Row 0 has a weight only if l + s is even, so it never needs that division.
 *
 * Where r is close to l, K stays close to 2 for many orders, and the recurrence magnifies rounding
 * errors. Such `close` tiles keep d = y_m + y_{m+1}, which is small, in place of y_{m+1} (Reinsch's
 * form). That costs one addition a step:
 *
 *     d ← −(K − 2) y − d        y ← d − y */
#ifndef SPINSHT_TILE_H
#define SPINSHT_TILE_H

#include "double/factors.h"
#include "double/simd/vector.h"

enum {
    VECTORS = 2,
    STRIP = VECTORS * LANES,
    DEPTH = REGISTERS / 8, /* so that a tile takes half of them */
    BAND = 64,             /* the orders through which a tile runs at once */
    MAX_PARTS = 4          /* real and imaginary, of +m and of −m */
};

/* y at an odd order, and at the even one above it; or d. */
typedef struct {
    vec odd[DEPTH][VECTORS], even[DEPTH][VECTORS];
} tile_state;

/* Each is a constant wherever the loop is compiled. */
typedef struct {
    bool transposed;
    int parts;
    bool odd_spin, close;
} tile_kind;

/* The factors that depend on the degree are numbers in A, and in Aᵀ vectors as [order][vector]. */
typedef struct {
    const double *k;             /* k_m c, or k_m/c where m + s is odd */
    const double *excess;        /* k_m c − 2 */
    int degree_step, order_step; /* between the numbers */
    const double *r2;            /* of each row: r², less c² in a close tile */
} tile_factors;

static inline int strip_centre(int l, int gap)
{
    return (l & -(STRIP * gap)) + STRIP * gap / 2;
}

static inline bool tile_is_close(int first_row, int centre)
{
    return 4 * first_row >= 3 * centre;
}

/* Lane i of vector v in a strip that starts at `first`. */
SPECIALISED vec strip_indices(int first, int gap, int v)
{
    vec index = {0};
    UNROLLED
    for (int i = 0; i < LANES; i++)
        index[i] = i;
    return (index + v * LANES) * gap + first;
}

/* table[n], table[n + gap], ...; a gap of −1 runs backwards. */
SPECIALISED vec table_run(const double *table, int n, int gap)
{
    if (gap < 0)
        return vec_reverse(vec_load(table + n - (LANES - 1)));
    const vec first = vec_load(table + n);
    return gap == 1 ? first : vec_evens(first, vec_load(table + n + LANES));
}

/* What g and k take from the centre c, for a vector of orders that are `step` apart. */
typedef struct {
    vec g;          /* 1, or 1/c where m + s is odd */
    vec head, tail; /* their sum is c, or 1/c */
    double centre;
} order_scale;

SPECIALISED order_scale order_scale_of(int centre, int m_plus_spin, int step)
{
    const double head = factors_head(1.0 / centre), tail = (1 - head * centre) / centre;
    order_scale s = {.centre = centre};
    UNROLLED
    for (int i = 0; i < LANES; i++) {
        const bool divided = (m_plus_spin + i * step) % 2 != 0;
        s.g[i] = divided ? 1.0 / centre : 1;
        s.head[i] = divided ? head : centre;
        s.tail[i] = divided ? tail : 0;
    }
    return s;
}

/* These two are for a vector in which l + m and l − m have the gaps `up` and `down`. */
SPECIALISED vec factor_g(const delta_factors *f, int l, int m, int up, int down, order_scale s)
{
    return table_run(f->c, l + m, up) * table_run(f->c, l - m, down) * s.g;
}

/* Each is rounded once. */
SPECIALISED void factors_k(void *k, void *excess, const delta_factors *f, int l, int m, int up,
                           int down, order_scale s)
{
    const vec a = table_run(f->head, l + m, up), a_tail = table_run(f->tail, l + m, up);
    const vec b = table_run(f->head, l - m, down), b_tail = table_run(f->tail, l - m, down);
    const vec head = a * b, tail = a * b_tail + a_tail * (b + b_tail);
    vec_store(k, head * s.head + (tail * s.head + (head + tail) * s.tail));
    vec_store(excess, (head * s.centre - 2) + tail * s.centre);
}

/* Fills `k` and `excess` for Aᵀ, for the strip from degree l and `count` orders from an even m. */
SPECIALISED void strip_factors(double *k, double *excess, const delta_factors *f, int l, int m,
                               int count, int spin, int gap)
{
    for (int odd = 0; odd < 2; odd++) {
        const order_scale s = order_scale_of(strip_centre(l, gap), odd + spin, 0);
        for (int i = odd * STRIP; i < count * STRIP; i += 2 * STRIP) {
            UNROLLED
            for (int j = 0; j < STRIP; j += LANES)
                factors_k(k + i + j, excess + i + j, f, l + j * gap, m + i / STRIP, gap, gap, s);
        }
    }
}

/* Fills `r2` for the rows from r. */
SPECIALISED void row_factors(double *r2, int r, int gap, int centre, tile_kind kind)
{
    const double less = kind.close ? (double)centre * centre : 0;
    const int vectors = kind.transposed ? 1 : VECTORS;
    UNROLLED
    for (int v = 0; v < vectors; v++)
        vec_store(r2 + v * LANES, strip_indices(r, gap, v) * strip_indices(r, gap, v) - less);
}

SPECIALISED vec degree_factor(const double *table, tile_factors f, int m, int j, int v,
                              bool transposed)
{
    return transposed ? vec_load(table + m * STRIP + v * LANES)
                      : vec_of(table[j * f.degree_step + m * f.order_step]);
}

SPECIALISED vec row_factor(tile_factors f, int j, int v, bool transposed)
{
    return transposed ? vec_of(f.r2[j]) : vec_load(f.r2 + v * LANES);
}

/* From order m to the one below. */
SPECIALISED void tile_step(tile_kind kind, tile_state *state, tile_factors f, int m, bool odd)
{
    const bool divided = odd != kind.odd_spin, t = kind.transposed;
    UNROLLED
    for (int j = 0; j < DEPTH; j++) {
        UNROLLED
        for (int v = 0; v < VECTORS; v++) {
            vec *y = odd || kind.close ? &state->odd[j][v] : &state->even[j][v];
            vec *other = odd || kind.close ? &state->even[j][v] : &state->odd[j][v];
            vec k = degree_factor(kind.close && !divided ? f.excess : f.k, f, m, j, v, t);
            if (divided && kind.close)
                k = k * row_factor(f, j, v, t) + degree_factor(f.excess, f, m, j, v, t);
            else if (divided)
                k *= row_factor(f, j, v, t);
            *other = vec_negated_sum(k, *y, *other);
            if (kind.close)
                *y = *other - *y;
        }
    }
}

/* A block's inputs for a band. For A they are g_m f(l,m) as [part][degree][order], and then the
 * factors `k` and `excess` as two more parts.
 * For Aᵀ they are the rows as [order][sign][row][re, im]. */
SPECIALISED int input_index(tile_kind kind, int m, int j, int part)
{
    return kind.transposed ? (m * kind.parts / 2 + part / 2) * 2 * DEPTH + 2 * j + part % 2
                           : (part * DEPTH + j) * BAND + m;
}

/* The doubles from one block's inputs to the next. The extra line keeps them in different sets. */
SPECIALISED size_t input_size(tile_kind kind)
{
    return (size_t)(kind.parts + (kind.transposed ? 0 : 2)) * DEPTH * BAND + LINE;
}

/* `sums` is [order][part][vector]. */
SPECIALISED void tile_add(tile_kind kind, vec *sums, vec y[DEPTH][VECTORS], const double *inputs,
                          int m)
{
    UNROLLED
    for (int part = 0; part < kind.parts; part++) {
        vec *at = sums + (m * kind.parts + part) * VECTORS, sum[VECTORS];
        UNROLLED
        for (int v = 0; v < VECTORS; v++)
            sum[v] = at[v];
        UNROLLED
        for (int j = 0; j < DEPTH; j++) {
            UNROLLED
            for (int v = 0; v < VECTORS; v++)
                sum[v] += inputs[input_index(kind, m, j, part)] * y[j][v];
        }
        UNROLLED
        for (int v = 0; v < VECTORS; v++)
            at[v] = sum[v];
    }
}

SPECIALISED void tile_copy(tile_state *to, const tile_state *from)
{
    UNROLLED
    for (int j = 0; j < DEPTH; j++) {
        UNROLLED
        for (int v = 0; v < VECTORS; v++) {
            to->odd[j][v] = from->odd[j][v];
            to->even[j][v] = from->even[j][v];
        }
    }
}

/* Runs from the band's odd order `top` down through its order 0. Meanwhile it fetches the next
 * tile's state and, in A, its inputs, which the processor would not foresee. */
SPECIALISED void tile_descend(tile_kind kind, tile_state *y, vec *restrict sums, tile_factors f,
                              const double *restrict inputs, int top, const tile_state *next)
{
    const int lines = kind.transposed ? 0 : (kind.parts + 1 + kind.close) * DEPTH * 2 / LINE;
    const double *ahead = inputs + input_size(kind), *state = (const double *)next;
    for (int m = top; m > 0; m -= 2) {
        tile_add(kind, sums, y->odd, inputs, m);
        tile_step(kind, y, f, m, true);
        tile_add(kind, sums, kind.close ? y->odd : y->even, inputs, m - 1);
        tile_step(kind, y, f, m - 1, false);
        UNROLLED
        for (int i = 0; i < lines; i++, ahead += LINE)
            __builtin_prefetch(ahead);
        __builtin_prefetch(state);
        state += sizeof *next / sizeof *state / (BAND / 2);
    }
}

#endif
