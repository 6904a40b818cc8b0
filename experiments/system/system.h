/* A linear system, matrix · solution = rhs, and the making of one order's system. */
#ifndef SPINSHT_SYSTEM_SYSTEM_H
#define SPINSHT_SYSTEM_SYSTEM_H

#include "experiments/system/request.h"
#include "io/formats/matrix_market/matrix.h"

/* Destroying is safe on {0} and after any failure. */
typedef struct {
    mtx_matrix matrix, rhs;
    mtx_matrix solution; /* with no rows if it is not known */
} linear_system;

/* The solution is the field's f(l,m), unless that is a map, and rhs is F(m,r)/c_m. Every entry is
 * computed with many more bits than the precision, and rounded once. */
bool system_create(linear_system *s, const system_request *request, failure *error);
void system_destroy(linear_system *s);

/* What the samples behind rhs hold; PRECISION_UNSET if it comes straight from coefficients. */
mpfr_prec_t system_sample_precision(const system_request *request);

/* Sets the precision at which the triangle yields that many digits, unless they are 0. Warns if the
 * samples lack them, or if a map may hold degrees above L. */
void system_settle_precision(system_request *request, int digits, failure *error);

/* Writes a system's files into a folder that exists. */
bool system_export(const char *path, const linear_system *s, const system_request *request,
                   const char *command, failure *error);

/* Whether the folder is free of files that would be taken for part of this system. */
bool system_export_possible(const char *path, const system_request *request, failure *error);

#endif
