/* A ring's colatitude, to more bits than the arithmetic may have: a transform multiplies any error
 * in it by L. */
#ifndef SPINSHT_COLATITUDE_H
#define SPINSHT_COLATITUDE_H

#include "arith.h"

#define colatitude_phase SPINSHT(colatitude_phase)
#define colatitude_phases SPINSHT(colatitude_phases)
#define colatitude_mirror SPINSHT(colatitude_mirror)

enum {
    GEOMETRY_GUARD_BITS = 64 /* which an arithmetic of fixed precision ignores */
};

/* θ = head + tail, where the head is θ rounded. */
typedef struct {
    real *head, *tail;
} colatitude;

/* Element t of two arrays. */
static inline colatitude colatitude_at(colatitude all, size_t t)
{
    return (colatitude){all.head + t, all.tail + t};
}

/* z = exp(ikθ) */
void colatitude_phase(cplx *z, long k, colatitude theta);

/* z[j] = exp(i(first + j step)θ) for j < count. Each is a product of at most log₂ count factors. */
void colatitude_phases(cplx *z, size_t count, long first, long step, colatitude theta);

/* mirror = π − θ */
void colatitude_mirror(colatitude mirror, colatitude theta);

/* The same sum with its head rounded, by Dekker's exact addition: |head| ≥ |tail|. */
static inline void colatitude_normalise(colatitude theta, real *spare)
{
    real_set(spare, theta.head);
    real_add(theta.head, theta.head, theta.tail);
    real_sub(spare, spare, theta.head);
    real_add(theta.tail, theta.tail, spare);
}

#endif
