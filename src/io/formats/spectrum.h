/* A power spectrum as l,cl. */
#ifndef SPINSHT_IO_FORMATS_SPECTRUM_H
#define SPINSHT_IO_FORMATS_SPECTRUM_H

#include "field/coefficients.h"
#include "io/stream/input.h"
#include "io/text/results.h"

/* Absent degrees are zero. Destroy `cl` even if this fails. */
bool spectrum_read(numbers *cl, input *source, failure *error);

/* The spectrum of the field `flm`. */
bool spectrum_write(const results_target *to, const numbers *cl, const coefficients *flm,
                    const provenance *origin, failure *error);

#endif
