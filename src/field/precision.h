/* A precision chosen at run time: PRECISION_DOUBLE, or MPFR's bits (53 included). */
#ifndef SPINSHT_FIELD_PRECISION_H
#define SPINSHT_FIELD_PRECISION_H

#include <stdio.h>

#include <spinsht_mp.h>

#include <stdbool.h>

#define PRECISION_NAMES "half, single, double, extended, double-double, quad"

enum {
    PRECISION_UNSET = -1,
    PRECISION_DOUBLE = 0
};

typedef struct {
    char text[24];
} precision_name;

/* The bits of the significand: 53 for double. */
mpfr_prec_t precision_bits(mpfr_prec_t precision);

/* The significant decimal digits with which every value reads back exactly. */
int precision_digits(mpfr_prec_t precision);

/* The precision that holds every value of both. Either may be PRECISION_UNSET. */
mpfr_prec_t precision_wider(mpfr_prec_t a, mpfr_prec_t b);

/* Reads one of PRECISION_NAMES, or float16, float32 or float64, or bits in
 * 2..SPINSHT_MAX_PRECISION. Any name but double and float64 stands for MPFR's bits. */
bool precision_parse(mpfr_prec_t *precision, const char *text);

/* "double" or "256", for files; "double" or "256 bits", for people. Use `.text` at once. */
precision_name precision_value(mpfr_prec_t precision);
precision_name precision_phrase(mpfr_prec_t precision);

#endif
