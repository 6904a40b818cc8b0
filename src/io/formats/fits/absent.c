/* Stands in for fits_read.c and fits_write.c in a build without CFITSIO. */
#include "io/formats/format.h"

static const char ABSENT[] = "this spinsht was built without CFITSIO (Debian: libcfitsio-dev), "
                             "which FITS files need";

bool fits_read(coefficients *flm, reader *r, failure *error)
{
    (void)flm;
    return FAIL_AT(error, r->source->name, 0, "%s", ABSENT);
}

bool fits_write(FILE *stream, const coefficients *flm, failure *error)
{
    (void)stream;
    (void)flm;
    return FAIL(error, "%s", ABSENT);
}
