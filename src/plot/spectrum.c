#include "plot/cells.h"

#include "field/magnitude.h"

#include <math.h>

extern picture_script plot_spectrum_gp;

static bool is_negative(const numbers *cl, size_t l)
{
    return !numbers_is_zero(cl, l, PART_RE) && signbit(numbers_get_double(cl, l, PART_RE));
}

bool plot_spectra(field_plot *plot, const spectra *s, failure *error)
{
    cells c;
    if (!cells_begin(&c, plot, error))
        return false;
    FILE *data = c.picture.data.stream;
    char names[64] = "";
    for (size_t i = 0, used = 0; i < s->count; i++)
        used +=
            (size_t)snprintf(names + used, sizeof names - used, "%s%s", i ? " " : "", s->names[i]);
    (void)fprintf(data,
                  "# l, log10 of the modulus of %s (1e38 for 0), and 1 for each that is negative\n",
                  names);
    long negatives = 0;
    for (size_t l = 0; l < s->columns->count; l++) {
        (void)fprintf(data, "%zu,", l);
        for (size_t i = 0; i < s->count; i++)
            cells_add(&c, magnitude_log10(magnitude_at(&s->columns[i], l)), false);
        for (size_t i = 0; i < s->count; i++) {
            negatives += is_negative(&s->columns[i], l);
            (void)fprintf(data, "%d%c", is_negative(&s->columns[i], l),
                          i + 1 < s->count ? ',' : '\n');
        }
    }
    picture_integer(&c.picture, "lmax", (long)s->columns->count - 1);
    picture_integer(&c.picture, "negatives", negatives);
    picture_text(&c.picture, "names", names);
    return cells_end(&c, plot, plot_spectrum_gp, error);
}
