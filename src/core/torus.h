/* The step in θ: between an order's Fourier coefficients, r = 0..L, and its values on the rings.
 *
 * Order m extends to the torus evenly if m + s is even and oddly if not. Neighbouring orders thus
 * have opposite parity; their sum goes through one DFT, and parity separates them again. Rings
 * that are not equal steps are reached through resample.h. */
#ifndef SPINSHT_TORUS_H
#define SPINSHT_TORUS_H

#include "core/workspace.h"

#define torus_create_dft SPINSHT(torus_create_dft)
#define torus_synthesise SPINSHT(torus_synthesise)
#define torus_analyse SPINSHT(torus_analyse)

/* Analysis comes in three kinds; synthesis is the conjugate transpose of the first two. */
typedef enum {
    TORUS_PLAIN,       /* each ring counts once: synthesis evaluates the series */
    TORUS_QUADRATURE,  /* with the weights of the integral over the sphere, ready for A_mᵀ */
    TORUS_COEFFICIENTS /* the Fourier coefficients themselves */
} torus_kind;

dft *torus_create_dft(const sht_plan *plan);

/* From the worker's rows to the band's profiles, and back. */
void torus_synthesise(const sht_plan *plan, const workspace *w, const worker *own, order_band band,
                      torus_kind kind);
void torus_analyse(const sht_plan *plan, const workspace *w, const worker *own, order_band band,
                   torus_kind kind);

#endif
