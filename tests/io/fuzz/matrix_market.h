/* fuzz.h's check for the reader of Matrix Market files. */
#ifndef SPINSHT_TEST_MATRIX_MARKET_FUZZ_H
#define SPINSHT_TEST_MATRIX_MARKET_FUZZ_H

#include "field/precision.h"
#include "tests/io/fuzz/fields.h"

fuzz_outcome fuzz_matrix_market(const void *bytes, size_t size, mpfr_prec_t precision);

#endif
