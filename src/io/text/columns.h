/* What the columns of a table hold, going by its header row. */
#ifndef SPINSHT_IO_TEXT_COLUMNS_H
#define SPINSHT_IO_TEXT_COLUMNS_H

#include "io/text/units.h"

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

typedef struct {
    int place[COLUMN_ROLES]; /* from 0, or NO_COLUMN */
    angle_units units[COLUMN_ROLES];
    size_t width;
    size_t unknown;          /* columns that have a name but no role */
    bool guessed;            /* the only such column beside two angles was taken for the value */
    bool repeated;           /* two columns have one role */
    bool taken[MAX_COLUMNS]; /* a reader takes numbers from these too, whatever their names */
    char separator;
    char names[MAX_COLUMNS][24]; /* in lower case, and cut to fit */
} column_layout;

/* No columns at all. */
void columns_clear(column_layout *header);

/* Whether a line is a header row, naming two angles, or a degree and an order or a power; if so,
 * sets `header`. Prose is not, even if it speaks of degree and order. */
bool columns_read(column_layout *header, const char *line);

/* The same for a list of rings, whose header names a colatitude or a latitude. */
bool columns_read_rings(column_layout *header, const char *line);

/* Whether a line is a row of units below the header row; if so, adds them to `header`. */
bool columns_read_units(column_layout *header, const char *line);

/* Whether a name such as "lat (deg)" starts with one of `words`, each followed by a space. */
bool columns_name_is(const char *name, const char *words);

/* Puts a column without a role before the others. */
void columns_prepend(column_layout *header);

/* Whether the header row gives a column no role, so that it may hold any text. */
bool columns_ignore(const column_layout *header, size_t column);

static inline bool columns_have(const column_layout *header, column_role role)
{
    return header->place[role] != NO_COLUMN;
}

static inline bool columns_have_angles(const column_layout *header)
{
    return columns_have(header, COLUMN_PHI) &&
           columns_have(header, COLUMN_THETA) != columns_have(header, COLUMN_LATITUDE);
}

#endif
