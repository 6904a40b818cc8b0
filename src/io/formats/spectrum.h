/* A power spectrum as l,cl. */
#ifndef SPINSHT_IO_FORMATS_SPECTRUM_H
#define SPINSHT_IO_FORMATS_SPECTRUM_H

#include "field/coefficients.h"
#include "io/stream/input.h"
#include "io/text/header.h"

/* Absent degrees are zero. Destroy `cl` even if this fails. */
bool spectrum_read(numbers *cl, input *source, failure *error);

/* The spectrum of the field `flm`. */
void spectrum_write(FILE *stream, const numbers *cl, const coefficients *flm,
                    const provenance *origin);

#endif
