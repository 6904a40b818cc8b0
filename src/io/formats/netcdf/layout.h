/* What a variable's dimensions stand for, and where one field lies among them. */
#ifndef SPINSHT_IO_FORMATS_NETCDF_LAYOUT_H
#define SPINSHT_IO_FORMATS_NETCDF_LAYOUT_H

#include "io/formats/netcdf/library.h"

typedef enum {
    ALONG_STACK,   /* times, levels and the like */
    ALONG_ROWS,    /* latitudes, or degrees */
    ALONG_COLUMNS, /* longitudes, or orders */
    ALONG_PARTS    /* the real and the imaginary part */
} dimension_role;

typedef struct {
    int id;
    object_name name;
    size_t length;
    dimension_role role;
    variable coordinate; /* may be none */
    bool selected;       /* only `index` is taken */
    size_t index;
} dimension;

typedef enum {
    LAYOUT_NONE,
    LAYOUT_MAP,
    LAYOUT_COEFFICIENTS,
    LAYOUT_CURVILINEAR,
    LAYOUT_REDUCED
} layout_kind;

typedef struct {
    variable var;
    layout_kind kind;
    int rank;
    dimension dims[MAX_RANK];
    bool colatitudes; /* the rows are counted from the north pole */
} layout;

/* One field as a block of its variable. Read into an array, its part p of row i and column j is at
 * the sum of i, j and p times their roles' strides. */
typedef struct {
    size_t start[MAX_RANK], count[MAX_RANK];
    size_t strides[ALONG_PARTS + 1];
    size_t total;
} field_block;

/* Finds the coordinates by their attributes or their names. */
void layout_find(layout *found, variable v);

/* The dimension that has a role; NULL if there is none. */
const dimension *layout_along(const layout *shape, dimension_role role);

/* Field k of those that are not left out by a selection. */
field_block layout_block(const layout *shape, size_t k);

/* "time=3,level=0" for field k, or "" if there are no such dimensions. */
object_name layout_place(const layout *shape, size_t k);

/* Whether an angle's variable says that it is in radians, or is a colatitude that cannot be in
 * degrees, going by the largest of its values. */
bool angle_in_radians(variable v, bool colatitudes, double largest);

#endif
