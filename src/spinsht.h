/* spinsht: spin spherical harmonic transforms in double precision.
 * SPDX-License-Identifier: GPL-3.0-or-later
 *
 * Coefficients are flm[l*l + l + m] for l = 0..lmax and m = -l..l; maps are map[t*nphi + p], north
 * first. Angles are in radians, and below 2^1000 in magnitude. Outputs come first and must not
 * overlap inputs unless a function says so. After a failure an output's values are unspecified. The
 * library never prints or exits, and its results do not depend on the caller's rounding mode. */
#ifndef SPINSHT_H
#define SPINSHT_H

#include <stddef.h>

#ifdef __cplusplus
#include <complex>
typedef std::complex<double> spinsht_complex;
extern "C" {
#else
#include <complex.h>
typedef double complex spinsht_complex;
#endif

#ifdef __GNUC__
#pragma GCC visibility push(default)
#endif

#define SPINSHT_MAX_LMAX 100000  /* the largest degree */
#define SPINSHT_MAX_SIDE 1000000 /* the most rings, and the most points on a ring */
#define SPINSHT_MAX_THREADS 1024

typedef enum {
    SPINSHT_OK = 0,
    SPINSHT_ERR_ARGUMENT,    /* a null pointer, or an argument out of range */
    SPINSHT_ERR_LMAX,        /* lmax is not in 0..SPINSHT_MAX_LMAX */
    SPINSHT_ERR_SPIN,        /* |spin| > lmax, or a real transform at non-zero spin */
    SPINSHT_ERR_PRECISION,   /* the precision is not in 2..SPINSHT_MAX_PRECISION */
    SPINSHT_ERR_OPTIONS,     /* options that are unknown or contradict each other */
    SPINSHT_ERR_GRID,        /* the grid is too coarse for lmax, or too large */
    SPINSHT_ERR_UNSUPPORTED, /* this library or processor lacks the kernel or source of Δ */
    SPINSHT_ERR_MEMORY,
    SPINSHT_ERR_CANCELLED,    /* by the progress callback */
    SPINSHT_ERR_NOT_FINITE,   /* the input held an infinity or a NaN, or the result overflowed */
    SPINSHT_ERR_NOT_CONVERGED /* least squares stopped short; the output is its last step */
} spinsht_status;

const char *spinsht_strerror(spinsht_status status);
const char *spinsht_version(void);

/* The bytes this process may still allocate, given the machine, its cgroup and its ulimits. */
size_t spinsht_memory_available(void);

/* ---- Grids. Longitudes are phi0 + 2πp/nphi; phi0 is π/nphi on MCEWEN and 0 on the others. ---- */

typedef enum {               /* colatitude of ring t       default ntheta × nphi */
    SPINSHT_GRID_MCEWEN = 0, /* π(2t+1)/(2 ntheta − 1)     (L+1) × (2L+1) */
    SPINSHT_GRID_MW,         /* π(2t+1)/(2 ntheta − 1)     (L+1) × (2L+1) */
    SPINSHT_GRID_MWSS,       /* πt/(ntheta − 1)            (L+2) × (2L+2) */
    SPINSHT_GRID_DH,         /* π(2t+1)/(2 ntheta)         (2L+2) × (2L+1) */
    SPINSHT_GRID_CC,         /* πt/(ntheta − 1)            (L+2) × (2L+2) */
    SPINSHT_GRID_FEJER1,     /* π(2t+1)/(2 ntheta)         (L+1) × (2L+2) */
    SPINSHT_GRID_GL,         /* Gauss–Legendre nodes       (L+1) × (2L+1) */
    SPINSHT_GRID_SHTOOLS,    /* πt/ntheta                  (2L+2) × (2L+2) */
    SPINSHT_GRID_HEALPIX,    /* 4 nside − 1 rings of up to 4 nside pixels, 12 nside² in all */
    SPINSHT_GRID_RINGS       /* the options' theta[t]      (L+1) × (2L+1) */
} spinsht_grid;

/* "mcewen", "mw" and so on. The grids are numbered from 0, and past the last the name is NULL. */
const char *spinsht_grid_name(spinsht_grid grid);

/* The default size of a grid for lmax. */
spinsht_status spinsht_grid_size(size_t *ntheta, size_t *nphi, spinsht_grid grid, int lmax);

/* The highest degree that a grid of this size resolves, or −1 if there is none. On HEALPIX it is
 * 2 nside, up to which least squares converges quickly. */
int spinsht_grid_lmax(spinsht_grid grid, size_t ntheta, size_t nphi);

/* ---- Checks of arrays that come from elsewhere. The transforms do not call them. ---- */

typedef enum {
    SPINSHT_FILL_NONE = 0,
    SPINSHT_FILL_LIKELY,  /* a value such as −9999 or 1e34, far from the others */
    SPINSHT_FILL_HEALPIX, /* −1.6375e30 */
    SPINSHT_FILL_NETCDF   /* 9.96921e36 */
} spinsht_fill;

/* Looks among `count` numbers for a fill value, which stands for missing samples. `found` is how
 * often it occurs, and `first` where. Pass a complex map as twice as many parts. */
spinsht_status spinsht_find_fill(spinsht_fill *kind, size_t *first, size_t *found,
                                 const double *values, size_t count);

/* Signs that an array follows another program's layout. Later releases may add bits. */
enum {
    SPINSHT_DOUBT_REPEATED_COLUMN = 1, /* the last column seems to be the first, a turn later */
    SPINSHT_DOUBT_SHTOOLS_GRID = 2,    /* a DH map has the shape of SHTOOLS's, whose rings differ */
    SPINSHT_DOUBT_TABLE = 4,           /* the shape is that of a table of lon, lat and value */
    SPINSHT_DOUBT_HEALPY_ORDER = 8     /* the coefficients fit healpy's order, by m and then l */
};

/* Each sets `doubts` to the bits that apply. A sample is `parts` doubles: 1, or 2 if complex. */
spinsht_status spinsht_map_doubts(unsigned *doubts, const double *map, size_t parts,
                                  spinsht_grid grid, size_t ntheta, size_t nphi, double phi0);
spinsht_status spinsht_coefficient_doubts(unsigned *doubts, const spinsht_complex *flm,
                                          size_t count);

/* ---- Options ---- */

typedef enum {
    SPINSHT_METHOD_QUADRATURE = 0, /* stable */
    SPINSHT_METHOD_TRIANGULAR      /* the paper's: loses about 1.27 lmax bits */
} spinsht_method;

/* The bits that a round trip is expected to lose, for 0 ≤ |spin| ≤ lmax: with coefficients of size
 * 1 at p bits, the largest error is about 2^(lost − p). It is an estimate, not a bound. */
double spinsht_expected_bits_lost(spinsht_method method, int lmax, int spin);

enum {
    SPINSHT_RATE,              /* R, the bits for each degree by which ‖T⁻¹‖₂ grows */
    SPINSHT_LOG2_INV_NORM2,    /* log₂‖T⁻¹‖₂, within 1 bit */
    SPINSHT_BITS_LOST,         /* the order's typical loss in a round trip */
    SPINSHT_PREDICTION_FIGURES /* 3, in every release */
};

/* The three figures for the triangle T of order m, from closed forms in O(lmax) operations. */
spinsht_status spinsht_predict(double *figures, int lmax, int spin, int m);

typedef enum {
    SPINSHT_WIGNER_RECURRENCE = 0, /* on the fly, O(L²) memory */
    SPINSHT_WIGNER_RISBO,          /* the paper's table, O(L³) memory */
    SPINSHT_WIGNER_EXACT           /* integers, rounded once; spinsht_mp only */
} spinsht_wigner;

/* The tuned kernels run the recurrence. With any other Δ, AUTO means REFERENCE. */
typedef enum {
    SPINSHT_KERNEL_AUTO = 0,  /* the fastest that this processor runs */
    SPINSHT_KERNEL_REFERENCE, /* plain loops, each operation rounded to the working precision */
    SPINSHT_KERNEL_PORTABLE,
    SPINSHT_KERNEL_AVX2,
    SPINSHT_KERNEL_AVX512
} spinsht_kernel;

/* Called now and then, on the caller's thread, with the fraction done, which is 0 throughout
 * planning. Non-zero cancels. */
typedef int (*spinsht_progress)(void *data, double fraction);

typedef struct spinsht_delta spinsht_delta;
typedef struct spinsht_mp_delta spinsht_mp_delta;

/* Start from SPINSHT_OPTIONS_INIT, which records the size that the program was compiled with, so
 * that members can be added. Zero is every member's default, and NULL stands for all defaults. */
typedef struct {
    size_t size;
    spinsht_grid grid;
    spinsht_method method;
    spinsht_wigner wigner;
    spinsht_kernel kernel;
    size_t ntheta;
    size_t nphi;
    const double *phi0;         /* the first column's longitude in radians; read during planning */
    const void *mp_phi0;        /* the same as an mpfr_srcptr, which spinsht_mp prefers to phi0 */
    const spinsht_delta *delta; /* used instead of `wigner`; must outlive the plan */
    const spinsht_mp_delta *mp_delta; /* the same for spinsht_mp */
    size_t threads;                   /* 0: OpenMP's count. Results do not depend on it. */
    spinsht_progress progress;
    void *progress_data;
    size_t nside;          /* of HEALPIX, in place of ntheta and nphi */
    size_t nested;         /* not 0: a HEALPIX map is in NESTED order, and not in RING order */
    const double *theta;   /* the ntheta colatitudes of RINGS, in [0, π]; read during planning */
    const double *weights; /* theirs, for ∫ sin θ dθ; without them the forward is least squares */
    const void *mp_theta; /* the same two as mpfr_srcptr, which spinsht_mp prefers */
    const void *mp_weights;
    size_t max_steps; /* of least squares; 0: a limit that grows with the precision */
} spinsht_options;

/* clang-format off */
#ifdef __cplusplus
#define SPINSHT_OPTIONS_INIT                                                                       \
    ([] { spinsht_options o = spinsht_options(); o.size = sizeof o; return o; }())
#else
#define SPINSHT_OPTIONS_INIT {.size = sizeof(spinsht_options)}
#endif
/* clang-format on */

/* ---- Plans and transforms. Any number of threads may create plans, or use one, at once. ---- */

typedef struct spinsht_plan spinsht_plan;

spinsht_status spinsht_plan_create(spinsht_plan **plan, int lmax, int spin,
                                   const spinsht_options *options);
void spinsht_plan_destroy(spinsht_plan *plan);

/* An upper estimate of the bytes that such a plan and one transform need, the caller's arrays
 * aside. Planning refuses when this exceeds spinsht_memory_available(). */
spinsht_status spinsht_plan_memory(size_t *bytes, int lmax, int spin,
                                   const spinsht_options *options);

size_t spinsht_plan_ntheta(const spinsht_plan *plan);
size_t spinsht_plan_nphi(const spinsht_plan *plan);
size_t spinsht_plan_size(const spinsht_plan *plan);           /* the samples in a map */
spinsht_kernel spinsht_plan_kernel(const spinsht_plan *plan); /* never AUTO */

/* The ntheta colatitudes and nphi longitudes of the plan's grid, in radians. The rings of HEALPIX
 * share no longitudes, so there it is SPINSHT_ERR_GRID. */
spinsht_status spinsht_plan_angles(const spinsht_plan *plan, double *theta, double *phi);

/* The colatitude and the longitude of every sample, in the map's order. */
spinsht_status spinsht_plan_points(const spinsht_plan *plan, double *theta, double *phi);

/* Coefficients below l = |spin| are ignored by the inverse and set to zero by the forward. */
spinsht_status spinsht_inverse(const spinsht_plan *plan, spinsht_complex *map,
                               const spinsht_complex *flm);
spinsht_status spinsht_forward(const spinsht_plan *plan, spinsht_complex *flm,
                               const spinsht_complex *map);

/* Real fields of spin 0. The inverse reads m > 0 and the real part of m = 0; the forward writes
 * every order. */
spinsht_status spinsht_inverse_real(const spinsht_plan *plan, double *map,
                                    const spinsht_complex *flm);
spinsht_status spinsht_forward_real(const spinsht_plan *plan, spinsht_complex *flm,
                                    const double *map);

/* Least squares with all samples weighted alike, which is the forward transform on a grid without
 * weights. These also give the steps taken and ‖map − inverse(flm)‖₂/‖map‖₂; either may be NULL. */
spinsht_status spinsht_fit(const spinsht_plan *plan, spinsht_complex *flm, size_t *steps,
                           double *residual, const spinsht_complex *map);
spinsht_status spinsht_fit_real(const spinsht_plan *plan, spinsht_complex *flm, size_t *steps,
                                double *residual, const double *map);

/* The conjugate transposes of the inverse and of the stable forward transform. */
spinsht_status spinsht_inverse_adjoint(const spinsht_plan *plan, spinsht_complex *flm,
                                       const spinsht_complex *map);
spinsht_status spinsht_forward_adjoint(const spinsht_plan *plan, spinsht_complex *map,
                                       const spinsht_complex *flm);

/* ---- Operators. Of the options they use threads and progress. With SPINSHT_KERNEL_REFERENCE, eval
 * and rotate sum directly, which is slow but keeps the relative accuracy of small results. ---- */

/* values[i] = f(theta[i], phi[i]) for i < count. */
spinsht_status spinsht_eval(spinsht_complex *values, const spinsht_complex *flm, int lmax, int spin,
                            const double *theta, const double *phi, size_t count,
                            const spinsht_options *options);

/* Turns a field of any spin about the fixed axes: z by gamma, then y by beta, then z by alpha. */
spinsht_status spinsht_rotate(spinsht_complex *rotated, const spinsht_complex *flm, int lmax,
                              double alpha, double beta, double gamma,
                              const spinsht_options *options);

/* ð takes a field of spin `spin` to spin + 1, and ð̄ to spin − 1. The result may be flm itself. */
spinsht_status spinsht_eth(spinsht_complex *raised, const spinsht_complex *flm, int lmax, int spin);
spinsht_status spinsht_eth_bar(spinsht_complex *lowered, const spinsht_complex *flm, int lmax,
                               int spin);

/* cl[l] = Σ_m |f(l,m)|² / (2l+1) for l = 0..lmax. */
spinsht_status spinsht_spectrum(double *cl, const spinsht_complex *flm, int lmax);

/* cl[l] = Σ_m a(l,m) conj b(l,m) / (2l+1). */
spinsht_status spinsht_cross_spectrum(spinsht_complex *cl, const spinsht_complex *a,
                                      const spinsht_complex *b, int lmax);

/* The real fields E and B of a field of non-zero spin: f = −(E + iB) at a positive spin. */
spinsht_status spinsht_split_eb(spinsht_complex *e, spinsht_complex *b, const spinsht_complex *flm,
                                int lmax, int spin);

/* Between the field −north + i east, of spin 1, and its vorticity and divergence on the unit
 * sphere. All are coefficients. */
spinsht_status spinsht_split_vector(spinsht_complex *vorticity, spinsht_complex *divergence,
                                    const spinsht_complex *vlm, int lmax);
spinsht_status spinsht_join_vector(spinsht_complex *vlm, const spinsht_complex *vorticity,
                                   const spinsht_complex *divergence, int lmax);

/* ---- Wigner's functions ---- */

/* d[l] = dˡ_mn(beta) for l = 0..lmax, zero below max(|m|,|n|). */
spinsht_status spinsht_wigner_d(double *d, int lmax, int m, int n, double beta);

/* A source of Δˡ(a,b) = dˡ_ab(π/2), which plans up to its lmax can share. Growing keeps what
 * Risbo's recursion has computed; nothing else may use the source meanwhile. */
spinsht_status spinsht_delta_create(spinsht_delta **delta, int lmax, spinsht_wigner wigner);
spinsht_status spinsht_delta_grow(spinsht_delta *delta, int lmax);
void spinsht_delta_destroy(spinsht_delta *delta);

/* values[l] = Δˡ(a,b) for l = 0..lmax, zero below max(|a|,|b|). */
spinsht_status spinsht_delta_get(const spinsht_delta *delta, double *values, int lmax, int a,
                                 int b);

/* ---- Conditioning of one order: T is its triangular matrix and A its full one. ---- */

enum {
    SPINSHT_COND2,            /* κ₂(T) */
    SPINSHT_COND1,            /* κ₁(T) */
    SPINSHT_CONDINF,          /* κ∞(T) */
    SPINSHT_SKEEL,            /* ‖ |T⁻¹| |T| ‖∞ */
    SPINSHT_INV_NORM2,        /* ‖T⁻¹‖₂ */
    SPINSHT_COND2_FULL,       /* κ₂(A) */
    SPINSHT_CONDITION_FIGURES /* 6, in every release */
};

/* The six figures as double arithmetic alone finds them. Of the options it uses wigner and
 * progress. For figures with known correct digits see spinsht_mp_condition_digits. */
spinsht_status spinsht_condition(double *figures, int lmax, int spin, int m,
                                 const spinsht_options *options);

#ifdef __GNUC__
#pragma GCC visibility pop
#endif

#ifdef __cplusplus
}
#endif

#endif
