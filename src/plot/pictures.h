/* Pictures of a field. Each writes IMAGE.csv and a gnuplot script beside the image, and draws it.
 */
#ifndef SPINSHT_PLOT_PICTURES_H
#define SPINSHT_PLOT_PICTURES_H

#include "field/coefficients.h"
#include "field/map.h"
#include "plot/gnuplot.h"

#define PROJECTION_NAMES "mollweide|plate-carree"
#define SHOWN_NAMES "re|im|abs"

typedef enum {
    PROJECTION_MOLLWEIDE,
    PROJECTION_PLATE_CARREE
} projection;

typedef enum {
    SHOWN_RE,
    SHOWN_IM,
    SHOWN_ABS
} shown_part;

typedef struct {
    const char *image; /* a .png or .svg */
    const char *title;
    bool drawn; /* set afterwards: false if gnuplot is not installed */
} picture;

/* North up and east to the right, with longitude 0 in the middle. */
bool picture_map(picture *p, const sphere_map *map, projection view, shown_part part,
                 failure *error);

/* log₁₀|f(l,m)| over the triangle of degrees and orders. */
bool picture_coefficients(picture *p, const coefficients *flm, failure *error);

bool picture_spectrum(picture *p, const numbers *cl, failure *error);

/* What the three share: `data` fills the data file, then `script` ends with its plot command. */
typedef struct {
    int width, height;
    void (*data)(FILE *stream, void *subject);
    void (*script)(FILE *stream, const char *data_path, const void *subject);
} picture_recipe;

bool picture_draw(picture *p, const picture_recipe *recipe, void *subject, failure *error);

/* The least and the greatest of the values that are shown. */
typedef struct {
    double low, high;
} picture_range;

/* Writes a cell of a matrix and widens the range, which starts as {INFINITY, −INFINITY}. An empty
 * cell is 1e38, since gnuplot warns of NaN; PICTURE_CELL reads a column of them in a script. */
#define PICTURE_CELL(column) "($" column " < 1e37 ? $" column " : NaN)"
void picture_cell(FILE *stream, picture_range *range, double value, bool ends_row);

/* "set AXISrange [low:high]", with some width even if the values have none. */
void picture_set_range(FILE *script, const char *axis, picture_range range);

#endif
