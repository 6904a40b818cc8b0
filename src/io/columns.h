/* What the columns of a table hold, going by its header row. */
#ifndef SPINSHT_IO_COLUMNS_H
#define SPINSHT_IO_COLUMNS_H

#include <stdbool.h>
#include <stddef.h>

enum {
    MAX_COLUMNS = 64,
    NO_COLUMN = -1
};

typedef enum {
    COLUMN_L,
    COLUMN_M,
    COLUMN_RE, /* or a real field's value */
    COLUMN_IM,
    COLUMN_C,
    COLUMN_S,
    COLUMN_THETA,
    COLUMN_PHI, /* or the longitude */
    COLUMN_LATITUDE,
    COLUMN_POWER,
    COLUMN_ROLES
} column_role;

typedef enum {
    UNIT_UNKNOWN,
    UNIT_RADIANS,
    UNIT_DEGREES
} angle_unit;

typedef struct {
    int place[COLUMN_ROLES]; /* from 0, or NO_COLUMN */
    angle_unit unit[COLUMN_ROLES];
    size_t width;
    size_t unknown; /* columns that have a name but no role */
    bool repeated;  /* two columns have one role */
    char separator;
} column_layout;

/* No columns at all. */
void columns_clear(column_layout *header);

/* Whether a line is a header row, naming two angles, or a degree and an order or a power; if so,
 * sets `header`. Prose is not, even if it speaks of degree and order. */
bool columns_read(column_layout *header, const char *line);

static inline bool columns_have(const column_layout *header, column_role role)
{
    return header->place[role] != NO_COLUMN;
}

#endif
