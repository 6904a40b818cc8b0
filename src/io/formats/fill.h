/* A map's missing samples, which are refused, or replaced with --fill. A reader stores one that it
 * knows to be missing as NaN. Those that are marked by a fill value are found here. */
#ifndef SPINSHT_IO_FORMATS_FILL_H
#define SPINSHT_IO_FORMATS_FILL_H

#include "io/formats/reader.h"

/* Where a sample stands in its file. The text follows "the sample" in a message. */
typedef struct {
    size_t line;
    char text[400];
} sample_place;

typedef sample_place sample_finder(size_t i, number_part part, const void *context);

/* Refuses a map that holds NaN or a reserved fill value, and warns of a likely one; with --fill,
 * replaces them all. Every map gets this check after it is read, so a reader calls it only to give
 * a better place than [ring, column]. */
bool fill_check(sphere_map *map, reader *r, sample_finder *find, const void *context,
                failure *error);

#endif
