#include "io/stated.h"

#include "io/angle.h"
#include "io/decimal.h"
#include "io/header.h"

#include <math.h>
#include <string.h>
#include <strings.h>

static const struct {
    const char *name;
    stated_key key;
    const char *expected;
} KEYS[] = {
    {"format", STATED_FORMAT, "a version that this spinsht reads; a newer one wrote the file"},
    {"L", STATED_LMAX, "a degree in 0..100000"},
    {"lmax", STATED_LMAX, "a degree in 0..100000"},
    {"spin", STATED_SPIN, "an integer in -100000..100000"},
    {"real", STATED_REAL, "true or false"},
    {"precision", STATED_PRECISION, "double, or bits in 2..1048576"},
    {"grid", STATED_GRID, "one of " GRID_NAMES},
    {"ntheta", STATED_NTHETA, "a count in 1..1000000"},
    {"nphi", STATED_NPHI, "a count in 1..1000000"},
    {"phi0", STATED_PHI0, "an angle within 10000 radians"},
};

void stated_set(stated *facts, stated_key key, long value)
{
    facts->has[key] = true;
    facts->value[key] = value;
}

/* A spreadsheet treats a comment as a row, and adds separators and quotes to it. */
static char *strip(char *text)
{
    static const char clutter[] = " \t,;|\"";
    text += strspn(text, clutter);
    for (size_t length = strlen(text); length && strchr(clutter, text[length - 1]);)
        text[--length] = '\0';
    return text;
}

static bool parse_truth(long *value, const char *text)
{
    *value = !strcasecmp(text, "true") || !strcasecmp(text, "yes") || !strcmp(text, "1");
    return *value || !strcasecmp(text, "false") || !strcasecmp(text, "no") || !strcmp(text, "0");
}

static bool parse_value(long *value, stated_key key, const char *text)
{
    spinsht_grid kind = SPINSHT_GRID_MCEWEN;
    double angle = 0;
    switch (key) {
    case STATED_FORMAT:
        return integer_parse(value, text + strcspn(text, "0123456789"), 1, FORMAT_VERSION);
    case STATED_LMAX:
        return integer_parse(value, text, 0, SPINSHT_MAX_LMAX);
    case STATED_SPIN:
        return integer_parse(value, text, -SPINSHT_MAX_LMAX, SPINSHT_MAX_LMAX);
    case STATED_REAL:
        return parse_truth(value, text);
    case STATED_PRECISION:
        return precision_parse(value, text);
    case STATED_GRID:
        *value = map_grid_named(&kind, text) ? (long)kind : -1;
        return *value >= 0;
    case STATED_PHI0:
        return strlen(text) <= MAX_ANGLE_LENGTH && angle_parse_double(&angle, text, false) &&
               fabs(angle) <= MAX_COORDINATE;
    default:
        return integer_parse(value, text, 1, SPINSHT_MAX_SIDE);
    }
}

bool stated_read(stated *facts, char *comment, const char *name, size_t line, io_error *error)
{
    char *colon = strpbrk(comment, ":=");
    if (!colon)
        return true;
    *colon = '\0';
    const char *word = strip(comment);
    char *text = strip(colon + 1);
    size_t i = 0;
    while (i < sizeof KEYS / sizeof *KEYS && strcasecmp(word, KEYS[i].name) != 0)
        i++;
    if (i == sizeof KEYS / sizeof *KEYS)
        return true;
    const stated_key key = KEYS[i].key;
    if (key == STATED_FORMAT && strncasecmp(text, "spinsht", strlen("spinsht")) != 0)
        return true;
    long value = 0;
    decimal_tidy(text);
    const bool parsed = parse_value(&value, key, text);
    /* Others' comments use these words too: "grid: 1 degree", "precision: 0.01 m". */
    if (!parsed && (key == STATED_GRID || key == STATED_PRECISION) && strchr(text, ' '))
        return true;
    if (!parsed)
        return FAIL_AT(error, name, line, "%s: '%.60s' is not %s", word, text, KEYS[i].expected);
    if (facts->has[key] && facts->value[key] != value)
        return FAIL_AT(error, name, line, "%s: '%.60s' contradicts line %zu", word, text,
                       facts->line[key]);
    if (key == STATED_PHI0)
        memcpy(facts->phi0, text, strlen(text) + 1);
    stated_set(facts, key, value);
    facts->line[key] = line;
    return true;
}
