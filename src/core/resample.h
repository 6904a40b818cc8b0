/* An order's values on rings at any colatitudes. They are a real band matrix times a `source`:
 *
 * - With a window, the source is the order's profile on fine equal steps, and each ring sums the
 *   steps near it. That is a non-uniform FFT, in O(L log L) for each order.
 * - Without one, the source is the order's rows, and the matrix is dense: cos rθ or sin rθ. That is
 *   the plain twin, and is also the faster for small L or many bits. */
#ifndef SPINSHT_RESAMPLE_H
#define SPINSHT_RESAMPLE_H

#include "backend/parallel.h"
#include "core/colatitude.h"

#define resample_design_for SPINSHT(resample_design_for)
#define resample_memory SPINSHT(resample_memory)
#define resample_create SPINSHT(resample_create)
#define resample_destroy SPINSHT(resample_destroy)
#define resample_compensate SPINSHT(resample_compensate)
#define resample_apply SPINSHT(resample_apply)
#define resample_transpose SPINSHT(resample_transpose)

typedef struct {
    int lmax;
    size_t rings;
    size_t steps;   /* of the fine grid, around the torus; 0 without a window */
    size_t sources; /* the length of a source */
    size_t taps;    /* the width of the band */
    long precision; /* of a source, with guard bits for the window */
} resample_design;

typedef struct {
    resample_design design;
    size_t *first;   /* each ring's first element of the source */
    real *weight[2]; /* its taps, for even and for odd orders */
    real *boost;     /* of the modes r = 0..L; null without a window */
} resampler;

resample_design resample_design_for(int lmax, size_t rings, long precision, bool plain);
double resample_memory(const resample_design *design, size_t threads);

/* Destroy the result even if this fails. */
spinsht_status resample_create(resampler **result, const resample_design *design, colatitude theta,
                               parallel_team team);
void resample_destroy(resampler *r);

/* Divides modes[−L..L] by the window's Fourier transform. */
void resample_compensate(const resampler *r, cplx *modes);

/* `odd` is the parity with which the order extends to the torus. */
void resample_apply(const resampler *r, cplx *profile, const cplx *source, bool odd);
void resample_transpose(const resampler *r, cplx *source, const cplx *profile, bool odd);

#endif
