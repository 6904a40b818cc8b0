#include "plot/cells.h"

#include "field/magnitude.h"

extern picture_script plot_spectrum_gp;

bool plot_spectrum(field_plot *plot, const numbers *cl, failure *error)
{
    cells c;
    if (!cells_begin(&c, plot, error))
        return false;
    (void)fputs("# l, log10 cl; 1e38 where cl is 0\n", c.picture.data.stream);
    for (size_t l = 0; l < cl->count; l++) {
        (void)fprintf(c.picture.data.stream, "%zu,", l);
        cells_add(&c, magnitude_log10(magnitude_at(cl, l)), true);
    }
    picture_integer(&c.picture, "lmax", (long)cl->count - 1);
    return cells_end(&c, plot, plot_spectrum_gp, error);
}
