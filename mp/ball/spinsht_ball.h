/* spinsht: spin spherical harmonic transforms with proved error bounds, in Arb's ball arithmetic.
 * SPDX-License-Identifier: GPL-3.0-or-later
 *
 * Each function does what its namesake in spinsht.h does, and each ball of its result holds the
 * exact value for every choice of points in the balls that it was given. Arrays are plain vectors
 * of initialised balls. `precision` is in bits, and only sets how narrow the results are. */
#ifndef SPINSHT_BALL_H
#define SPINSHT_BALL_H

#include <spinsht_mp.h>

#if __has_include(<flint/acb.h>)
#include <flint/acb.h>
#else
#include <acb.h>
#endif

#ifdef __cplusplus
extern "C" {
#endif

#ifdef __GNUC__
#pragma GCC visibility push(default)
#endif

typedef struct spinsht_ball_plan spinsht_ball_plan;

/* `phi0` is the first longitude, or NULL for what the options say. HEALPix and the caller's own
 * rings are SPINSHT_ERR_GRID. The options' kernel and source of Δ are not used. */
spinsht_status spinsht_ball_plan_create(spinsht_ball_plan **plan, int lmax, int spin,
                                        long precision, arb_srcptr phi0,
                                        const spinsht_options *options);
void spinsht_ball_plan_destroy(spinsht_ball_plan *plan);
spinsht_status spinsht_ball_plan_memory(size_t *bytes, int lmax, int spin, long precision,
                                        const spinsht_options *options);

size_t spinsht_ball_plan_ntheta(const spinsht_ball_plan *plan);
size_t spinsht_ball_plan_nphi(const spinsht_ball_plan *plan);

spinsht_status spinsht_ball_inverse(const spinsht_ball_plan *plan, acb_ptr map, acb_srcptr flm);
spinsht_status spinsht_ball_forward(const spinsht_ball_plan *plan, acb_ptr flm, acb_srcptr map);
spinsht_status spinsht_ball_inverse_real(const spinsht_ball_plan *plan, arb_ptr map,
                                         acb_srcptr flm);
spinsht_status spinsht_ball_forward_real(const spinsht_ball_plan *plan, acb_ptr flm,
                                         arb_srcptr map);

spinsht_status spinsht_ball_eval(acb_ptr values, acb_srcptr flm, int lmax, int spin,
                                 arb_srcptr theta, arb_srcptr phi, size_t count, long precision,
                                 const spinsht_options *options);
spinsht_status spinsht_ball_wigner_d(arb_ptr d, int lmax, int m, int n, arb_srcptr beta,
                                     long precision);

/* The SPINSHT_CONDITION_FIGURES of one order, each with a radius below 2^−precision of its value.
 * The triangle is taken with `extra_rows` more rows, and its inverse is then the pseudo-inverse. */
spinsht_status spinsht_ball_condition(arb_ptr figures, int lmax, int spin, int m, int extra_rows,
                                      long precision, const spinsht_options *options);

#ifdef __GNUC__
#pragma GCC visibility pop
#endif

#ifdef __cplusplus
}
#endif

#endif
