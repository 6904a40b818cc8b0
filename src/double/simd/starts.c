#include "double/simd/starts.h"

#include "base/memory.h"

#include <limits.h>

enum {
    NEGLIGIBLE = -52, /* the exponent of the largest y that is left out; A is below a third of y */
    RESCALE = 256     /* bits of growth between rescalings */
};

/* One strip of degrees, of one parity, while its tiles in A and in Aᵀ are started. */
typedef struct {
    const tile_starts *starts;
    int first;          /* degree */
    scaled *seeds;      /* [degree in the strip][row] */
    double *k, *excess; /* as Aᵀ has them, for all orders */
} degree_strip;

/* A tile on its way down: y at `top`, divided by 2^exponent. */
typedef struct {
    tile_state *y;
    int top, exponent;
    int degree, row; /* its first degree's place in the strip, and its first row */
    bool close;
} descent;

static scaled *seeds_of(const degree_strip *d, int degree)
{
    return d->seeds + (size_t)degree * ((size_t)d->starts->lmax + 1);
}

/* Gives each entry its seed, with the sign that it must have while it waits for its own degree.
 * False if all are zero. */
SPECIALISED bool seed(const degree_strip *d, descent *t, bool transposed)
{
    const tile_starts *s = d->starts;
    const int degrees = transposed ? STRIP : DEPTH, rows = transposed ? DEPTH : STRIP;
    t->top = int_min(d->first + (t->degree + degrees - 1) * s->gap, s->lmax) | 1;
    t->exponent = INT_MIN;
    *t->y = (tile_state){0};
    for (int pass = 0; pass < 2; pass++) {
        for (int i = 0, l = d->first + t->degree * s->gap; i < degrees; i++, l += s->gap) {
            if (l > s->lmax || l < abs(s->spin) || l < t->row)
                continue;
            const scaled *from = seeds_of(d, t->degree + i) + t->row;
            double *to = (double *)(l % 2 ? t->y->odd : t->y->even) + (transposed ? i : i * STRIP);
            const double sign = (t->top + 1 - l) / 2 % 2 ? -1 : 1;
            for (int j = 0; j < rows && t->row + j * s->gap <= l; j++, from += s->gap) {
                if (pass == 0 && from->value != 0)
                    t->exponent = int_max(t->exponent, from->exponent);
                else if (from->value != 0)
                    to[transposed ? j * STRIP : j] =
                        sign * from->value * factors_power(from->exponent - t->exponent);
            }
        }
    }
    for (int i = 0; t->close && i < DEPTH * VECTORS; i++)
        t->y->even[i / VECTORS][i % VECTORS] += t->y->odd[i / VECTORS][i % VECTORS];
    return t->exponent != INT_MIN;
}

/* `unit` is 1/c². */
SPECIALISED double sum_of_squares(tile_kind kind, const tile_state *y, tile_factors f, double unit)
{
    vec whole[VECTORS] = {0}, divided[VECTORS] = {0};
    UNROLLED
    for (int j = 0; j < DEPTH; j++) {
        UNROLLED
        for (int v = 0; v < VECTORS; v++) {
            const vec a = kind.odd_spin ? y->odd[j][v] : y->even[j][v];
            const vec b = kind.odd_spin ? y->even[j][v] : y->odd[j][v];
            whole[v] += a * a;
            divided[v] += b * (kind.close ? b : b * row_factor(f, j, v, kind.transposed));
        }
    }
    return vec_sum(whole[0] + whole[1] + (divided[0] + divided[1]) * (kind.close ? 1 : unit));
}

/* Moves a tile down until its next two values' squares would sum to more than `most`. */
SPECIALISED void advance_as(const degree_strip *d, descent *t, double most, tile_kind kind)
{
    const int centre = strip_centre(d->first, d->starts->gap);
    const double unit = 1.0 / centre / centre;
    double r2[STRIP];
    row_factors(r2, t->row, d->starts->gap, centre, kind);
    const tile_factors f = {d->k + t->degree, d->excess + t->degree, 1, STRIP, r2};
    tile_state y;
    tile_copy(&y, t->y);
    if (sum_of_squares(kind, &y, f, unit) > most)
        return;
    for (; t->top > 0; t->top -= 2) {
        tile_step(kind, &y, f, t->top, true);
        tile_step(kind, &y, f, t->top - 1, false);
        if (sum_of_squares(kind, &y, f, unit) > most)
            return;
        tile_copy(t->y, &y);
    }
}

SPECIALISED void advance(const degree_strip *d, descent *t, int bits, bool transposed)
{
    const double most = factors_power(2 * bits);
    const bool odd = d->starts->spin % 2 != 0;
    if (t->close && odd)
        advance_as(d, t, most, (tile_kind){transposed, .odd_spin = true, .close = true});
    else if (t->close)
        advance_as(d, t, most, (tile_kind){transposed, .close = true});
    else if (odd)
        advance_as(d, t, most, (tile_kind){transposed, .odd_spin = true});
    else
        advance_as(d, t, most, (tile_kind){.transposed = transposed});
}

static void rescale(descent *t, int shift)
{
    const double factor = factors_power(shift);
    for (vec *y = (vec *)t->y; y < (vec *)(t->y + 1); y++)
        *y *= factor;
    t->exponent -= shift;
}

