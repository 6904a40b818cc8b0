/* Where HEALPix's pixels lie (Górski et al. 2005). Its 4 nside − 1 rings are counted from 0 at the
 * north. Nothing here depends on the arithmetic. */
#ifndef SPINSHT_HEALPIX_H
#define SPINSHT_HEALPIX_H

#include "base/minmax.h"

#include <stdbool.h>
#include <stdint.h>

/* Pixel p of a ring is first + p in RING order, and lies at φ = π(2p + shifted)/length. */
typedef struct {
    size_t first, length;
    bool shifted;
} healpix_ring;

static inline healpix_ring healpix_ring_at(size_t nside, size_t t)
{
    const size_t north = t + 1, south = 4 * nside - north;
    if (north < nside)
        return (healpix_ring){2 * north * (north - 1), 4 * north, true};
    if (south < nside)
        return (healpix_ring){12 * nside * nside - 2 * south * (south + 1), 4 * south, true};
    return (healpix_ring){2 * nside * (2 * north - nside - 1), 4 * nside, (north - nside) % 2 == 0};
}

/* sin²(θ/2) of ring t, times 6 nside². */
static inline long healpix_haversine(size_t nside, size_t t)
{
    const long n = (long)nside, north = (long)t + 1, south = 4 * n - north;
    return north < n ? north * north : south < n ? 6 * n * n - south * south : n * (2 * north - n);
}

/* The highest degree to which a map is fitted. Beyond it the samples fix the coefficients hardly or
 * not at all. */
static inline size_t healpix_fit_limit(size_t nside)
{
    return 3 * nside - 1;
}

/* NESTED order needs a power of two. */
static inline bool healpix_can_nest(size_t nside)
{
    return (nside & (nside - 1)) == 0;
}

/* Moves bit k of x < 2³² to place 2k. */
static inline uint64_t healpix_spread_bits(uint64_t x)
{
    x = (x | x << 16) & UINT64_C(0x0000ffff0000ffff);
    x = (x | x << 8) & UINT64_C(0x00ff00ff00ff00ff);
    x = (x | x << 4) & UINT64_C(0x0f0f0f0f0f0f0f0f);
    x = (x | x << 2) & UINT64_C(0x3333333333333333);
    return (x | x << 1) & UINT64_C(0x5555555555555555);
}

/* The NESTED index of pixel p of ring t. The 12 faces stand in three rows. On its face a pixel is
 * (x, y), where x + y counts rings from the southern corner, and x − y counts half pixels east of
 * the face's middle. The index interleaves the bits of x and y. */
static inline size_t healpix_nested_index(size_t nside, size_t t, size_t p)
{
    const healpix_ring ring = healpix_ring_at(nside, t);
    const long n = (long)nside, quarter = (long)ring.length / 4, east = 2 * (long)p + ring.shifted;
    for (long row = 0; quarter > 0 && row < 3; row++) {
        const long offset = row == 1 ? 0 : quarter,
                   column = (east - offset + quarter) / (2 * quarter);
        const long sum = (row + 2) * n - 2 - (long)t,
                   difference = east - offset - 2 * quarter * column;
        const long x = (sum + difference) / 2, y = (sum - difference) / 2;
        if (x >= 0 && x < n && y >= 0 && y < n)
            return (size_t)((4 * row + column % 4) * n * n) + healpix_spread_bits((uint64_t)x) +
                   2 * healpix_spread_bits((uint64_t)y);
    }
    return 0; /* every pixel is on some face */
}

/* A transform takes each ring together with its mirror image, which has the same longitudes. This
 * is the ring that comes k-th in that order. */
static inline size_t healpix_paired_ring(size_t nside, size_t k)
{
    return k % 2 == 0 ? k / 2 : 4 * nside - 2 - k / 2;
}

#endif
