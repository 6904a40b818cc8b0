#include "io/text/columns.h"

#include "base/decimal.h"
#include "io/text/fields.h"

#include <ctype.h>
#include <stdio.h>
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
    {"c clm cnm g glm gnm ", COLUMN_C, UNIT_UNKNOWN},
    {"s slm snm h hlm hnm ", COLUMN_S, UNIT_UNKNOWN},
    {"theta θ colat colatitude colatitudes ", COLUMN_THETA, UNIT_UNKNOWN},
    {"phi φ ", COLUMN_PHI, UNIT_UNKNOWN},
    {"lon long longitude ", COLUMN_PHI, UNIT_DEGREES},
    {"lat lats latitude latitudes ", COLUMN_LATITUDE, UNIT_DEGREES},
    {"cl ee ", COLUMN_POWER, UNIT_UNKNOWN},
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

bool columns_name_is(const char *name, const char *words)
{
    return listed(words, name, strcspn(name, " (["));
}

static bool is_angle(column_role role)
{
    return role == COLUMN_THETA || role == COLUMN_PHI || role == COLUMN_LATITUDE;
}

/* The role that a name such as "lat", "lat (deg)" or "lat_deg" gives the next column. "lat_error"
 * gives none. */
static column_role assign(column_layout *header, const char *name)
{
    const size_t length = strcspn(name, " ([_/");
    const bool compound = name[length] == '_' || name[length] == '/';
    for (size_t i = 0; i < sizeof NAMES / sizeof *NAMES; i++) {
        const column_role role = NAMES[i].role;
        if (!listed(NAMES[i].names, name, length))
            continue;
        angle_units units = {.unit = NAMES[i].unit};
        units_read(&units, name + length);
        if (compound && (units.unclear || !is_angle(role)))
            break;
        header->repeated = header->repeated || columns_have(header, role);
        header->place[role] = (int)header->width;
        header->units[role] = units;
        return role;
    }
    return COLUMN_ROLES;
}

/* Beside two angles, "h" or "n" is just a name, as "elevation" is. If only one column has such a
 * name, it holds the values. `other` is the last column that had no role. */
static void settle_value(column_layout *header, int other)
{
    for (column_role role = 0; role < COLUMN_ROLES; role++)
        if (columns_have(header, role) && !is_angle(role) && role != COLUMN_RE &&
            role != COLUMN_IM) {
            other = header->place[role];
            header->place[role] = NO_COLUMN;
            header->unknown++;
        }
    header->guessed = header->unknown == 1 && !columns_have(header, COLUMN_RE);
    if (header->guessed) {
        header->place[COLUMN_RE] = other;
        header->unknown = 0;
    }
}

static void assign_all(column_layout *header, char **names, size_t count)
{
    int other = NO_COLUMN;
    for (size_t i = 0; i < count; i++) {
        if (!*names[i] && i > 0 && header->separator == '\t')
            continue; /* tabs that align */
        if (assign(header, names[i]) == COLUMN_ROLES && *names[i]) {
            other = (int)header->width;
            header->unknown++;
        }
        (void)snprintf(header->names[header->width++], sizeof *header->names, "%s", names[i]);
    }
    if (columns_have_angles(header))
        settle_value(header, other);
}

/* Cuts a copy in lower case into names, each with whatever brackets follow it. A row of units may
 * have just the brackets. */
static size_t split_names(char **names, char *copy, const char *line, char separator)
{
    size_t length = 0;
    const bool has_names = !strchr("([", line[strspn(line, " \t")]);
    for (const char *closing = line; *line; line++) {
        if (line >= closing && strchr("([", *line) && strpbrk(line, ")]")) {
            closing = strpbrk(line, ")]");
            while (has_names && separator == ' ' && length &&
                   isblank((unsigned char)copy[length - 1]))
                length--;
        }
        const bool would_split = line < closing && (*line == separator || *line == '\t');
        copy[length++] = (char)(would_split ? '_' : tolower((unsigned char)*line));
    }
    copy[length] = '\0';
    return fields_split(names, MAX_COLUMNS, copy, separator);
}

typedef bool header_test(const column_layout *header);

static bool names_a_field(const column_layout *header)
{
    return columns_have_angles(header) ||
           (columns_have(header, COLUMN_L) &&
            (columns_have(header, COLUMN_M) || columns_have(header, COLUMN_POWER)));
}

static bool names_rings(const column_layout *header)
{
    return columns_have(header, COLUMN_THETA) != columns_have(header, COLUMN_LATITUDE);
}

static bool read_with(column_layout *header, const char *line, char separator, header_test *test)
{
    char copy[MAX_HEADER_LENGTH + 1];
    char *names[MAX_COLUMNS];
    const size_t count = split_names(names, copy, line, separator);
    if (count > MAX_COLUMNS)
        return false;
    columns_clear(header);
    header->separator = separator;
    assign_all(header, names, count);
    const bool prose = separator == ' ' && 2 * header->unknown > header->width;
    return !prose && test(header);
}

/* A line that is one name alone counts as separated by blanks. */
static bool read_if(column_layout *header, const char *line, header_test *test)
{
    if (strlen(line) > MAX_HEADER_LENGTH)
        return false;
    column_layout found;
    for (const char *separator = ";,|\t "; *separator; separator++)
        if ((*separator == ' ' || strchr(line, *separator)) &&
            read_with(&found, line, *separator, test)) {
            *header = found;
            return true;
        }
    return false;
}

bool columns_read(column_layout *header, const char *line)
{
    return read_if(header, line, names_a_field);
}

bool columns_read_rings(column_layout *header, const char *line)
{
    return read_if(header, line, names_rings);
}

/* An angle's unit must be understood, or in a map be a dash. Any other column's is a text that
 * could not be data. */
static bool read_unit(column_layout *header, column_role role, char *text)
{
    if (is_angle(role)) {
        angle_units alone = {0};
        units_read(&alone, text);
        units_read(&header->units[role], alone.unclear ? "" : text);
        const bool is_dash = strchr(text, '-') && !text[strspn(text, "-[]()")];
        return is_dash ? header->place[COLUMN_RE] > header->place[role]
                       : !alone.unclear && alone.unit;
    }
    const bool is_number = decimal_respell(text);
    if (role != COLUMN_L && role != COLUMN_M)
        return !is_number || !strcmp(text, "1");
    return !decimal_length(text) && (!decimal_is_placeholder(text) || !text[strspn(text, "-")]);
}

bool columns_read_units(column_layout *header, const char *line)
{
    if (!header->width || fields_quote_open(line) || strlen(line) > MAX_HEADER_LENGTH)
        return false;
    char copy[MAX_HEADER_LENGTH + 1], absent[] = "";
    char *names[MAX_COLUMNS];
    const size_t count = split_names(names, copy, line, header->separator);
    column_layout found = *header;
    for (column_role role = 0; role < COLUMN_ROLES; role++) {
        const size_t i = (size_t)header->place[role];
        if (columns_have(header, role) && !read_unit(&found, role, i < count ? names[i] : absent))
            return false;
    }
    *header = found;
    return true;
}

void columns_prepend(column_layout *header)
{
    for (column_role role = 0; role < COLUMN_ROLES; role++)
        header->place[role] += columns_have(header, role);
    memmove(header->names + 1, header->names, sizeof header->names - sizeof *header->names);
    *header->names[0] = '\0';
    header->width++;
}

bool columns_ignore(const column_layout *header, size_t column)
{
    for (column_role role = 0; role < COLUMN_ROLES; role++)
        if (header->place[role] == (int)column)
            return false;
    return column < header->width && !header->taken[column];
}
