#include "experiments/verify/trial.h"

#include "plot/cells.h"

#include <math.h>

extern picture_script verify_rings_gp;

bool trial_plot_possible(const char *image, failure *error)
{
    return picture_possible(image, DATA_IMAGE_CSV, error);
}

/* A table's points count as rings of one sample. */
static bool plot_rings(field_plot *plot, const trial *t, const verdict *v, failure *error)
{
    cells c;
    if (!cells_begin(&c, plot, error))
        return false;
    FILE *data = c.picture.data.stream;
    (void)fputs("# theta, log10 of the largest and the rms error (or 1e38), and 1 if the error is "
                "infinite, or -1 if it is zero\n",
                data);
    const bool scattered = trial_has_points(t);
    long zeros = 0, overflows = 0;
    for (size_t k = 0; k < (scattered ? v->truth.count : t->map.grid.ntheta); k++) {
        const map_ring ring = scattered ? (map_ring){k, 1, 0} : map_grid_ring(&t->map.grid, k);
        magnitude largest = {0}, squares = {0};
        for (size_t i = ring.first; i < ring.first + ring.length; i++) {
            const magnitude gap = magnitude_between(&v->truth, i, &t->map.values, i);
            largest = magnitude_max(largest, gap);
            squares = magnitude_add(squares, magnitude_multiply(gap, gap));
        }
        double theta = 0, phi = 0;
        trial_place(&theta, &phi, t, ring.first);
        const int kind = isinf(largest.fraction) ? 1 : largest.fraction == 0 ? -1 : 0;
        (void)fprintf(data, "%.9g,", theta);
        cells_add(&c, magnitude_log10(largest), false);
        cells_add(&c, (magnitude_log10(squares) - log10((double)ring.length)) / 2, false);
        (void)fprintf(data, "%d\n", kind);
        zeros += kind < 0;
        overflows += kind > 0;
    }
    picture_integer(&c.picture, "scattered", scattered);
    picture_integer(&c.picture, "zeros", zeros);
    picture_integer(&c.picture, "overflows", overflows);
    return cells_end(&c, plot, verify_rings_gp, error);
}

static bool plot_degrees(field_plot *plot, const trial *t, const verdict *v, failure *error)
{
    coefficients gap;
    bool ok = coefficients_convert(&gap, &t->flm, t->flm.lmax, v->truth.precision, error);
    for (size_t i = 0; ok && i < gap.values.count; i++)
        for (number_part part = PART_RE; part <= PART_IM; part++) {
            mpfr_ptr x = numbers_mpfr(&gap.values, i, part);
            mpfr_sub(x, x, numbers_mpfr(&v->truth, i, part), MPFR_RNDN);
        }
    ok = ok && plot_coefficients(plot, &gap, error);
    coefficients_destroy(&gap);
    return ok;
}

bool trial_plot(const char *image, const trial *t, const verdict *v, failure *error)
{
    field_plot plot = {.image = image,
                       .title =
                           t->forward ? "The error of the analysis" : "The error of the synthesis",
                       .quantity = "absolute error"};
    return (t->forward ? plot_degrees : plot_rings)(&plot, t, v, error);
}
