/* The column `rad` of a certified table. Without an enclosure in the options it is passed over. */
#ifndef SPINSHT_IO_FORMATS_CSV_RADII_H
#define SPINSHT_IO_FORMATS_CSV_RADII_H

#include "io/formats/reader.h"
#include "io/text/table.h"

/* Its place, or NO_COLUMN. Beside no other column of values, `rad` is just a name. */
int radii_find_column(table *t);

/* Makes room for `count` radii, if there is such a column and they are wanted. */
bool radii_create(const reader *r, int column, size_t count, failure *error);

/* Takes the current row's as that of value i. It is to be called after the row's values are read.
 */
bool radii_read(const reader *r, int column, size_t i, const table *t, failure *error);

#endif
