/* A user's own rings. Their angles and weights are kept as text until a precision is known. A list
 * is shared by counting its holders, and does not change once it has more than one. */
#ifndef SPINSHT_FIELD_RING_LIST_H
#define SPINSHT_FIELD_RING_LIST_H

#include "field/numbers.h"

/* How the angles are written. */
typedef struct {
    bool latitudes; /* and not colatitudes */
    bool degrees;   /* the unit of a bare number */
    bool southward; /* a latitude counts to the south */
} ring_notation;

typedef struct ring_list ring_list;

/* An empty list with one holder; NULL on failure. */
ring_list *ring_list_create(ring_notation notation, failure *error);

/* Both take NULL. */
ring_list *ring_list_hold(ring_list *rings);
void ring_list_release(ring_list *rings);

/* Sets ring t, which may be one past the last. `angle` is as field/angle.h reads it. `weight` is a
 * decimal number, or NULL in every ring. */
bool ring_list_set(ring_list *rings, size_t t, const char *angle, const char *weight,
                   failure *error);

size_t ring_list_count(const ring_list *rings);
bool ring_list_has_weights(const ring_list *rings);

/* To double's accuracy. */
const double *ring_list_thetas(const ring_list *rings);
double ring_list_latitude(const ring_list *rings, size_t t); /* in degrees */

/* The precision at which a transform takes the rings. It multiplies the rounding of a colatitude
 * by L, so in MPFR they get more bits than it has. */
mpfr_prec_t ring_precision(mpfr_prec_t working);

/* Creates the colatitudes in radians, and the weights unless there are none or `weights` is NULL.
 * The caller destroys both, also after a failure. */
bool ring_list_numbers(numbers *theta, numbers *weights, const ring_list *rings,
                       mpfr_prec_t precision, failure *error);

/* Warns unless the weights make the forward transform exact at this degree, as far as double can
 * tell: they must integrate every polynomial in cos θ up to degree 2L. */
void ring_weights_warn(const double *theta, const double *weights, size_t count, int lmax,
                       failure *error);
void ring_list_warn_of_weights(const ring_list *rings, int lmax, failure *error);

#endif
