/* The step in φ: between the profiles and the map, a batch of rings at a time. An order's profile
 * is its Fourier coefficient on each ring, but for the factor c_m = (−1)^s i^−(m+s). */
#ifndef SPINSHT_LONGITUDES_H
#define SPINSHT_LONGITUDES_H

#include "backend/fourier.h"
#include "backend/kernel.h"
#include "core/grid.h"

#define longitudes_in_columns SPINSHT(longitudes_in_columns)
#define longitudes_of_healpix SPINSHT(longitudes_of_healpix)
#define longitudes_phases SPINSHT(longitudes_phases)
#define longitudes_create_dft SPINSHT(longitudes_create_dft)

enum {
    RING_BATCH = 8 /* vectors in one task on rings */
};

/* At most RING_BATCH rings, or twice that of a real map: there two rings are the real and imaginary
 * parts of one vector. */
typedef struct {
    size_t first;
    size_t count;
    order_band all; /* with one sign if the map is real */
    cplx *profiles;
} ring_batch;

typedef struct {
    grid_shape grid;
    int lmax, spin;
    const real *phi0; /* or NULL for 0, or with half_column for π/nphi */
    bool half_column, nested;
    long precision;
    spinsht_kernel kernel;
} longitudes_request;

typedef struct {
    double (*memory)(const longitudes_request *request);
    size_t (*scratch_bytes)(const longitudes_request *request);
    spinsht_status (*create)(void **tables, const longitudes_request *request, parallel_team team);
    void (*destroy)(void *tables); /* also after a failed create, if it set *tables */

    /* Analysis is the conjugate transpose of synthesis, which returns whether all is finite. */
    bool (*synthesise)(const void *tables, void *scratch, ring_batch batch, void *map);
    void (*analyse)(const void *tables, void *scratch, ring_batch batch, const void *map);
} longitudes_class;

/* For rings that all have the same longitudes, and for HEALPix's. */
extern const longitudes_class longitudes_in_columns, longitudes_of_healpix;

/* The phases and the DFT of one ring of at least 2L + 1 samples. NULL when memory runs out. */
cplx *longitudes_phases(const longitudes_request *request);
dft *longitudes_create_dft(const longitudes_request *request);

static inline dft_request longitudes_dft_request(const longitudes_request *r)
{
    return (dft_request){r->grid.nphi, r->lmax, r->precision, r->kernel};
}

#endif
