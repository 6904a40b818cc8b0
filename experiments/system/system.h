/* A linear system, matrix · solution = rhs, and the making of one order's system. */
#ifndef SPINSHT_SYSTEM_SYSTEM_H
#define SPINSHT_SYSTEM_SYSTEM_H

#include "experiments/cond/conditioning.h"
#include "io/formats/matrix_market/matrix.h"

#include <stdint.h>

/* Destroying is safe on {0} and after any failure. */
typedef struct {
    mtx_matrix matrix, rhs;
    mtx_matrix solution; /* with no rows if it is not known */
} linear_system;

typedef struct {
    system_order order;
    mpfr_prec_t precision;
    mpfr_prec_t sample_precision; /* PRECISION_UNSET, or the map behind rhs is rounded to it */
    uint64_t seed;
    bool is_complex; /* or the real parts alone */
    bool full;       /* the rows r = −L..L of A_m, or only those of T_m */
    bool exact;      /* export the rational matrices too */
    spinsht_options engine;
} system_request;

/* The solution is the test signal's f(l,m), and rhs is F(m,r)/c_m. Every entry is computed with
 * many more bits than the precision, and rounded once. */
bool system_create(linear_system *s, const system_request *request, failure *error);
void system_destroy(linear_system *s);

/* The precision at which the triangle, once solved, gives that many digits. */
bool system_precision_for(mpfr_prec_t *precision, system_order order, int digits, failure *error);

/* Adds to `rhs`, which is complex and has the rows r = −L..L, what rounding the test signal's map
 * to the sample precision changes in F(m,r)/c_m. */
bool system_add_sample_noise(numbers *rhs, const system_request *request, failure *error);

/* Writes the files into a folder that exists. */
bool system_export(const char *path, const system_request *request, const char *command,
                   failure *error);

#endif
