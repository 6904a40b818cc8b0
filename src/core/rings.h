/* The step in φ: between the map and the profiles, a batch of rings at a time. An order's profile
 * is its Fourier coefficient on each ring. Two rings of a real map share one vector of modes. */
#ifndef SPINSHT_RINGS_H
#define SPINSHT_RINGS_H

#include "core/workspace.h"

#define rings_synthesise SPINSHT(rings_synthesise)
#define rings_analyse SPINSHT(rings_analyse)

/* `map` is the whole map, of reals if the batch has one sign. Analysis is the conjugate transpose
 * of synthesis, which returns whether its samples are finite. */
bool rings_synthesise(const sht_plan *plan, const workspace *w, const worker *own, ring_batch batch,
                      void *map);
void rings_analyse(const sht_plan *plan, const workspace *w, const worker *own, ring_batch batch,
                   const void *map);

#endif
