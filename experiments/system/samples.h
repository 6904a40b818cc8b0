/* Right-hand sides that come from samples. Each `rhs` is complex, and has the rows r = −L..L. */
#ifndef SPINSHT_SYSTEM_SAMPLES_H
#define SPINSHT_SYSTEM_SAMPLES_H

#include "experiments/system/request.h"
#include "io/formats/matrix_market/matrix.h"

enum {
    SYSTEM_GUARD_BITS = 64
};

/* Adds what rounding the coefficients' map to the sample precision changes in F(m,r)/c_m. */
bool system_add_sample_noise(numbers *rhs, const system_request *request, failure *error);

/* Sets F(m,r)/c_m of the request's map. */
bool system_rhs_of_map(numbers *rhs, const system_request *request, failure *error);

/* Creates the order's f(l,m) as the quadrature transform finds them from that map. */
bool system_quadrature_of_map(mtx_matrix *x, const system_request *request, failure *error);

/* x_k = f(l₀ + k, m) */
void system_take_order(numbers *x, const coefficients *flm, int m);

#endif
