/* Moves a band between the core's arrays and the lanes. The orders −m run on the recurrence of
 * +m, since A_−m[r,l] = (−1)^(l+r) A_m[r,l]: columns take the first sign and rows the second. */
#ifndef SPINSHT_LANES_H
#define SPINSHT_LANES_H

#include "double/simd/tile.h"

#define lanes_read_columns SIMD(lanes_read_columns)
#define lanes_write_columns SIMD(lanes_write_columns)
#define lanes_read_rows SIMD(lanes_read_rows)
#define lanes_write_rows SIMD(lanes_write_rows)

/* columns[l] = g_l(m) f(l,±m), zero where there is no such coefficient. */
void lanes_read_columns(const kernel_tables *t, order_band band, vec *columns, const cplx *flm);

/* f(l,±m) = g_l(m) columns[l], or columns[l]/g_l(m) if `divide`. */
void lanes_write_columns(const kernel_tables *t, order_band band, cplx *flm, const vec *columns,
                         bool divide);

/* The band's rows first_row..first_row + ROWS − 1. */
void lanes_read_rows(int lmax, order_band band, int first_row, tile_values *values,
                     const cplx *rows);
void lanes_write_rows(int lmax, order_band band, int first_row, cplx *rows,
                      const tile_values *values);

#endif
