/* Moves one row or one degree of a sheet's orders between an array of MPFR's numbers and packs.
 *
 * A_−m[r,l] = (−1)^(l+r) A_m[r,l], so the parts of −m change sign at every odd index on the way. */
#ifndef SPINSHT_FIXED_PORT_H
#define SPINSHT_FIXED_PORT_H

#include "mp/fixed/sheet.h"

#define port_site FIXED(port_site)
#define port_survey FIXED(port_survey)
#define port_read FIXED(port_read)
#define port_write FIXED(port_write)
#define port_spoil FIXED(port_spoil)

typedef enum {
    PORT_ROWS,         /* a band's rows, indexed by r */
    PORT_COEFFICIENTS, /* indexed by l */
    PORT_NUMBERS       /* one degree only, at [part * LANES + lane] */
} port_kind;

typedef struct {
    const sheet *sheet;
    port_kind kind;
    order_band band;
    long base; /* the array's exponents are this much above the sheet's */
} port;

/* Where that value is among the array's reals; −1 if the transform has no such value. */
long port_site(const port *p, int index, int part, int lane);

/* Sets `base` to the largest exponent among the values. False if any of them is not finite. */
bool port_survey(port *p, const real *array);

/* Reading returns the exponent that each lane's parts share. Writing spoils the packs. */
lanes port_read(const port *p, digit *packs, const real *array, int index);
void port_write(const port *p, real *array, int index, digit *packs, lanes exponent);

/* Sets every value to NaN. */
void port_spoil(const port *p, real *array);

#endif
