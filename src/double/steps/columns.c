/* The step in φ with a ring in each lane, or of a real map two: the first LANES rings as real parts
 * and the next as imaginary ones. core/columns.c is its plain twin. */
#include "double/simd/lane_dft.h"
#include "double/steps/lanes.h"

typedef long long bits __attribute__((vector_size(sizeof(vec))));

/* The rings of one DFT. If there are too few, the spare lanes repeat the last. */
typedef struct {
    lane_dft d;
    cvec *x;
    order_band all;
    cplx *profiles; /* at its first ring */
    size_t count;
    double *ring[2][LANES]; /* in the map */
} group;

static group group_at(const lane_dft *d, void *scratch, ring_batch batch, size_t first,
                      const void *map)
{
    const size_t signs = (size_t)batch.all.signs;
    group g = {*d, scratch, batch.all, batch.profiles + batch.first + first,
               .count = size_min(2 * LANES / signs, batch.count - first)};
    for (size_t i = 0; i < 2 * LANES; i++)
        g.ring[i / LANES][i % LANES] =
            (double *)map +
            (batch.first + first + size_min(i, g.count - 1)) * signs * (size_t)d->length;
    return g;
}

/* ---- Profiles and modes ---- */

/* The group's piece of the profile of order ±m. The pieces lie far apart, so this also prefetches
 * that of a later order. */
SPECIALISED cplx *piece_of(const group *g, int m, int negative, size_t count)
{
    enum {
        AHEAD = 12
    };
    const cplx *later =
        g->profiles + band_row(g->all, int_min(m + AHEAD, (int)g->d.band), negative);
    for (size_t t = 0; t < count; t += LINE / 2)
        __builtin_prefetch(later + t);
    return g->profiles + band_row(g->all, m, negative);
}

/* LANES numbers from `at` on; the last of all `count` is repeated. */
SPECIALISED cvec load_piece(const cplx *piece, size_t at, size_t count)
{
    cplx some[LANES];
    for (size_t i = 0; at + LANES > count && i < LANES; i++)
        some[i] = piece[size_min(at + i, count - 1)];
    const cplx *from = at + LANES > count ? some : piece + at;
    const vec a = vec_load(from), b = vec_load(from + WIDTH);
    return (cvec){vec_evens(a, b), vec_odds(a, b)};
}

SPECIALISED void store_piece(cplx *piece, cvec z, size_t at, size_t count)
{
    if (at < count)
        vec_store_some(piece + at, vec_low(z.re, z.im), count - at);
    if (at + WIDTH < count)
        vec_store_some(piece + at + WIDTH, vec_high(z.re, z.im), count - at - WIDTH);
}

/* The real rings a and b make the modes z[m] = a + ib and z[−m] = conj a + i conj b. */
SPECIALISED void gather(const group *g, size_t count, int signs)
{
    for (int m = 0; m <= g->d.band; m++) {
        const cplx *piece = piece_of(g, m, false, count);
        const cvec a = load_piece(piece, 0, count);
        if (signs == 2) {
            put_mode(&g->d, g->x, -m, load_piece(piece_of(g, m, true, count), 0, count));
            put_mode(&g->d, g->x, m, a);
            continue;
        }
        const cvec b = load_piece(piece, LANES, count);
        put_mode(&g->d, g->x, -m, (cvec){a.re + b.im, b.re - a.im});
        put_mode(&g->d, g->x, m, m > 0 ? (cvec){a.re - b.im, a.im + b.re} : (cvec){a.re, b.re});
    }
}

SPECIALISED void scatter(const group *g, size_t count, int signs)
{
    for (int m = 0; m <= g->d.band; m++) {
        const cvec plus = get_mode(&g->d, g->x, m), minus = get_mode(&g->d, g->x, -m);
        cplx *piece = piece_of(g, m, false, count);
        if (signs == 2) {
            store_piece(piece, plus, 0, count);
            store_piece(piece_of(g, m, true, count), minus, 0, count);
            continue;
        }
        store_piece(piece, (cvec){0.5 * (plus.re + minus.re), 0.5 * (plus.im - minus.im)}, 0,
                    count);
        store_piece(piece, (cvec){0.5 * (plus.im + minus.im), 0.5 * (minus.re - plus.re)}, LANES,
                    count);
    }
}

/* ---- Samples and the map ---- */

/* Stores `count` ≤ LANES doubles of each ring. The result is zero just if all are finite. */
SPECIALISED bits store_rings(double *const ring[LANES], size_t at, vec x[LANES], size_t count)
{
    bits trouble = {0};
    vec_transpose_reals(x);
    UNROLLED
    for (int lane = 0; lane < LANES; lane++) {
        trouble |= (bits)(x[lane] * 0) << 1;
        memcpy(ring[lane] + at, x + lane, count * sizeof(double));
    }
    return trouble;
}

