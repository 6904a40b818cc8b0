/* A file of a user's own rings: one angle a row, and perhaps its weight. */
#ifndef SPINSHT_IO_FORMATS_COLATITUDES_H
#define SPINSHT_IO_FORMATS_COLATITUDES_H

#include "field/ring_list.h"
#include "io/stream/input.h"

/* Reads a text or a .npy. A header row may name the first column
 * theta or lat, with a unit; otherwise it holds colatitudes, and `degrees` is their unit. The
 * caller releases the result; NULL on failure. */
ring_list *colatitudes_read(input *source, bool degrees, failure *error);

#endif
