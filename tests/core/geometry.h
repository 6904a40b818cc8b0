/* The grids as the manual defines them, sharing nothing with the library. */
#ifndef SPINSHT_TESTS_GEOMETRY_H
#define SPINSHT_TESTS_GEOMETRY_H

#include <spinsht_mp.h>

/* Ring t's colatitude and first longitude, each at its own precision. Returns the ring's length. */
size_t geometry_of_ring(mpfr_ptr theta, mpfr_ptr phi0, const spinsht_options *options, size_t t,
                        size_t ntheta, size_t nphi);

#endif
