/* Where each tile starts. Δˡ(r,m) grows from about 2^−l at m = l, and is negligible until m falls
 * near √(l² − r²). Planning runs the recurrence through those orders once and keeps each tile's
 * state, so transforms meet no underflow and have no branch in their loop. */
#ifndef SPINSHT_STARTS_H
#define SPINSHT_STARTS_H

#include "backend/kernel.h"
#include "double/simd/tile.h"

#define starts_memory SIMD(starts_memory)
#define starts_create SIMD(starts_create)
#define starts_destroy SIMD(starts_destroy)

typedef struct {
    int first, end;
} block_range;

/* The tiles of A or of Aᵀ, as [strip][parity][block]. */
typedef struct {
    size_t *offset;     /* of each strip's first tile */
    int *top;           /* the odd order at which a tile starts; −1 if all of it is negligible */
    tile_state *state;  /* there */
    block_range *reach; /* the blocks that have a tile at work, for each band */
} tile_table;

typedef struct {
    int lmax, spin, gap;
    int strips, blocks, bands; /* strips and blocks are counted for one parity */
    delta_factors factors;
    tile_table tiles[2]; /* [transposed] */
} tile_starts;

static inline tile_starts starts_outline(int lmax, int spin)
{
    const int gap = spin == 0 ? 2 : 1;
    return (tile_starts){lmax,
                         spin,
                         gap,
                         lmax / (gap * STRIP) + 1,
                         lmax / (gap * DEPTH) + 1,
                         .bands = lmax / BAND + 1};
}

/* The blocks of a strip's tiles, which are those with some r ≤ l. */
static inline block_range strip_blocks(const tile_starts *s, int strip, bool transposed)
{
    const int first = strip * (STRIP / DEPTH);
    return transposed ? (block_range){0, int_min(first + STRIP / DEPTH, s->blocks)}
                      : (block_range){first, s->blocks};
}

static inline size_t tile_index(const tile_starts *s, bool transposed, int strip, int parity,
                                int block)
{
    const block_range all = strip_blocks(s, strip, transposed);
    return s->tiles[transposed].offset[strip] +
           (size_t)(parity * (all.end - all.first) + block - all.first);
}

double starts_memory(const kernel_request *request);

/* Destroy them even if this fails. */
spinsht_status starts_create(tile_starts *s, const kernel_request *request);
void starts_destroy(tile_starts *s);

#endif
