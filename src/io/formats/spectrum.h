/* Spectra as l,cl, or with more columns. */
#ifndef SPINSHT_IO_FORMATS_SPECTRUM_H
#define SPINSHT_IO_FORMATS_SPECTRUM_H

#include "field/spectra.h"
#include "io/stream/input.h"
#include "io/text/results.h"

/* Absent degrees are zero. Destroy `s` even if this fails. */
bool spectrum_read(spectra *s, input *source, failure *error);

/* The header describes the field `flm`. */
bool spectrum_write(const results_target *to, const spectra *s, const coefficients *flm,
                    const provenance *origin, failure *error);

#endif
