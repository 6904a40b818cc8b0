#include "io/text/metadata.h"

#include "base/decimal.h"
#include "field/angle.h"
#include "io/text/header.h"

#include <float.h>
#include <math.h>
#include <string.h>
#include <strings.h>

static const struct {
    const char *name;
    metadata_key key;
    const char *expected;
} KEYS[] = {
    {"format", METADATA_FORMAT, "a version that this spinsht reads; a newer one wrote the file"},
    {"L", METADATA_LMAX, "a degree in 0..100000"},
    {"lmax", METADATA_LMAX, "a degree in 0..100000"},
    {"spin", METADATA_SPIN, "an integer in -100000..100000"},
    {"real", METADATA_REAL, "true or false"},
    {"precision", METADATA_PRECISION, "a name such as double or quad, or bits in 2..1048576"},
    {"grid", METADATA_GRID, "a grid that spinsht knows"},
    {"ntheta", METADATA_NTHETA, "a count in 1..1000000"},
    {"nphi", METADATA_NPHI, "a count in 1..1000000"},
    {"phi0", METADATA_PHI0, "an angle within 10000 radians"},
};

void metadata_set(metadata *meta, metadata_key key, long value)
{
    meta->has[key] = true;
    meta->value[key] = value;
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

static bool parse_value(long *value, metadata_key key, const char *text)
{
    spinsht_grid kind = SPINSHT_GRID_MCEWEN;
    double angle = 0;
    switch (key) {
    case METADATA_FORMAT:
        return integer_parse(value, text + strcspn(text, "0123456789"), 1, FORMAT_VERSION);
    case METADATA_LMAX:
        return integer_parse(value, text, 0, SPINSHT_MAX_LMAX);
    case METADATA_SPIN:
        return integer_parse(value, text, -SPINSHT_MAX_LMAX, SPINSHT_MAX_LMAX);
    case METADATA_REAL:
        return parse_truth(value, text);
    case METADATA_PRECISION:
        return precision_parse(value, text);
    case METADATA_GRID:
        *value = map_grid_named(&kind, text) ? (long)kind : -1;
        return *value >= 0;
    case METADATA_PHI0:
        return strlen(text) <= MAX_ANGLE_LENGTH && angle_parse_double(&angle, text, false) &&
               fabs(angle) <= MAX_COORDINATE;
    default:
        return integer_parse(value, text, 1, SPINSHT_MAX_SIDE);
    }
}

/* Ignoring "spin: 2 (E and B)" would change the field, so it is not done in silence. */
static void warn_if_meant(metadata_key key, const char *text, const char *name, size_t line,
                          failure *error)
{
    if ((key == METADATA_SPIN && decimal_length(text)) ||
        (key == METADATA_REAL && !strncasecmp(text, "true", strlen("true"))))
        error_warn_at(error, name, line,
                      "'%.60s' is ignored; if it describes the field, write just '# %s'", text,
                      key == METADATA_SPIN ? "spin: N" : "real: true");
}

bool metadata_read(metadata *meta, char *comment, const char *name, size_t line, failure *error)
{
    char *colon = strpbrk(comment, ":=");
    if (!colon)
        return true;
    const bool equation = *colon == '=';
    *colon = '\0';
    const char *word = strip(comment);
    char *text = strip(colon + 1);
    size_t i = 0;
    while (i < sizeof KEYS / sizeof *KEYS && strcasecmp(word, KEYS[i].name) != 0)
        i++;
    /* "L = 3" may be a length, and "l: 2" one degree. */
    if (i == sizeof KEYS / sizeof *KEYS || !strcmp(word, "l") || (equation && !strcmp(word, "L")))
        return true;
    const metadata_key key = KEYS[i].key;
    if (key == METADATA_FORMAT && strncasecmp(text, "spinsht", strlen("spinsht")) != 0)
        return true;
    long value = 0;
    decimal_tidy(text);
    if (!parse_value(&value, key, text)) {
        /* In our own files this is damage, unless the user has added a comment in words. */
        if (key == METADATA_FORMAT ||
            (meta->has[METADATA_FORMAT] && !equation && !meta->has[key] && !strchr(text, ' ')))
            return FAIL_AT(error, name, line, "%s: '%.60s' is not %s", word, text,
                           KEYS[i].expected);
        warn_if_meant(key, text, name, line, error);
        return true;
    }
    if (meta->has[key] && meta->value[key] != value &&
        meta->line[key] > meta->line[METADATA_FORMAT])
        return FAIL_AT(error, name, line, "%s: '%.60s' contradicts line %zu", word, text,
                       meta->line[key]);
    if (key == METADATA_PHI0)
        memcpy(meta->phi0, text, strlen(text) + 1);
    if (key == METADATA_PRECISION)
        meta->precision_is_named = !decimal_length(text);
    metadata_set(meta, key, value);
    meta->line[key] = line;
    return true;
}

void metadata_settle(metadata *meta, const char *name, failure *error)
{
    /* Our own header is still known by its keys if its format line has been deleted. */
    const bool ours =
        meta->has[METADATA_FORMAT] ||
        (meta->has[METADATA_LMAX] && meta->has[METADATA_SPIN] && meta->has[METADATA_REAL]);
    const long bits = meta->value[METADATA_PRECISION];
    if (ours || !meta->has[METADATA_PRECISION] || precision_bits(bits) >= DBL_MANT_DIG)
        return;
    meta->has[METADATA_PRECISION] = false;
    /* "precision: single" tells how the numbers were made, and asks for nothing. */
    if (bits >= FLT_MANT_DIG && !meta->precision_is_named)
        error_warn_at(error, name, meta->line[METADATA_PRECISION],
                      "'precision: %ld' is taken for a remark, and the numbers are read as "
                      "written; to work at %ld bits give -p %ld",
                      bits, bits, bits);
}
