/* What follows from the model of the loss (core/loss.c): the precision for a number of digits, and
 * every warning that digits will be lost. */
#ifndef SPINSHT_FIELD_LOSS_H
#define SPINSHT_FIELD_LOSS_H

#include "field/magnitude.h"

/* The one safety margin. The model gives a typical loss, which the kernel, the field and chance can
 * each exceed by a bit or two. */
enum {
    LOSS_MARGIN_BITS = 8
};

/* A forward transform, or one order's system. Members that do not apply are zero. */
typedef struct {
    spinsht_method method;
    int lmax, spin;
    bool one_order;
    int m;
    mpfr_prec_t precision;   /* of the arithmetic */
    mpfr_prec_t sample_bits; /* that the samples hold, if positive */
    int digits;              /* that the user asked for */
    int resolved;            /* the highest degree of the map's grid */
    const char *cure;        /* the option that avoids the loss, if not "--method quadrature" */
    bool keywords;           /* options are spelt as Python's */
} loss_case;

double loss_bits(const loss_case *c);

/* The largest error to expect of coefficients of size 1. */
magnitude loss_expected_error(const loss_case *c);

/* The bits that samples and arithmetic need for so many decimal digits, with the margin. The result
 * may exceed SPINSHT_MAX_PRECISION. */
mpfr_prec_t loss_bits_needed(const loss_case *c, int digits);

/* The same for a whole transform. The second gives PRECISION_DOUBLE if that is enough. */
mpfr_prec_t bits_for_digits(int digits, spinsht_method method, int lmax, int spin);
mpfr_prec_t precision_for_digits(int digits, spinsht_method method, int lmax, int spin);

/* Warns if the digits asked for are not assured, or without any if the triangular method loses more
 * than half of the bits; and if that method would amplify degrees above L. */
void loss_warn(const loss_case *c, failure *error);

#endif
