/* The cards that give a FITS table its size, checked before CFITSIO sees them: after a damaged one,
 * version 4.2 goes on, and asks for petabytes of memory. */
#include "io/formats/fits/fits.h"

#include "base/decimal.h"
#include "io/text/fields.h"

#include <string.h>

enum {
    CARD = 80,
    KEY = 10, /* a keyword padded to eight characters, and "= " */
    MAX_FIELDS = 999
};

static bool starts_with(const char *card, const char *words)
{
    return !strncmp(card, words, strlen(words));
}

/* CFITSIO reads TABLE, BINTABLE and its old names as tables, and other extensions as images. */
static bool begins_table(const char *card)
{
    char text[CARD + 1] = "";
    memcpy(text, card, CARD);
    text[strcspn(text, "/")] = '\0';
    return starts_with(text, "XTENSION") && strstr(text, "TABLE");
}

static bool holds_integer(const char *card, const char *key, long high)
{
    char text[CARD - KEY + 1] = "";
    memcpy(text, card + KEY, CARD - KEY);
    text[strcspn(text, "/")] = '\0';
    long value = 0;
    return starts_with(card, key) && strspn(text, " +0123456789") == strlen(text) &&
           integer_parse(&value, fields_trim(text), 0, high);
}

static bool check_table(const char *header, long size, const char *name, failure *error)
{
    const struct {
        const char *key;
        long high;
    } cards[] = {{"BITPIX  = ", 8},         {"NAXIS   = ", 2},    {"NAXIS1  = ", size},
                 {"NAXIS2  = ", size},      {"PCOUNT  = ", size}, {"GCOUNT  = ", 1},
                 {"TFIELDS = ", MAX_FIELDS}};
    for (size_t i = 0; i < sizeof cards / sizeof *cards; i++)
        if (!holds_integer(header + (i + 1) * CARD, cards[i].key, cards[i].high))
            return FAIL_AT(error, name, 0,
                           "the FITS file is damaged or cut short: a table's %.*s is wrong",
                           (int)strcspn(cards[i].key, " "), cards[i].key);
    return true;
}

bool fits_check(const char *bytes, size_t size, const char *name, failure *error)
{
    if (size % FITS_BLOCK)
        return FAIL_AT(error, name, 0, "the file is cut short: FITS comes in blocks of %d bytes",
                       FITS_BLOCK);
    for (size_t at = 0; at < size; at += CARD) {
        const char *card = bytes + at;
        if (starts_with(card, "ZIMAGE"))
            return FAIL_AT(error, name, 0,
                           "the file holds a compressed image, not healpy's alm or map");
        if (at % FITS_BLOCK == 0 && begins_table(card) &&
            !check_table(card, (long)size, name, error))
            return false;
    }
    return true;
}
