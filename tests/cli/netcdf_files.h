/* Small NetCDF files, made by ncgen and read by ncdump, so that no test relies on spinsht alone. */
#ifndef SPINSHT_TEST_CLI_NETCDF_FILES_H
#define SPINSHT_TEST_CLI_NETCDF_FILES_H

#include "tests/cli/fields.h"

/* Ends the test, and counts it as skipped, unless the build has libnetcdf and ncgen is there. */
void needs_netcdf(void);

/* Makes a file of one of ncgen's kinds, such as "nc3" or "nc4", from what stands between the braces
 * of a description. That is made as by printf. */
__attribute__((format(printf, 3, 4))) void make_netcdf(const char *name, const char *kind,
                                                       const char *format, ...);

typedef struct {
    char text[1 << 15];
} number_list;

/* "a, b, c", with every digit. */
number_list list_of(const double *values, size_t count);

/* Ends the test unless a variable has just `count` values. */
void read_netcdf(double *values, size_t count, const char *name, const char *variable);

/* Checks that ncdump's output holds each of the texts, which end with NULL. */
void check_dump(const char *name, ...);

#endif
