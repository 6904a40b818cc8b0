/* Moves a band of orders between the core's arrays and the tiles' inputs and sums (tile.h).
 *
 * The orders −m run on the recurrence of +m, since A_−m[r,l] = (−1)^(l+r) A_m[r,l]. So coefficients
 * take the factors g_m and (−1)^l here, and rows take (−1)^r and any r that y lacks. */
#ifndef SPINSHT_BANDS_H
#define SPINSHT_BANDS_H

#include "double/simd/starts.h"

#define bands_read_coefficients SIMD(bands_read_coefficients)
#define bands_read_rows SIMD(bands_read_rows)
#define bands_write_coefficients SIMD(bands_write_coefficients)
#define bands_write_rows SIMD(bands_write_rows)

enum {
    BAND_SUMS = BAND * MAX_PARTS * VECTORS /* the vectors from one parity's sums to the other's */
};

/* `inputs` is [parity][block], of which these fill the blocks within the band's reach. */
void bands_read_coefficients(const tile_starts *s, order_band band, double *inputs,
                             const cplx *flm);
void bands_read_rows(const tile_starts *s, order_band band, double *inputs, const cplx *rows);

/* From one strip's sums. */
void bands_write_rows(const tile_starts *s, order_band band, int strip, cplx *rows,
                      const vec *sums);
void bands_write_coefficients(const tile_starts *s, order_band band, int strip, cplx *flm,
                              const vec *sums);

#endif
