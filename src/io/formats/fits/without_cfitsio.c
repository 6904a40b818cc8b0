/* Stands in for the readers and the writers in a build without CFITSIO. */
#include "io/formats/fits/fits.h"

static const char ABSENT[] = "this spinsht was built without CFITSIO (Debian: libcfitsio-dev), "
                             "which FITS files need";

bool fits_read(coefficients *flm, reader *r, failure *error)
{
    (void)flm;
    return FAIL_AT(error, r->source->name, 0, "%s", ABSENT);
}

bool fits_write(FILE *stream, const coefficients *flm, const write_options *options, failure *error)
{
    (void)options;
    (void)stream;
    (void)flm;
    return FAIL(error, "%s", ABSENT);
}

bool fits_read_map(sphere_map *map, reader *r, failure *error)
{
    (void)map;
    return FAIL_AT(error, r->source->name, 0, "%s", ABSENT);
}

bool fits_write_map(FILE *stream, const sphere_map *map, const write_options *options,
                    failure *error)
{
    (void)options;
    (void)stream;
    (void)map;
    return FAIL(error, "%s", ABSENT);
}
