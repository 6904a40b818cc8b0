/* Reporting the fill values that stand for missing samples in a map. */
#ifndef SPINSHT_IO_FORMATS_FILL_H
#define SPINSHT_IO_FORMATS_FILL_H

#include "io/formats/reader.h"

/* Where a sample stands in its file. The text follows "the sample" in a message. */
typedef struct {
    size_t line;
    char text[160];
} sample_place;

typedef sample_place sample_finder(size_t i, number_part part, const void *context);

/* Refuses a map that holds a reserved fill value, and warns of a likely one. Every map gets this
 * check after it is read, so a reader calls it only to give a better place than [ring, column]. */
bool fill_check(const sphere_map *map, reader *r, sample_finder *find, const void *context,
                failure *error);

#endif