SPECIALISED void load_rings(vec x[LANES], double *const ring[LANES], size_t at, size_t count)
{
    UNROLLED
    for (int lane = 0; lane < LANES; lane++) {
        x[lane] = (vec){0};
        memcpy(x + lane, ring[lane] + at, count * sizeof(double));
    }
    vec_transpose_reals(x);
}

/* A vector's worth of doubles: whole samples if signs is 2, and else one part of each. */
SPECIALISED bits write_run(const group *g, size_t at, size_t count, int signs, int part)
{
    vec x[LANES] = {0};
    UNROLLED
    for (size_t i = 0; i < LANES; i++) {
        if (i < count) {
            const cvec z = get_sample(&g->d, g->x, (at + i) / (size_t)signs);
            x[i] = (signs == 2 ? i % 2 : (size_t)part) ? z.im : z.re;
        }
    }
    return store_rings(g->ring[part], at, x, count);
}

SPECIALISED void read_run(const group *g, size_t at, size_t count, int signs)
{
    vec x[2][LANES];
    load_rings(x[0], g->ring[0], at, count);
    if (signs == 1)
        load_rings(x[1], g->ring[1], at, count);
    UNROLLED
    for (size_t i = 0; i < LANES; i += (size_t)signs)
        if (i < count)
            put_sample(&g->d, g->x, (at + i) / (size_t)signs,
                       (cvec){x[0][i], signs == 2 ? x[0][i | 1] : x[1][i]});
}

/* Imaginary parts go first, since they may only repeat a ring. */
SPECIALISED bool synthesise_group(const group *g, int signs)
{
    const size_t full = 2 * LANES / (size_t)signs, doubles = (size_t)(signs * g->d.length);
    clear_modes(&g->d, g->x, g->d.band);
    if (g->count == full)
        gather(g, full, signs);
    else
        gather(g, g->count, signs);
    lane_dft_synthesise(&g->d, g->x);
    bits trouble = {0};
    UNROLLED
    for (int part = 2 - signs; part >= 0; part--) {
        size_t at = 0;
        for (; at + LANES <= doubles; at += LANES)
            trouble |= write_run(g, at, LANES, signs, part);
        if (at < doubles)
            trouble |= write_run(g, at, doubles - at, signs, part);
    }
    long long any = 0;
    for (int k = 0; k < LANES; k++)
        any |= trouble[k];
    return any == 0;
}

SPECIALISED void analyse_group(const group *g, int signs)
{
    const size_t full = 2 * LANES / (size_t)signs, doubles = (size_t)(signs * g->d.length);
    clear_samples(&g->d, g->x);
    size_t at = 0;
    for (; at + LANES <= doubles; at += LANES)
        read_run(g, at, LANES, signs);
    if (at < doubles)
        read_run(g, at, doubles - at, signs);
    lane_dft_analyse(&g->d, g->x);
    if (g->count == full)
        scatter(g, full, signs);
    else
        scatter(g, g->count, signs);
}

/* ---- The class ---- */

static bool synthesise(const void *tables, void *scratch, ring_batch batch, void *map)
{
    bool finite = true;
    for (size_t first = 0; first < batch.count; first += 2 * LANES / (size_t)batch.all.signs) {
        const group g = group_at(tables, scratch, batch, first, map);
        finite &= batch.all.signs == 1 ? synthesise_group(&g, 1) : synthesise_group(&g, 2);
    }
    return finite;
}

static void analyse(const void *tables, void *scratch, ring_batch batch, const void *map)
{
    for (size_t first = 0; first < batch.count; first += 2 * LANES / (size_t)batch.all.signs) {
        const group g = group_at(tables, scratch, batch, first, map);
        if (batch.all.signs == 1)
            analyse_group(&g, 1);
        else
            analyse_group(&g, 2);
    }
}

static double memory(const longitudes_request *r)
{
    const dft_request request = longitudes_dft_request(r);
    return lane_dft_memory(&request);
}

static size_t scratch_bytes(const longitudes_request *r)
{
    const dft_request request = longitudes_dft_request(r);
    return lane_dft_size(&request) * sizeof(cvec);
}

static spinsht_status create(void **tables, const longitudes_request *r, parallel_team team)
{
    (void)team;
    const dft_request request = longitudes_dft_request(r);
    lane_dft *d = *tables = calloc(1, sizeof *d);
    cplx *phase = longitudes_phases(r);
    const bool ready = d && phase && lane_dft_create(d, &request, phase);
    free(phase);
    return ready ? SPINSHT_OK : SPINSHT_ERR_MEMORY;
}

static void destroy(void *tables)
{
    lane_dft_destroy(tables);
    free(tables);
}

const longitudes_class SIMD(columns) = {memory,  scratch_bytes, create,
                                        destroy, synthesise,    analyse};
