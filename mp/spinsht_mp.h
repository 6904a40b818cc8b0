/* spinsht: spin spherical harmonic transforms in arbitrary precision, with MPFR and MPC.
 * SPDX-License-Identifier: GPL-3.0-or-later
 *
 * Each function does what its namesake in spinsht.h does. Arrays are plain arrays of initialised
 * numbers of any precision. A plan or a source of Δ works at the precision it was created with, and
 * any other function at the precision of its first output element. */
#ifndef SPINSHT_MP_H
#define SPINSHT_MP_H

#include <spinsht.h>

#include <mpc.h>
#include <mpfr.h>

#ifdef __cplusplus
extern "C" {
#endif

#ifdef __GNUC__
#pragma GCC visibility push(default)
#endif

#define SPINSHT_MAX_PRECISION 1048576 /* bits */

/* Arrays of zeros; NULL if the precision is out of range or the memory is not there. */
mpc_ptr spinsht_mp_array_create(size_t count, mpfr_prec_t precision);
void spinsht_mp_array_destroy(mpc_ptr array, size_t count);
mpfr_ptr spinsht_mp_real_array_create(size_t count, mpfr_prec_t precision);
void spinsht_mp_real_array_destroy(mpfr_ptr array, size_t count);

typedef struct spinsht_mp_plan spinsht_mp_plan;

spinsht_status spinsht_mp_plan_create(spinsht_mp_plan **plan, int lmax, int spin,
                                      mpfr_prec_t precision, const spinsht_options *options);
void spinsht_mp_plan_destroy(spinsht_mp_plan *plan);
spinsht_status spinsht_mp_plan_memory(size_t *bytes, int lmax, int spin, mpfr_prec_t precision,
                                      const spinsht_options *options);

size_t spinsht_mp_plan_ntheta(const spinsht_mp_plan *plan);
size_t spinsht_mp_plan_nphi(const spinsht_mp_plan *plan);
size_t spinsht_mp_plan_size(const spinsht_mp_plan *plan);
spinsht_kernel spinsht_mp_plan_kernel(const spinsht_mp_plan *plan);
spinsht_status spinsht_mp_plan_angles(const spinsht_mp_plan *plan, mpfr_ptr theta, mpfr_ptr phi);
spinsht_status spinsht_mp_plan_points(const spinsht_mp_plan *plan, mpfr_ptr theta, mpfr_ptr phi);

spinsht_status spinsht_mp_inverse(const spinsht_mp_plan *plan, mpc_ptr map, mpc_srcptr flm);
spinsht_status spinsht_mp_forward(const spinsht_mp_plan *plan, mpc_ptr flm, mpc_srcptr map);
spinsht_status spinsht_mp_inverse_real(const spinsht_mp_plan *plan, mpfr_ptr map, mpc_srcptr flm);
spinsht_status spinsht_mp_forward_real(const spinsht_mp_plan *plan, mpc_ptr flm, mpfr_srcptr map);
spinsht_status spinsht_mp_fit(const spinsht_mp_plan *plan, mpc_ptr flm, size_t *steps,
                              mpfr_ptr residual, mpc_srcptr map);
spinsht_status spinsht_mp_fit_real(const spinsht_mp_plan *plan, mpc_ptr flm, size_t *steps,
                                   mpfr_ptr residual, mpfr_srcptr map);
spinsht_status spinsht_mp_inverse_adjoint(const spinsht_mp_plan *plan, mpc_ptr flm, mpc_srcptr map);
spinsht_status spinsht_mp_forward_adjoint(const spinsht_mp_plan *plan, mpc_ptr map, mpc_srcptr flm);

spinsht_status spinsht_mp_eval(mpc_ptr values, mpc_srcptr flm, int lmax, int spin,
                               mpfr_srcptr theta, mpfr_srcptr phi, size_t count,
                               const spinsht_options *options);
spinsht_status spinsht_mp_rotate(mpc_ptr rotated, mpc_srcptr flm, int lmax, mpfr_srcptr alpha,
                                 mpfr_srcptr beta, mpfr_srcptr gamma,
                                 const spinsht_options *options);
spinsht_status spinsht_mp_eth(mpc_ptr raised, mpc_srcptr flm, int lmax, int spin);
spinsht_status spinsht_mp_eth_bar(mpc_ptr lowered, mpc_srcptr flm, int lmax, int spin);
spinsht_status spinsht_mp_spectrum(mpfr_ptr cl, mpc_srcptr flm, int lmax);
spinsht_status spinsht_mp_cross_spectrum(mpc_ptr cl, mpc_srcptr a, mpc_srcptr b, int lmax);
spinsht_status spinsht_mp_split_eb(mpc_ptr e, mpc_ptr b, mpc_srcptr flm, int lmax, int spin);
spinsht_status spinsht_mp_split_vector(mpc_ptr vorticity, mpc_ptr divergence, mpc_srcptr vlm,
                                       int lmax);
spinsht_status spinsht_mp_join_vector(mpc_ptr vlm, mpc_srcptr vorticity, mpc_srcptr divergence,
                                      int lmax);

spinsht_status spinsht_mp_wigner_d(mpfr_ptr d, int lmax, int m, int n, mpfr_srcptr beta);

spinsht_status spinsht_mp_delta_create(spinsht_mp_delta **delta, int lmax, mpfr_prec_t precision,
                                       spinsht_wigner wigner);
spinsht_status spinsht_mp_delta_grow(spinsht_mp_delta *delta, int lmax);
void spinsht_mp_delta_destroy(spinsht_mp_delta *delta);
spinsht_status spinsht_mp_delta_get(const spinsht_mp_delta *delta, mpfr_ptr values, int lmax, int a,
                                    int b);

spinsht_status spinsht_mp_condition(mpfr_ptr figures, int lmax, int spin, int m,
                                    const spinsht_options *options);

/* The six figures to `digits` correct decimal digits, at a working precision of its own choice and
 * confirmed at a second one. The elements must be precise enough to hold that many digits. Of the
 * options it uses progress. */
spinsht_status spinsht_mp_condition_digits(mpfr_ptr figures, int lmax, int spin, int m, int digits,
                                           const spinsht_options *options);

#ifdef __GNUC__
#pragma GCC visibility pop
#endif

#ifdef __cplusplus
}
#endif

#endif
