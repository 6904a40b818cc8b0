/* What libspinsht-private exports beside the public functions. That library is the whole program,
 * for the Python module of the same release and for nothing else: none of this is kept fixed.
 *
 * A function that takes a host (base/host.h) tells it of any failure and returns false. */
#ifndef SPINSHT_CLI_PRIVATE_H
#define SPINSHT_CLI_PRIVATE_H

#include "base/host.h"
#include "io/grid/arrays.h"

#pragma GCC visibility push(default)

/* To be called first, and once. `data` is a folder of shipped files, and must stay. */
void spinsht_private_prepare(const char *data);

/* The spinsht command, for a process that does nothing else. */
int spinsht_private_main(int argc, char **argv);

/* Runs the command words[0]. */
bool spinsht_private_run(host_process *host, int count, char *const *words);

/* Reads a precision as --precision does: its bits, or 0 for double. */
bool spinsht_private_precision(host_process *host, long *precision, const char *text);

/* As --digits chooses it. */
bool spinsht_private_precision_for_digits(host_process *host, long *precision, int digits,
                                          spinsht_method method, int lmax, int spin);

/* The warnings of a forward transform: see loss_case in field/loss.h. */
bool spinsht_private_warn_of_loss(host_process *host, spinsht_method method, int lmax, int spin,
                                  long bits, long sample_bits, int digits, int resolved);

/* The warnings of least squares that has not converged, and of a user's weights. */
bool spinsht_private_warn_of_fit(host_process *host, size_t steps, spinsht_grid kind);
bool spinsht_private_warn_of_weights(host_process *host, const double *theta, const double *weights,
                                     size_t count, int lmax);

/* The grid that two arrays of coordinates lie on, as a file's would be found. `places` gets the
 * grid's ring for each of the rows, and then its column for each of the columns. */
typedef struct {
    spinsht_grid kind;
    size_t nphi;
    char phi0[MAX_ANGLE_LENGTH + 1];
} private_grid;
bool spinsht_private_find_grid(host_process *host, private_grid *grid, size_t *places,
                               const array_axes *axes);

/* sides[(m + L)(L + 1) + r] = F(m,r)/c_m, by a plan for the triangular method. */
spinsht_status spinsht_private_right_sides(const void *plan, void *sides, const void *map);
spinsht_status spinsht_mp_private_right_sides(const void *plan, void *sides, const void *map);

/* An array of zeros in one block. NULL when memory runs out. */
mpfr_ptr spinsht_private_array(size_t count, long precision);
void spinsht_private_free(mpfr_ptr array);

/* MPFR's numbers as mpmath has them, ±integer × 2^exponent. `fields` is all their signs (1 for
 * negative), then their exponents, then their integers' bits. The integers are little-endian words:
 * on the way in as many as each needs, and on the way out `length`, which must be zeros. There, a
 * number that is not finite has −1 bits, and the exponent 1 if it is NaN. */
void spinsht_private_from_integers(mpfr_ptr x, size_t count, const int64_t *fields,
                                   const uint64_t *words);
void spinsht_private_to_integers(int64_t *fields, uint64_t *words, size_t length, mpfr_srcptr x,
                                 size_t count);
void spinsht_private_from_doubles(mpfr_ptr x, const double *values, size_t count);
void spinsht_private_to_doubles(double *values, mpfr_srcptr x, size_t count);

#pragma GCC visibility pop

#endif
