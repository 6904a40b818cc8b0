/* What a file says about itself, such as "# spin: 2". */
#ifndef SPINSHT_IO_STATED_H
#define SPINSHT_IO_STATED_H

#include "io/map.h"

typedef enum {
    STATED_FORMAT, /* only in a file that spinsht wrote */
    STATED_LMAX,
    STATED_SPIN,
    STATED_REAL,
    STATED_PRECISION,
    STATED_GRID,
    STATED_NTHETA,
    STATED_NPHI,
    STATED_PHI0,
    STATED_KEYS
} stated_key;

/* {0} says nothing. */
typedef struct {
    bool has[STATED_KEYS];
    size_t line[STATED_KEYS];
    long value[STATED_KEYS]; /* a number, a bool, a precision or a spinsht_grid */
    char phi0[MAX_ANGLE_LENGTH + 1];
} stated;

void stated_set(stated *facts, stated_key key, long value);

/* Takes in a comment, without its '#', if it is "key: value" with a known key. Cuts it up. */
bool stated_read(stated *facts, char *comment, const char *name, size_t line, io_error *error);

#endif
