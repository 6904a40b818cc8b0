/* A power spectrum as l,cl. */
#ifndef SPINSHT_IO_SPECTRUM_H
#define SPINSHT_IO_SPECTRUM_H

#include "io/coefficients.h"
#include "io/header.h"
#include "io/input.h"

/* Absent degrees are zero. Destroy `cl` even if this fails. */
bool spectrum_read(numbers *cl, input *source, io_error *error);

/* The spectrum of the field `flm`. */
void spectrum_write(FILE *stream, const numbers *cl, const coefficients *flm,
                    const provenance *origin);

#endif
