/* Dates as years with a fraction, which is how gravity models count time. */
#ifndef SPINSHT_IO_TEXT_DATE_H
#define SPINSHT_IO_TEXT_DATE_H

#include <stdbool.h>

/* Reads 2010-07-02, ICGEM's 20100702 and 20100702.1200 (hours and minutes), or 2010.5. */
bool date_parse(double *years, const char *text);

#endif
