/* A plan's rings as data: their colatitudes and their weights, in the order of the profiles. */
#ifndef SPINSHT_LATITUDES_H
#define SPINSHT_LATITUDES_H

#include "core/colatitude.h"
#include "core/grid.h"

#define latitudes_memory SPINSHT(latitudes_memory)
#define latitudes_create SPINSHT(latitudes_create)
#define latitudes_destroy SPINSHT(latitudes_destroy)

typedef struct {
    colatitude theta; /* null for equal steps */
    real *weight;     /* of one sample in the integral over the sphere; null if there are none */
    bool suffice;     /* whether the samples determine the coefficients */
} latitudes;

typedef struct {
    const spinsht_options *options; /* resolved */
    grid_shape grid;
    int lmax, spin;
    long precision;
} latitudes_request;

double latitudes_memory(const latitudes_request *request);

/* Destroy the result even if this fails. */
spinsht_status latitudes_create(latitudes *rings, const latitudes_request *request);
void latitudes_destroy(const latitudes *rings);

#endif
