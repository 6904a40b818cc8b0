/* What diagnose is asked, and what it finds. */
#ifndef SPINSHT_DIAGNOSE_DIAGNOSIS_H
#define SPINSHT_DIAGNOSE_DIAGNOSIS_H

#include "experiments/diagnose/sampling.h"

/* The ways in which the coefficients are recovered. The first four are the stages. */
typedef enum {
    RUN_SAMPLES, /* only the samples are rounded; a user's map also brings whatever is above L */
    RUN_FFT,     /* only the Fourier transforms are rounded */
    RUN_DELTA,   /* only Δ is rounded */
    RUN_SOLVE,   /* only the back-substitution, its matrix and right-hand side are rounded */
    RUN_TRIANGULAR,
    RUN_QUADRATURE,
    RUN_ENOUGH_BITS, /* triangular with the bits needed, in the samples too */
    RUN_COUNT,
    STAGE_COUNT = RUN_TRIANGULAR
} diagnosis_run;

typedef struct {
    int first, last;
} order_range;

typedef struct {
    const coefficients *flm; /* one of these two is NULL */
    const sphere_map *map;
    mpfr_prec_t precision;        /* under test */
    mpfr_prec_t sample_precision; /* to which the samples are rounded, or PRECISION_UNSET */
    int digits; /* the correct digits wanted, counted from the largest coefficient */
    bool one_order;
    int m;
    spinsht_options engine;             /* its progress callback can cancel the diagnosis */
    void (*announce)(const char *step); /* called, if set, before each long step and with "" last */
} diagnosis_request;

typedef struct {
    diagnosis_request request;
    int lmax, spin;
    order_range focus;            /* the orders that the report is about */
    order_range studied;          /* the focus, with its neighbours if it is one order */
    mpfr_prec_t sample_precision; /* of the samples that the transform under test gets */
    mpfr_prec_t map_bits;         /* that a map's samples hold, whatever the precision under test */
    mpfr_prec_t reference;        /* high enough to count as exact */
    mpfr_prec_t needed;           /* for the triangular method to give the digits wanted */

    coefficients truth, found, enough; /* the last two by RUN_TRIANGULAR and RUN_ENOUGH_BITS */
    magnitude *error[RUN_COUNT];       /* of each studied coefficient, at coefficient_index */
    magnitude size;                    /* the largest |f(l,m)| */
    magnitude rounding, noise; /* in F(m,r): from the precision alone, and with a map's residual */
    sampling_limits limits;    /* a map's; zeros for coefficients */

    int worst_l, worst_m;
    numbers condition; /* the figures of the worst order */
} diagnosis;

/* The largest error over some studied orders, and the one expected of one order. */
magnitude diagnosis_largest(const diagnosis *d, diagnosis_run which, order_range orders);
magnitude diagnosis_predicted(const diagnosis *d, int m);

/* Whether a map holds more than a band-limited field and its rounding. */
bool diagnosis_has_residual(const diagnosis *d);

/* The request's engine for work at the precision under test, and for work that counts as exact. */
spinsht_options diagnosis_tested_engine(const diagnosis *d);
spinsht_options diagnosis_exact_engine(const diagnosis *d);

#endif
