/* Assertions on the program's results. */
#ifndef SPINSHT_TEST_CLI_FIELDS_H
#define SPINSHT_TEST_CLI_FIELDS_H

#include "tests/cli/harness.h"

#include <complex.h>

/* err_max of `spinsht compare OPERANDS`, which may go on with options. */
double largest_error(const char *operands);

/* re + i im of a row of CSV text, in which im may be absent. */
double complex row_value(const char *text, size_t row);

#endif
