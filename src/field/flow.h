/* A vector field and the four scalar fields that describe it. On a sphere of radius R,
 *
 *     vorticity = ∇² streamfunction      divergence = ∇² potential      ∇² = −l(l+1)/R²
 *
 * and the vector is ∇ potential + up × ∇ streamfunction. All maps here are real. */
#ifndef SPINSHT_FIELD_FLOW_H
#define SPINSHT_FIELD_FLOW_H

#include "field/transform.h"

enum {
    FLOW_VORTICITY,
    FLOW_DIVERGENCE,
    FLOW_STREAMFUNCTION,
    FLOW_POTENTIAL,
    FLOW_SCALARS
};

/* Start from {0}, and destroy it whatever happens. */
typedef struct {
    transform vector, scalar;
    numbers radius;
    bool warned; /* of a mean that was left out */
} flow_plan;

/* `radius` is a positive decimal number. */
bool flow_plan_create(flow_plan *plan, int lmax, mpfr_prec_t precision, const map_grid *grid,
                      const char *radius, const spinsht_options *options, failure *error);
void flow_plan_destroy(flow_plan *plan);

/* These create the results that are not NULL, which the caller destroys even after a failure. */
bool flow_split(sphere_map *const scalars[FLOW_SCALARS], flow_plan *plan, const sphere_map *east,
                const sphere_map *north, failure *error);

/* Either input may be NULL, for zero. No vector field gives them a mean, so that is left out. */
bool flow_join(sphere_map *east, sphere_map *north, flow_plan *plan, const sphere_map *vorticity,
               const sphere_map *divergence, failure *error);

#endif
