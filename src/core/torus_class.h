/* The step in θ: between an order's rows, which are its Fourier coefficients for r = 0..L, and its
 * profile, which is its values on the rings. Either takes the other's place in the array of orders.
 *
 * Order m extends to the torus evenly if m + s is even and oddly if not. Neighbouring orders thus
 * have opposite parity; their sum goes through one DFT, and parity separates them again. Rings
 * that are not equal steps are reached through resample.h. */
#ifndef SPINSHT_TORUS_CLASS_H
#define SPINSHT_TORUS_CLASS_H

#include "backend/kernel.h"

typedef struct SPINSHT(plan) sht_plan;

/* Analysis comes in three kinds; synthesis is the conjugate transpose of the first two. */
typedef enum {
    TORUS_PLAIN,       /* each ring counts once: synthesis evaluates the series */
    TORUS_QUADRATURE,  /* with the weights of the integral over the sphere, ready for A_mᵀ */
    TORUS_COEFFICIENTS /* the Fourier coefficients themselves */
} torus_kind;

typedef void torus_action(const sht_plan *plan, void *scratch, order_band band, cplx *orders,
                          torus_kind kind);

/* The first three need only the plan's outline. */
typedef struct {
    int (*width)(const sht_plan *plan); /* the orders in a band; even */
    double (*memory)(const sht_plan *plan);
    size_t (*scratch_bytes)(const sht_plan *plan);
    spinsht_status (*create)(void **tables, const sht_plan *plan);
    void (*destroy)(void *tables); /* also after a failed create, if it set *tables */
    torus_action *synthesise, *analyse;
} torus_class;

#endif
