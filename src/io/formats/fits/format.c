#include "io/formats/fits/fits.h"

const file_format FITS_FORMAT = {
    .name = "fits",
    .title = "FITS",
    .extensions = ".fits .fit",
    .doubles = true,
    .omits = OMITS_SPIN,
    .magic = "SIMPLE  =",
    .read_coefficients = fits_read,
    .write_coefficients = fits_write,
};
