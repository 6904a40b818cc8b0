/* The vector kernel's back-substitution, on the tiles of solve_tables.h. */
#ifndef SPINSHT_SIMD_SOLVE_H
#define SPINSHT_SIMD_SOLVE_H

#include "double/simd/vector.h"
#include "double/solve_tables.h"

#define solve_band SIMD(solve_band)

enum {
    SOLVE_ROWS = REGISTERS / 8
};

static inline size_t solve_scratch_bytes(int lmax)
{
    return ((size_t)lmax + 2) * 4 * sizeof(vec);
}

/* The band has LANES orders, or is the last. */
void solve_band(const solve_tables *t, void *scratch, order_band band, cplx *flm, const cplx *rows);

#endif
