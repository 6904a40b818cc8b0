/* What a header says of an angle after its name: "(deg)", "[°W]", "_degrees_north". */
#ifndef SPINSHT_IO_TEXT_UNITS_H
#define SPINSHT_IO_TEXT_UNITS_H

#include <stdbool.h>

typedef enum {
    UNIT_UNKNOWN,
    UNIT_RADIANS,
    UNIT_DEGREES
} angle_unit;

enum {
    TO_NORTH = 1,
    TO_SOUTH = 2,
    TO_EAST = 4,
    TO_WEST = 8
};

/* {0} says nothing. */
typedef struct {
    angle_unit unit;
    unsigned directions; /* all that are named */
    bool unclear;        /* there are other words too, such as "arcmin" */
} angle_units;

/* Adds what a text in lower case says. */
void units_read(angle_units *units, const char *text);

/* Whether the angle counts the other way from a latitude or an east longitude. */
static inline bool units_reversed(angle_units units)
{
    return units.directions & (TO_SOUTH | TO_WEST);
}

#endif
