/* Dates as years with a fraction, which is how geophysical models count time. The fraction is of
 * that calendar year, whether it has 365 days or 366. */
#ifndef SPINSHT_IO_TEXT_DATE_H
#define SPINSHT_IO_TEXT_DATE_H

#include "field/precision.h"

/* Reads 2010-07-02, ICGEM's 20100702 and 20100702.1200 (hours and minutes), or 2010.5. */
bool date_parse(double *years, const char *text);

/* Undoes the rounding of a date to double, at the precision of `exact`. This recovers any calendar
 * date, and any decimal year of up to nine places. */
void date_exact(mpfr_ptr exact, double years);

/* The same for a length of time that was written with up to 15 digits. */
void years_exact(mpfr_ptr exact, double years);

#endif
