#include "io/formats/fits/fits.h"

#include <string.h>
#include <strings.h>

/* Of healpy's files only a map has the keyword ORDERING, and only alm have a column "index". This
 * looks at the first cards alone, which takes no CFITSIO. */
static bool recognise(file_content *content, input *source, failure *error)
{
    enum {
        CARD = 80,
        KEY = 10,
        MAX_CARDS = 3600
    };
    char card[CARD];
    bool ordered = false, indexed = false;
    input_rewind(source);
    for (int i = 0; i < MAX_CARDS && input_read(card, CARD, source, error) == CARD; i++) {
        ordered = ordered || !strncmp(card, "ORDERING= ", KEY);
        indexed = indexed || (!strncmp(card, "TTYPE", 5) && !strncasecmp(card + KEY, "'index", 6));
    }
    *content = ordered && !indexed ? HOLDS_MAP : HOLDS_COEFFICIENTS;
    return !source->failed;
}

const file_format FITS_FORMAT = {
    .name = "fits",
    .title = "FITS",
    .extensions = ".fits .fit",
    .doubles = true,
    .omits = OMITS_SPIN,
    .magic = "SIMPLE  =",
    .recognise = recognise,
    .read_coefficients = fits_read,
    .read_map = fits_read_map,
    .write_coefficients = fits_write,
    .write_map = fits_write_map,
};