SPECIALISED void start_tile(const degree_strip *d, size_t index, int degree, int row,
                            bool transposed)
{
    const tile_table *table = d->starts->tiles + transposed;
    descent t = {table->state + index, .degree = degree, .row = row,
                 .close = tile_is_close(row, strip_centre(d->first, d->starts->gap))};
    if (!seed(d, &t, transposed))
        t.top = -1;
    for (bool last = false; t.top > 0 && !last;) {
        last = NEGLIGIBLE - t.exponent <= RESCALE;
        advance(d, &t, last ? NEGLIGIBLE - t.exponent : RESCALE, transposed);
        rescale(&t, last ? t.exponent : -RESCALE);
    }
    table->top[index] = t.top;
}

typedef struct {
    const tile_starts *starts;
    char *scratch;
} job;

static size_t thread_bytes(int lmax)
{
    return ((size_t)lmax + 2) * STRIP * (sizeof(scaled) + 2 * sizeof(double));
}

/* The highest degrees come first, since they take the longest. */
static void start_strip(void *data, size_t task, size_t thread)
{
    const job *j = data;
    const tile_starts *s = j->starts;
    const int strip = s->strips - 1 - (int)task / s->gap, parity = (int)task % s->gap;
    double *k = (double *)(j->scratch + thread * thread_bytes(s->lmax));
    const size_t size = ((size_t)s->lmax + 2) * STRIP;
    const degree_strip d = {s, strip * STRIP * s->gap + parity, (scaled *)(k + 2 * size), k,
                            k + size};
    for (int i = 0, l = d.first; i < STRIP && l <= s->lmax; i++, l += s->gap)
        if (l >= abs(s->spin))
            factors_seeds(&s->factors, seeds_of(&d, i), l, s->spin, strip_centre(l, s->gap));
    strip_factors(d.k, d.excess, &s->factors, d.first, 0,
                  (int_min(d.first + (STRIP - 1) * s->gap, s->lmax) | 1) + 1, s->spin, s->gap);

    const int end = strip_blocks(s, strip, true).end, own = strip * (STRIP / DEPTH);
    for (int block = 0; block < end; block++)
        start_tile(&d, tile_index(s, true, strip, parity, block), 0,
                   block * DEPTH * s->gap + parity, true);
    for (int rows = 0; rows <= strip; rows++)
        for (int block = own; block < end; block++)
            start_tile(&d, tile_index(s, false, rows, parity, block), (block - own) * DEPTH,
                       rows * STRIP * s->gap + parity, false);
}

/* Returns the number of tiles. `offset` may be NULL. */
static size_t count_tiles(const tile_starts *s, size_t *offset, bool transposed)
{
    size_t count = 0;
    for (int strip = 0; strip < s->strips; strip++) {
        const block_range blocks = strip_blocks(s, strip, transposed);
        if (offset)
            offset[strip] = count;
        count += (size_t)s->gap * (size_t)(blocks.end - blocks.first);
    }
    return count;
}

/* One block holds a table, and has room for the tile after the last, which is looked ahead to. */
static size_t table_bytes(const tile_starts *s, bool transposed)
{
    return (count_tiles(s, NULL, transposed) + 1) * (sizeof(tile_state) + sizeof(int)) +
           (size_t)s->strips * sizeof(size_t) + (size_t)s->bands * sizeof(block_range);
}

static bool create_table(tile_starts *s, bool transposed)
{
    tile_table *t = s->tiles + transposed;
    const size_t count = count_tiles(s, NULL, transposed);
    t->state = memory_create(table_bytes(s, transposed));
    if (!t->state)
        return false;
    t->offset = (size_t *)(t->state + count + 1);
    t->reach = (block_range *)(t->offset + s->strips);
    t->top = (int *)(t->reach + s->bands);
    t->top[count_tiles(s, t->offset, transposed)] = -1;
    return true;
}

static void find_reach(const tile_starts *s, bool transposed)
{
    const tile_table *t = s->tiles + transposed;
    for (int band = 0; band < s->bands; band++)
        t->reach[band] = (block_range){s->blocks, 0};
    const int *top = t->top;
    for (int strip = 0; strip < s->strips * s->gap; strip++) {
        const block_range blocks = strip_blocks(s, strip / s->gap, transposed);
        for (int block = blocks.first; block < blocks.end; block++, top++) {
            for (int band = 0; band * BAND < *top; band++)
                t->reach[band] = (block_range){int_min(t->reach[band].first, block),
                                               int_max(t->reach[band].end, block + 1)};
        }
    }
}

double starts_memory(const kernel_request *request)
{
    const tile_starts s = starts_outline(request->lmax, request->spin);
    return factors_memory(s.lmax) + (double)(table_bytes(&s, false) + table_bytes(&s, true)) +
           (double)request->team.threads * (double)thread_bytes(s.lmax);
}

spinsht_status starts_create(tile_starts *s, const kernel_request *request)
{
    *s = starts_outline(request->lmax, request->spin);
    job j = {s, memory_create(request->team.threads * thread_bytes(s->lmax))};
    spinsht_status status = SPINSHT_ERR_MEMORY;
    if (j.scratch && factors_create(&s->factors, s->lmax) && create_table(s, false) &&
        create_table(s, true))
        status = parallel_for(request->team, (size_t)s->strips * (size_t)s->gap, start_strip, &j);
    free(j.scratch);
    for (int transposed = 0; transposed < 2 && status == SPINSHT_OK; transposed++)
        find_reach(s, transposed);
    return status;
}

void starts_destroy(tile_starts *s)
{
    factors_destroy(&s->factors);
    free(s->tiles[0].state);
    free(s->tiles[1].state);
}
