/* The part of arith.h whose declarations both back ends share. Include arith.h, not this. */
#ifndef SPINSHT_ARITH_COMMON_H
#define SPINSHT_ARITH_COMMON_H

typedef real real_t[1];
typedef cplx cplx_t[1];

#define reals_bytes SPINSHT(reals_bytes)
#define reals_place SPINSHT(reals_place)
#define cplxs_place SPINSHT(cplxs_place)
#define reals_are_finite SPINSHT(reals_are_finite)
#define cplx_root_of_unity SPINSHT(cplx_root_of_unity)
#define cplx_expi SPINSHT(cplx_expi)
#define real_archaversine SPINSHT(real_archaversine)

/* The bytes that `count` reals take, digits included. A complex number takes two reals' worth. */
size_t reals_bytes(size_t count, long precision);

/* Lays out an array of unspecified values in that many bytes. It needs no clearing, and its
 * elements must not be cleared, swapped or given another precision. */
real *reals_place(void *memory, size_t count, long precision);
cplx *cplxs_place(void *memory, size_t count, long precision);

bool reals_are_finite(const real *x, size_t count);

/* z = exp(2πi k/n) and z = exp(i k angle), as accurate for large k as for small. */
void cplx_root_of_unity(cplx *z, long k, long n);
void cplx_expi(cplx *z, long k, const real *angle);

/* The θ in [0, π] with sin²(θ/2) = p/q, as its rounded value and a correction. The correction may
 * be 0 in an arithmetic whose numbers can be given guard bits. */
void real_archaversine(real *head, real *tail, long p, long q);

#endif
