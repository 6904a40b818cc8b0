/* The step in φ: between the map and the profiles, a batch of rings at a time. An order's profile
 * is its Fourier coefficient on each ring. The DFT carries the factor c_m = (−1)^s i^−(m+s). Two
 * rings of a real map share one DFT. */
#ifndef SPINSHT_RINGS_H
#define SPINSHT_RINGS_H

#include "core/workspace.h"

#define rings_create_dft SPINSHT(rings_create_dft)
#define rings_synthesise SPINSHT(rings_synthesise)
#define rings_analyse SPINSHT(rings_analyse)
#define rings_synthesise_real SPINSHT(rings_synthesise_real)
#define rings_analyse_real SPINSHT(rings_analyse_real)

/* At most RING_BATCH rings, or twice that of a real map. */
typedef struct {
    size_t first;
    size_t count;
} ring_batch;

dft *rings_create_dft(const sht_plan *plan);

/* `rings` points at the batch's first ring. Analysis is the conjugate transpose of synthesis. */
void rings_synthesise(const sht_plan *plan, const workspace *w, const worker *own, ring_batch batch,
                      cplx *rings);
void rings_analyse(const sht_plan *plan, const workspace *w, const worker *own, ring_batch batch,
                   const cplx *rings);
void rings_synthesise_real(const sht_plan *plan, const workspace *w, const worker *own,
                           ring_batch batch, real *rings);
void rings_analyse_real(const sht_plan *plan, const workspace *w, const worker *own,
                        ring_batch batch, const real *rings);

#endif
