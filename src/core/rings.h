/* Between the profiles and a vector of modes m = −L..L for each ring of a batch, as the back end's
 * DFTs take them. Rings t and t + 1 of a real map share one vector. */
#ifndef SPINSHT_RINGS_H
#define SPINSHT_RINGS_H

#include "core/longitudes.h"

#define rings_buffer_bytes SPINSHT(rings_buffer_bytes)
#define rings_buffers SPINSHT(rings_buffers)
#define rings_gather SPINSHT(rings_gather)
#define rings_scatter SPINSHT(rings_scatter)

/* The first two have room for RING_BATCH vectors of max(2L + 1, nphi). */
typedef struct {
    cplx *modes, *samples;
    void *scratch; /* what follows them */
} ring_buffers;

size_t rings_buffer_bytes(const longitudes_request *request);
ring_buffers rings_buffers(const longitudes_request *request, void *scratch);

void rings_gather(cplx *modes, ring_batch batch, int lmax);
void rings_scatter(const cplx *modes, ring_batch batch, int lmax);

#endif
