#include "io/columns.h"

#include "io/fields.h"

#include <ctype.h>
#include <string.h>

enum {
    MAX_HEADER_LENGTH = 2048
};

static const struct {
    const char *names; /* each followed by a space */
    column_role role;
    angle_unit unit;
} NAMES[] = {
    {"l ell n degree ", COLUMN_L, UNIT_UNKNOWN},
    {"m order ", COLUMN_M, UNIT_UNKNOWN},
    {"re real value ", COLUMN_RE, UNIT_UNKNOWN},
    {"im imag imaginary ", COLUMN_IM, UNIT_UNKNOWN},
    {"c clm cnm ", COLUMN_C, UNIT_UNKNOWN},
    {"s slm snm ", COLUMN_S, UNIT_UNKNOWN},
    {"theta θ colat colatitude ", COLUMN_THETA, UNIT_UNKNOWN},
    {"phi φ ", COLUMN_PHI, UNIT_UNKNOWN},
    {"lon long longitude ", COLUMN_PHI, UNIT_DEGREES},
    {"lat latitude ", COLUMN_LATITUDE, UNIT_DEGREES},
    {"cl ", COLUMN_POWER, UNIT_UNKNOWN},
};

void columns_clear(column_layout *header)
{
    *header = (column_layout){0};
    for (column_role role = 0; role < COLUMN_ROLES; role++)
        header->place[role] = NO_COLUMN;
}

static bool listed(const char *names, const char *name, size_t length)
{
    for (; *names; names += strcspn(names, " ") + 1)
        if (strcspn(names, " ") == length && !strncmp(names, name, length))
            return true;
    return false;
}

static angle_unit unit_in(const char *text, angle_unit otherwise)
{
    if (strstr(text, "deg") || strstr(text, "\xb0"))
        return UNIT_DEGREES;
    return strstr(text, "rad") ? UNIT_RADIANS : otherwise;
}

/* The role that a name such as "lat", "lat (deg)" or "lat_deg" gives the next column. */
static column_role assign(column_layout *header, const char *name)
{
    const size_t length = strcspn(name, " ([_");
    const char *rest = name + length;
    if (*rest == '_' && unit_in(rest, UNIT_UNKNOWN) == UNIT_UNKNOWN)
        return COLUMN_ROLES;
    for (size_t i = 0; i < sizeof NAMES / sizeof *NAMES; i++) {
        const column_role role = NAMES[i].role;
        if (!listed(NAMES[i].names, name, length))
            continue;
        header->repeated = header->repeated || columns_have(header, role);
        header->place[role] = (int)header->width;
        header->unit[role] = unit_in(rest, NAMES[i].unit);
        return role;
    }
    return COLUMN_ROLES;
}

static bool has_angles(const column_layout *header)
{
    return columns_have(header, COLUMN_PHI) &&
           columns_have(header, COLUMN_THETA) != columns_have(header, COLUMN_LATITUDE);
}

static void assign_all(column_layout *header, char **names, size_t count)
{
    column_role last = COLUMN_ROLES;
    int stranger = NO_COLUMN;
    for (size_t i = 0; i < count; i++) {
        if (header->separator == ' ' && *names[i] && strchr("([", *names[i])) {
            if (last != COLUMN_ROLES)
                header->unit[last] = unit_in(names[i], header->unit[last]);
        } else if (*names[i] || i == 0 || header->separator != '\t') {
            last = assign(header, names[i]);
            if (last == COLUMN_ROLES && *names[i]) {
                stranger = (int)header->width;
                header->unknown++;
            }
            header->width++;
        }
    }
    if (has_angles(header) && !columns_have(header, COLUMN_RE) && header->unknown == 1) {
        header->place[COLUMN_RE] = stranger; /* "lon lat elevation" */
        header->unknown = 0;
    }
}

static bool read_with(column_layout *header, const char *line, char separator)
{
    char copy[MAX_HEADER_LENGTH + 1] = "";
    char *names[MAX_COLUMNS];
    for (size_t i = 0; line[i]; i++)
        copy[i] = (char)tolower((unsigned char)line[i]);
    const size_t count = fields_split(names, MAX_COLUMNS, copy, separator);
    if (count > MAX_COLUMNS)
        return false;
    columns_clear(header);
    header->separator = separator;
    assign_all(header, names, count);
    const bool prose = separator == ' ' && 2 * header->unknown > header->width;
    const bool by_degree = columns_have(header, COLUMN_L) &&
                           (columns_have(header, COLUMN_M) || columns_have(header, COLUMN_POWER));
    return !prose && (has_angles(header) || by_degree);
}

bool columns_read(column_layout *header, const char *line)
{
    if (strlen(line) > MAX_HEADER_LENGTH)
        return false;
    column_layout found;
    for (const char *separator = ";,|\t "; *separator; separator++)
        if (strchr(line, *separator) && read_with(&found, line, *separator)) {
            *header = found;
            return true;
        }
    return false;
}
