/* What a file says about itself in comments, such as "# spin: 2".
 *
 * Other people's comments use the same words: "L = 3.5 km", "precision: 6". So in a file that
 * spinsht did not write, a comment counts only if its value can mean nothing else. */
#ifndef SPINSHT_IO_TEXT_METADATA_H
#define SPINSHT_IO_TEXT_METADATA_H

#include "field/map.h"

typedef enum {
    METADATA_FORMAT, /* only in a file that spinsht wrote */
    METADATA_LMAX,
    METADATA_SPIN,
    METADATA_REAL,
    METADATA_PRECISION,
    METADATA_GRID,
    METADATA_NTHETA,
    METADATA_NPHI,
    METADATA_PHI0,
    METADATA_KEYS
} metadata_key;

/* {0} says nothing. */
typedef struct {
    bool has[METADATA_KEYS];
    size_t line[METADATA_KEYS];
    long value[METADATA_KEYS]; /* a number, a bool, a precision or a spinsht_grid */
    char phi0[MAX_ANGLE_LENGTH + 1];
    bool precision_is_named; /* and not a number */
} metadata;

void metadata_set(metadata *meta, metadata_key key, long value);

/* Takes in a comment, without its '#', if it is "key: value" with a known key. Cuts it up. */
bool metadata_read(metadata *meta, char *comment, const char *name, size_t line, failure *error);

/* After the last comment: forgets a precision that may count digits rather than bits. */
void metadata_settle(metadata *meta, const char *name, failure *error);

#endif
