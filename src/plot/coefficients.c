#include "plot/cells.h"

#include "field/magnitude.h"

#include <stdlib.h>

extern picture_script plot_coefficients_gp;

enum {
    MAX_CELLS = 512 /* degrees across a picture; beyond that a cell shows the largest of several */
};

static double largest_in_cell(const coefficients *flm, int l0, int m0, int step)
{
    magnitude largest = {0};
    for (int l = l0; l < l0 + step && l <= flm->lmax; l++)
        for (int m = m0; m < m0 + step; m++)
            if (abs(m) <= l)
                largest =
                    magnitude_max(largest, magnitude_at(&flm->values, coefficient_index(l, m)));
    return magnitude_log10(largest);
}

bool plot_coefficients(field_plot *plot, const coefficients *flm, failure *error)
{
    const int lmax = flm->lmax, step = lmax / MAX_CELLS + 1, lowest = flm->real ? 0 : -lmax;
    cells c;
    if (!cells_begin(&c, plot, error))
        return false;
    (void)fprintf(
        c.picture.data.stream,
        "# log10|f(l,m)|, or 1e38 for none: rows from l = 0, columns from m = %d, in steps of %d\n",
        lowest, step);
    /* gnuplot's images have at least two rows and columns, so an empty one is added to each. */
    for (int l = 0; l <= lmax + step; l += step)
        for (int m = lowest; m <= lmax + step; m += step)
            cells_add(&c, largest_in_cell(flm, l, m, step), m > lmax);
    picture_text(&c.picture, "quantity", plot->quantity ? plot->quantity : "magnitude |f(ℓ,m)|");
    picture_integer(&c.picture, "lmax", lmax);
    picture_integer(&c.picture, "real_field", flm->real);
    picture_integer(&c.picture, "lowest_order", lowest);
    picture_integer(&c.picture, "step", step);
    return cells_end(&c, plot, plot_coefficients_gp, error);
}
