/* A view finds a group's orders in an array of MPFR's numbers. It converts one row or one degree
 * of them to packs, or back.
 *
 * A_−m[r,l] = (−1)^(l+r) A_m[r,l], so the parts of −m change sign at every odd index. */
#ifndef SPINSHT_FIXED_VIEW_H
#define SPINSHT_FIXED_VIEW_H

#include "backend/kernel.h"
#include "mp/fixed/group.h"

#define view_index FIXED(view_index)
#define view_find_base FIXED(view_find_base)
#define view_read FIXED(view_read)
#define view_write FIXED(view_write)
#define view_fill_nan FIXED(view_fill_nan)

typedef enum {
    VIEW_ROWS,         /* a band's rows, indexed by r */
    VIEW_COEFFICIENTS, /* indexed by l */
    VIEW_NUMBERS       /* one degree only, at [part * LANES + lane] */
} view_kind;

typedef struct {
    const order_group *group;
    view_kind kind;
    order_band band;
    long base; /* the array's exponents are this much above the group's */
} array_view;

/* Where that value is among the array's reals; −1 if the transform has no such value. */
long view_index(const array_view *v, int index, int part, int lane);

/* Sets `base` to the largest exponent among the values. False if any of them is not finite. */
bool view_find_base(array_view *v, const real *array);

/* Reading returns the exponent that each lane's parts share. Writing changes the packs. */
lanes view_read(const array_view *v, digit *packs, const real *array, int index);
void view_write(const array_view *v, real *array, int index, digit *packs, lanes exponent);

/* Sets every value to NaN. */
void view_fill_nan(const array_view *v, real *array);

#endif
